import { stat } from 'node:fs/promises';
import { InputError } from '@concordat/diagnostics';
import type { Dictionary } from '../dictionary.ts';
import type { Term } from '../term.ts';
import { type Chunks, fileBytes, peek } from './file-bytes.ts';
import { type PairHandler, PairReader } from './pair-reader.ts';
import { emitIds, emitTerms, readLines, type ScannedLineHandler } from './read-lines.ts';
import { type QuadHandler, Reading, type ReadOptions } from './reading.ts';
import { SNIFFED_BYTES, sniffSyntax } from './sniff-syntax.ts';
import { findLine, textChunks } from './text-chunks.ts';

/** Parsers are loaded when first needed, so that a process pays only for the syntaxes that it meets. */
async function parse(bytes: Chunks, reading: Reading, onScanned: ScannedLineHandler): Promise<void> {
  const [head, chunks] = await peek(bytes, SNIFFED_BYTES);
  const syntax = reading.options.syntax ?? sniffSyntax(head.toString('utf8', 0, SNIFFED_BYTES), reading.file);
  if (syntax === 'ntriples' || syntax === 'nquads') return readLines(chunks, syntax, reading, onScanned);
  const texts = textChunks(chunks, reading.file);
  if (syntax === 'rdfxml') return (await import('./read-rdf-xml.ts')).readRdfXml(texts, reading);
  if (syntax === 'trix') return (await import('./read-trix.ts')).readTrix(texts, reading);
  if (syntax === 'jsonld') return (await import('./read-json-ld.ts')).readJsonLd(texts, reading);
  return (await import('./read-turtle.ts')).readTurtle(texts, syntax, reading);
}

/** Streaming parsers keep no text, so the line of an error is read again. */
async function explain(error: unknown, file: string, reread: () => Chunks): Promise<unknown> {
  if (!(error instanceof InputError)) return error;
  const { location } = error;
  if (location?.file !== file || location.line === undefined || location.text !== undefined) return error;
  const text = await findLine(textChunks(reread(), file), location.line).catch(() => undefined);
  return text === undefined ? error : (await import('./n3-terms.ts')).withLineText(error, location, text);
}

async function parseFile(reading: Reading, onScanned: ScannedLineHandler): Promise<void> {
  const { file, limits } = reading;
  async function* reread(): Chunks {
    // A pipe cannot be read twice.
    if ((await stat(file)).isFile()) yield* fileBytes(new Reading(file, { limits }, () => {}));
  }
  try {
    await parse(fileBytes(reading), reading, onScanned);
  } catch (error) {
    throw await explain(error, file, reread);
  }
}

/** Streams the quads of a file in any syntax, gzipped or not. */
export function readRdfFile(path: string, onQuad: QuadHandler, options: ReadOptions = {}): Promise<void> {
  const reading = new Reading(path, options, onQuad);
  return parseFile(reading, emitTerms(reading));
}

/** Reads text that is already decoded. `file` names it in errors, and gives the default syntax and base. */
export async function readRdfText(
  text: string,
  file: string,
  onQuad: QuadHandler,
  options: ReadOptions = {},
): Promise<void> {
  const reading = new Reading(file, options, onQuad);
  async function* bytes(): Chunks {
    yield Buffer.from(text.replace(/^\ufeff/, ''));
  }
  try {
    await parse(bytes(), reading, emitTerms(reading));
  } catch (error) {
    throw await explain(error, file, bytes);
  }
}

/** Streams a file's triples as ids of `terms`. The graphs inside the file are merged. */
export function loadRdfFile(
  path: string,
  terms: Dictionary,
  onTriple: (s: number, p: number, o: number) => void,
  options: ReadOptions = {},
): Promise<void> {
  let subject: Term = '';
  let subjectId = 0;
  const predicateIds = new Map<Term, number>();
  const reading = new Reading(path, options, (s: Term, p: Term, o: Term): void => {
    if (s !== subject) {
      subject = s;
      subjectId = terms.intern(s);
    }
    let predicateId = predicateIds.get(p);
    if (predicateId === undefined) {
      predicateId = terms.intern(p);
      // The dictionary's copy, because the parser's string keeps its whole chunk alive.
      predicateIds.set(terms.term(predicateId), predicateId);
    }
    onTriple(subjectId, predicateId, terms.intern(o));
  });
  return parseFile(reading, emitIds(reading, terms, onTriple));
}

/** Streams the triples of some predicates as ids of `terms`. Those of other predicates stay out of it. */
export async function siftRdfFile(
  path: string,
  terms: Dictionary,
  handlers: ReadonlyMap<Term, PairHandler>,
  onOther: QuadHandler,
  options: ReadOptions = {},
): Promise<void> {
  const reading = new Reading(path, options, (s, p, o, graph, line): void => {
    pairs.flush();
    const handler = handlers.get(p);
    if (handler === undefined) onOther(s, p, o, graph, line);
    else handler(terms.intern(s), terms.intern(o), line);
  });
  const pairs = new PairReader(reading, terms, handlers);
  const emitOther = emitTerms(reading);
  await parseFile(reading, (bytes, start, scanned, line) => {
    if (!pairs.take(bytes, start, scanned, line)) emitOther(bytes, start, scanned, line);
  });
  pairs.flush();
}
