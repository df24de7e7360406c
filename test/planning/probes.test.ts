import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Coordinator, loadFederation, reloadOwnAgent } from '@concordat/coordinator';
import { expect, it, onTestFinished } from 'vitest';

import { startMockStore } from '../endpoint/mock-store.ts';
import { lines, PREFIXES, stepsOf } from './support.ts';

const MEMBERS = 'SELECT ?x { ?x a ex:Member }';
const JOINED = 'a:relation(ex:in, x, y), b:class(ex:Club, y)';

async function open(
  people: string,
  {
    rules = `${JOINED} -> G:class(ex:Member, x) .`,
    clubs = 'ex:chess a ex:Club .',
    b = { files: ['b.ttl'] } as object,
    limits = {},
  } = {},
) {
  const folder = mkdtempSync(join(tmpdir(), 'concordat-probes-'));
  const write = (name: string, turtle: string) =>
    writeFileSync(join(folder, name), `@prefix ex: <${PREFIXES.ex}> . ${turtle}`);
  write('a.ttl', people);
  write('b.ttl', clubs);
  write('rules.gamma', rules);
  const sources = { a: { files: ['a.ttl'] }, b };
  const file = join(folder, 'federation.yaml');
  writeFileSync(file, JSON.stringify({ prefixes: PREFIXES, sources, rules: ['rules.gamma'], limits }));
  const coordinator = await Coordinator.open(() => loadFederation(file), { inProcess: true });
  onTestFinished(async () => {
    await coordinator.close();
    rmSync(folder, { recursive: true });
  });
  const ask = async (times = 1) => {
    for (let run = 1; run < times; run++) await coordinator.withSnapshot((snapshot) => snapshot.rows(MEMBERS));
    await coordinator.withSnapshot(({ probes }) => probes.done);
    const { total, plan } = await coordinator.explain(MEMBERS, { analyze: true });
    const leftOut = stepsOf(plan).filter(({ detail }) => detail.startsWith('left out')).length;
    return { rows: total?.rows, requests: total?.requests, leftOut };
  };
  return { coordinator, write, ask };
}

it('stops running a rule that adds nothing, until the data changes', async () => {
  const { coordinator, write, ask } = await open('ex:ann ex:in ex:chess ; a ex:Member .');
  expect(await ask()).toEqual({ rows: 1, requests: 3, leftOut: 0 });
  expect(await ask(20)).toEqual({ rows: 1, requests: 1, leftOut: 1 });

  write('a.ttl', 'ex:ann ex:in ex:chess ; a ex:Member . ex:bo ex:in ex:chess .');
  await reloadOwnAgent(coordinator.links[0]);
  expect(await ask()).toEqual({ rows: 2, requests: 3, leftOut: 0 });
});

it('keeps a rule that adds a fact, and probes it once', async () => {
  const { coordinator, ask } = await open('ex:ann ex:in ex:chess ; a ex:Member . ex:bo ex:in ex:chess .');
  expect(await ask(20)).toEqual({ rows: 2, requests: 3, leftOut: 0 });
  const requests = () => coordinator.health().reduce((sum, { traffic }) => sum + traffic.requests, 0);
  const before = requests();
  await ask(40);
  expect(requests() - before).toBe(40 * 3);
});

it('keeps a rule that reads the clock, whatever it gave so far', async () => {
  const rule = `${JOINED}, FILTER(YEAR(NOW()) > 9000) -> G:class(ex:Member, x) .`;
  const { ask } = await open('ex:ann a ex:Member . ex:bo ex:in ex:chess .', { rules: rule });
  expect(await ask(20)).toMatchObject({ rows: 1, leftOut: 0 });
});

it('keeps a rule over a store, which changes unseen', async () => {
  const store = await startMockStore(`<${PREFIXES.ex}chess> a <${PREFIXES.ex}Club> .`);
  onTestFinished(store.stop);
  const { ask } = await open('ex:ann ex:in ex:chess ; a ex:Member .', { b: { endpoint: store.url } });
  expect(await ask(20)).toEqual({ rows: 1, requests: 3, leftOut: 0 });
});

it('does not probe more rows than the coordinator remembers terms', async () => {
  const people = `ex:ann ex:in ex:chess ; a ex:Member . ${lines(50, (n) => `ex:p${n} ex:in ex:choir .`)}`;
  expect(await (await open(people, { limits: { cachedTerms: 100 } })).ask(20)).toMatchObject({ leftOut: 1 });
  expect(await (await open(people, { limits: { cachedTerms: 30 } })).ask(20)).toMatchObject({ leftOut: 0 });
});

it('gives up a probe that takes longer than a query may', async () => {
  const values = lines(30_000, (n) => `ex:p${n} ex:value ${n} .`);
  const rules = 'a:relation(ex:value, x, y), b:relation(ex:value, z, w), y + w < 0 -> G:class(ex:Member, x) .';
  const { coordinator } = await open(values, { clubs: values, rules, limits: { querySeconds: 2 } });
  const ask = 'ASK { ex:nobody a ex:Member }';
  for (let run = 0; run < 20; run++) await coordinator.withSnapshot((snapshot) => snapshot.rows(ask));
  await coordinator.withSnapshot(({ probes }) => probes.done);
  expect(coordinator.health()[1].traffic.rows).toBeGreaterThanOrEqual(30_000);
  expect(JSON.stringify(await coordinator.explain(ask))).not.toContain('left out');
});
