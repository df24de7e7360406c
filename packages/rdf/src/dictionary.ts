import { withRoom } from '@concordat/engine';
import { hashBytes, newView, sameBytes, viewOf } from './bytes.ts';
import type { Term } from './term.ts';

/** The first byte of a term's text. */
export const TermKind = { iri: 0x3c, literal: 0x22, blankNode: 0x5f } as const;

const PAGE_BYTES = 1 << 20;
const FIRST_PAGE_BYTES = 1 << 12;
/** Each term's entry holds its page, start, end and hash. */
const ENTRY = 4;

let scratch = Buffer.allocUnsafeSlow(1 << 12);

function encodeInScratch(term: Term): number {
  if (term.length * 3 > scratch.length) scratch = Buffer.allocUnsafeSlow(term.length * 3);
  return scratch.write(term);
}

/**
 * Gives each term a dense id from 1 up, and keeps its text once, as UTF-8 outside the JavaScript heap.
 * With a parent, it shares the ids that the parent has at that moment, and adds its own after them.
 */
export class Dictionary {
  private readonly firstId: number;
  private readonly pages: Buffer[] = [Buffer.allocUnsafeSlow(FIRST_PAGE_BYTES)];
  private readonly pageViews: DataView[] = this.pages.map(newView);
  private pageUsed = 0;
  private entries: Uint32Array = new Uint32Array(64 * ENTRY);
  /** A term's ordinal in the low bits and the rest of its hash above, so that a miss reads no entry. */
  private buckets: Uint32Array = new Uint32Array(128);
  private count = 0;

  constructor(private readonly parent?: Dictionary) {
    this.firstId = parent?.idLimit ?? 1;
  }

  /** One more than the greatest id. */
  get idLimit(): number {
    return this.firstId + this.count;
  }

  /** Makes room for about so many more terms at once. Room that is never used costs only addresses. */
  reserve(more: number): void {
    const count = this.count + more;
    this.entries = withRoom(this.entries, 2 * count * ENTRY);
    if (count * 2 > this.buckets.length) this.rehash(2 ** Math.ceil(Math.log2(count * 2)));
  }

  /** Reads the buckets of these `hashBytes` values, so that their cache misses overlap. The result means nothing. */
  prefetch(hashes: Uint32Array): number {
    const { buckets } = this;
    let read = 0;
    for (let index = 0; index < hashes.length; index++) read |= buckets[hashes[index] & (buckets.length - 1)];
    return read;
  }

  intern(term: Term): number {
    const length = encodeInScratch(term);
    return this.internBytes(scratch, 0, length);
  }

  /** The term's id, or 0. */
  find(term: Term): number {
    const length = encodeInScratch(term);
    return this.findBytes(scratch, 0, length);
  }

  /** The bytes must be a term's canonical spelling. They are copied. */
  internBytes(bytes: Uint8Array, start: number, end: number, hash = hashBytes(bytes, start, end)): number {
    return this.lookUp(bytes, start, end, hash) || this.add(bytes, start, end, hash);
  }

  /** The id here of another dictionary's term. */
  internFrom(other: Dictionary, id: number): number {
    return this.internBytes(other.page(id), other.start(id), other.end(id));
  }

  findBytes(bytes: Uint8Array, start: number, end: number): number {
    return this.lookUp(bytes, start, end, hashBytes(bytes, start, end));
  }

  term(id: number): Term {
    return this.page(id).toString('utf8', this.start(id), this.end(id));
  }

  /** One of `TermKind`. */
  kind(id: number): number {
    return this.page(id)[this.start(id)];
  }

  /** The buffer that holds the term's text, from `start(id)` up to `end(id)`. */
  page(id: number): Buffer {
    if (id < this.firstId && this.parent) return this.parent.page(id);
    return this.pages[this.entries[(id - this.firstId) * ENTRY]];
  }

  start(id: number): number {
    if (id < this.firstId && this.parent) return this.parent.start(id);
    return this.entries[(id - this.firstId) * ENTRY + 1];
  }

  end(id: number): number {
    if (id < this.firstId && this.parent) return this.parent.end(id);
    return this.entries[(id - this.firstId) * ENTRY + 2];
  }

  private lookUp(bytes: Uint8Array, start: number, end: number, hash: number): number {
    const inherited = this.parent?.lookUp(bytes, start, end, hash) ?? 0;
    if (inherited !== 0 && inherited < this.firstId) return inherited;
    const { buckets, entries } = this;
    const mask = buckets.length - 1;
    const length = end - start;
    for (let bucket = hash & mask; buckets[bucket] !== 0; bucket = (bucket + 1) & mask) {
      if ((buckets[bucket] ^ hash) > mask) continue;
      const index = (buckets[bucket] & mask) - 1;
      const from = entries[index * ENTRY + 1];
      if (entries[index * ENTRY + 2] - from !== length) continue;
      const page = this.pageViews[entries[index * ENTRY]];
      if (sameBytes(page, from, viewOf(bytes), start, length)) return this.firstId + index;
    }
    return 0;
  }

  private add(bytes: Uint8Array, start: number, end: number, hash: number): number {
    const length = end - start;
    let page = this.pages[this.pages.length - 1];
    if (this.pageUsed + length > page.length) {
      page = Buffer.allocUnsafeSlow(Math.max(length, Math.min(PAGE_BYTES, page.length * 4)));
      this.pages.push(page);
      this.pageViews.push(newView(page));
      this.pageUsed = 0;
    }
    const from = this.pageUsed;
    if (length > 128) page.set(bytes.subarray(start, end), from);
    else {
      const source = viewOf(bytes);
      const target = this.pageViews[this.pages.length - 1];
      let at = 0;
      for (; at + 4 <= length; at += 4) target.setInt32(from + at, source.getInt32(start + at, true), true);
      for (; at < length; at++) page[from + at] = bytes[start + at];
    }
    this.pageUsed += length;

    const entry = this.count * ENTRY;
    this.entries = withRoom(this.entries, entry + ENTRY);
    this.entries[entry] = this.pages.length - 1;
    this.entries[entry + 1] = from;
    this.entries[entry + 2] = from + length;
    this.entries[entry + 3] = hash;
    this.count++;
    if (this.count * 2 <= this.buckets.length) this.place(this.count);
    else this.rehash(this.buckets.length * 2);
    return this.firstId + this.count - 1;
  }

  private rehash(bucketCount: number): void {
    this.buckets = new Uint32Array(bucketCount);
    for (let ordinal = 1; ordinal <= this.count; ordinal++) this.place(ordinal);
  }

  private place(ordinal: number): void {
    const mask = this.buckets.length - 1;
    const hash = this.entries[(ordinal - 1) * ENTRY + 3];
    let bucket = hash & mask;
    while (this.buckets[bucket] !== 0) bucket = (bucket + 1) & mask;
    this.buckets[bucket] = (hash & ~mask) | ordinal;
  }
}
