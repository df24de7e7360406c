import { newView } from '../bytes.ts';
import { borrowBuffer, POOLED_BYTES } from './chunk-pool.ts';

const views = new WeakMap<Buffer, DataView>();

/** Fixed text that is written many times. It is padded, so that it can be copied in whole words. */
export class Piece {
  readonly length: number;
  readonly view: DataView;

  constructor(text: string) {
    this.length = Buffer.byteLength(text);
    this.view = newView(Buffer.from(`${text}        `));
  }
}

/**
 * Builds one chunk of output. Terms are too short for a native copy to pay, so it moves eight bytes at a time as a
 * double. That is exact: only a NaN could change on the way, and no eight bytes of UTF-8 spell one.
 */
export class ByteWriter {
  private bytes: Buffer;
  private view: DataView;
  private length = 0;
  private page: Buffer;
  private pageView: DataView;

  constructor(capacity: number) {
    const isPooled = capacity > POOLED_BYTES / 8 && capacity <= POOLED_BYTES;
    this.bytes = isPooled ? borrowBuffer() : Buffer.allocUnsafe(capacity);
    this.view = newView(this.bytes);
    this.page = this.bytes;
    this.pageView = this.view;
  }

  byte(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  text(text: string): void {
    this.reserve(text.length * 3);
    this.length += this.bytes.write(text, this.length);
  }

  piece({ view, length }: Piece): void {
    this.reserve(length + 8);
    const { view: target, length: offset } = this;
    for (let at = 0; at < length; at += 8) target.setFloat64(offset + at, view.getFloat64(at, true), true);
    this.length += length;
  }

  /** Copies valid UTF-8 from one of a dictionary's pages. */
  copy(page: Buffer, start: number, end: number): void {
    this.reserve(end - start);
    const { bytes, view } = this;
    const shift = this.length - start;
    this.length += end - start;
    if (end - start < 8) {
      for (let at = start; at < end; at++) bytes[shift + at] = page[at];
      return;
    }
    if (page !== this.page) this.turnTo(page);
    const source = this.pageView;
    const last = end - 8;
    for (let at = start; at < last; at += 8) view.setFloat64(shift + at, source.getFloat64(at, true), true);
    view.setFloat64(shift + last, source.getFloat64(last, true), true);
  }

  /** Copies unless a byte is marked in `special`, and tells whether it did. */
  copyPlain(page: Buffer, start: number, end: number, special: Uint8Array): boolean {
    let marks = 0;
    for (let at = start; at < end; at++) marks |= special[page[at]];
    if (marks === 0) this.copy(page, start, end);
    return marks === 0;
  }

  finish(): Buffer {
    return this.bytes.subarray(0, this.length);
  }

  private turnTo(page: Buffer): void {
    let view = views.get(page);
    if (view === undefined) {
      view = newView(page);
      views.set(page, view);
    }
    this.page = page;
    this.pageView = view;
  }

  private reserve(more: number): void {
    if (this.length + more > this.bytes.length) this.grow(more);
  }

  private grow(more: number): void {
    const grown = Buffer.allocUnsafe(Math.max(this.length + more, this.bytes.length * 2));
    this.bytes.copy(grown, 0, 0, this.length);
    this.bytes = grown;
    this.view = newView(grown);
  }
}
