import {
  concatTables,
  filterRows,
  gather,
  RowSet,
  rowNumbers,
  sliceRows,
  type Table,
  takeRows,
} from '@concordat/engine';
import { compareForOrder, type Value } from '@concordat/language';
import { batchesOf } from '../batches.ts';
import type { Run } from '../run.ts';
import { sortInTurns } from '../sort-in-turns.ts';
import type { RowExpression } from './expressions.ts';
import { evaluate, type Operator } from './operator.ts';

interface SortKey {
  readonly expression: RowExpression;
  readonly descending: boolean;
}

/** Under a limit, this many rows beyond it are gathered before they are sorted and cut again. */
const SLACK_ROWS = 1024;

/** Each value's place in the order, so that terms are compared once and rows as integers. */
async function ranksOf(ids: Uint32Array, run: Run): Promise<Uint32Array> {
  const distinct = new RowSet(1);
  const columns = [ids];
  const entries: { number: number; value: Value | undefined }[] = [];
  const numbers = new Uint32Array(ids.length);
  for (let row = 0; row < ids.length; row++) {
    if (row % 4096 === 0 && run.isDue) await run.pause();
    numbers[row] = distinct.add(columns, row);
    if (numbers[row] === entries.length) entries.push({ number: entries.length, value: run.values.value(ids[row]) });
  }
  const sorted = await sortInTurns(entries, (a, b) => compareForOrder(a.value, b.value), run);
  const ranks = new Uint32Array(sorted.length);
  for (let place = 1; place < sorted.length; place++) {
    const [before, entry] = [sorted[place - 1], sorted[place]];
    ranks[entry.number] = ranks[before.number] + (compareForOrder(before.value, entry.value) === 0 ? 0 : 1);
  }
  return gather(ranks, numbers);
}

/** The table's last columns are the keys' values. */
async function sortRows(table: Table, keys: readonly SortKey[], run: Run): Promise<Table> {
  let order = rowNumbers(table.length);
  for (let key = keys.length - 1; key >= 0; key--) {
    const ranks = await ranksOf(table.columns[table.columns.length - keys.length + key], run);
    if (run.isDue) await run.pause();
    const placeOf = (row: number): number => (keys[key].descending ? table.length - 1 - ranks[row] : ranks[row]);
    const starts = new Uint32Array(table.length + 1);
    for (const row of order) starts[placeOf(row) + 1]++;
    for (let place = 1; place < starts.length; place++) starts[place] += starts[place - 1];
    const sorted = new Uint32Array(table.length);
    for (const row of order) sorted[starts[placeOf(row)]++] = row;
    order = sorted;
  }
  return takeRows(table, order);
}

export function order(input: Operator, keys: readonly SortKey[], detail: string): Operator {
  const { slots, certain, rows, isDistinct } = input;
  const width = slots.length + keys.length;
  return {
    name: 'order',
    detail,
    inputs: [input, ...keys.flatMap(({ expression }) => expression.inputs)],
    slots,
    certain,
    rows,
    isDistinct,
    async *batches(scope, demand, limit) {
      const { run } = scope;
      const kept = demand === undefined ? limit : undefined;
      const sign = keys[0].descending ? -1 : 1;
      let tables: Table[] = [];
      let held = 0;
      let last: { readonly value: Value | undefined } | undefined;
      for await (const batch of evaluate(input, scope, demand)) {
        const keyIds = await Promise.all(
          keys.map(({ expression }) => expression.idsFor({ slots, table: batch }, scope)),
        );
        const keyed = { columns: [...batch.columns, ...keyIds], length: batch.length };
        const mayRank = (row: number): boolean =>
          sign * compareForOrder(run.values.value(keyIds[0][row]), last?.value) <= 0;
        const candidates = last === undefined ? keyed : filterRows(keyed, mayRank);
        tables.push(candidates);
        held += candidates.length;
        if (kept === undefined || held <= kept + candidates.length) run.hold(candidates.length);
        if (kept === undefined || held < 2 * kept + Math.min(SLACK_ROWS, run.deployment.batchRows)) continue;
        const best = sliceRows(await sortRows(concatTables(width, tables), keys, run), 0, kept);
        last = { value: run.values.value(best.columns[slots.length][kept - 1]) };
        tables = [best];
        held = kept;
      }
      const sorted = await sortRows(concatTables(width, tables), keys, run);
      yield* batchesOf({ columns: sorted.columns.slice(0, slots.length), length: sorted.length }, run);
    },
  };
}
