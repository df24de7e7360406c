import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { proveQuery } from '@concordat/coordinator';
import { describe, expect, it } from 'vitest';
import { twoSources, withFederation } from '../mappings/support.ts';
import { ROOT } from '../support/needs.ts';
import { allSteps, checkerFor } from './checker.ts';

const CASES = join(ROOT, 'test/cases');
const PREFIXES = 'prefixes: {a: "http://a/", b: "http://b/"}\n';

/** Gives the work a `why` that checks every proof. */
function withWhy(federation, work) {
  return withFederation(federation, (coordinator) =>
    coordinator.withSnapshot(async (snapshot) => {
      const check = await checkerFor(snapshot);
      await work(async (query, options) => {
        const proofs = await proveQuery(snapshot, query, { answers: 1000, ...options });
        for (const answer of proofs.answers) check(query, answer);
        return proofs;
      });
    }),
  );
}

const stepsOf = ({ answers }) => allSteps(answers.flatMap(({ steps }) => steps));
const linesOf = (proofs) => stepsOf(proofs).map(({ claim, reason }) => `${claim} [${reason}]`);
const rulesOf = (proofs) => stepsOf(proofs).flatMap(({ rule }) => rule?.name ?? []);

describe('the shared cases', () => {
  it.each(readdirSync(CASES))('proves every answer of %s', (folder) =>
    withWhy(join(CASES, folder, 'federation.yaml'), async (why) => {
      for (const { name, query, rows } of JSON.parse(readFileSync(join(CASES, folder, 'cases.json'), 'utf8'))) {
        const { answers, empty } = await why(query);
        if (!JSON.stringify(rows).includes('_:'))
          expect(answers.length, name).toBe(new Set(rows.map((row) => JSON.stringify(row))).size);
        expect(empty === undefined, name).toBe(rows.length > 0);
      }
    }),
  );

  it('has a checker that refuses a false leaf, a missing premise and a missing correspondence', () =>
    withFederation(join(CASES, 'university/federation.yaml'), (coordinator) =>
      coordinator.withSnapshot(async (snapshot) => {
        const check = await checkerFor(snapshot);
        const query = 'q(x) <- 3:relation(old, y, z), 3:tri(University, has, x), 2:tri(instruct, dom, x)';
        const [answer] = (await proveQuery(snapshot, query)).answers;
        const [age, ...others] = answer.steps;
        expect(() => check(query, JSON.parse(JSON.stringify(answer).replaceAll('1968', '1969')))).toThrow(/stated/);
        expect(() => check(query, { ...answer, steps: [{ ...age, premises: [] }, ...others] })).toThrow(/by rule/);
        expect(() => check(query, { ...answer, steps: answer.steps.slice(0, -1) })).toThrow(/facts shown/);
      }),
    ));
});

describe('regimes and recursion', () => {
  it('proves what an ontology entails, through lists, unnamed inverses and literals', () => {
    const a = `:Parent owl:intersectionOf (:Person [owl:onProperty :child; owl:someValuesFrom :Person]) .
      :grandchild owl:propertyChainAxiom (:child :child) . :Kin owl:unionOf (:Aunt :Parent) .
      :child rdfs:subPropertyOf [owl:inverseOf :parent] . :name rdfs:range :Label .
      :Named owl:onProperty :name; owl:someValuesFrom :Label .
      :ann a :Person; :child :bob; :name "Ann" . :bob a :Person; :child :cy .`;
    return withWhy(twoSources({ a, more: 'entailment: ontology' }), async (why) => {
      expect(rulesOf(await why('q(x) <- a:class(Kin, x)'))).toEqual(
        expect.arrayContaining(['cls-int1', 'cls-svf1', 'scm-uni']),
      );
      expect(rulesOf(await why('q(x, y) <- a:relation(grandchild, x, y)'))).toEqual(['prp-spo2']);
      expect(rulesOf(await why('q(x) <- a:relation(parent, :bob, x)'))).toEqual(['prp-inv1', 'rdfs7']);
      expect(rulesOf(await why('q(x) <- a:class(Named, x)'))).toEqual(['cls-svf1', 'rdfs3']);
      expect((await why('q(x, y, z) <- G:tri(x, y, z)')).answers.length).toBeGreaterThan(30);
    });
  });

  it('cites axioms', () =>
    withWhy(twoSources({ a: ':x a :C .', more: 'entailment: rdfs-full' }), async (why) => {
      expect(linesOf(await why('q(x) <- a:class(x, :C)'))).toContain(
        'a:relation(rdfs:range, rdf:type, rdfs:Class) [an axiom of rdfs-full]',
      );
    }));

  it('follows a long recursion round a cycle to its leaves', () => {
    const a = Array.from({ length: 30 }, (_, at) => `:n${at} :next :n${(at + 1) % 30} .`).join('\n');
    const rules = 'a:next => b:reach . b:relation(reach, x, y), relation(reach, y, z) -> b:relation(reach, x, z) .';
    const linear = 'a:relation(next, x, y), b:relation(far, y, z) -> b:relation(far, x, z) . a:next => b:far .';
    return withWhy(twoSources({ a, rules: `${rules}\n${linear}`.replaceAll('. ', '.\n') }), async (why) => {
      for (const property of ['far', 'reach']) {
        const proofs = await why(`q(x) <- b:relation(${property}, <http://a/n0>, x)`, {
          row: [['<http://a/n29>']],
        });
        expect(stepsOf(proofs).filter(({ kind }) => kind === 'stated')).toHaveLength(29);
      }
    });
  });

  it('never shows a hidden term', () => {
    const yaml = `sources: {a: {files: [a.ttl], namespace: "http://a/", hide: {classes: [Spy], properties: [salary]}}}`;
    const a = `:Spy rdfs:subClassOf :Person . :salary rdfs:domain :Person . :Clerk rdfs:subClassOf :Staff .
      :Staff rdfs:subClassOf :Person . :ann a :Spy, :Clerk; :salary 9 .`;
    return withWhy(twoSources({ a, files: { 'federation.yaml': yaml } }), async (why) => {
      const proofs = await why('q(x, y, z) <- G:tri(x, y, z)');
      expect(linesOf(proofs)).toContain('a:class(a:Person, a:ann) [by rdfs9]');
      expect(JSON.stringify([proofs, await why('q(x) <- a:class(Spyy, x)')])).not.toMatch(/Spy\b|salary/);
    });
  });
});

describe('SPARQL', () => {
  const a = `:ann :age 40; :knows :bob; :mail "a@x" . :bob :age 17; :knows :cy . :cy :knows :dee .
    :club :member :m1, :m2, :m3, :m4, :m5, :m6, :m7 .`;
  const proofLines = async (query) => {
    let lines = [];
    await withWhy(twoSources({ a, more: PREFIXES }), async (why) => {
      lines = linesOf(await why(query.replace(/\{(.*)\}/s, '{ GRAPH <urn:source:a> {$1} }')));
    });
    return lines;
  };

  it.each([
    [
      'SELECT ?m { a:bob a:age ?n OPTIONAL { a:bob a:mail ?m } }',
      /^no match for OPTIONAL { a:bob a:mail \?m } \[a negation/,
    ],
    ['SELECT ?x { ?x a:age ?n MINUS { ?x a:mail ?m } }', /^no match for MINUS/],
    ['SELECT ?x { ?x a:age ?n FILTER NOT EXISTS { ?x a:mail ?m } }', /^no match for EXISTS/],
    ['SELECT ?x { ?x a:age ?n FILTER EXISTS { ?x a:mail ?m FILTER(?n > 1) } }', /^a:relation\(a:mail, a:ann/],
    ['SELECT ?x ?k { { ?x a:mail ?v BIND(1 AS ?k) } UNION { ?x a:age ?v BIND(2 AS ?k) } }', /^2 = 2 \[computed/],
    ['SELECT ?x { ?x a:age ?n FILTER(?n > 18) }', /^40 > 18 \[tested/],
    ['SELECT ?x { VALUES ?x { a:bob } ?x a:knows/^a:knows ?y }', /given by the query/],
    ['SELECT ?x { a:ann a:knows+ ?x }', /^a:ann a:knows\+ a:dee \[a path of 3 steps/],
    ['SELECT ?x { ?x a:knows* a:bob }', /a path of no steps/],
    [
      'SELECT (COUNT(?m) AS ?n) { ?c a:member ?m } GROUP BY ?c',
      /^COUNT\(\?m\) = 7 \[computed over 7 rows, of which the first 5/,
    ],
    ['SELECT ?x { { SELECT (MAX(?a) AS ?n) { ?y a:age ?a } } ?x a:age ?n }', /^MAX\(\?a\) = 40/],
    ['ASK { ?x a:mail ?m BIND(RAND() AS ?r) }', /= RAND\(\) \[computed/],
  ])('proves %s', async (query, line) => {
    expect(await proofLines(query)).toContainEqual(expect.stringMatching(line));
  });
});

describe('choosing answers', () => {
  it('stops at the cap, proves a given row, and refuses one that is no answer', () =>
    withWhy(join(CASES, 'university/federation.yaml'), async (why) => {
      const query = 'q(x) <- 3:class(Person, x)';
      expect(await why(query, { answers: 2 })).toMatchObject({ hasMore: true, answers: { length: 2 } });
      expect(await why(query, { answers: 3 })).toMatchObject({ hasMore: false });
      const row = [['<http://xxxUniversity/blog/g2>']];
      expect((await why(query, { row })).answers).toMatchObject([{ row }]);
      expect((await why(query, { row: [['<http://a/nobody>']] })).empty?.kind).toBe('row');
      await expect(why(query, { row: [] })).rejects.toThrow('one cell for each');
    }));

  it('cites linked namespaces', () => {
    const more = 'links: [{namespaces: ["http://a/id/", "http://b/id/"]}]';
    return withFederation(
      twoSources({ a: '<http://a/id/1> :p 1 .', b: '<http://b/id/1> :p 2 .', more }),
      async (coordinator) => {
        const query = 'q(x) <- a:relation(:p, x, y), b:relation(:p, x, z)';
        expect(linesOf(await coordinator.withSnapshot((snapshot) => proveQuery(snapshot, query))).slice(2)).toEqual([
          'b:relation(b:p, <http://b/id/1>, 2) [stated by b]',
          '<http://a/id/1> <=> <http://b/id/1> [same ending in linked namespaces, federation.yaml:5]',
        ]);
      },
    );
  });
});

describe('an empty answer', () => {
  const federation = () =>
    twoSources({
      a: ':smith a :Teacher; :age 40; :range 5 .',
      b: ':Smith :room 7 . :Teachers a rdfs:Class .',
      rules: 'a:relation(age, x, y), b:relation(room, x, z) -> b:class(Seated, x) .',
      more: PREFIXES,
    });

  it.each([
    ['q(x) <- b:class(Teachers, x)', 'atom', 'no fact matches b:class(b:Teachers, x)', ['a:Teacher => b:Teachers .']],
    [
      'q(x) <- a:class(Teacher, x), b:relation(room, x, y)',
      'join',
      'b:relation(b:room, x, y) has',
      ['a:smith <=> b:Smith .'],
    ],
    [
      'SELECT * { ?x a:age ?n ; b:room ?r }',
      'join',
      'none joins what comes before it on ?x',
      ['a:smith <=> b:Smith .'],
    ],
    ['q(x) <- b:relation(ranges, x, y)', 'atom', 'b:ranges', ['a:a:range => b:ranges .']],
    ['q(x) <- b:class(Seated, x)', 'atom', 'Seated', ['a:smith <=> b:Smith .']],
    ['q(y) <- b:relation(room, a:smith, y)', 'atom', 'a:smith', ['b:Smith <=> a:smith .']],
    ['SELECT * { ?x a:age ?n . ?x a ?n }', 'join', 'on ?x, ?n', []],
    ['q(x) <- a:relation(age, x, y), y > 50', 'condition', 'y > 50', []],
    ['SELECT * { ?x a:age ?n FILTER(?n > 50) }', 'condition', 'FILTER(?n > 50)', []],
  ])('explains %s', (query, kind, message, suggestions) =>
    withWhy(federation(), async (why) => {
      expect((await why(query)).empty).toMatchObject({ kind, message: expect.stringContaining(message), suggestions });
    }),
  );
});
