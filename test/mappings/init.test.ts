import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { initFederation, proposeFederation } from '@concordat/coordinator';
import { expect, it } from 'vitest';
import { folderWith } from '../support/command.ts';
import { answer, withFederation } from './support.ts';

const PEOPLE = ['ann', 'bob', 'cyd', 'dan', 'eve', 'fay'];
const each = (make) => PEOPLE.map((name, index) => make(name, PEOPLE[(index + 1) % PEOPLE.length])).join('\n');
const RDFS = '@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .';
const FILES = {
  'staff list.ttl': `${RDFS} @prefix : <http://a/v#> . @prefix id: <http://a/id/> .
    :Social_event a rdfs:Class . :x a rdfs:Class ; rdfs:label "Lecture \\"hall\\"\\n" . id:paris rdfs:label "Paris" .
    ${each((name, next) => `id:${name} a :Professor ; :mail "${name}@example.org" ; :advises id:${next} .`)}`,
  'G.ttl': `${RDFS} @prefix : <http://b/v#> . @prefix id: <http://b/person/> .
    :SocialEvents a rdfs:Class . :C0001 a rdfs:Class ; rdfs:label "lecture hall" . <http://b/q90> rdfs:label "paris" .
    ${each((name, next) => `id:${name} a :Teacher ; :contact "${name}@example.org" . id:${next} :tutor id:${name} .`)}`,
};

async function init() {
  const folder = folderWith(FILES);
  const files = Object.keys(FILES).map((name) => join(folder, name));
  const { written } = await initFederation(files, join(folder, 'out'));
  return { files, folder, written };
}

it('suggests correspondences by names, labels, instances and values, with their evidence', async () => {
  const [federation, rules] = (await init()).written.map((file) => readFileSync(file, 'utf8'));
  expect(rules).toMatch(/the same names.*\n# staff_list:Social_event <=> G_2:SocialEvents \./);
  expect(rules).toMatch(/the same labels.*\n# staff_list:staff_list:x <=> G_2:C0001 \./);
  expect(rules).toMatch(/6 shared instances.*\n# staff_list:Professor <=> G_2:Teacher \./);
  expect(rules).toMatch(/6 shared (pairs|values).*\n# staff_list:mail <=> G_2:contact \./);
  expect(rules).toContain('# staff_list:relation(advises, x, y) -> G_2:relation(tutor, y, x) .');
  expect(rules).toMatch(/labelled "Paris"\n# staff_list:id:paris <=> G_2:<http:\/\/b\/q90> \./);
  expect(federation).toContain('# - {namespaces: ["http://a/id/", "http://b/person/"]}');
});

it('writes a federation that works as it is, and with every suggestion accepted', async () => {
  const [federation, rules] = (await init()).written;
  const counts = () =>
    withFederation(federation, async (coordinator) => {
      const queries = [
        'q(x) <- class(Teacher, x)',
        'q(x) <- staff_list:class(Professor, x), G_2:relation(contact, x, y)',
      ];
      return Promise.all(queries.map(async (query) => (await answer(coordinator, query)).length));
    });
  expect(await counts()).toEqual([6, 0]);
  writeFileSync(rules, readFileSync(rules, 'utf8').replace(/^# /gm, ''));
  writeFileSync(federation, readFileSync(federation, 'utf8').replace('# - {namespaces', '- {namespaces'));
  expect(await counts()).toEqual([6, 6]);
});

it('gives no source a namespace that others use too', async () => {
  const folder = folderWith({ 'a.nt': '<http://a/1> <http://v/p> "1" .', 'b.nt': '<http://b/1> <http://v/p> "2" .' });
  const { sources } = await proposeFederation([join(folder, 'a.nt'), join(folder, 'b.nt')]);
  expect(sources.map(({ namespace }) => namespace)).toEqual([undefined, undefined]);
});

it('declares a prefix for each vocabulary, and for the namespaces that no file names', async () => {
  const files = {
    'birds.ttl':
      '@prefix : <http://a/v#> . @prefix id: <http://a/bird/> . id:owl a :Bird ; <http://xmlns.com/foaf/0.1/name> "Owl" ; :eats id:wren .',
    'parks.ttl':
      '@prefix id: <http://www.parks.org/id/> . @prefix p: <http://p/v#> . id:1 p:near id:2 ; p:page <http://q/a/b> .',
    'null.nt': '<http://c/birds/1> <http://c/v#saw> <http://c/birds/2> .',
    '2024.nt': '<urn:isbn:1> <http://d/terms/cites> <urn:isbn:2> .',
  };
  const folder = folderWith(files);
  const { written } = await initFederation(
    Object.keys(files).map((name) => join(folder, name)),
    folder,
  );
  await withFederation(written[0], async (coordinator) => {
    expect(coordinator.config.declarations.prefixes).toEqual({
      id: 'http://a/bird/',
      p: 'http://p/v#',
      birds: 'http://a/v#',
      null: 'http://c/v#',
      foaf: 'http://xmlns.com/foaf/0.1/',
      parks_id: 'http://www.parks.org/id/',
      c_birds: 'http://c/birds/',
      d_terms: 'http://d/terms/',
      isbn: 'urn:isbn:',
    });
    for (const query of [
      'SELECT ?x { ?x a birds:Bird }',
      'q(x) <- birds:class(birds:Bird, x), birds:relation(eats, x, y)',
    ])
      expect(await answer(coordinator, query)).toEqual(['<http://a/bird/owl>']);
  });
});

it('replaces files only when forced', async () => {
  const { files, folder, written } = await init();
  await expect(initFederation(files, join(folder, 'out'))).rejects.toThrow(/federation.yaml: The file exists/);
  expect((await initFederation(files, join(folder, 'out'), { force: true })).written).toEqual(written);
});

it('takes no small numbers for shared identifiers, but still finds shared values', async () => {
  const numbered = (host, property) =>
    PEOPLE.map((name, index) => `<http://${host}/${index}> <http://${host}/${property}> "${name}@example.org" .`).join(
      '\n',
    );
  const folder = folderWith({ 'a.nt': numbered('a', 'mail'), 'b.nt': numbered('b', 'contact') });
  const [pair] = (await proposeFederation([join(folder, 'a.nt'), join(folder, 'b.nt')])).pairs;
  expect(pair.namespaces).toEqual([]);
  expect(pair.concepts.map(({ evidence }) => evidence)).toEqual([['6 shared values (of 6 and 6)']]);
});
