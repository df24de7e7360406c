import { InputError, type Location, nearSpelling } from '@concordat/diagnostics';
import type * as RdfJs from '@rdfjs/types';
import { DataFactory, Parser, type ParserOptions } from 'n3';
import type { RdfSyntax } from '../syntaxes.ts';
import type { Reading } from './reading.ts';

export interface Token {
  readonly type: string;
  readonly prefix: string;
  readonly line: number;
  /** Columns from 0. */
  readonly start: number;
  readonly end: number;
  readonly endLine?: number;
}

/** n3 puts this before the labels that a file gives, and calls the factory without a label for `[]`. */
const NAMED = 'n';

export function createN3Parser(syntax: RdfSyntax, reading: Reading): Parser {
  const blankNode = (name?: string): RdfJs.BlankNode =>
    DataFactory.blankNode(reading.blankLabel(name?.slice(NAMED.length)));
  const parser = new Parser({
    format: syntax,
    baseIRI: reading.base,
    blankNodePrefix: NAMED,
    factory: { ...DataFactory, blankNode },
    implicitEmptyPrefix: true,
    formulaScopedBlankNodes: true,
  } as ParserOptions);
  allowAnyDatatype(parser as unknown as LiteralReader);
  return parser;
}

/** The part of n3's parser that finishes a literal. */
interface LiteralReader {
  readonly _literalValue: string;
  _readEntity(token: Token): RdfJs.NamedNode | undefined;
  _completeLiteral(token: Token, component: unknown): unknown;
}

/** n3 refuses `"text"^^rdf:langString`, which the grammars of RDF 1.1 allow and published thesauri have. */
function allowAnyDatatype(parser: LiteralReader): void {
  const complete = parser._completeLiteral.bind(parser);
  parser._completeLiteral = (token: Token, component: unknown): unknown => {
    if (token.type !== 'type' && token.type !== 'typeIRI') return complete(token, component);
    const datatype = parser._readEntity(token);
    return datatype && { token: null, literal: DataFactory.literal(parser._literalValue, datatype), readCb: false };
  };
}

export function tokenLocation({ line, start, end, endLine }: Token, file: string): Location {
  return { file, line, column: start + 1, length: endLine === undefined ? end - start : 1 };
}

/** Text that is no token. n3 gives no column for it, so that is looked up once the line's text is at hand. */
class UnexpectedText extends InputError {
  constructor(
    readonly unexpected: string,
    location: Location,
  ) {
    const shown = unexpected.length > 60 ? `${unexpected.slice(0, 60)}…` : unexpected;
    super(`unexpected ${shown.replace(/\p{Cc}/gu, ' ') || 'text'}${hintFor(unexpected)}`, location);
  }
}

function hintFor(unexpected: string): string {
  if (/^["']/.test(unexpected)) return ' (a string that is not closed, or has a bad escape)';
  if (unexpected.startsWith('<'))
    return ' (an IRI that is not closed, or holds a space or another forbidden character)';
  return /^[“”‘’„]/.test(unexpected) ? ' (strings take straight quotes)' : '';
}

/** The same error, showing the line that it is on. */
export function withLineText(error: InputError, location: Location, text: string): InputError {
  if (!(error instanceof UnexpectedText)) return new InputError(error.reason, { ...location, text }, error.suggestion);
  const from = (location.column ?? 1) - 1;
  const column = Math.max(from, text.indexOf(error.unexpected, from)) + 1;
  return new InputError(error.reason, { ...location, column, length: error.unexpected.length, text });
}

interface N3Error extends Error {
  readonly context?: { readonly token?: Token; readonly line: number; readonly previousToken?: Token };
}

export function fromN3Error({ message, context }: N3Error, file: string, prefixes: Iterable<string>): InputError {
  const { token, line, previousToken } = context ?? {};
  const reason = message.replace(/ on line \d+\.$/, '');
  if (token === undefined) {
    const follows = previousToken !== undefined && (previousToken.endLine ?? previousToken.line) === line;
    const location = { file, line, column: follows ? previousToken.end + 1 : 1 };
    const unexpected = /^Unexpected "(.*)"$/s.exec(reason)?.[1];
    return unexpected === undefined ? new InputError(reason, location) : new UnexpectedText(unexpected, location);
  }
  if (token.type === 'eof') {
    const location = { file, line: previousToken?.endLine ?? previousToken?.line ?? line };
    return new InputError('the statement is not finished', { ...location, column: (previousToken?.end ?? 0) + 1 });
  }
  const near = reason.startsWith('Undefined prefix') ? nearSpelling(token.prefix, prefixes) : undefined;
  const lowered = reason[0].toLowerCase() + reason.slice(1).replace(/\p{Cc}/gu, ' ');
  return new InputError(lowered, tokenLocation(token, file), near === undefined ? undefined : `${near}:`);
}
