import { withRoom } from './id-list.ts';
import { filterRows, type Table } from './table.ts';

export const ABSENT = -1;

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return (mixed ^ (mixed >>> 15)) & 0x7fffffff;
}

function hashOf(columns: readonly Uint32Array[], width: number, row: number): number {
  let hash = 0;
  for (let column = 0; column < width; column++) hash = mix(hash, columns[column][row]);
  return hash;
}

/** A hash set of rows of one width. Rows are numbered from 0 in the order in which they were first added. */
export class RowSet {
  size = 0;
  private values: Uint32Array = new Uint32Array(16);
  /** A row's number plus one in the low bits, and the rest of its hash above, so that a miss reads no row. */
  private buckets: Uint32Array = new Uint32Array(16);

  constructor(readonly width: number) {}

  /** The row's number, which is `size - 1` when it is new. */
  add(columns: readonly Uint32Array[], row: number): number {
    const hash = hashOf(columns, this.width, row);
    const bucket = this.bucketOf(columns, row, hash);
    const mask = this.buckets.length - 1;
    if (this.buckets[bucket] !== 0) return (this.buckets[bucket] & mask) - 1;
    const start = this.size * this.width;
    if (start + this.width > this.values.length) this.values = withRoom(this.values, start + this.width);
    for (let column = 0; column < this.width; column++) this.values[start + column] = columns[column][row];
    this.buckets[bucket] = (hash & ~mask) | ++this.size;
    if (this.size * 2 > this.buckets.length) this.rehash(this.buckets.length * (this.size < 1 << 16 ? 4 : 2));
    return this.size - 1;
  }

  /** The row's number, or `ABSENT`. */
  find(columns: readonly Uint32Array[], row: number): number {
    return (
      (this.buckets[this.bucketOf(columns, row, hashOf(columns, this.width, row))] & (this.buckets.length - 1)) - 1
    );
  }

  /** Adds the rows, and gives each one's number. */
  numbersOf({ columns, length }: Table): Uint32Array {
    const numbers = new Uint32Array(length);
    for (let row = 0; row < length; row++) numbers[row] = this.add(columns, row);
    return numbers;
  }

  /** Adds the rows of `keys`, and gives the rows of `table` at which one was new. */
  keepNew(table: Table, keys: readonly Uint32Array[] = table.columns): Table {
    return filterRows(table, (row) => {
      const before = this.size;
      return this.add(keys, row) === before;
    });
  }

  toTable(): Table {
    const columns = Array.from({ length: this.width }, (_, position) => {
      const column = new Uint32Array(this.size);
      for (let row = 0; row < this.size; row++) column[row] = this.values[row * this.width + position];
      return column;
    });
    return { columns, length: this.size };
  }

  private bucketOf(columns: readonly Uint32Array[], row: number, hash: number): number {
    const { buckets, values, width } = this;
    const mask = buckets.length - 1;
    let bucket = hash & mask;
    for (; buckets[bucket] !== 0; bucket = (bucket + 1) & mask) {
      if ((buckets[bucket] ^ hash) > mask) continue;
      const start = ((buckets[bucket] & mask) - 1) * width;
      let same = 0;
      while (same < width && values[start + same] === columns[same][row]) same++;
      if (same === width) break;
    }
    return bucket;
  }

  private rehash(bucketCount: number): void {
    const { values, width } = this;
    const buckets = new Uint32Array(bucketCount);
    const mask = buckets.length - 1;
    for (let row = 0; row < this.size; row++) {
      let hash = 0;
      for (let column = 0; column < width; column++) hash = mix(hash, values[row * width + column]);
      let bucket = hash & mask;
      while (buckets[bucket] !== 0) bucket = (bucket + 1) & mask;
      buckets[bucket] = (hash & ~mask) | (row + 1);
    }
    this.buckets = buckets;
  }
}
