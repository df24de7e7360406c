import { sliceRows } from '@concordat/engine';
import type { ResultSet } from '../result-set.ts';
import { ByteWriter } from './byte-writer.ts';
import { POOLED_BYTES } from './chunk-pool.ts';
import { csvEncoder } from './csv-encoder.ts';
import { partialComment, type ResultFormat, type WriteResultsOptions } from './formats.ts';
import { jsonEncoder, jsonMissingSources } from './json-encoder.ts';
import { tsvEncoder } from './tsv-encoder.ts';
import { xmlEncoder, xmlStart } from './xml-encoder.ts';

const ENCODERS = { json: jsonEncoder, xml: xmlEncoder, csv: csvEncoder, tsv: tsvEncoder };
const GUESSED_TERM_BYTES = 112;
/** With room for rows that are longer than those before. */
const CHUNK_BYTES = POOLED_BYTES * 0.8;

/**
 * A few chunks per batch, and one for the end. The header waits for the first batch, so a query that fails at once has
 * written nothing, and the end is written only when the answer is whole.
 */
export async function* writeResults(
  results: ResultSet,
  format: ResultFormat,
  options: WriteResultsOptions = {},
): AsyncIterable<Uint8Array> {
  const encoder = ENCODERS[format](results, options);
  let { header } = encoder;
  let rowBytes = 1 + results.variables.length * GUESSED_TERM_BYTES;
  for await (const batch of results.batches) {
    for (let start = 0; start < batch.length; ) {
      const rows = sliceRows(batch, start, start + Math.ceil(CHUNK_BYTES / rowBytes));
      const out = new ByteWriter(header.length * 3 + Math.ceil(rows.length * rowBytes * 1.1) + 16);
      out.text(header);
      header = '';
      encoder.writeRows(rows, out);
      const chunk = out.finish();
      rowBytes = chunk.length / rows.length;
      start += rows.length;
      yield chunk;
    }
  }
  const end = header + encoder.footer;
  if (end !== '') yield Buffer.from(end);
}

/** The answer to ASK. CSV and TSV have no standard form for it, so they hold the bare word. */
export function writeBoolean(value: boolean, format: ResultFormat, missingSources: readonly string[] = []): string {
  if (format === 'json') return `{"head":{},${jsonMissingSources(missingSources)}"boolean":${value}}\n`;
  if (format === 'xml') return `${xmlStart(missingSources)}<head/>\n<boolean>${value}</boolean>\n</sparql>\n`;
  const lineEnd = format === 'csv' ? '\r\n' : '\n';
  return `${value}${lineEnd}${partialComment(missingSources, lineEnd)}`;
}
