import { distinctRows, filterRows, IdList, type Slot, type Table, takeColumns, UNBOUND } from '@concordat/engine';
import type { Linker } from '@concordat/federation';

/** A table with the variable of each column. */
export interface Rows {
  readonly slots: readonly Slot[];
  readonly table: Table;
}

export function columnFor({ slots, table }: Rows, slot: Slot): Uint32Array {
  return table.columns[slots.indexOf(slot)] ?? new Uint32Array(table.length);
}

/** The columns of these variables, unbound for those that the rows lack. */
export function arrange(rows: Rows, slots: readonly Slot[]): Table {
  return { columns: slots.map((slot) => columnFor(rows, slot)), length: rows.table.length };
}

/** Puts values under a variable. If it has a column already, rows are kept where the two are linked. */
export function withColumn(rows: Rows, slot: Slot, values: Uint32Array, linker: Linker): Rows {
  const { slots, table } = rows;
  const position = slots.indexOf(slot);
  const column =
    position < 0 ? values : values.map((value, row) => value && linker.merge(table.columns[position][row], value));
  const columns = position < 0 ? [...table.columns, column] : table.columns.with(position, column);
  return {
    slots: position < 0 ? [...slots, slot] : slots,
    table: filterRows({ columns, length: table.length }, (row) => column[row] !== UNBOUND),
  };
}

/** Joins the columns of a variable that repeats. The variables keep the order of their first columns. */
export function mergeRepeats({ slots, table }: Rows, linker: Linker): Table {
  const firsts = slots.flatMap((slot, position) => (slots.indexOf(slot) === position ? [position] : []));
  if (firsts.length === slots.length) return table;
  const columns = firsts.map((first) =>
    table.columns.reduce(
      (merged, column, position) =>
        position > first && slots[position] === slots[first]
          ? merged.map((value, row) => value && linker.merge(value, column[row]))
          : merged,
      table.columns[first],
    ),
  );
  return filterRows({ columns, length: table.length }, (row) => columns.every((column) => column[row] !== UNBOUND));
}

/** The distinct rows of plain terms that may join the rows' values of these variables. */
export function keysOf(rows: Rows, slots: readonly Slot[], linker: Linker): Table {
  let table = distinctRows(arrange(rows, slots));
  for (let position = 0; position < slots.length; position++) {
    const column = table.columns[position];
    if (linker.keyColumn(column) !== column)
      table = distinctRows(spread(table, position, (value) => linker.candidates(value)));
  }
  return table;
}

/** Repeats each row for each of the values that stand for its value in one column. */
export function spread(table: Table, position: number, valuesOf: (value: number) => readonly number[]): Table {
  const lists = table.columns.map(() => new IdList(table.length));
  for (let row = 0; row < table.length; row++) {
    for (const value of valuesOf(table.columns[position][row])) {
      for (let column = 0; column < lists.length; column++)
        lists[column].push(column === position ? value : table.columns[column][row]);
    }
  }
  return { columns: lists.map((list) => list.toArray()), length: lists[position].length };
}

/** The distinct rows of those of the variables that pass. Undefined when none does. */
export function narrow(rows: Rows | undefined, keep: (slot: Slot) => boolean): Rows | undefined {
  const positions = rows?.slots.flatMap((slot, position) => (keep(slot) ? [position] : [])) ?? [];
  if (rows === undefined || positions.length === 0) return undefined;
  if (positions.length === rows.slots.length) return rows;
  return {
    slots: positions.map((position) => rows.slots[position]),
    table: distinctRows(takeColumns(rows.table, positions)),
  };
}
