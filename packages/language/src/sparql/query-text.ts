import type { InputError, Limits, Location } from '@concordat/diagnostics';
import { MOST_TRIPLES, tooDeep, tooWide } from '../text/query-limits.ts';
import { SourceText } from '../text/source-text.ts';

const CODE_POINT_ESCAPE = /\\(?:\\|u([0-9A-Fa-f]{4})|U([0-9A-Fa-f]{8}))/g;
/** Brackets, and the things in which a bracket does not count. */
const BRACKET =
  /[{([\])}]|#[^\n\r]*|<[^\0- <>"{}|^`]*>|\\.|("""|''')(?:\\.|(?!\1).)*\1?|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/gs;
/** Also what parts triples, and the names and numbers in which a dot does not. */
const BRACKET_OR_SEPARATOR = new RegExp(
  String.raw`${BRACKET.source}|:[\w:%.\x80-\uffff-]*[\w:%\x80-\uffff-]|\.\d|[.,;]`,
  'gs',
);

const LONE_RETURN = /\r(?!\n)/;

/** A lone CR ends a comment too, but the lexer would read on. One inside a string stays. */
function withLineFeeds(text: string): string {
  if (!LONE_RETURN.test(text)) return text;
  return text.replace(new RegExp(`${BRACKET.source}|${LONE_RETURN.source}`, 'gs'), (found) =>
    found === '\r' ? '\n' : found,
  );
}

/** A query with its `\u` escapes decoded (https://www.w3.org/TR/sparql11-query/#codepointEscape). Errors point into the text as written. */
export class QueryText {
  readonly text: string;
  private readonly written: SourceText;
  /** For each escape, where it ends in the decoded text, and how much longer the written text is up to there. */
  private readonly shifts: [end: number, shift: number][] = [];

  constructor(text: string, file: string) {
    this.written = new SourceText(text, file);
    let shift = 0;
    this.text = withLineFeeds(text).replace(
      CODE_POINT_ESCAPE,
      (match: string, short?: string, long?: string, at = 0) => {
        if (match === '\\\\') return match;
        const codePoint = Number.parseInt(short ?? long ?? '', 16);
        if (codePoint > 0x10ffff) throw this.written.error(`${match} is not a character`, at, at + match.length);
        const character = String.fromCodePoint(codePoint);
        shift += match.length - character.length;
        this.shifts.push([at + match.length - shift, shift]);
        return character;
      },
    );
    const half = this.text.search(/\p{Surrogate}/u);
    if (half >= 0) throw this.error('half of a surrogate pair is not a character', half);
  }

  error(reason: string, start: number, end: number = start + 1, suggestion?: string): InputError {
    return this.written.error(reason, this.writtenOffset(start), this.writtenOffset(end), suggestion);
  }

  /** Refuses what is too deep or too wide for the parser's stack, before the parser spends time on it. */
  checkShape(limits: Limits): void {
    const locate = (index: number): Location => this.written.locate(this.writtenOffset(index));
    /** For each open bracket, the group whose triples stand in it. Commas in round brackets part no triples. */
    const open: ({ readonly start: number; separators: number } | undefined)[] = [];
    for (const { 0: found, index } of this.text.matchAll(BRACKET_OR_SEPARATOR)) {
      const group = open.at(-1);
      if (found.length > 1) continue;
      if ('})]'.includes(found)) open.pop();
      else if ('{(['.includes(found)) {
        open.push(found === '{' ? { start: index, separators: 0 } : found === '[' ? group : undefined);
        if (open.length > limits.queryDepth) throw tooDeep(locate(index), limits);
      } else if (group !== undefined && ++group.separators > MOST_TRIPLES) throw tooWide(locate(group.start), limits);
    }
  }

  private writtenOffset(offset: number): number {
    return offset + (this.shifts.findLast(([end]) => end <= offset)?.[1] ?? 0);
  }
}
