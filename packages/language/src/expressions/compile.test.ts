import { DEFAULT_LIMITS, LimitError, QueryError } from '@concordat/diagnostics';
import { describe, expect, it } from 'vitest';
import { compareForOrder, compileExpression, createAggregator, formatExpression, parseStatements } from '../index.ts';
import { parseQuery } from '../parse-query.ts';
import { SCOPE } from '../test-scope.ts';

const context = { now: Date.UTC(2008, 0, 2), limits: { ...DEFAULT_LIMITS, literalBytes: 100 } };

function parse(text) {
  return parseQuery(`q(x) <- x = ${text}`, SCOPE).operation.input.input.atoms[0].expression;
}
const evaluate = (text, within = context) => compileExpression(parse(text), [], within)([]);
const show = (value) => value?.term.replace(/\^\^<.*#(\w+)>$/, ' $1') ?? 'error';

const TABLE = String.raw`
1 + 2 * 3 ⟹ "7" integer
9007199254740991 + 2 ⟹ "9007199254740993" integer
9007199254740993 - 9007199254740992 ⟹ "1" integer
99999999999 * 99999999999 ⟹ "9999999999800000000001" integer
0 * -1 ⟹ "0" integer
0.1 + 0.2 ⟹ "0.3" decimal
-.5 - 1.5 ⟹ "-2.0" decimal
4 / 2 ⟹ "2.0" decimal
-2 / 3 ⟹ "-0.666666666666666666666667" decimal
1 / 1000000000000000000000000000000 ⟹ "0.000000000000000000000000000001" decimal
1 / 0 ⟹ error
1 / 0e0 ⟹ "INF" double
"0.1"^^xsd:float + 1 ⟹ "1.1E0" float
"1" + 1 ⟹ error
"300"^^xsd:byte + 1 ⟹ error
CANONICAL(80 / 2) ⟹ "40" integer
CANONICAL("+01.50"^^xsd:decimal) ⟹ "1.5" decimal
CANONICAL("40") ⟹ error
9007199254740993 > 9007199254740992 ⟹ "true" boolean
0.10000000000000000001 = 0.1 ⟹ "false" boolean
"NaN"^^xsd:double != "NaN"^^xsd:double ⟹ "true" boolean
"INF"^^xsd:double >= "INF"^^xsd:double ⟹ "true" boolean
"a"^^ex:t = "b"^^ex:t ⟹ error
"a" < 1 ⟹ error
"\uFFFD" < "😀" ⟹ "true" boolean
1 / 0 || true ⟹ "true" boolean
1 / 0 && true ⟹ error
2 IN (1 / 0, 2.0) ⟹ "true" boolean
2 NOT IN (1 / 0, 3) ⟹ error
COALESCE(1 / 0, IF("", 1, 2)) ⟹ "2" integer
ROUND(-2.5) ⟹ "-2" decimal
FLOOR(-0.1) ⟹ "-1" decimal
CEIL(-0.1) ⟹ "0" decimal
STRLEN("a😀") ⟹ "2" integer
SUBSTR("😀ab"@en, 0, 3) ⟹ "😀a"@en
CONCAT("a"@en, "b") ⟹ "ab"
STRAFTER("abc"@en, "b"@fr) ⟹ error
ENCODE_FOR_URI("é (a)!") ⟹ "%C3%A9%20%28a%29%21"
STRLANG("a", "e\"n") ⟹ error
IRI("http://a/ b") ⟹ error
REGEX("É٣", "^\\w\\d$") ⟹ "true" boolean
REGEX("a.b", "A.", "iq") ⟹ "true" boolean
REGEX("a b", "a [ ] b", "x") ⟹ "true" boolean
REGEX("é", "\\P{IsBasicLatin}") ⟹ "true" boolean
REGEX("a", "(") ⟹ error
REGEX("a", "a", "z") ⟹ error
REGEX("aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!", "^(a+)+$") ⟹ "false" boolean
REPLACE("strange", "[a-z-[aeiou]]+", "_") ⟹ "_a_e"
REPLACE("abc"@en, "(a)|(b)", "[$2$10\\$]") ⟹ "[a0$][b0$]c"@en
REPLACE("abc", "x*", "y") ⟹ error
REPLACE("abc", "b", "$") ⟹ error
YEAR("1999-12-31T24:00:00"^^xsd:dateTime) ⟹ "2000" integer
DAY("2023-02-29"^^xsd:date) ⟹ error
YEAR("-0044-03-15"^^xsd:date) ⟹ "-44" integer
SECONDS("2000-01-01T00:00:01.2500Z"^^xsd:dateTime) ⟹ "1.25" decimal
TIMEZONE("2000-01-01T00:00:00-05:30"^^xsd:dateTime) ⟹ "-PT5H30M" dayTimeDuration
"2000-01-01T01:00:00+01:00"^^xsd:dateTime = "2000-01-01T00:00:00.0Z"^^xsd:dateTime ⟹ "true" boolean
"2000-01-01T01:00:00"^^xsd:dateTime < "2000-01-01T00:00:00Z"^^xsd:dateTime ⟹ error
YEAR(NOW()) ⟹ "2008" integer
xsd:integer(" 042 ") ⟹ "42" integer
xsd:integer("4.2") ⟹ error
xsd:integer(-1e21) ⟹ "-1000000000000000000000" integer
xsd:decimal(1.5e-7) ⟹ "0.00000015" decimal
xsd:byte(128) ⟹ error
xsd:string(1e0) ⟹ "1"
xsd:boolean("yes") ⟹ error
xsd:date("2000-01-02T03:04:05Z"^^xsd:dateTime) ⟹ "2000-01-02Z" date
-(1 - (2 - 3)) * -(-4) ⟹ "-8" integer`
  .trim()
  .split('\n')
  .map((line) => line.split(' ⟹ '));

describe('expressions', () => {
  it.each(TABLE)('%s is %s', (text, expected) => {
    expect(show(evaluate(text))).toBe(expected);
    expect(parse(formatExpression(parse(text)))).toEqual(parse(text));
  });

  it.each([
    `CONCAT("${'é'.repeat(30)}", "${'é'.repeat(30)}")`,
    `REPLACE("${'a'.repeat(20)}", "a", "${'b'.repeat(20)}")`,
    `REPLACE("${'a'.repeat(20)}", "a", "ééé")`,
    `REPLACE("${'a'.repeat(20_000)}", "a", "${'$0'.repeat(20_000)}")`,
    `UCASE("${'ŉ'.repeat(40)}")`,
    `ENCODE_FOR_URI("${' '.repeat(40)}")`,
    `${'9'.repeat(60)} * ${'9'.repeat(60)}`,
  ])('stops at literalBytes (%#)', (text) => expect(() => evaluate(text)).toThrow(LimitError));

  it('stops a relative IRI and GROUP_CONCAT at literalBytes', () => {
    const { operation } = parseQuery(`BASE <urn:b/> ASK { BIND(IRI("${'a'.repeat(99)}") AS ?x) }`, SCOPE);
    expect(() => compileExpression(operation.expression, [], context)([])).toThrow(LimitError);
    const aggregator = createAggregator({ name: 'group_concat', variable: '?.1', distinct: false }, context);
    const text = evaluate(`"${'a'.repeat(60)}"`);
    aggregator.add(text);
    expect(() => aggregator.add(text)).toThrow(LimitError);
  });

  it('says so when a valid pattern needs backtracking', () => {
    expect(() => evaluate(String.raw`REGEX("aa", "(a)\\1")`)).toThrow(QueryError);
  });

  it.each([
    ['a'.repeat(50_000), '[a-z]{1000}'.repeat(5)],
    ['a', 'a?'.repeat(6000)],
  ])('refuses a match that would hold up the process (%#)', (text, pattern) => {
    expect(() => evaluate(`REGEX("${text}", "${pattern}")`)).toThrow('too much work');
  });

  it('gives BNODE one node for each name and row', () => {
    const within = { ...context, row: 1 };
    const first = evaluate('BNODE("a")', within).term;
    expect(evaluate('BNODE("a")', within).term).toBe(first);
    expect(evaluate('BNODE("b")', within).term).not.toBe(first);
    within.row = 2;
    expect(evaluate('BNODE("a")', within).term).not.toBe(first);
  });

  it('takes arguments in the order of the variables, and others as unbound', () => {
    const [{ body }] = parseStatements(
      'tri(x, y, z), FILTER(x - y = 1 && !BOUND(z)) -> tri(x, y, z) .',
      'f',
      SCOPE,
    ).rules;
    const test = compileExpression(body[1].expression, ['?y', '?x'], context);
    expect(show(test([evaluate('1'), evaluate('2')]))).toBe('"true" boolean');
  });

  it('orders unbound, blank nodes, IRIs and then literals by value', () => {
    const ordered = ['1 / 0', 'BNODE()', 'ex:a', '-1e3', '2', '2.5', '10', '"a"', '"a"@en', '"b"'].map((text) =>
      evaluate(text),
    );
    const shuffled = ordered.map((value) => ({ value })).reverse();
    expect(shuffled.sort((a, b) => compareForOrder(a.value, b.value)).map(({ value }) => value)).toEqual(ordered);
  });
});

it.each([
  ['sum', ['1', '0.5'], '"1.5" decimal'],
  ['sum', ['1', '"a"'], 'error'],
  ['avg', [], '"0" integer'],
  ['avg', ['1', '2'], '"1.5" decimal'],
  ['min', ['1 / 0', '10', '9'], '"9" integer'],
  ['max', [], 'error'],
  ['group_concat', ['ex:a', '"b"@en'], '"http://example.org/a b"'],
])('%s of %j is %s', (name, inputs, expected) => {
  const aggregator = createAggregator({ name, variable: '?.1', distinct: false }, context);
  for (const input of inputs) aggregator.add(evaluate(input));
  expect(show(aggregator.result())).toBe(expected);
});
