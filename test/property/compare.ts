/** Asks the coordinator and the reference evaluator the same queries. */
import { Coordinator, loadFederation } from '@concordat/coordinator';
import { FIRST_CELL_ID } from '@concordat/rdf';
import { type Cell, TooLarge } from '../reference/model.ts';
import { openReference } from '../reference/open-reference.ts';
import { printedRows } from '../reference/printed-rows.ts';
import type { GeneratedQuery } from './generate-sparql.ts';

interface Expectation {
  readonly query: GeneratedQuery;
  readonly rows: readonly string[];
}

export interface Disagreement {
  readonly query: GeneratedQuery;
  readonly threw: boolean;
  readonly description: string;
}

const PATIENCE_MS = 20_000;

function printed(rows: Cell[][], { firstTermsOnly }: GeneratedQuery): string[] {
  return printedRows(firstTermsOnly ? rows.map((row) => row.map((cell) => cell.slice(0, 1))) : rows);
}

function unlessTooLarge<T>(compute: () => T[]): T[] {
  try {
    return compute();
  } catch (error) {
    if (error instanceof TooLarge) return [];
    throw error;
  }
}

/** Leaves out what is too large for the reference evaluator. */
export function expectations(federationFile: string, queries: readonly GeneratedQuery[]): Expectation[] {
  return unlessTooLarge(() => {
    const ask = openReference(federationFile);
    return queries.flatMap((query) => unlessTooLarge(() => [{ query, rows: printed(ask(query.text), query) }]));
  });
}

async function rowsFrom(coordinator: Coordinator, text: string): Promise<Cell[][]> {
  const results = await coordinator.execute(text, { signal: AbortSignal.timeout(PATIENCE_MS) });
  const cellOf = (id: number): Cell =>
    id === 0 ? [] : (id >= FIRST_CELL_ID ? results.cellTerms(id) : [id]).map((term) => results.terms.term(term));
  const rows: Cell[][] = [];
  for await (const batch of results.batches) {
    for (let row = 0; row < batch.length; row++) rows.push(batch.columns.map((column) => cellOf(column[row])));
  }
  return rows;
}

/** Each row of `taken` cancels one equal row. */
function without(rows: readonly string[], taken: readonly string[]): string[] {
  const left = new Map<string, number>();
  for (const row of taken) left.set(row, (left.get(row) ?? 0) + 1);
  return rows.filter((row) => {
    const count = left.get(row) ?? 0;
    left.set(row, count - 1);
    return count <= 0;
  });
}

export async function firstDisagreement(
  federationFile: string,
  batchRows: number | undefined,
  expected: readonly Expectation[],
): Promise<Disagreement | undefined> {
  let coordinator: Coordinator | undefined;
  try {
    // The second time, the plans leave out the rules that probes have found to add nothing.
    for (const { query, rows } of [...expected, ...expected]) {
      try {
        coordinator ??= await Coordinator.open(() => loadFederation(federationFile), {
          inProcess: true,
          batchRows,
          usesBeforeProbe: 1,
        });
        await coordinator.withSnapshot(({ probes }) => probes.done);
        const found = printed(await rowsFrom(coordinator, query.text), query);
        const lines = [
          ...without(rows, found).map((row) => `missing: ${row}`),
          ...without(found, rows).map((row) => `extra: ${row}`),
        ];
        if (lines.length > 0) return { query, threw: false, description: lines.slice(0, 20).join('\n') };
      } catch (error) {
        return { query, threw: true, description: error instanceof Error ? `${error.stack}` : String(error) };
      }
    }
    return undefined;
  } finally {
    await coordinator?.close();
  }
}
