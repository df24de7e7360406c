import { DEFAULT_LIMITS, InputError, LimitError } from '@concordat/diagnostics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatRule, parseQuery, parseStatements, UpdateRefusedError } from './index.ts';
import { SCOPE } from './test-scope.ts';

const parse = (text, options) => parseQuery(text, SCOPE, options);
const where = (pattern) => parse(`ASK { ${pattern} }`).operation;
const triples = ({ atoms }) => atoms.map((atom) => `${atom.subject} ${atom.predicate} ${atom.object}`);

describe('rule notation', () => {
  it('is distinct cells of a projected conjunction', () => {
    const { variables, operation } = parse(
      "q(x′,y′)←1:relation(belongto,x',Uxxx)∧3:class(Teacher,x′)∧relation(old,x′,y′)",
    );
    expect(variables).toEqual(['?x′', '?y′']);
    expect(operation).toMatchObject({ type: 'distinct', by: 'cells', input: { type: 'project', variables } });
    expect(operation.input.input.atoms.map(({ label, subject }) => label + subject)).toEqual(['1?x′', '3?x′', '3?x′']);
  });

  it.each(['PREFIX p: <urn:p#> q(x) <- class(p:A, x).', '# ask\nselect(x) <- class(A, x)', 'add(x) <- class(A, x)'])(
    'is told from SPARQL: %s',
    (text) => expect(parse(text).operation.by).toBe('cells'),
  );
});

describe('SPARQL', () => {
  it('folds plain paths, groups and blank nodes into one conjunction', () => {
    expect(triples(where('?s <urn:a>/^<urn:b> [] { ?s <urn:c> ?o }'))).toEqual([
      '?s <urn:a> ?.2',
      '?.1 <urn:b> ?.2',
      '?s <urn:c> ?o',
    ]);
  });

  it('selects * in order of appearance, without what is out of scope', () => {
    const text = 'SELECT * { ?z ex:p [ ?b ?a ] MINUS { ?m ?m ?m } { SELECT ?k { ?k ?l ?n } } BIND(1 AS ?c) }';
    expect(parse(text).variables).toEqual(['?z', '?b', '?a', '?k', '?c']);
  });

  it('keeps the spelling of literals and the whole of a local name', () => {
    const { atoms } = where(String.raw`?s ?p +01, ex:a:b\~c, "\\u0041\u0041"`);
    expect(atoms.map(({ object }) => object)).toEqual([
      '"+01"^^<http://www.w3.org/2001/XMLSchema#integer>',
      '<http://example.org/a:b~c>',
      String.raw`"\\u0041A"`,
    ]);
  });

  it("makes only an OPTIONAL's own filter its condition", () => {
    expect(where('OPTIONAL { ?s ?p ?o FILTER(?x) }').condition).toEqual({ type: 'variable', variable: '?x' });
    expect(where('OPTIONAL { { ?s ?p ?o FILTER(?x) } }')).not.toHaveProperty('condition');
  });

  it('resolves IRIs against the base', () => {
    const { dataset } = parse('BASE <../c/> ASK FROM <./d#e> FROM NAMED <//h/é> {}', { base: 'http://x/a/b/' });
    expect(dataset).toEqual({ default: ['<http://x/a/c/d#e>'], named: ['<http://h/é>'] });
  });

  it('takes thousands of alternatives', () => {
    expect(where(`FILTER(${Array(5000).fill('?x = 1').join(' || ')})`).condition.args).toHaveLength(5000);
  });

  it.each(['INSERT DATA { ex:a ex:b ex:c }', 'PREFIX p: <urn:p#>\n# go\ndrop all', 'WITH ex:g DELETE {} WHERE {}'])(
    'refuses %s',
    (text) => expect(() => parse(text)).toThrow(UpdateRefusedError),
  );
});

it.each([
  ['SELCT * {}', 1, 'SELECT'],
  ['SELECT * { ?s ?p ?o OPTINAL {} }', 21, 'OPTIONAL'],
  ['SELECT * { "\\u0041" exx:p ?o }', 21, 'ex'],
  ['SELECT * { FILTER(xsd:intger(?x)) }', 19, 'xsd:integer'],
  ['SELECT ?s (COUNT(*) AS ?n) { ?s ?p ?o }', 8, undefined],
  ['SELECT * { ?s ?p ?o BIND(1 AS ?o) }', 31, undefined],
  ['SELECT * { VALUES (?a ?b) { (1) } }', 30, undefined],
  ['SELECT * { ?s ?p ?o', 20, undefined],
  ['q(x, y) <- class(A, x)', 6, undefined],
  ['q(name) <- class(A, ?name)', 3, '?name'],
  ['q(x) < class(A, x)', 6, undefined],
])('locates the mistake in %s', (text, column, suggestion) => {
  const location = expect.objectContaining({ file: 'query', line: 2, column, text });
  expect(() => parse(`\n${text}`)).toThrow(expect.objectContaining({ name: 'InputError', location, suggestion }));
});

it.each([
  ['queryBytes', `ASK {} #${'é'.repeat(DEFAULT_LIMITS.queryBytes / 2)}`],
  ['queryDepth', `ASK ${'{'.repeat(100_000)}`],
  ['queryDepth', `ASK { ${'OPTIONAL { ?s ?p ?o } '.repeat(300)} }`],
  ['queryDepth', `ASK { FILTER(1${' + 1'.repeat(20_000)}) }`],
  ['queryDepth', `q(x) <- x = ${'('.repeat(100_000)}`],
  ['queryDepth', `q(x) <- x = 1${' + 1'.repeat(20_000)}`],
  ['queryAtoms', `ASK { ${'?s a 1. '.repeat(100_000)} }`],
  ['queryAtoms', `ASK { ?s a 1${',1'.repeat(200_000)} }`],
  ['queryAtoms', `ASK { [ a 1${';a 1'.repeat(200_000)} ] }`],
])('enforces %s (%#)', (setting, text) => {
  expect(() => parse(text)).toThrow(expect.objectContaining({ name: 'LimitError', setting }));
});

it.each([
  `CONSTRUCT { ?s a 1${',1'.repeat(50_000)} } {}`,
  `ASK { FILTER(1 IN (1${',1'.repeat(50_001)})) VALUES ?x { ${'ex:a.b 0.5 '.repeat(50_001)} } }`,
])('reads long lists that are not too many triples (%#)', (text) => {
  expect(parse(text).form).toMatch(/construct|ask/);
});

it('reads a decimal that starts with its point', () => {
  const { rows } = parse('ASK { VALUES ?x { .5 +.5 -.5 } }').operation;
  expect(rows.flat()).toEqual(
    ['.5', '+.5', '-.5'].map((text) => `"${text}"^^<http://www.w3.org/2001/XMLSchema#decimal>`),
  );
});

it("says where brackets pass queryDepth, and when the parser's stack ends first", () => {
  const nested = (depth, queryDepth) => () =>
    parse(`ASK { FILTER${'('.repeat(depth)}1${')'.repeat(depth)} }`, { limits: { ...DEFAULT_LIMITS, queryDepth } });
  expect(nested(5, 5)).toThrow('query:1:17: the nesting is too deep (limit queryDepth = 5)');
  expect(nested(5000, 10_000)).toThrow("too deep for the parser's stack");
});

describe('damaged text', () => {
  const GAMMA = `@prefix p: <urn:p#> . 1:p:a <=> 2:"b\\n"@en . 2:x=A →̂ 3:x=B .
    [n] 1:relation(b, x′, 2 * (NOWYEAR - y)), FILTER(y NOT IN (1, -2.5e1)), z = SUBSTR('a', y) -> G:tri(x′, :c, z), class(C, y + 1) .`;
  const QUERIES = [
    'q(x, ?n) <- 1:class(A, x), ?n = xsd:integer("1"^^xsd:int), x != ex:a',
    `PREFIX p: <urn:p#> SELECT DISTINCT ?s (SUM(?o) AS ?n) FROM <g> { ?s p:a/!(^p:b)* [ a (1 ?o) ] OPTIONAL { GRAPH ?g {} }
     VALUES (?a ?b) { (1 UNDEF) } FILTER NOT EXISTS { { SELECT * {} } UNION {} } } GROUP BY ?s HAVING (?o) ORDER BY ?n LIMIT 1`,
    'CONSTRUCT { _:a ?p "\\u00e9" } { SERVICE ?s { ?s ?p ?o } MINUS { BIND(IRI("a") AS ?x) } }',
  ];
  const piece = fc.constantFrom(
    '',
    ...'():.,"\'<>-=?*[]{}\\#@_ \n\0′−→x1',
    '\ud800',
    '__proto__',
    'constructor(',
    '\\U',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), piece), { minLength: 1, maxLength: 3 });
  const damage = (text, changes) =>
    changes.reduce(
      (whole, [at, cut, put]) => whole.slice(0, at % whole.length) + put + whole.slice((at % whole.length) + cut),
      text,
    );
  const attempt = (read) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof LimitError || (error instanceof InputError && error.location.column > 0))) throw error;
    }
  };

  it('of Γ gives a located error, or rules that can be written back', () => {
    expect(parseStatements(GAMMA, 'f', SCOPE).rules).toHaveLength(2);
    fc.assert(
      fc.property(edits, (changes) => {
        for (const rule of attempt(() => parseStatements(damage(GAMMA, changes), 'f', SCOPE))?.rules ?? []) {
          expect(parseStatements(formatRule(rule), 'f', SCOPE).rules[0].body).toHaveLength(rule.body.length);
        }
      }),
      { seed: 1, numRuns: 5000 },
    );
  });

  it.each(QUERIES)('of a query gives a query or a located error (%#)', (text) => {
    expect(parse(text).form).toBeDefined();
    fc.assert(
      fc.property(edits, (changes) => void attempt(() => parse(damage(text, changes)))),
      { seed: 1, numRuns: 1500 },
    );
  });
});

it("says what to do when SPARQL uses a source's name as a prefix", () => {
  expect(() => where('?x a library:Person')).toThrow('"library" is a source, not a prefix; declare one with PREFIX');
});

it('names an unexpected character that cannot be seen', () => {
  expect(() => parse('q(x) <- class(Per\u200bson, x)')).toThrow('but found "<U+200B>"');
  expect(() => parse('q(x) <- \u001bclass(Person, x)')).toThrow('but found "<U+001B>"');
});
