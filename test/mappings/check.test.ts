import { basename, join } from 'node:path';
import { checkFederation, drawDependencies } from '@concordat/coordinator';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/needs.ts';
import { twoSources, withFederation } from './support.ts';

async function check(federation) {
  const { findings } = await withFederation(twoSources(federation), checkFederation);
  return findings.map(
    ({ file, line, severity, kind, message, suggestion }) =>
      `${basename(file)}:${line} ${severity} ${kind}: ${message}${suggestion ? ` (${suggestion}?)` : ''}`,
  );
}

const people = { a: ':ann a :Professor ; :age 50 ; :knows :bob .', b: ':eve a :Teacher ; :years 30 ; :likes :joe .' };
const link = (text) => ({
  files: { 'links.ttl': `@prefix owl: <http://www.w3.org/2002/07/owl#> .\n${text}` },
  more: 'links: [{file: links.ttl, from: a, to: b}]',
});
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

describe('each kind of finding', () => {
  it.each([
    [
      'a misspelt class',
      { ...people, rules: '\na:Professor => b:Techer .' },
      [/^rules.gamma:2 error unknown-term: source b .* Techer \(Teacher\?\)/],
    ],
    [
      'a misspelt entity',
      { ...people, rules: 'a:anne => b:eve .' },
      [/:1 error unknown-term: source a .* anne \(ann\?\)/],
    ],
    [
      'a misspelt entity in an identity',
      { ...people, rules: 'a:ann <=> b:eva .' },
      [/:1 error unknown-term: source b .* eva \(eve\?\)/],
    ],
    [
      'a misspelt property in a body',
      { ...people, rules: 'a:relation(knws, x, y) -> b:relation(likes, x, y) .' },
      [/error unknown-term.*knws \(knows\?\)/, /warning never-fires.*nothing matches a:relation\(knws, x, y\)/],
    ],
    [
      'a new term in a head',
      { ...people, rules: 'a:class(Professor, x) -> b:class(Employee, x) .' },
      [/:1 warning unknown-term.*Employee$/],
    ],
    [
      'a name that is only the next of a series',
      { a: people.a, b: ':i a :Level1 .', rules: 'a:class(Professor, x) -> b:class(Level2, x) .' },
      [/:1 warning unknown-term.*Level2$/],
    ],
    [
      'terms of a link',
      { ...people, ...link('<http://a/Profesor> owl:equivalentClass <http://b/Teacher> .') },
      [/^links.ttl:2 warning unknown-term: source a .*Profesor \(line 2, near Professor\)/],
    ],
    ...[2, 20].map((count) => [
      `${count} absent entities of a link, each counted once`,
      {
        ...people,
        ...link(
          `<http://a/ann> owl:sameAs <http://b/eve> .\n${many(2 * count, (n) => `<http://a/p${n >> 1}> owl:sameAs <http://b/q${n >> 1}> .`)}`,
        ),
      },
      ['a', 'b'].map(
        (label) =>
          new RegExp(
            `^links.ttl:3 warning unknown-term: source ${label} does not have ${count} terms .*0 \\(line 3\\).*1 \\(line 5\\)`,
          ),
      ),
    ]),
    [
      'a join that is empty',
      { ...people, rules: 'a:class(Professor, x), b:relation(likes, x, y) -> G:relation(<http://g/p>, x, y) .' },
      [/:1 warning never-fires.*b:relation\(likes, x, y\) joins no match/],
    ],
    [
      'a filter that never holds',
      { ...people, rules: 'a:relation(age, x, y), y > 90 -> b:class(Teacher, x) .' },
      [/:1 warning never-fires.*y > 90 holds for no match/],
    ],
    [
      'a head with a literal subject',
      { ...people, rules: 'a:relation(age, x, y) -> b:class(Teacher, y) .' },
      [/:1 warning never-fires.*not an RDF triple/],
    ],
    [
      'a class mapped to a property',
      { ...people, rules: 'a:Professor => b:likes .' },
      [/:1 error class-and-property: the class a:Professor is mapped to the property b:likes/],
    ],
    [
      'a property used as a class',
      { ...people, rules: 'a:class(Professor, x) -> b:class(likes, x) .' },
      [/:1 error class-and-property: b:likes is a property/],
    ],
    [
      'a cycle',
      {
        ...people,
        rules:
          'a:relation(knows, x, y) -> b:relation(likes, x, y) .\nb:relation(likes, x, y) -> a:relation(knows, y, x) .',
      },
      [/:1 warning cycle: .*a:knows -> b:likes -> a:knows/],
    ],
    [
      'a cycle through a schema and G',
      {
        ...people,
        b: `${people.b} :likes rdfs:domain :Teacher .`,
        rules: 'G:class(Teacher, x), a:relation(knows, y, z) -> b:relation(likes, x, z) .',
      },
      [/:1 warning cycle: .*G:Teacher -> b:likes -> G:Teacher/],
    ],
    [
      'a cycle that computes',
      { ...people, rules: 'a:relation(age, x, y), y < 60, z = y + 1 -> a:relation(age, x, z) .' },
      [/:1 warning endless-cycle: .*a:age -> a:age/],
    ],
    [
      'a disagreement about membership',
      { ...people, b: `${people.b} :anna a :Student .`, rules: 'a:ann => b:anna .\na:Professor => b:Teacher .' },
      [/:2 warning inconsistent-membership: .*ann is a member in a and anna is none in b/],
    ],
    [
      'the same through namespaces',
      {
        ...people,
        b: `${people.b} :ann a :Student .`,
        rules: 'a:Professor => b:Teacher .',
        more: 'links: [{namespaces: ["http://a/", "http://b/"]}]',
      },
      [/:1 warning inconsistent-membership/],
    ],
    [
      'a disagreement about a value',
      { ...people, rules: 'a:ann => b:eve .\na:age => b:years .' },
      [/:2 warning inconsistent-triple: .*ann has 50 in a and 30 in b/],
    ],
    [
      'a disagreement about a triple',
      {
        ...people,
        b: `${people.b} :rob a :Teacher .`,
        rules: 'a:ann => b:eve . a:bob => b:rob .\na:knows => b:likes .',
      },
      [/:2 warning inconsistent-triple: .*ann has bob in a and joe in b/],
    ],
    [
      'one name with two meanings',
      { a: ':x a :Bank .', b: ':y a :Bank .' },
      [/^federation.yaml:3 warning name-clash: the local name Bank has 2 meanings/],
    ],
    [
      'literals against resources',
      { ...people, rules: 'a:age => b:likes .' },
      [/:1 warning range-clash: .*a:age has xsd:integer, and b:likes has resources/],
    ],
    [
      'disjoint ranges',
      { a: ':p rdfs:range :Cat . :Cat owl:disjointWith b:Dog .', b: ':q rdfs:range :Dog .', rules: 'a:p => b:q .' },
      [/:1 warning range-clash: .*disjoint/],
    ],
    [
      'clashing datatypes',
      { ...people, b: ':born rdfs:range xsd:date .', rules: 'a:age => b:born .' },
      [/:1 warning datatype-clash: .*xsd:integer, and b:born has xsd:date/],
    ],
    [
      'a collapsed hierarchy',
      {
        a: ':Professor rdfs:subClassOf :Staff .',
        b: people.b,
        rules: 'a:Professor <=> b:Teacher .\na:Staff <=> b:Teacher .',
      },
      [/:2 warning collapsed-hierarchy: .*a:Professor is strictly under a:Staff/],
    ],
    [
      'joined disjoint classes',
      {
        a: people.a,
        b: `${people.b} :s a :Student . :Teacher owl:disjointWith :Student .`,
        rules: 'a:Professor => b:Teacher .\na:Professor => b:Student .',
      },
      [/:2 error disjoint-classes: source b says that Student and Teacher are disjoint/],
    ],
    [
      'things stated to differ',
      { ...people, a: `${people.a} :ann owl:differentFrom :bob .`, rules: '\na:ann <=> b:eve .\na:bob <=> b:eve .' },
      [/:2 error different-things-merged: .*a:ann.*a:bob/],
    ],
    [
      'things listed as different',
      { ...people, a: `${people.a} [] a owl:AllDifferent ; owl:members (:ann :bob) .`, rules: 'a:ann <=> a:bob .' },
      [/:1 error different-things-merged/],
    ],
    [
      'a large identity',
      {
        ...people,
        a: many(12, (n) => `:p${n} :age ${n} .`),
        ...link(many(12, (n) => `<http://a/p${n}> owl:sameAs <http://b/eve> .`)),
      },
      [/^links.ttl:2 warning large-identity: .* 13 names/],
    ],
    [
      'two values of a functional property',
      { a: ':age a owl:FunctionalProperty . :ann :age 50 .', b: ':eve a:age 30 .', rules: '\na:ann <=> b:eve .' },
      [/:2 warning functional-property: .*a:ann has 30 and 50/],
    ],
    [
      'what a link skipped',
      { ...people, ...link('<http://a/ann> owl:sameAs [] .') },
      [
        /^federation.yaml:5 warning skipped-mappings: the link adds nothing/,
        /^links.ttl:2 warning skipped-mappings: 1 mapping skipped: a blank node/,
      ],
    ],
    [
      'a check that is too costly',
      {
        a: `${people.a} :age a owl:FunctionalProperty .`,
        rules: 'a:relation(age, x, y), z = y + 1 -> a:relation(age, x, z) .',
        more: 'limits: {computedRounds: 5}',
      },
      [/:1 warning endless-cycle/, /:1 warning not-checked: .*computedRounds/],
    ],
  ])('%s', async (_, federation, expected) => {
    expect(await check(federation)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });
});

describe('what is no finding', () => {
  it.each([
    [
      'equivalences on which the sources agree',
      {
        a: ':ann a :Person ; :age 50 .',
        b: ':eve a :Person ; :years 50.0 .',
        rules: 'a:ann <=> b:eve . a:Person <=> b:Person .\na:age <=> b:years .',
      },
    ],
    [
      'values that correspond',
      {
        a: ':ann :colour "red" .',
        b: ':eve :couleur "rouge" .',
        rules: 'a:ann => b:eve . a:colour => b:couleur . a:"red" => b:"rouge" .',
      },
    ],
    [
      'a term that one rule derives and another reads',
      {
        ...people,
        rules: 'a:class(Professor, x) -> a:class(Senior, x) .\na:class(Senior, x) -> b:class(Teacher, x) .',
      },
    ],
    ['one value in two spellings', { a: ':age a owl:FunctionalProperty . :ann :age 50 .', b: 'a:ann a:age 50.0 .' }],
  ])('%s', async (_, federation) => {
    expect(await check(federation)).toEqual([]);
  });

  it('the university example', async () => {
    const report = await withFederation(join(ROOT, 'examples', 'university'), checkFederation);
    expect(report).toMatchObject({ errors: 0, warnings: 0 });
  });
});

describe('the dependency graph', () => {
  const odd = {
    a: ':i a <http://c/x&y;#%22> .',
    b: people.b,
    rules: 'a:<http://c/x&y;#%22> => b:Teacher .\na:i => b:eve .',
  };
  const drawn = (format) => withFederation(twoSources(odd), (coordinator) => drawDependencies(coordinator, format));

  it('is written as DOT', async () => {
    const dot = await drawn('dot');
    expect(dot).toContain('n0 [label="a:<http://c/x&amp;y;#%22>", shape=box];');
    expect(dot).toContain('n0 -> n1 [label="rules.gamma:1"];');
    expect(dot).toContain('n2 -> n3 [label="1 in rules.gamma"];');
  });

  it('is written as Mermaid', async () => {
    const mermaid = await drawn('mermaid');
    expect(mermaid).toContain('n0["a:#60;http://c/x#38;y#59;#35;#37;22#62;"]');
    expect(mermaid).toContain('n0 -->|"rules.gamma:1"| n1');
  });
});
