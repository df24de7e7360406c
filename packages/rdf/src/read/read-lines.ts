import { isUtf8 } from 'node:buffer';
import { InputError } from '@concordat/diagnostics';
import type { Dictionary } from '../dictionary.ts';
import { blankNode, type Term } from '../term.ts';
import { undecodableError } from '../text/encoding.ts';
import type { Chunks } from './file-bytes.ts';
import { LineScanner } from './line-scanner.ts';
import type { LineParser } from './parse-line.ts';
import type { Reading } from './reading.ts';

const LF = 0x0a;
const CR = 0x0d;
const HASH = 0x23;
const UNDERSCORE = 0x5f;

/** Takes each line that the scanner accepted. */
export type ScannedLineHandler = (bytes: Buffer, start: number, scanned: LineScanner, line: number) => void;

function termAt(bytes: Buffer, start: number, end: number, reading: Reading): Term {
  if (bytes[start] !== UNDERSCORE) return bytes.toString('utf8', start, end);
  return blankNode(reading.blankLabel(bytes.toString('latin1', start + 2, end)));
}

export function emitTerms(reading: Reading): ScannedLineHandler {
  return (bytes: Buffer, start: number, scanned: LineScanner, line: number): void =>
    reading.emit(
      termAt(bytes, start, scanned.subjectEnd, reading),
      termAt(bytes, scanned.predicateStart, scanned.predicateEnd, reading),
      termAt(bytes, scanned.objectStart, scanned.objectEnd, reading),
      scanned.graphEnd === 0 ? undefined : termAt(bytes, scanned.graphStart, scanned.graphEnd, reading),
      line,
    );
}

export function idAt(
  bytes: Buffer,
  start: number,
  end: number,
  reading: Reading,
  terms: Dictionary,
  hash?: number,
): number {
  return bytes[start] === UNDERSCORE
    ? terms.intern(termAt(bytes, start, end, reading))
    : terms.internBytes(bytes, start, end, hash);
}

/** Goes from the file's bytes to ids without making strings. */
export function emitIds(
  reading: Reading,
  terms: Dictionary,
  onTriple: (s: number, p: number, o: number) => void,
): ScannedLineHandler {
  let subject = 0;
  return (bytes: Buffer, start: number, scanned: LineScanner): void => {
    if (!scanned.sameSubject) subject = idAt(bytes, start, scanned.subjectEnd, reading, terms);
    const predicate = terms.internBytes(bytes, scanned.predicateStart, scanned.predicateEnd);
    onTriple(subject, predicate, idAt(bytes, scanned.objectStart, scanned.objectEnd, reading, terms));
  };
}

function lineEnd(bytes: Buffer, start: number): number {
  let end = start;
  while (bytes[end] !== LF && bytes[end] !== CR) end++;
  return end;
}

/** The end of the last whole line. A final CR may be half of CRLF, so it does not count. */
function wholeLinesEnd(bytes: Buffer): number {
  return bytes.lastIndexOf(LF) + 1 || bytes.subarray(0, -1).lastIndexOf(CR) + 1;
}

/** Reads N-Triples or N-Quads. Lines that the scanner declines go to n3 one by one, and from there to `reading`. */
export async function readLines(
  chunks: Chunks,
  syntax: 'ntriples' | 'nquads',
  reading: Reading,
  onScanned: ScannedLineHandler,
): Promise<void> {
  const scanner = new LineScanner(syntax === 'nquads', reading.limits.literalBytes);
  let parseLine: LineParser | undefined;
  let line = 1;

  /** Returns where it stopped: at the end, or at the first line that it cannot take. */
  function scanLines(bytes: Buffer, from: number, allValid: boolean): number {
    let start = from;
    while (start < bytes.length) {
      if (!allValid && !isUtf8(bytes.subarray(start, lineEnd(bytes, start)))) break;
      const next = scanner.scan(bytes, start);
      if (next === 0) break;
      onScanned(bytes, start, scanner, line++);
      start = next;
    }
    return start;
  }

  function parseDeclined(bytes: Buffer, parse: LineParser): void {
    let quads: ReturnType<LineParser> = [];
    try {
      if (!isUtf8(bytes)) throw undecodableError(bytes, 'utf-8', reading.file, line);
      if (bytes.length > 0 && bytes[0] !== HASH) quads = parse(bytes.toString(), line);
    } catch (error) {
      if (!(error instanceof InputError) || reading.options.onBadLine === undefined) throw error;
      reading.options.onBadLine(error);
    }
    for (const [s, p, o, graph] of quads) reading.emit(s, p, o, graph, line);
    line++;
  }

  async function readWholeLines(bytes: Buffer): Promise<void> {
    const allValid = isUtf8(bytes);
    for (let start = scanLines(bytes, 0, allValid); start < bytes.length; ) {
      const end = lineEnd(bytes, start);
      parseLine ??= (await import('./parse-line.ts')).createLineParser(syntax, reading);
      parseDeclined(bytes.subarray(start, end), parseLine);
      start = scanLines(bytes, bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1, allValid);
    }
  }

  let unfinished: Buffer[] = [];
  let unfinishedLength = 0;
  for await (const chunk of chunks) {
    const end = wholeLinesEnd(chunk);
    if (end > 0) {
      // Only the line that spans two chunks is copied.
      const firstEnd = chunk.indexOf(LF) + 1 || end;
      await readWholeLines(Buffer.concat([...unfinished, chunk.subarray(0, firstEnd)]));
      await readWholeLines(chunk.subarray(firstEnd, end));
      unfinished = [];
      unfinishedLength = 0;
    }
    unfinished.push(chunk.subarray(end));
    unfinishedLength += chunk.length - end;
    reading.checkUnfinished(unfinishedLength, line);
  }
  if (unfinishedLength > 0) await readWholeLines(Buffer.concat([...unfinished, Buffer.of(LF)]));
}
