import { type InputError, nearSpelling } from '@concordat/diagnostics';
import type { Query as QueryNode } from '@traqula/rules-sparql-1-1';
import { FUNCTION_ARITIES } from '../expressions/signatures.ts';
import { loadSparqlGrammar } from '../lazy-libraries.cjs';
import { quote } from '../text/source-text.ts';
import type { QueryText } from './query-text.ts';

/** What Chevrotain reports. A token at the end of the text has NaN for its offset. */
interface Mismatch {
  readonly message: string;
  readonly token: { readonly image: string; readonly startOffset: number };
}

type Parse = (source: QueryText) => QueryNode;

const KEYWORDS = [
  ...'SELECT CONSTRUCT DESCRIBE ASK WHERE PREFIX BASE FROM NAMED DISTINCT REDUCED OPTIONAL UNION MINUS'.split(' '),
  ...'GRAPH SERVICE SILENT FILTER EXISTS BIND VALUES UNDEF GROUP HAVING ORDER LIMIT OFFSET DESC SEPARATOR'.split(' '),
  ...'COUNT SUM AVG MIN MAX SAMPLE GROUP_CONCAT'.split(' '),
  ...[...FUNCTION_ARITIES.keys()].map((name) => name.toUpperCase()),
];
const TOKEN_NAMES: Readonly<Record<string, string>> = {
  LCurly: '"{"',
  RCurly: '"}"',
  LParen: '"("',
  RParen: '")"',
  RSquare: '"]"',
  Comma: '","',
  Equal: '"="',
  As: 'AS',
  By: 'BY',
  Integer: 'a whole number',
  IriRef: 'an IRI in angle brackets',
  PNameNs: 'a prefix such as "ex:"',
};

let parse: Parse | undefined;

/** The text is checked against the grammar only. Scopes and prefixes are checked later, where errors can be located. */
export function parseSyntaxTree(source: QueryText): QueryNode {
  parse ??= buildParser();
  return parse(source);
}

function buildParser(): Parse {
  const { queryUnitParserBuilder, AstFactory, completeParseContext, gram, lex } = loadSparqlGrammar();
  let current: QueryText;
  /** Where the last thing that was understood starts: the place of an error that does not tell its own. */
  let reached = 0;

  // The lexer wants a digit before the point, and https://www.w3.org/TR/sparql11-query/#rDECIMAL does not.
  lex.terminals.decimal.PATTERN = /\d*\.\d+/;
  lex.terminals.decimalPositive.PATTERN = /\+\d*\.\d+/;
  lex.terminals.decimalNegative.PATTERN = /-\d*\.\d+/;

  const parser = queryUnitParserBuilder
    // The length of a row of VALUES is the one check that cannot be made on the tree.
    .patchRule({
      ...gram.inlineDataFull,
      impl: (tools) => (context) => gram.inlineDataFull.impl(tools)({ ...context, skipValidation: false }),
    } satisfies typeof gram.inlineDataFull)
    .build({
      tokenVocabulary: lex.sparql11LexerBuilder.tokenVocabulary,
      lexerConfig: { positionTracking: 'full' },
      errorHandler: ([mismatch]: Mismatch[]) => {
        throw describeMismatch(current, mismatch);
      },
    });

  class Factory extends AstFactory {
    constructor() {
      super({ tracksSourceLocation: true });
      const { sourceLocation, termNamed } = this;
      this.sourceLocation = (...elements) => {
        const location = sourceLocation.apply(this, elements);
        if (location.sourceLocationType === 'source') reached = location.start;
        return location;
      };
      // The grammar cuts a local name short at its first colon.
      this.termNamed = ((location, value, prefix) => {
        const isPrefixed = prefix !== undefined && location.sourceLocationType === 'source';
        const whole = isPrefixed ? current.text.slice(location.start + prefix.length + 1, location.end) : value;
        return Reflect.apply(termNamed, this, [location, whole, prefix]);
      }) as typeof termNamed;
    }
  }

  return (source) => {
    current = source;
    reached = 0;
    try {
      return parser.queryUnit(source.text, completeParseContext({ astFactory: new Factory(), skipValidation: true }));
    } catch (error) {
      if ((error as Error).name !== 'Error') throw error;
      const { message } = error as Error;
      const offset = /at offset: (\d+)/.exec(message)?.[1];
      if (offset !== undefined) throw unexpected(source, Number(offset), 1);
      if (message.includes('dataBlockValues')) {
        throw source.error('a row of VALUES must have one value for each variable', reached);
      }
      throw source.error(message[0].toLowerCase() + message.slice(1).replace(/\.$/, ''), reached);
    }
  };
}

function describeMismatch(source: QueryText, { message, token }: Mismatch): InputError {
  const expected = TOKEN_NAMES[/^Expecting token of type --> (\w+)/.exec(message)?.[1] ?? ''];
  if (!Number.isNaN(token.startOffset)) return unexpected(source, token.startOffset, token.image.length, expected);
  const reason = expected === undefined ? 'the query is not complete' : `expected ${expected}, but the text ends`;
  return source.error(reason, source.text.trimEnd().length);
}

/** The lexer finds keywords inside a misspelt word, so the fault is widened to the whole word. */
function unexpected(source: QueryText, offset: number, length: number, expected?: string): InputError {
  const { text } = source;
  let start = offset;
  let end = offset + length;
  if (/\w/.test(text[offset])) {
    while (start > 0 && /\w/.test(text[start - 1])) start--;
    while (end < text.length && /\w/.test(text[end])) end++;
  }
  const found = text.slice(start, end);
  if (found === '"' || found === "'") return source.error('this string is never closed, or has a bad escape', start);
  const reason =
    expected === undefined ? `unexpected ${quote(found)}` : `expected ${expected}, but found ${quote(found)}`;
  const word = found.toUpperCase();
  const near = /^\w{3,}$/.test(word) && !KEYWORDS.includes(word) ? nearSpelling(word, KEYWORDS) : undefined;
  return source.error(reason, start, end, near);
}
