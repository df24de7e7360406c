import {
  filterRows,
  gather,
  IdList,
  type Matches,
  RowIndex,
  type Slot,
  type Table,
  takeRows,
  UNBOUND,
} from '@concordat/engine';
import type { Run } from './run.ts';

/** Joined rows, each with the number of the probing row that it came from. */
interface Joined {
  readonly table: Table;
  readonly probed: Uint32Array;
  readonly found: Uint32Array;
}

/**
 * Joins by "linked": it hashes on each value's group, and tests pairs only where a group has several members.
 * The built side may grow between probes. The output has the probing side's variables, then the other's.
 */
export class HashJoin {
  readonly slots: readonly Slot[];
  private readonly built: IdList[];
  private readonly index: RowIndex;
  /** Pairs of a probing column and a built one. */
  private readonly shared: readonly (readonly [number, number])[];
  private readonly keys: readonly (readonly [number, number])[];
  private hasGroupedKeys = false;

  /** Shared variables for which `isAlwaysBound` fails are not hashed, and an unbound one joins anything. */
  constructor(
    private readonly builtSlots: readonly Slot[],
    private readonly probingSlots: readonly Slot[],
    private readonly run: Run,
    isAlwaysBound: (slot: Slot) => boolean = () => true,
  ) {
    this.slots = [...probingSlots, ...builtSlots.filter((slot) => !probingSlots.includes(slot))];
    this.shared = probingSlots.flatMap((slot, position) =>
      builtSlots.includes(slot) ? [[position, builtSlots.indexOf(slot)] as const] : [],
    );
    this.keys = this.shared.filter(([position]) => isAlwaysBound(probingSlots[position]));
    this.built = builtSlots.map(() => new IdList());
    this.index = new RowIndex(this.keys.length);
  }

  add(table: Table): this {
    for (const [position, list] of this.built.entries()) list.append(table.columns[position]);
    const keys = this.keys.map(([, position]) => this.run.linker.keyColumn(table.columns[position]));
    this.hasGroupedKeys ||= keys.some((key, index) => key !== table.columns[this.keys[index][1]]);
    this.index.add(keys, 0, table.length);
    return this;
  }

  /** A batch may be empty. */
  *probe(table: Table): Generator<Joined> {
    const keys = this.keys.map(([position]) => this.run.linker.keyColumn(table.columns[position]));
    const isExact = !this.hasGroupedKeys && keys.every((key, index) => key === table.columns[this.keys[index][0]]);
    const tested = isExact ? this.shared.filter((pair) => !this.keys.includes(pair)) : this.shared;
    for (const matches of this.index.probe(keys, table.length, this.run.deployment.batchRows))
      yield this.combine(table, matches, tested);
  }

  private combine(table: Table, { probed, found }: Matches, tested: HashJoin['shared']): Joined {
    const added = this.slots
      .slice(this.probingSlots.length)
      .map((slot) => gather(this.built[this.builtSlots.indexOf(slot)].values, found));
    const columns = [...takeRows(table, probed).columns, ...added];
    if (tested.length === 0) return { table: { columns, length: found.length }, probed, found };

    const fails = new Uint8Array(found.length);
    for (const [position, builtPosition] of tested) {
      const column = columns[position];
      const others = this.built[builtPosition].values;
      for (let row = 0; row < column.length; row++) {
        const other = others[found[row]];
        if (other === UNBOUND || fails[row] === 1) continue;
        column[row] = column[row] === UNBOUND ? other : this.run.linker.merge(column[row], other);
        if (column[row] === UNBOUND) fails[row] = 1;
      }
    }
    const kept = filterRows({ columns: [...columns, probed, found], length: found.length }, (row) => fails[row] === 0);
    return {
      table: { columns: kept.columns.slice(0, -2), length: kept.length },
      probed: kept.columns[columns.length],
      found: kept.columns[columns.length + 1],
    };
  }
}

/** The rows of `batches` joined with what the join has built. */
export async function* probeAll(
  join: HashJoin,
  batches: AsyncIterable<Table> | Iterable<Table>,
  run: Run,
): AsyncIterable<Table> {
  for await (const batch of batches) {
    for (const { table } of join.probe(batch)) {
      if (run.isDue) await run.pause();
      if (table.length > 0) yield table;
    }
  }
}
