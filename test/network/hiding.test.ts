import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { startMockStore } from '../endpoint/mock-store.ts';
import { brief, federation, PREFIXES } from '../planning/support.ts';
import { startServing } from '../support/command.ts';
import { agentOf, ex, linkTo, sessionOf, tempFolder, turtleFile } from './support.ts';

const ALL = [['?0', '?1', '?2']];

it.each([
  ['a rule', 'tri(x, :p, y) -> tri(x, :salary, y) .'],
  ['a constraint', 'tri(x, :salary, y) -> violation("paid") .'],
  ['an axiom', '@vocabulary "axioms.ttl" .'],
])('leaves out %s of its regime that mentions a hidden term', async (_, statement) => {
  const folder = tempFolder();
  turtleFile(':boss :salary 9 .', join(folder, 'axioms.ttl'));
  const regime = join(folder, 'own.gamma');
  writeFileSync(regime, `@prefix : <http://example.org/> .\n${statement}`);
  const told = async (hide) => {
    const link = linkTo((await agentOf(':a :p :b .', { entailment: [regime], hide })).url);
    return JSON.stringify([await (await sessionOf(link)).ask(ALL), link.summary]);
  };
  expect(await told({})).toContain('salary');
  expect(await told({ properties: [ex('salary')] })).not.toContain('salary');
});

it('hides a class that is below a hidden one only by inference', async () => {
  const turtle = `:below <http://www.w3.org/2000/01/rdf-schema#subPropertyOf> <http://www.w3.org/2000/01/rdf-schema#subClassOf> .
    :Flu :below :Ill . :ann a :Flu .`;
  const { url } = await agentOf(turtle, { entailment: ['rdfs'], hide: { classes: [ex('Ill')] } });
  expect(String(await (await sessionOf(linkTo(url))).ask(ALL))).not.toMatch(/Flu|Ill|ann/);
});

it('hides what --hide-class names', async () => {
  const file = turtleFile(':ann a :Ill . :a :p :b .');
  const { url } = await startServing(['agent', file, '--entailment', 'none', '--hide-class', ex('Ill')]);
  expect(await (await sessionOf(linkTo(url))).ask(ALL)).toEqual([[ex('a'), ex('p'), ex('b')]]);
});

it("hides in a store what the federation's settings name", async () => {
  const store = await startMockStore(`@prefix : <${PREFIXES.ex}> . :ann :salary 5 ; :name "Ann" .`);
  onTestFinished(store.stop);
  const hide = { properties: ['ex:salary'] };
  const simulation = await federation({ sources: { a: { endpoint: store.url, entailment: 'none', hide } } });
  expect(brief(await simulation.query('SELECT ?o { ex:ann ?p ?o }'))).toEqual(['Ann']);
});
