import { createHash } from 'node:crypto';

export interface Rows {
  readonly count: number;
  /** Of the rows in any order. Absent when only their number is known. */
  readonly digest?: string;
}

/** Engines spell terms differently: Virtuoso quotes IRIs, and numbers may be bare or typed. */
const SPELLING = /\^\^<[^>]*>|["<>\r]/g;

/** `rename` gives things the names that the expected rows have. */
export function rowsOf(tsv: Uint8Array, rename = (text: string): string => text): Rows {
  const lines = rename(new TextDecoder().decode(tsv)).replace(SPELLING, '').split('\n').slice(1);
  if (lines.at(-1) === '') lines.pop();
  return { count: lines.length, digest: createHash('sha1').update(lines.sort().join('\n')).digest('hex') };
}

export function differenceFrom(expected: Rows | undefined, found: Rows): string | undefined {
  if (expected === undefined) return undefined;
  if (expected.count !== found.count) return `${found.count} rows instead of ${expected.count}`;
  return expected.digest === undefined || expected.digest === found.digest ? undefined : 'other rows';
}
