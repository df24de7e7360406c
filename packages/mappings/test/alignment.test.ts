import { ConcordatError, DEFAULT_LIMITS } from '@concordat/diagnostics';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { read, source, write } from './support.ts';

const document = (...cells) => `<?xml version="1.0"?>
<!DOCTYPE rdf:RDF [<!ENTITY host "http://"> <!ENTITY a "&host;a/"> <!ENTITY b 'http://b/'>]>
<rdf:RDF xmlns="http://knowledgeweb.semanticweb.org/heterogeneity/alignment"><Alignment>
${cells.map((text) => `<map>${text}</map>`).join('\n')}
</Alignment></rdf:RDF>`;
const cell = (one, relation, two, rest = '') =>
  `<Cell cid='1'><entity1>${one}</entity1><entity2>${two}</entity2><relation>${relation}</relation>${rest}</Cell>`;
const tag = (name, ...inner) => `<edoal:${name}>${inner.join('')}</edoal:${name}>`;
const named = (type) => (name) => `<edoal:${type} rdf:about="&${name.replace(':', ';')}"/>`;
const [C, R] = [named('Class'), named('Relation')];
const classOf = (operator, ...parts) => tag('Class', tag(operator, ...parts));
const relationOf = (operator, ...parts) => tag('Relation', tag(operator, ...parts));
const restriction = (type, ...rest) => tag(`Attribute${type}Restriction`, tag('onAttribute', R('a:p')), ...rest);
const compared = (type, comparator, value) =>
  restriction(
    type,
    `<edoal:comparator rdf:resource="http://ns.inria.org/edoal/1.0/#${comparator}"/>`,
    tag('value', value),
  );
const alignment = (text, options = { from: 'a', to: 'b' }, sources = undefined) =>
  read({ file: write('alignment.rdf', text), ...options }, sources);

it('reads every spelling of the relations, and finds the sources', async () => {
  const relations = [
    '=',
    'Equivalence',
    '&lt;',
    '<',
    'SubsumedBy',
    'Subsumed',
    '>',
    'Subsumes',
    'skos:narrowMatch',
    '%',
  ];
  const text = document(...relations.map((relation) => cell(C('a:C'), relation, C('b:D'))));
  const { arrows, skipped, lines } = await alignment(text, {}, [source('a', ['C']), source('b', ['D'])]);
  expect(arrows).toEqual([
    ...Array(2).fill('a:C <=> b:D'),
    ...Array(4).fill('a:C => b:D'),
    ...Array(3).fill('b:D => a:C'),
  ]);
  expect(lines.slice(0, 2)).toEqual([4, 5]);
  expect(skipped).toEqual(['1 the relation "%" is no correspondence']);
});

it('applies the threshold to the measure, and takes a bare & as text', async () => {
  const plain = (measure) =>
    `<Cell><entity1 rdf:resource="http://a/i?x&y"/><entity2 rdf:resource="http://b/j"/><measure>${measure}</measure></Cell>`;
  const { arrows, skipped } = await alignment(document(plain('1.'), plain('0.3')), {
    from: 'a',
    to: 'b',
    confidence: 0.5,
  });
  expect([arrows, skipped]).toEqual([['a:i?x&y <=> b:j'], ['1 the confidence is below 0.5']]);
});

it.each([
  [
    'and',
    classOf('and', C('a:A'), C('a:B')),
    ['a:A(?x) a:B(?x) -> b:D(?x)', 'b:D(?x) -> a:A(?x)', 'b:D(?x) -> a:B(?x)'],
  ],
  ['or', classOf('or', C('a:A'), C('a:B')), ['a:A(?x) -> b:D(?x)', 'a:B(?x) -> b:D(?x)']],
  ['not', classOf('and', C('a:A'), classOf('not', C('a:B'))), ['b:D(?x) -> a:A(?x)']],
  ['exists', restriction('Domain', tag('exists', C('a:A'))), ['a:p(?x,?z1) a:A(?z1) -> b:D(?x)']],
  ['class', restriction('Domain', tag('class', C('a:A'))), ['a:p(?x,?z1) a:A(?z1) -> b:D(?x)']],
  ['all', restriction('Domain', tag('all', C('a:A'))), []],
  [
    'an instance',
    compared('Value', 'equals', named('Instance')('a:i')),
    ['a:p(?x,i) -> b:D(?x)', 'b:D(?x) -> a:p(?x,i)'],
  ],
  ['some occurrence', compared('Occurence', 'greater-than', '0'), ['a:p(?x,?z1) -> b:D(?x)']],
  [
    'two occurrences',
    compared('Occurence', 'greater-than', '1'),
    [expect.stringMatching(/^a:p\(\?x,\?z1\) a:p\(\?x,\?z2\) .*!.*sameterm/i)],
  ],
  ['few occurrences', compared('Occurence', 'lower-than', '2'), []],
  [
    'a bound',
    compared('Value', 'greater-than', '<edoal:Literal edoal:string="17"/>'),
    [expect.stringMatching(/\?z1 > "17"/)],
  ],
])('a class by %s gives the directions that are rules', async (_, expression, rules) => {
  expect((await alignment(document(cell(expression, '=', C('b:D'))))).rules).toEqual(rules);
});

it.each([
  ['inverse', relationOf('inverse', R('a:p')), ['a:p(?y,?x) -> b:r(?x,?y)', 'b:r(?x,?y) -> a:p(?y,?x)']],
  ['compose', relationOf('compose', R('a:p'), R('a:q')), ['a:p(?x,?z1) a:q(?z1,?y) -> b:r(?x,?y)']],
  ['symmetric', relationOf('symmetric', R('a:p')), ['a:p(?x,?y) -> b:r(?x,?y)', 'a:p(?y,?x) -> b:r(?x,?y)']],
  [
    'a co-domain',
    relationOf('and', R('a:p'), tag('RelationCoDomainRestriction', tag('class', C('a:A')))),
    ['a:p(?x,?y) a:A(?y) -> b:r(?x,?y)', 'b:r(?x,?y) -> a:p(?x,?y)', 'b:r(?x,?y) -> a:A(?y)'],
  ],
  ['a domain alone', tag('RelationDomainRestriction', tag('class', C('a:A'))), ['b:r(?x,?y) -> a:A(?x)']],
  [
    'transitive',
    relationOf('transitive', R('a:p')),
    ['a:T(?x,?y) -> b:r(?x,?y)', 'a:p(?x,?y) -> a:T(?x,?y)', 'a:T(?w,?x) a:p(?x,?y) -> a:T(?w,?y)'],
  ],
])('a relation by %s gives the directions that are rules', async (_, expression, expected) => {
  const { rules } = await alignment(document(cell(expression, '=', R('b:r'))));
  expect(rules.map((rule) => rule.replace(/p-[0-9a-f]{12}/g, 'T'))).toEqual(expected);
});

it('concludes from a universal restriction that a class is stated to be under', async () => {
  const { rules } = await alignment(document(cell(restriction('Domain', tag('all', C('a:A'))), '>', C('b:D'))));
  expect(rules).toEqual(['b:D(?x) a:p(?x,?z1) -> a:A(?z1)']);
});

it('tells a cell that is partly used from one that is lost', async () => {
  const union = classOf('or', C('a:A'), C('a:B'));
  const { report } = await alignment(
    document(cell(union, '=', C('b:D')), cell(union, '>', C('b:D')), cell(C('a:A'), '=', R('b:r'))),
  );
  expect(report.used).toBe(1);
  expect(report.skipped.map(({ reason, unexpected, location }) => [location.line, reason, unexpected])).toEqual([
    [4, "part of the cell: a union cannot be a rule's conclusion", false],
    [5, "the whole cell: a union cannot be a rule's conclusion", true],
    [6, 'the cell maps a class to a property', true],
  ]);
});

it('reads membership', async () => {
  const { rules } = await alignment(document(cell(named('Instance')('a:i'), 'InstanceOf', C('b:D'))));
  expect(rules).toEqual(['a:?x = i -> b:D(?x)']);
});

it('reads an alignment that is written in Turtle', async () => {
  const file = write(
    'alignment.ttl',
    `@prefix : <http://knowledgeweb.semanticweb.org/heterogeneity/alignment#> . @prefix e: <http://ns.inria.org/edoal/1.0/#> .
    [] a :Cell ; :relation "<" ; :entity1 [ a e:Relation ; e:compose (<http://a/p> <http://a/q>) ] ; :entity2 <http://b/r> .`,
  );
  expect((await read({ file, from: 'a', to: 'b' })).rules).toEqual(['a:p(?x,?z1) a:q(?z1,?y) -> b:r(?x,?y)']);
});

it.for(['ISO-8859-1', 'US-ASCII'])('reads Latin-1 in a file that declares %s', async (encoding) => {
  const text = document(cell(C('a:Caf\xe9'), '<', C('b:D'))).replace('?>', ` encoding="${encoding}"?>`);
  expect((await alignment(Buffer.from(text, 'latin1'))).arrows).toEqual(['a:Café => b:D']);
});

it('resolves a relative IRI without encoding it', async () => {
  const text = document(cell('<edoal:Class xml:base="http://a/" rdf:about="Café"/>', '<', C('b:D')));
  expect((await alignment(text)).arrows).toEqual(['a:Café => b:D']);
});

it('stops making rules at their limit', async () => {
  const file = write('union.rdf', document(cell(classOf('or', C('a:A'), C('a:B')), '<', C('b:D'))));
  const reading = read({ file, from: 'a', to: 'b' }, undefined, [], { ...DEFAULT_LIMITS, rules: 1 });
  await expect(reading).rejects.toThrow('makes too many rules (limit rules = 1)');
});

it('refuses entities that expand without end, external ones, and endless nesting', async () => {
  const levels = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
  const declaring = (entities) => document(cell('&e12;', '=', C('b:D'))).replace('[', `[${entities}`);
  await expect(alignment(declaring(`<!ENTITY e0 "x">${levels.join('')}`))).rejects.toThrow(/xmlEntityBytes/);
  await expect(alignment(declaring('<!ENTITY e12 SYSTEM "other.txt">'))).rejects.toThrow(/:4:\d+: .*undefined entity/);
  await expect(alignment(document('<a>'.repeat(5000)))).rejects.toThrow(/nest more than/);
});

it('gives only its own errors for damaged files', async () => {
  const sample = document(
    cell(compared('Value', 'equals', '<edoal:Literal edoal:string="1"/>'), '=', classOf('or', C('b:A'), C('b:B'))),
    cell(relationOf('transitive', relationOf('inverse', R('a:p'))), '=', R('b:r'), '<measure>1</measure>'),
  );
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(30), fc.constantFrom('', '<', '&', '"', '<edoal:and/>', 'x'));
  await fc.assert(
    fc.asyncProperty(edit, async ([at, cut, put]) => {
      const damaged = sample.slice(0, at) + put + sample.slice(at + cut);
      const outcome = await alignment(damaged, { format: 'alignment' }).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(ConcordatError);
    }),
    { seed: 5, numRuns: 400 },
  );
});
