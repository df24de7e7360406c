import { isUtf8 } from 'node:buffer';
import { LimitError } from '@concordat/diagnostics';
import { type Table, UNBOUND, withRoom } from '@concordat/engine';
import { type Dictionary, TermKind } from '@concordat/rdf';
import type { BlankScope } from './blank-scope.ts';
import { ProtocolError } from './messages.ts';
import { termEnd } from './term-spelling.ts';

const LINE_FEED = 0x0a;
const PAGE_BITS = 10;
const PAGE_MASK = (1 << PAGE_BITS) - 1;
const CHUNK_BYTES = 1 << 20;
/** Room in a frame for all but its terms and cells. */
const FRAME_OVERHEAD = 64;
const NO_BYTES = Buffer.alloc(0);

interface ExchangeOptions {
  /** The greatest frame that the peer takes. */
  readonly frameBytes: number;
  /** Only a coordinator has one. */
  readonly blankScope?: BlankScope;
  /** Sends text ahead in a frame of its own, when there is too much for the frame that needs it. */
  sendAhead(text: Uint8Array): void;
}

/**
 * One end of a session's vocabulary. Each side numbers the terms that it introduces, the agent with even codes and the
 * coordinator with odd ones, and both use both. So a term's text crosses once, whichever way it goes next.
 */
export class TermExchange {
  /** How many bytes of text, and how many of cells, one frame should hold. */
  readonly chunkBytes: number;
  /** By id, in pages, because a session touches few of a large dictionary's terms. */
  private readonly codes: (Uint32Array | undefined)[] = [];
  private ids: Uint32Array = new Uint32Array(256);
  private nextOwnCode: number;
  private nextPeerCode: number;
  private text: Buffer = NO_BYTES;
  private textLength = 0;

  constructor(
    private readonly terms: Dictionary,
    private readonly options: ExchangeOptions,
  ) {
    this.nextOwnCode = options.blankScope ? 1 : 2;
    this.nextPeerCode = options.blankScope ? 2 : 1;
    this.chunkBytes = Math.min(CHUNK_BYTES, Math.floor(options.frameBytes / 3));
  }

  readonly encode = (id: number): number => {
    const page = this.codes[id >>> PAGE_BITS];
    return (page === undefined ? 0 : page[id & PAGE_MASK]) || this.introduce(id);
  };

  readonly decode = (code: number): number => {
    const id = code < this.ids.length ? this.ids[code] : 0;
    if (id === 0) throw new ProtocolError('a term was used before its text was sent');
    return id;
  };

  /** Column after column, four bytes a cell, little-endian. */
  encodeCells({ columns, length }: Table): Uint8Array {
    const cells = Buffer.allocUnsafe(columns.length * length * 4);
    const view = new DataView(cells.buffer, cells.byteOffset, cells.length);
    let at = 0;
    for (const column of columns) {
      for (let row = 0; row < length; row++, at += 4) {
        view.setUint32(at, column[row] === UNBOUND ? UNBOUND : this.encode(column[row]), true);
      }
    }
    return cells;
  }

  decodeCells(cells: Uint8Array, width: number, length: number): Table {
    if (cells.length !== width * length * 4) throw new ProtocolError('the cells do not fill the rows');
    const view = new DataView(cells.buffer, cells.byteOffset, cells.length);
    const columns: Uint32Array[] = [];
    for (let at = 0; columns.length < width; ) {
      const column = new Uint32Array(length);
      for (let row = 0; row < length; row++, at += 4) {
        const code = view.getUint32(at, true);
        if (code !== UNBOUND) column[row] = this.decode(code);
      }
      columns.push(column);
    }
    return { columns, length };
  }

  /** The text that the peer has not had yet. It is valid until the next encoding. */
  get unsentText(): Uint8Array {
    return this.textLength === 0 ? NO_BYTES : this.text.subarray(0, this.textLength);
  }

  markSent(): void {
    this.textLength = 0;
  }

  receiveText(text: Uint8Array): void {
    if (text.length > 0 && !isUtf8(text)) throw new ProtocolError('terms are not UTF-8');
    const { blankScope } = this.options;
    for (let start = 0; start < text.length; ) {
      const end = termEnd(text, start);
      if (end < 0 || text[end] !== LINE_FEED) throw new ProtocolError('a term is not spelled as in N-Triples');
      const id =
        blankScope !== undefined && text[start] === TermKind.blankNode
          ? this.terms.intern(blankScope.fromAgent(Buffer.from(text.subarray(start, end)).toString()))
          : this.terms.internBytes(text, start, end);
      this.pair(id, this.nextPeerCode);
      this.nextPeerCode += 2;
      start = end + 1;
    }
  }

  private introduce(id: number): number {
    const { terms } = this;
    const { blankScope } = this.options;
    if (blankScope !== undefined && terms.kind(id) === TermKind.blankNode) {
      const label = Buffer.from(blankScope.toAgent(terms.term(id)));
      this.append(label, 0, label.length);
    } else this.append(terms.page(id), terms.start(id), terms.end(id));
    const code = this.nextOwnCode;
    this.nextOwnCode += 2;
    this.pair(id, code);
    return code;
  }

  private append(bytes: Buffer, start: number, end: number): void {
    const length = end - start;
    const { frameBytes } = this.options;
    if (length + FRAME_OVERHEAD > frameBytes) {
      throw new LimitError('frameBytes', frameBytes, `a term of ${length} bytes does not fit in a frame`);
    }
    if (this.textLength + length >= this.chunkBytes) this.flush();
    if (this.textLength + length >= this.text.length) {
      const grown = Buffer.allocUnsafeSlow(Math.max(4096, this.text.length * 2, this.textLength + length + 1));
      this.text.copy(grown, 0, 0, this.textLength);
      this.text = grown;
    }
    const { text, textLength } = this;
    if (length > 96) bytes.copy(text, textLength, start, end);
    else for (let at = 0; at < length; at++) text[textLength + at] = bytes[start + at];
    text[textLength + length] = LINE_FEED;
    this.textLength += length + 1;
    if (this.textLength > this.chunkBytes) this.flush();
  }

  private flush(): void {
    if (this.textLength > 0) this.options.sendAhead(this.unsentText);
    this.markSent();
  }

  private pair(id: number, code: number): void {
    this.ids = withRoom(this.ids, code + 1);
    this.ids[code] = id;
    const index = id >>> PAGE_BITS;
    while (this.codes.length <= index) this.codes.push(undefined);
    this.codes[index] ??= new Uint32Array(PAGE_MASK + 1);
    this.codes[index][id & PAGE_MASK] = code;
  }
}
