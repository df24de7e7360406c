import type { Table } from '@concordat/engine';
import type { ByteWriter } from './byte-writer.ts';

export type ResultFormat = 'json' | 'xml' | 'csv' | 'tsv';

interface ResultFormatDescription {
  readonly name: ResultFormat;
  /** The registered type comes first. */
  readonly mediaTypes: readonly string[];
}

export const RESULT_FORMATS: readonly ResultFormatDescription[] = [
  { name: 'json', mediaTypes: ['application/sparql-results+json', 'application/json'] },
  { name: 'xml', mediaTypes: ['application/sparql-results+xml', 'application/xml', 'text/xml'] },
  { name: 'csv', mediaTypes: ['text/csv'] },
  { name: 'tsv', mediaTypes: ['text/tab-separated-values'] },
];

export interface WriteResultsOptions {
  /** In CSV, put `'` before text that a spreadsheet would run as a formula. */
  readonly spreadsheetSafe?: boolean;
  /** In CSV and TSV, write all the terms of a cell with ` / ` between them, not only the first. */
  readonly joinCells?: boolean;
}

/** Writes one answer in one format. */
export interface ResultEncoder {
  readonly header: string;
  readonly footer: string;
  writeRows(batch: Table, out: ByteWriter): void;
}

export const CELL_SEPARATOR = ' / ';
/** For the attributes `also` and `missingSources` in XML results. Parsers pass over foreign attributes. */
export const EXTENSION_NAMESPACE = 'urn:concordat:results';
export const PARTIAL_NOTICE = 'partial answer; missing sources:';

/** The last line of a partial answer in a format that has no place for it. Empty for a complete answer. */
export function partialComment(missingSources: readonly string[], lineEnd: string): string {
  return missingSources.length === 0 ? '' : `# ${PARTIAL_NOTICE} ${missingSources.join(' ')}${lineEnd}`;
}
