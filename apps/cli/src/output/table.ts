import type { Naming, TermRow } from '@concordat/coordinator';
import stringWidth from 'string-width';
import { counted } from './figures.ts';
import { ShortNames } from './short-names.ts';
import { printable, style } from './terminal.ts';

interface TableInput {
  readonly variables: readonly string[];
  readonly rows: Iterable<readonly TermRow[]> | AsyncIterable<readonly TermRow[]>;
  readonly missingSources: readonly string[];
}

/** The columns are fitted to this many rows, so that a long answer need not be held. */
const MEASURED_ROWS = 5000;
/** A longer cell is shown whole, but does not widen its column for the others. */
const WIDEST_COLUMN = 100;

export function partialNotice(missingSources: readonly string[]): string {
  return `PARTIAL ANSWER: missing ${missingSources.length === 1 ? 'source' : 'sources'} ${missingSources.join(', ')}`;
}

/** The last line of a partial answer, or nothing. */
export function partialLine(missingSources: readonly string[]): string {
  return missingSources.length === 0 ? '' : `${style.yellow(partialNotice(missingSources))}\n`;
}

function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

function layOut(
  variables: readonly string[],
  first: readonly TermRow[],
  naming: Naming,
): { head: string; lines(rows: readonly TermRow[]): string } {
  const names = new ShortNames(
    naming,
    first.flatMap((row) => row.flatMap((cell) => cell ?? [])),
  );
  const titles = variables.map(printable);
  const widths = titles.map((title, column) =>
    first.reduce(
      (widest, row) => Math.max(widest, Math.min(widthOf(names.cell(row[column])), WIDEST_COLUMN)),
      widthOf(title),
    ),
  );
  const line = (cells: readonly string[]): string =>
    cells
      .map((cell, column) => cell + ' '.repeat(Math.max(0, widths[column] - widthOf(cell))))
      .join('  ')
      .trimEnd();
  return {
    head: `${style.bold(line(titles))}\n${style.dim(line(widths.map((width) => '-'.repeat(width))))}\n`,
    lines: (rows) => rows.map((row) => `${line(row.map((cell) => names.cell(cell)))}\n`).join(''),
  };
}

/** An answer as aligned text. Only a whole answer ends with the count of its rows. */
export async function* formatTable(
  { variables, rows, missingSources }: TableInput,
  naming: Naming,
): AsyncIterable<string> {
  let first: readonly TermRow[] = [];
  let layout: ReturnType<typeof layOut> | undefined;
  let count = 0;
  for await (const batch of rows) {
    count += batch.length;
    if (layout !== undefined) {
      yield layout.lines(batch);
      continue;
    }
    first = first.concat(batch);
    if (count < MEASURED_ROWS) continue;
    layout = layOut(variables, first, naming);
    yield layout.head + layout.lines(first);
  }
  if (layout === undefined && variables.length > 0) {
    layout = layOut(variables, first, naming);
    yield layout.head + layout.lines(first);
  }
  yield `${style.dim(`(${counted(count, 'row')})`)}\n${partialLine(missingSources)}`;
}
