import { setTimeout as sleep } from 'node:timers/promises';
import { LimitError } from '@concordat/diagnostics';
import { tableOf } from '@concordat/engine';
import { CREDIT_WINDOW } from '@concordat/protocol';
import { Dictionary, literal, xsd } from '@concordat/rdf';
import { expect, it } from 'vitest';
import { agentOf, CUBE, eventually, ex, linkOf, linkTo, numbered, PAIRS, SQUARE, sessionOf } from './support.ts';

function answerLog() {
  const answers: { outcome: string; rows: number }[] = [];
  const ignore = () => {};
  return {
    answers,
    logger: { debug: (fields) => fields.outcome && answers.push(fields), info: ignore, warn: ignore, error: ignore },
  };
}

it('describes a source, and answers from its closure', async () => {
  const agent = await agentOf(':A <http://www.w3.org/2000/01/rdf-schema#subClassOf> :B . :x a :A .', {
    entailment: ['rdfs'],
  });
  const link = linkTo(agent.url);
  await link.settled;
  expect(link.summary).toMatchObject({ statedTriples: 2, triples: 3 });
  const { ask, traffic, session } = await sessionOf(link);
  expect(session.summary).toBe(link.summary);
  expect(await ask([['?0', '?1', ex('B')]], { count: true })).toEqual([[literal('2', xsd('integer'))]]);
  expect(traffic).toMatchObject({ requests: 1, rows: 1 });
});

it('keeps hard text as it is, in both directions', async () => {
  const hard = literal('a "b"\n\t\u0000\\ <i> \u{1F600}');
  const { ask } = await sessionOf(linkTo((await agentOf(`:s :p ${hard}, "é"@fr-CA .`)).url));
  expect(await ask([['?0', ex('p'), hard]])).toEqual([[ex('s')]]);
  expect((await ask([[ex('s'), ex('p'), '?0']])).flat().sort()).toEqual([hard, '"é"@fr-ca']);
});

it("sends a term's text once, and never back", async () => {
  const long = (letter: string) => literal(letter.repeat(5000));
  const { ask, traffic } = await sessionOf(linkTo((await agentOf(`:s :p ${long('a')}, ${long('b')} .`)).url));
  await ask([['?0', ex('p'), long('a')]]);
  expect(await ask(PAIRS)).toHaveLength(2);
  expect(await ask([['?0', ex('p'), long('b')]])).toEqual([[ex('s')]]);
  expect(await ask(PAIRS)).toHaveLength(2);
  expect(traffic.bytes).toBeGreaterThan(10_000);
  expect(traffic.bytes).toBeLessThan(12_000);
});

it('keeps the blank nodes of two sources apart', async () => {
  const agent = await agentOf('_:x :p 1 ; a _:class .');
  const terms = new Dictionary();
  const [one, two] = await Promise.all(
    ['a', 'a_f0'].map((name) => sessionOf(linkOf({ name, kind: 'url', urls: [agent.url] }), terms)),
  );
  const [[mine]] = await one.ask(PAIRS);
  const [[theirs]] = await two.ask(PAIRS);
  expect(mine).toMatch(/^_:\w+$/);
  expect(mine).not.toBe(theirs);
  expect(await two.ask([[mine, ex('p'), '?0']])).toEqual([]);
  // Not even one that has the very label that the agent uses.
  expect(await two.ask([[mine.replace('s1_a_', ''), ex('p'), '?0']])).toEqual([]);
  const query = { head: [terms.intern(mine)], atoms: [], guards: [], conditions: [] };
  expect(await two.ask([], { query })).toEqual([[mine]]);

  const fresh = await sessionOf(linkOf({ name: 'a', kind: 'url', urls: [agent.url] }));
  expect(await fresh.ask([[mine, ex('p'), '?0']])).toHaveLength(1);
  expect(await fresh.ask([['?0', '?1', fresh.session.summary.classes[0].term]])).toHaveLength(1);
});

it('describes a source again when an identity changes it', async () => {
  const link = linkTo((await agentOf(':a :p 1 . :b :p 1 .')).url);
  const identity = { namespaces: [], except: [], names: new TextEncoder().encode(`${ex('b')}\n${ex('a')}\n`) };
  const { session, ask } = await sessionOf(link, new Dictionary(), identity);
  expect([link.summary?.triples, session.summary.triples]).toEqual([2, 1]);
  expect((await ask(PAIRS)).map(([subject]) => subject)).toEqual([ex('a')]);
});

it('stops sending to a slow reader, serves others meanwhile, and does not blame the source', async () => {
  const link = linkTo((await agentOf(numbered(600))).url, { sourceSeconds: 0.4 });
  const { request, ask, traffic } = await sessionOf(link);
  const stream = request(SQUARE);
  await sleep(900);
  expect(traffic.rows).toBeLessThanOrEqual(CREDIT_WINDOW * 8192);
  expect(await ask([[ex('s1'), ex('p'), '?0']])).toEqual([[ex('o1')]]);
  let rows = 0;
  for (let table = await stream.next(); table; table = await stream.next()) rows += table.length;
  expect(rows).toBe(600 * 600);
});

it('ends the work on cancel, and still knows the terms that were on their way', async () => {
  const { answers, logger } = answerLog();
  const { request, ask } = await sessionOf(linkTo((await agentOf(numbered(2000), { logger })).url));
  const stream = request(CUBE);
  const waiting = stream.next();
  stream.cancel();
  expect(await waiting).toBeUndefined();
  await eventually(() => expect(answers).toMatchObject([{ outcome: 'cancelled' }]));
  expect((await ask(PAIRS)).filter(([s, o]) => o === s.replace('/s', '/o'))).toHaveLength(2000);
});

it('answers others during a runaway request, which is not silence, and ends it by querySeconds', async () => {
  const agent = await agentOf(numbered(5000), { limits: { querySeconds: 1.5 } });
  const { request, ask } = await sessionOf(linkTo(agent.url, { sourceSeconds: 0.6 }));
  const order: string[] = [];
  const runaway = request(CUBE, { count: true })
    .next()
    .catch((error) => order.push('runaway') && error);
  await ask([[ex('s1'), ex('p'), '?0']]);
  order.push('small');
  expect(await runaway).toBeInstanceOf(LimitError);
  expect(await runaway).toMatchObject({ setting: 'querySeconds', limit: 1.5 });
  expect(order).toEqual(['small', 'runaway']);
});

it('splits terms and rows to fit small frames, and refuses only the request that cannot fit', async () => {
  const limits = { frameBytes: 8000 };
  const agent = await agentOf(`${numbered(3000)} :big :q "${'x'.repeat(9000)}" .`, { limits });
  const { ask, terms } = await sessionOf(linkTo(agent.url, limits));
  const bindings = (count: number) => ({
    positions: [0],
    table: tableOf(
      1,
      Array.from({ length: count }, (_, n) => [terms.intern(ex(`s${n}`))]),
    ),
  });
  expect(await ask(PAIRS, { bindings: bindings(1000) })).toHaveLength(1000);
  await expect(ask(PAIRS, { bindings: bindings(2500) })).rejects.toThrow(/^a frame of .*limit frameBytes = 8000/);
  await expect(ask([['?0', ex('q'), '?1']])).rejects.toThrow('limit frameBytes = 8000');
  expect((await ask(PAIRS)).filter(([s, o]) => o === s.replace('/s', '/o'))).toHaveLength(3000);
});

it('refuses requests beyond its share of concurrentQueries', async () => {
  const { request } = await sessionOf(linkTo((await agentOf(numbered(900), { limits: { concurrentQueries: 1 } })).url));
  const streams = Array.from({ length: 257 }, () => request(CUBE, { count: true }));
  await expect(streams[256].next()).rejects.toThrow('limit concurrentQueries = 1');
});
