import type { Slot, Table } from '@concordat/engine';
import type { Linker } from '@concordat/federation';
import type { Bindings } from '@concordat/protocol';
import { remembered } from '../maps.ts';
import { keysOf, type Rows } from './rows.ts';

/** In more rows than these, combinations of several variables are not counted just to choose a step. */
const COUNTED_ROWS = 4096;

/** The values that the rows at hand have for each step's variables, found once. */
export class Keys {
  private readonly bySlots = new Map<string, Table>();

  constructor(
    private readonly rows: Rows,
    private readonly linker: Linker,
  ) {}

  estimate(slots: readonly Slot[]): number {
    const { length } = this.rows.table;
    if (slots.length === 1 || length <= COUNTED_ROWS) return this.of(slots).length;
    return Math.min(
      length,
      slots.reduce((product, slot) => product * this.of([slot]).length, 1),
    );
  }

  /** What the rows ask of a step with these columns. A variable that repeats is asked for in its first column. */
  bindingsFor(columns: readonly Slot[]): Bindings | undefined {
    const slots = [...new Set(columns)].filter((slot) => this.rows.slots.includes(slot));
    return slots.length === 0
      ? undefined
      : { positions: slots.map((slot) => columns.indexOf(slot)), table: this.of(slots) };
  }

  private of(slots: readonly Slot[]): Table {
    return remembered(this.bySlots, String(slots), () => keysOf(this.rows, slots, this.linker));
  }
}
