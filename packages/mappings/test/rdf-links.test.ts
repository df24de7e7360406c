import { namespaceHash } from '@concordat/protocol';
import { Dictionary, owl, rdfs } from '@concordat/rdf';
import { expect, it } from 'vitest';
import { location, read, source, write } from './support.ts';

const turtle = (text) =>
  write(
    'links.ttl',
    `@prefix a: <http://a/> . @prefix b: <http://b/> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
${text}`,
  );
const sources = [source('a', ['C', 'D'], ['p']), source('b', ['E'], ['q'])];

it('reads each mapping predicate in its direction, with its line', async () => {
  const file = turtle(`a:C owl:equivalentClass b:E .
    a:D rdfs:subClassOf b:E .
    b:q rdfs:subPropertyOf a:p .
    a:C skos:broadMatch b:E .
    a:C skos:narrowMatch b:E .
    a:p owl:inverseOf b:q .`);
  const { arrows, rules, lines, report } = await read({ file }, sources);
  expect(arrows).toEqual(['a:C <=> b:E', 'a:D => b:E', 'b:q => a:p', 'a:C => b:E', 'b:E => a:C']);
  expect(rules).toEqual(['a:p(?x,?y) -> b:q(?y,?x)', 'b:q(?x,?y) -> a:p(?y,?x)']);
  expect(lines).toEqual([3, 4, 5, 6, 7]);
  expect(report.used).toBe(6);
});

it('counts loose matches only when asked, and explains what it skips', async () => {
  const file = turtle('a:C skos:closeMatch b:E ; skos:relatedMatch b:E ; rdfs:label "C" ; owl:equivalentClass [] .');
  const { arrows, skipped } = await read({ file, include: ['closeMatch'] }, sources);
  expect(arrows).toEqual(['a:C <=> b:E']);
  expect(skipped).toEqual([
    '1 skos:relatedMatch counts only when the link has "include: [relatedMatch]"',
    '1 the triple is not a mapping',
    '1 a blank node names nothing outside its file',
  ]);
});

it('makes concepts by a rule of the IRIs that only the file calls classes or properties', async () => {
  const file = turtle(
    'a:X owl:equivalentClass b:Y . a:r owl:sameAs b:s . a:i owl:sameAs b:j . a:r a owl:ObjectProperty .',
  );
  const { rules, arrows } = await read({ file, from: 'a', to: 'b' });
  expect(arrows).toEqual(['a:X <=> b:Y', 'a:r <=> b:s', 'a:i <=> b:j']);
  expect(rules).toEqual(['a:X(?x) -> b:Y(?x)', 'a:r(?x,?y) -> b:s(?x,?y)']);
});

it('follows a mapping that is stated from the other side', async () => {
  const { arrows } = await read({ file: turtle('b:E rdfs:subClassOf a:C .'), from: 'a', to: 'b' }, sources);
  expect(arrows).toEqual(['b:E => a:C']);
});

it('maps a concept in every source that uses it, and in G one that none does', async () => {
  const file = turtle('a:C rdfs:subClassOf b:E , <http://elsewhere/F> .');
  const { arrows } = await read({ file }, [...sources, source('c', ['<http://a/C>'])]);
  expect(arrows).toEqual(['a:C => b:E', 'c:C => b:E', 'a:C => G:F', 'c:C => G:F']);
});

it('finds the source of an entity by its namespace', async () => {
  const terms = new Dictionary();
  const extent = (iri) => ({ hosts: [], namespaces: [namespaceHash(terms, terms.intern(iri))] });
  const describing = (name, own, other) => source(name, [], [], [{ subjects: extent(own), objects: extent(other) }]);
  const two = [describing('one', '<http://a/1>', '<http://b/1>'), describing('two', '<http://b/1>', '<http://a/1>')];
  const { arrows } = await read({ file: turtle('a:i owl:sameAs b:j , <http://c/k> .') }, two);
  expect(arrows).toEqual(['one:i <=> two:j', 'one:i <=> G:k']);
});

it("trusts a source's own triples, and leaves its hierarchy to its regime", async () => {
  const triples = [
    ['<http://a/i>', owl('sameAs'), '<http://b/j>'],
    ['<http://a/C>', rdfs('subClassOf'), '<http://a/D>'],
    ['<http://a/C>', rdfs('subClassOf'), '<http://b/E>'],
  ];
  const { arrows, skipped, links } = await read(
    { source: 'a' },
    [source('a', ['C', 'D', '<http://b/E>']), sources[1]],
    triples,
  );
  expect(arrows.slice(1)).toEqual(['a:C => b:E']);
  expect(arrows[0]).toMatch(/:i <=> .:j/);
  expect(skipped).toEqual(["1 the source's own hierarchy is left to its regime"]);
  expect([...links.arrows[0]].map((arrow) => arrow.location)).toEqual([location, location]);
});

it('passes namespaces on without a table', async () => {
  const { links } = await read({ namespaces: ['http://a/', 'http://b/'] });
  expect(links).toMatchObject({ arrows: [], namespaces: [{ namespaces: ['http://a/', 'http://b/'], location }] });
});

it('locates a wrong source name and a missing file in the federation file', async () => {
  await expect(read({ file: turtle(''), from: 'staf' }, [source('staff')])).rejects.toThrow(
    /federation.yaml:7.*staff\?/,
  );
  await expect(read({ file: `${turtle('')}.gone` })).rejects.toThrow(/federation.yaml:7.*no such file/);
});

it('keeps the order and the lines of many links in N-Triples, among other lines', async () => {
  const sameAs = '<http://www.w3.org/2002/07/owl#sameAs>';
  const lineOf = (n) => {
    if (n % 50 === 7) return `<http://a/e${n}> <http://a/other> "x" .`;
    // An escape takes the line past the scanner.
    return `<http://a/${n % 70 === 3 ? '\\u0065' : 'e'}${n}> ${sameAs} <http://b/f${n}> .`;
  };
  const numbers = Array.from({ length: 9000 }, (_, n) => n);
  const { arrows, lines, skipped } = await read({
    file: write('many.nt', numbers.map(lineOf).join('\n')),
    from: 'a',
    to: 'b',
  });
  const linked = numbers.filter((n) => n % 50 !== 7);
  expect(arrows).toEqual(linked.map((n) => `a:e${n} <=> b:f${n}`));
  expect([lines, skipped]).toEqual([linked.map((n) => n + 1), ['180 the triple is not a mapping']]);
});
