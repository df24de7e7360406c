import type { TermRow } from '@concordat/coordinator';
import { readResults } from '@concordat/rdf';

type StreamedResults =
  | { readonly boolean: boolean }
  | { readonly variables: readonly string[]; readonly rows: AsyncIterable<readonly TermRow[]> };

/** The text in pieces that each end with a line. */
async function* wholeLines(body: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const chunk of body) {
    const text = decoder.decode(chunk, { stream: true });
    const end = text.lastIndexOf('\n') + 1;
    if (end > 0) yield rest + text.slice(0, end);
    rest = end > 0 ? text.slice(end) : rest + text;
  }
  if (rest !== '') yield rest;
}

/** Reads TSV results as they arrive, so that a long answer is never held whole. */
export async function streamResults(body: AsyncIterable<Uint8Array>): Promise<StreamedResults> {
  const pieces = wholeLines(body);
  const first: string = (await pieces.next()).value ?? '';
  const start = readResults(first, 'tsv');
  if ('boolean' in start) return start;
  const header = first.slice(0, first.indexOf('\n') + 1);
  async function* rowsAfter(firstRows: readonly TermRow[]): AsyncIterable<readonly TermRow[]> {
    yield firstRows;
    for await (const piece of pieces) {
      const more = readResults(header + piece, 'tsv');
      if ('rows' in more) yield more.rows;
    }
  }
  return { variables: start.variables, rows: rowsAfter(start.rows) };
}
