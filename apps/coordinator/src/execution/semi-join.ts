import { ABSENT, filterRows, RowSet, type Slot, type Table } from '@concordat/engine';
import type { Conjunction, Remote, Step } from '@concordat/federation';
import { mayRepeatRows } from '@concordat/protocol';
import { type Batches, batchesOf } from './batches.ts';
import { arrange, type Rows } from './rows.ts';
import type { Run } from './run.ts';

/** Whether joining the agents' rows only keeps or drops each row: it adds no variable, no repeat and no term to a cell. */
export function onlyFilters(
  { links, asSet }: Conjunction,
  step: Step,
  bound: readonly Slot[],
): step is Step & { readonly remote: Remote } {
  if (links || 'view' in step || step.slots.length === 0 || !step.slots.every((slot) => bound.includes(slot)))
    return false;
  return asSet || !step.remote.parts.some(({ query }) => mayRepeatRows(query));
}

function mark(keys: RowSet, { columns, length }: Table, isFound: Uint8Array): void {
  for (let row = 0; row < length; row++) {
    const key = keys.find(columns, row);
    if (key !== ABSENT) isFound[key] = 1;
  }
}

/** The rows whose values of `slots` are a row of `batches`, in which repeats do no harm. */
export async function* semiJoin(rows: Rows, slots: readonly Slot[], batches: Batches, run: Run): Batches {
  const keys = new RowSet(slots.length);
  const numbers = keys.numbersOf(arrange(rows, slots));
  const isFound = new Uint8Array(keys.size);
  for await (const batch of batches) {
    mark(keys, batch, isFound);
  }
  yield* batchesOf(
    filterRows(rows.table, (row) => isFound[numbers[row]] === 1),
    run,
  );
}
