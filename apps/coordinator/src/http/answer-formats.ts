/** The formats that an answer can be written in, for the server and the command alike. */
import { InputError } from '@concordat/diagnostics';
import {
  blankNode,
  iri,
  literal,
  RDF_SYNTAXES,
  type RdfSyntax,
  RESULT_FORMATS,
  type ResultFormat,
  type Triple,
  type WriteResultsOptions,
  writeBoolean,
  writeRdf,
  writeResults,
} from '@concordat/rdf';
import { isYes, termRows } from '../library/term-rows.ts';
import type { Execution } from '../query-service.ts';

export type AnswerFormat = ResultFormat | RdfSyntax;

interface FormatDescription {
  readonly name: AnswerFormat;
  readonly mediaTypes: readonly string[];
}

export interface AnswerStyle extends WriteResultsOptions {
  /** For graphs. */
  readonly prefixes: Readonly<Record<string, string>>;
}

const GRAPH_SYNTAX_FOR: Readonly<Record<string, RdfSyntax>> = { json: 'jsonld', xml: 'rdfxml' };

/** The formats for this form of query, the default first. */
export function formatsFor(form: Execution['form']): readonly FormatDescription[] {
  return form === 'graph' ? RDF_SYNTAXES : RESULT_FORMATS;
}

/** For a graph, `json` means JSON-LD and `xml` RDF/XML. */
export function formatNamed(name: string, form: Execution['form']): FormatDescription {
  const formats = formatsFor(form);
  const wanted = (form === 'graph' && GRAPH_SYNTAX_FOR[name]) || name;
  const format = formats.find((candidate) => candidate.name === wanted);
  if (format !== undefined) return format;
  const names = formats.map((candidate) => candidate.name).join(', ');
  throw new InputError(
    `${form === 'graph' ? 'a graph' : 'a table of results'} cannot be written as ${name}: use one of ${names}`,
  );
}

async function* triplesOf(execution: Execution, marks: readonly Triple[]): AsyncIterable<Triple> {
  yield* marks;
  for await (const rows of termRows(execution)) {
    for (const [subject, predicate, object] of rows) {
      if (subject && predicate && object) yield [subject[0], predicate[0], object[0]];
    }
  }
}

/** A partial graph ends in a comment that says so. JSON-LD has no comments, so there a node says it. */
async function* writeGraph(
  execution: Execution,
  syntax: RdfSyntax,
  style: AnswerStyle,
): AsyncIterable<string | Uint8Array> {
  const { missingSources } = execution;
  const marks = (syntax === 'jsonld' ? missingSources : []).map(
    (source): Triple => [blankNode('partialAnswer'), iri('urn:concordat:missingSource'), literal(source)],
  );
  yield* writeRdf(triplesOf(execution, marks), syntax, { prefixes: style.prefixes });
  if (missingSources.length === 0 || syntax === 'jsonld') return;
  const notice = `partial answer, missing sources: ${missingSources.join(', ')}`;
  yield syntax === 'rdfxml' || syntax === 'trix' ? `<!-- ${notice} -->\n` : `# ${notice}\n`;
}

async function* writeAsk(execution: Execution, format: ResultFormat): AsyncIterable<string> {
  yield writeBoolean(await isYes(execution), format, execution.missingSources);
}

/** The format must be one of `formatsFor` the execution's form. */
export function writeAnswer(
  execution: Execution,
  format: AnswerFormat,
  style: AnswerStyle,
): AsyncIterable<string | Uint8Array> {
  if (execution.form === 'graph') return writeGraph(execution, format as RdfSyntax, style);
  if (execution.form === 'ask') return writeAsk(execution, format as ResultFormat);
  return writeResults(execution, format as ResultFormat, style);
}
