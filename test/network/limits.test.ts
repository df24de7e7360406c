/** Each case is built so that only one place in the code can refuse it. */
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { proveQuery } from '@concordat/coordinator';
import { NO_IDENTITY } from '@concordat/protocol';
import { Dictionary } from '@concordat/rdf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { call, open } from '../command/support.ts';
import { federation, lines } from '../planning/support.ts';
import {
  agentOf,
  CUBE,
  eventually,
  ex,
  linkOf,
  linkTo,
  numbered,
  sessionOf,
  tempFolder,
  turtleFile,
} from './support.ts';

describe('a coordinator', () => {
  const sources = {
    a: lines(300, (n) => `ex:a${n} ex:v ${n} ; ex:next ex:a${n + 1} .`),
    b: lines(300, (n) => `ex:b${n} ex:w ${n} .`),
  };
  const PAIRS = '?x ex:v ?v . ?y ex:w ?w';
  const limits = { rowsHeld: 20_000 };

  it('streams more rows than it may hold', async () => {
    const simulation = await federation({ sources }, { limits });
    expect((await simulation.query(`SELECT * { ${PAIRS} }`)).rows).toHaveLength(90_000);
  });

  it.each([
    ['a partial answer', `SELECT * { ${PAIRS} }`, { partial: true }],
    ['MINUS', `SELECT * { ${PAIRS} MINUS { VALUES ?x { ex:a1 } } }`, {}],
    ['DISTINCT', `SELECT DISTINCT (?v * 300 + ?w AS ?n) { ${PAIRS} }`, {}],
    ['a distinct aggregate', `SELECT (COUNT(DISTINCT ?v * 300 + ?w) AS ?n) { ${PAIRS} }`, {}],
    ['ORDER BY', `SELECT * { ${PAIRS} } ORDER BY ?v`, {}],
    ['a path', 'SELECT * { ?x ex:next+ ?y }', {}],
  ])('counts the rows of %s against rowsHeld', async (_, query, options) => {
    const simulation = await federation({ sources }, { limits });
    await expect(simulation.query(query, options)).rejects.toThrow(/^(the query|a property path) holds too many rows/);
  });

  it('counts the groups of GROUP BY as they arise', async () => {
    // Were they counted only at the end, their keys would pass computedBytes first.
    const options = { limits: { rowsHeld: 2000, computedBytes: 2e6 }, batchRows: 500 };
    const query = `SELECT ?n { ${PAIRS} } GROUP BY (?v * 300 + ?w AS ?n)`;
    await expect((await federation({ sources }, options)).query(query)).rejects.toThrow('limit rowsHeld');
  });

  it('counts the facts of a recursive rule against rowsHeld', async () => {
    // The rule's last join makes 90,000 facts, none of which it can extend.
    const hub = lines(300, (n) => `ex:s${n} ex:to ex:hub . ex:hub ex:on ${n} .`);
    const text = 'a:relation(ex:to, x, y), FILTER(isIRI(y)), a:relation(ex:on, y, z) -> a:relation(ex:to, x, z) .';
    const simulation = await federation({ sources: { a: hub }, rules: { text } }, { limits });
    await expect(simulation.query('q(x, y) <- a:relation(ex:to, x, y)')).rejects.toThrow(
      /rule at .* holds too many rows/,
    );
  });

  it("counts the rows inside a recursive rule's joins against rowsHeld", async () => {
    // 90,000 rows pass between its joins, and few facts come of them.
    const hub = lines(300, (n) => `ex:s${n} ex:to ex:hub . ex:hub ex:on ex:m${n} . ex:m${n} ex:to ex:end .`);
    const body = 'a:relation(ex:to, x, y), a:relation(ex:on, y, z), a:relation(ex:to, z, w)';
    const text = `${body} -> a:relation(ex:to, x, w) .`;
    const simulation = await federation({ sources: { a: hub }, rules: { text } }, { limits });
    await expect(simulation.query('q(x, y) <- a:relation(ex:to, x, y)')).rejects.toThrow(
      /rule at .* holds too many rows/,
    );
  });

  it('counts the rules of all files together', async () => {
    const folder = tempFolder();
    const rules = ['p', 'q'].map((name) => join(folder, `${name}.gamma`));
    for (const [n, file] of rules.entries()) writeFileSync(file, `a:tri(x, ex:v, y) -> G:tri(y, ex:p${n}, x) .`);
    await expect(federation({ sources, rules }, { limits: { rules: 1 } })).rejects.toThrow('Γ has too many rules');
  });

  it('ends rules that keep deriving schema', async () => {
    const a = lines(8, (n) => `ex:p${n + 1} ex:p${n} rdfs:subPropertyOf .`);
    const text = 'a:tri(x, ex:p0, y) -> a:tri(x, rdfs:subPropertyOf, y) .';
    const starting = federation({ sources: { a }, rules: { text } }, { limits: { computedRounds: 1 } });
    await expect(starting.then((simulation) => simulation.query('ASK { ?s ?p ?o }'))).rejects.toThrow('new schema');
  });

  it('admits no proof or check beyond concurrentQueries', async () => {
    const { coordinator } = await federation({ sources }, { limits: { concurrentQueries: 1 } });
    const second = coordinator.withSnapshot(() => coordinator.withSnapshot(async () => {}));
    await expect(second).rejects.toThrow('limit concurrentQueries = 1');
  });

  it('gives a whole proof the time of one query', async () => {
    const { coordinator } = await federation({ sources });
    // Each reading of the date is an hour later, while the timers of the single queries keep to the real time.
    let now = Date.now();
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 3_600_000));
    onTestFinished(() => clock.mockRestore());
    const proof = coordinator.withSnapshot((snapshot) => proveQuery(snapshot, 'SELECT * { ex:a1 ex:v ?v }', {}));
    await expect(proof).rejects.toThrow('the proof takes too long (limit querySeconds');
  });

  it('answers others during a runaway query that needs no source', async () => {
    const simulation = await federation({ sources }, { limits: { querySeconds: 5 } });
    const values = lines(3, (column) => `VALUES ?v${column} { ${lines(400, String)} }`);
    const stop = new AbortController();
    const runaway = simulation.query(`SELECT (SUM(?v0 + ?v1 + ?v2) AS ?n) { ${values} }`, { signal: stop.signal });
    const outcome = runaway.catch((error) => error);
    expect((await simulation.query('SELECT * { ex:a1 ex:v ?v }')).rows).toHaveLength(1);
    stop.abort(new Error('still running'));
    expect(await outcome).toBe(stop.signal.reason);
  });

  it('waits for a client that stops reading, and drops it after querySeconds', async () => {
    const simulation = await federation({ sources }, { limits: { querySeconds: 1 } });
    const reasons: unknown[] = [];
    const logger = { debug() {}, info: ({ reason }) => void reasons.push(reason), warn() {}, error() {} };
    const { url } = await simulation.federation.serve({ logger });
    // On a busy machine, the query's own time can run out before the socket is full.
    await eventually(async () => {
      reasons.length = 0;
      const headers = { 'x-error-tail': 'true' };
      const response = await open(`${url}/query`, { body: `SELECT * { ${PAIRS} . ?z ex:w ?u }`, headers });
      response.on('error', () => {});
      await eventually(() => expect(reasons).toHaveLength(1));
      expect(reasons).toEqual(['the client stopped reading (limit querySeconds = 1)']);
    });
    await eventually(async () => expect((await call(`${url}/metrics`)).body).toContain('concordat_requests_open 1\n'));
  });

  it('gives up a handshake that is never answered', async () => {
    const server = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const link = linkTo(`ws://127.0.0.1:${server.address().port}`, { sourceSeconds: 1 });
    await link.settled;
    expect(link.status.reason).toContain('did not answer within');
  });

  it('passes its limits to the agents that it starts', async () => {
    const source = { kind: 'files', files: [turtleFile(':a :p "too long" .')], entailment: ['none'] };
    await expect(linkOf(source, { literalBytes: 3 }, { inProcess: true }).settled).rejects.toThrow('literalBytes = 3');
  });
});

describe('an agent', () => {
  it('counts the rows of a union against rowsHeld', async () => {
    const { ask, terms } = await sessionOf(linkTo((await agentOf(numbered(50), { limits: { rowsHeld: 10 } })).url));
    const branch = { head: [-1], atoms: [{ triple: [-1, terms.intern(ex('p')), -2] }], guards: [], conditions: [] };
    const query = { ...branch, atoms: [{ args: [-1], anyOf: [branch, branch] }] };
    await expect(ask([], { query })).rejects.toThrow('a union holds too many rows (limit rowsHeld = 10)');
  });

  it('ends a rule of its regime that keeps computing', async () => {
    const regime = join(tempFolder(), 'count.gamma');
    writeFileSync(regime, `tri(x, ${ex('n')}, y), y < 1000, z = y + 1 -> tri(x, ${ex('n')}, z) .`);
    const starting = agentOf(':a :n 0 .', { entailment: [regime], limits: { computedRounds: 10 } });
    await expect(starting).rejects.toThrow(/count.gamma:1.*limit computedRounds = 10/);
  });

  it('refuses sessions beyond its share of concurrentQueries', async () => {
    const link = linkTo((await agentOf('', { limits: { concurrentQueries: 1 } })).url);
    const sessions = Array.from({ length: 20 }, () => link.open(new Dictionary(), NO_IDENTITY));
    await expect(Promise.all(sessions)).rejects.toThrow('too many sessions are open (limit concurrentQueries = 1)');
  });

  it('drains for no longer than querySeconds', async () => {
    const agent = await agentOf(numbered(300), { limits: { querySeconds: 1 } });
    const link = linkTo(agent.url);
    await (await sessionOf(link)).request(CUBE).next();
    await agent.close({ drain: true });
    await eventually(() => expect(link.status.state).toBe('down'));
  });
});
