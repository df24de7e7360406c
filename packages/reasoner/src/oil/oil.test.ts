import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '@concordat/diagnostics';
import { Dictionary, literal, owl, rdf, rdfs, readRdfText, toRdfJs, writeRdf, xsd } from '@concordat/rdf';
import fc from 'fast-check';
import { isomorphic } from 'rdf-isomorphic';
import { afterAll, describe, expect, it } from 'vitest';
import { loadSourceFile } from '../regimes/load-source-file.ts';
import { KEYWORDS } from './keywords.ts';
import { readOil } from './read-oil.ts';
import { oil } from './vocabulary.ts';
import { writeOil } from './write-oil.ts';

const ANIMALS = readFileSync(new URL('../../../../examples/animals/animals.oil', import.meta.url), 'utf8');
const HERBIVORE = `class-def defined herbivore
  subclass-of animal, NOT carnivore
  slot-constraint eats
    value-type plant OR (slot-constraint is-part-of has-value plant)
`;
const folder = mkdtempSync(join(tmpdir(), 'oil é '));
afterAll(() => rmSync(folder, { recursive: true }));

const fromOil = async (text) => (await readOil(text, 'test.oil', { base: 'urn:t' })).triples;

async function fromTurtle(text) {
  const triples = [];
  const prefixes = `@prefix : <urn:t#> . @prefix oil: ${oil('')} . @prefix rdf: ${rdf('')} . @prefix rdfs: ${rdfs('')} .
    @prefix owl: ${owl('')} . @prefix xsd: ${xsd('')} . @prefix dc: <http://purl.org/dc/elements/1.1/> .`;
  await readRdfText(prefixes + text, 'test.ttl', (s, p, o) => triples.push([s, p, o]));
  return triples;
}

function expectSameGraph(actual, expected) {
  const quads = (triples) =>
    [...new Map(triples.map((triple) => [triple.join(' '), triple])).values()].map(([s, p, o]) => ({
      termType: 'Quad',
      subject: toRdfJs(s),
      predicate: toRdfJs(p),
      object: toRdfJs(o),
      graph: { termType: 'DefaultGraph', value: '' },
    }));
  if (!isomorphic(quads(actual), quads(expected))) expect(actual).toEqual(expected);
  expect(quads(actual)).toHaveLength(quads(expected).length);
}

async function load(name, text) {
  writeFileSync(join(folder, name), text);
  const terms = new Dictionary();
  const triples = [];
  const { rules } = await loadSourceFile(join(folder, name), terms, (...ids) =>
    triples.push(ids.map((id) => terms.term(id))),
  );
  return { triples, rules };
}

describe('reading OIL', () => {
  it.each([
    [
      HERBIVORE,
      `:herbivore a oil:DefinedClass ; rdfs:subClassOf :animal, [a oil:NOT ; oil:hasOperand :carnivore] ;
        oil:hasSlotConstraint [a oil:ValueType ; oil:hasProperty :eats ; oil:hasClass
          [a oil:OR ; oil:hasOperand :plant, [a oil:HasValue ; oil:hasProperty :is-part-of ; oil:hasClass :plant]]] .`,
    ],
    [
      'class-def a\r\n  subclass-of\r\n    b % first\r\n    not c and d or e',
      `:a a oil:PrimitiveClass ; rdfs:subClassOf :b,
        [a oil:OR ; oil:hasOperand :e, [a oil:AND ; oil:hasOperand :d, [a oil:NOT ; oil:hasOperand :c]]] .`,
    ],
    [
      'class-def primitive a slot-constraint p max-cardinality 2 b\n min-cardinality 1\n has-value "x"@en, integer',
      `:a a oil:PrimitiveClass ; oil:hasSlotConstraint
        [a oil:MaxCardinality ; oil:hasProperty :p ; oil:number 2 ; oil:hasClass :b],
        [a oil:MinCardinality ; oil:hasProperty :p ; oil:number 1 ; oil:hasClass owl:Thing],
        [a oil:HasFiller ; oil:hasProperty :p ; oil:hasFiller "x"@en],
        [a oil:HasValue ; oil:hasProperty :p ; oil:hasClass xsd:integer] .`,
    ],
    [
      'slot-def p subslot-of q domain a, b range c range d inverse r properties transitive symmetric',
      `:p a rdf:Property, oil:TransitiveRelation, oil:SymmetricRelation ; rdfs:subPropertyOf :q ;
        rdfs:domain :a, :b ; rdfs:range :c, :d ; oil:inverseRelationOf :r .`,
    ],
    [
      'ontology-container\n title “Zoo”\n description.release 1.0 beta\n creator "A", "B"\nontology-definitions\ndisjoint a b c',
      `<urn:t> a owl:Ontology ; dc:title "Zoo" ; dc:description.release "1.0 beta" ; dc:creator "A", "B" .
        :a owl:disjointWith :b, :c . :b owl:disjointWith :c .`,
    ],
  ])('reads %j', async (text, turtle) => expectSameGraph(await fromOil(text), await fromTurtle(turtle)));

  it.each([
    ['class-def a\n  subclas-of b', /test.oil:2:3: .*Did you mean subclass-of\?/],
    ['class-def a\n  subclass-of b\n    slot-constrant p', /test.oil:3:5: .*Did you mean slot-constraint\?/],
    ['class-def a slot-constraint p cardinality many', /1:43: expected a whole number/],
    ['class-def a subclass-of (b OR c', /expected "\)", but found the end/],
    ['class-def a documentation "open', /1:27: this string is never closed/],
    ['class-def ex:a', /1:11: unknown prefix "ex"/],
    ['import "lost"', /1:8: there is no module/],
    [`class-def a subclass-of ${'('.repeat(5000)}`, /nested 200 deep/],
    ['class-def a\nrule-base\n  class(a, x) -> class(b, y) .', /test.oil:3:\d+: /],
  ])('locates mistake %#', (text, message) => expect(fromOil(text)).rejects.toThrow(message));

  it('gives only located errors for damaged text, and writes back whatever it reads', async () => {
    const pieces = [
      ...KEYWORDS,
      ...' \n(),."“\\<>:@#é\0'.split(''),
      '"""',
      '^^',
      '_:b',
      '3',
      '\ud83d',
      'class(a, x) ->',
    ];
    const edits = fc.array(fc.tuple(fc.nat(ANIMALS.length), fc.nat(12), fc.constantFrom(...pieces)), { maxLength: 3 });
    const property = fc.asyncProperty(edits, async (changes) => {
      const text = changes.reduce((all, [at, cut, piece]) => all.slice(0, at) + piece + all.slice(at + cut), ANIMALS);
      const result = await fromOil(text).catch((error) => error);
      if (Array.isArray(result)) return expectSameGraph(await fromOil(writeOil(result)), result);
      expect(result).toBeInstanceOf(InputError);
      expect(result.location).toMatchObject({ line: expect.any(Number), column: expect.any(Number) });
    });
    await fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  it('imports local modules round a cycle, resolves their names, and fetches nothing', async () => {
    writeFileSync(
      join(folder, 'plants.oil'),
      '@prefix : <urn:p#> .\nimport "zoo.oil"\nclass-def plant subclass-of NOT cow',
    );
    const { triples } = await load(
      'zoo.oil',
      '@prefix : <urn:z#> .\nimport plants, "http://example.invalid/o"\nclass-def cow subclass-of NOT plant',
    );
    const expected = `<urn:z> a owl:Ontology ; owl:imports <urn:p>, <http://example.invalid/o> .
      <urn:p> a owl:Ontology ; owl:imports <urn:z> .
      <urn:z#cow> a oil:PrimitiveClass ; rdfs:subClassOf [a oil:NOT ; oil:hasOperand <urn:p#plant>] .
      <urn:p#plant> a oil:PrimitiveClass ; rdfs:subClassOf [a oil:NOT ; oil:hasOperand <urn:z#cow>] .`;
    expectSameGraph(triples, await fromTurtle(expected));
  });

  it('gives the rules of a rule base in our notation, also after conversion, and keeps any other', async () => {
    const { triples, rules } = await load(
      'rules.oil',
      '@prefix : <urn:z#> .\n@prefix ex: <urn:ex#> .\nrule-base\n  relation(eats, x, y) -> class(ex:food, y) .\nrule-base "(=> (a ?x) (b ?x))"',
    );
    const shapes = (list) => list.map(({ body, head }) => [body[0].predicate, head.object]);
    expect(shapes(rules)).toEqual([['<urn:z#eats>', '<urn:ex#food>']]);
    expect(rules[0].location).toMatchObject({ file: 'rules.oil', line: 4 });
    expect(triples).toContainEqual(['<urn:z>', oil('ruleBase'), '"(=> (a ?x) (b ?x))"']);
    let turtle = '';
    for await (const chunk of writeRdf(triples, 'turtle')) turtle += chunk;
    expect(shapes((await load('rules.ttl', turtle)).rules)).toEqual(shapes(rules));
    expectSameGraph((await load('again.oil', writeOil(triples))).triples, triples);
  });

  it("reads OIL's terms in any namespace on its site, and leaves other names there alone", async () => {
    const site = 'http://www.ontoknowledge.org/oil/';
    const { triples } = await load(
      'old.ttl',
      `<${site}zoo#cow> a <${site}rdf-schema/2000/11/10-oil-standard#DefinedClass> .`,
    );
    expect(triples).toEqual([[`<${site}zoo#cow>`, rdf('type'), oil('DefinedClass')]]);
  });
});

describe('writing OIL', () => {
  it('gives the herbivore back as it was written', async () => {
    expect(writeOil(await fromOil(HERBIVORE))).toBe(`@prefix : <urn:t#> .\n\n${HERBIVORE}`);
  });

  it('loses nothing of any graph', async () => {
    const names = ['a', 'range', 'or', 'top', '1', 'é', 'a.', 'a/b', ''].map((name) => `<urn:t#${name}>`);
    const nodes = fc.constantFrom(...names, '<urn:t>', '_:x', '_:y', '_:z', '_:x', '_:y');
    const predicates = fc.constantFrom(
      ...[rdf('type'), rdf('type'), rdfs('subClassOf'), rdfs('range'), rdfs('comment'), owl('disjointWith'), names[1]],
      ...['hasOperand', 'hasProperty', 'hasClass', 'hasSlotConstraint', 'number', 'individual', 'ruleBase'].map(oil),
      '<http://purl.org/dc/elements/1.1/title>',
    );
    const values = fc.constantFrom(
      ...['NOT', 'OR', 'OneOf', 'HasValue', 'Cardinality', 'DefinedClass', 'PrimitiveClass'].map(oil),
      ...[rdfs('Class'), rdf('Property'), owl('Ontology'), literal('2'), literal('a"\\n\n"'), '"x"@en-gb', '""'],
      ...[
        literal('02', xsd('integer')),
        literal('true', xsd('boolean')),
        literal('1.e1', xsd('double')),
        literal('x', names[0]),
      ],
    );
    const graphs = fc.array(fc.tuple(nodes, predicates, fc.oneof(nodes, values)), { maxLength: 12 });
    const property = fc.asyncProperty(graphs, async (triples) =>
      expectSameGraph(await fromOil(writeOil(triples)), triples),
    );
    await fc.assert(property, { seed: 4, numRuns: 1000 });
  });
});

it('takes a relative IRI and a bare name for one term, also beyond ASCII', async () => {
  expect(await fromOil('instance-of <#café> café')).toEqual([['<urn:t#café>', rdf('type'), '<urn:t#café>']]);
});
