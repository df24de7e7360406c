/** The two ends of a rule: what a view's bindings ask of its body, and the view's rows that the body's matches give. */
import {
  columnOf,
  constantColumn,
  distinctRows,
  filterRows,
  isVariableSlot,
  type Slot,
  type Table,
  tableOf,
  unifyColumns,
} from '@concordat/engine';
import { type Conjunction, type RuleUse, type View, valuePasses } from '@concordat/federation';
import type { Bindings } from '@concordat/protocol';
import { columnFor, narrow, type Rows, spread } from './rows.ts';
import type { Run } from './run.ts';

export function bodyFor({ body, backwards }: RuleUse, positions: readonly number[]): Conjunction {
  return backwards !== undefined && positions.length === 1 && positions[0] === backwards.column ? backwards.body : body;
}

/** The wanted values of the body's variables. It has no rows when the head's constants rule out every binding. */
export function demandOnBody({ outputs }: RuleUse, { positions, table }: Bindings, { linker }: Run): Rows {
  const wanted = positions.map((position) => outputs[position]);
  // Only plain constants can be compared here, and a variable that repeats may be asked for two terms of one cell.
  const kept = wanted.flatMap((slot, column) =>
    (isVariableSlot(slot) ? wanted.indexOf(slot) === column : linker.termsOf(slot).length === 1) ? [column] : [],
  );
  const frame = unifyColumns(
    { columns: [], length: table.length },
    kept.map((column) => wanted[column]),
    kept.map((column) => table.columns[column]),
  );
  const slots = kept.map((column) => wanted[column]).filter(isVariableSlot);
  return { slots, table: distinctRows({ columns: slots.map((slot) => columnOf(frame, slot)), length: frame.length }) };
}

/** The rows that a conjunction starts from: its constants, and the wanted values of variables that its steps bind. */
export function startingRows(conjunction: Conjunction, demand: Rows | undefined, { linker }: Run): Rows {
  const { constants = [], steps, links } = conjunction;
  const seed = narrow(demand, (slot) => steps.some(({ slots }) => slots.includes(slot))) ?? {
    slots: [],
    table: tableOf(0, [[]]),
  };
  const table = links
    ? distinctRows({ ...seed.table, columns: seed.table.columns.map((column) => linker.wildcards(column)) })
    : seed.table;
  return {
    slots: [...seed.slots, ...constants.map(([slot]) => slot)],
    table: {
      columns: [...table.columns, ...constants.map(([, value]) => constantColumn(value, table.length))],
      length: table.length,
    },
  };
}

/** A cell of entities passes whole, and a cell of scoped terms gives a fact for each term. */
export function headRows({ outputs, guards, required }: RuleUse, body: Conjunction, matches: Table, run: Run): Table {
  const { linker } = run;
  let table = matches;
  for (let position = 0; body.labelled && position < body.head.length; position++) {
    const column = table.columns[position];
    if (linker.keyColumn(column) !== column)
      table = spread(table, position, (value) => (linker.isScoped(value) ? linker.termsOf(value) : [value]));
  }
  const column = (slot: Slot): Uint32Array => columnFor({ slots: body.head, table }, slot);
  for (const [slot, guard] of guards) {
    const values = column(slot);
    table = filterRows(table, (row) => valuePasses(run.values.terms, values[row], guard));
  }
  for (const [slot, term] of required) {
    const values = column(slot);
    table = filterRows(table, (row) => values[row] === term);
  }
  return {
    columns: outputs.map((slot) => (isVariableSlot(slot) ? column(slot) : constantColumn(slot, table.length))),
    length: table.length,
  };
}

/** Those rows of the goal's pattern that pass its guards. */
export function guardedRows({ goal: { pattern, guards } }: View, rows: Table, { values }: Run): Table {
  const byColumn = guards.filter((_, position) => isVariableSlot(pattern[position]));
  return filterRows(rows, (row) =>
    byColumn.every((guard, column) => valuePasses(values.terms, rows.columns[column][row], guard)),
  );
}
