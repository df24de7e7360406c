import { hashBytes } from '../bytes.ts';
import { Dictionary } from '../dictionary.ts';
import type { Term } from '../term.ts';
import type { LineScanner } from './line-scanner.ts';
import { idAt } from './read-lines.ts';
import type { Reading } from './reading.ts';

/** Takes the ends of a predicate's triples, as ids. */
export type PairHandler = (s: number, o: number, line: number | undefined) => void;

const HELD_LINES = 32;
/** For each line: its predicate and number, and the bounds of its subject and object. */
const FIELDS = 6;

/**
 * Gives the ends of some predicates' triples to their handlers. In a file of links most terms are new, and each costs
 * a cache miss, so a few lines are held and their terms are sought together.
 */
export class PairReader {
  private readonly predicates = new Dictionary();
  private readonly byId: PairHandler[] = [];
  private readonly held = new Uint32Array(HELD_LINES * FIELDS);
  private readonly hashes = new Uint32Array(2 * HELD_LINES + 1);
  private bytes: Buffer = Buffer.alloc(0);
  private count = 0;

  constructor(
    private readonly reading: Reading,
    private readonly terms: Dictionary,
    handlers: ReadonlyMap<Term, PairHandler>,
  ) {
    for (const [predicate, handler] of handlers) this.byId[this.predicates.intern(predicate)] = handler;
  }

  /** False for a line whose predicate has no handler. */
  take(bytes: Buffer, start: number, scanned: LineScanner, line: number): boolean {
    const predicate = this.predicates.findBytes(bytes, scanned.predicateStart, scanned.predicateEnd);
    if (predicate === 0) return false;
    if (bytes !== this.bytes || this.count === HELD_LINES) this.flush();
    const { held, hashes, count } = this;
    const at = count * FIELDS;
    held[at] = predicate;
    held[at + 1] = line;
    held[at + 2] = start;
    held[at + 3] = scanned.subjectEnd;
    held[at + 4] = scanned.objectStart;
    held[at + 5] = scanned.objectEnd;
    hashes[2 * count] = hashBytes(bytes, start, scanned.subjectEnd);
    hashes[2 * count + 1] = hashBytes(bytes, scanned.objectStart, scanned.objectEnd);
    this.bytes = bytes;
    this.count++;
    return true;
  }

  flush(): void {
    const { bytes, held, hashes, reading, terms, count } = this;
    if (count === 0) return;
    this.count = 0;
    // The result is stored so that the compiler keeps the reads.
    hashes[2 * HELD_LINES] = terms.prefetch(hashes);
    for (let line = 0, at = 0; line < count; line++, at += FIELDS) {
      const subject = idAt(bytes, held[at + 2], held[at + 3], reading, terms, hashes[2 * line]);
      const object = idAt(bytes, held[at + 4], held[at + 5], reading, terms, hashes[2 * line + 1]);
      this.byId[held[at]](subject, object, held[at + 1]);
    }
  }
}
