import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { call } from '../command/support.ts';
import { startMockStore } from '../endpoint/mock-store.ts';
import { lines } from '../planning/support.ts';
import { ROOT } from '../support/needs.ts';
import { CUBE, ex, linkTo, numbered, PAIRS, sessionOf, tempFolder, turtleFile } from './support.ts';

const CAP_KILOBYTES = 400_000;

/** The cap holds for the command and for each agent that it starts. */
function capped(args: string[], limits: Record<string, number>) {
  const flags = Object.entries(limits).flatMap(([name, value]) => ['--limit', `${name}=${value}`]);
  const command = [process.execPath, join(ROOT, 'dist/lib/cli.js'), ...args, '--port', '0', '--log-level', 'error'];
  const child = spawn('sh', ['-c', `ulimit -d ${CAP_KILOBYTES} && exec "$@"`, 'sh', ...command, ...flags]);
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

async function urlOf({ stdout }: ReturnType<typeof capped>) {
  return String(await once(stdout, 'data'))
    .replace('listening on ', '')
    .trim();
}

it('outlives runaway requests and readers that never read, under a cap on memory', async () => {
  const url = await urlOf(capped(['agent', turtleFile(numbered(3000))], { rowsHeld: 500_000 }));
  const { request, ask, terms } = await sessionOf(linkTo(url));

  for (let reader = 0; reader < 10; reader++) request(CUBE);
  const p = terms.intern(ex('p'));
  const atoms = [-1, -3, -5].map((slot) => ({ triple: [slot, p, slot - 1] as const }));
  const query = { head: [-1, -3, -5], atoms, guards: [], conditions: [] };
  await expect(ask([], { query, distinct: true, count: true })).rejects.toThrow('limit rowsHeld = 500000');
  expect(await ask(PAIRS)).toHaveLength(3000);
});

it('refuses one runaway query after another as a coordinator, under a cap on memory', async () => {
  const folder = tempFolder();
  turtleFile(`${numbered(3000)} :c :count 0 ; :text "a" ; :number 2 .`, join(folder, 'a.ttl'));
  const steps = Object.entries({ count: 'y + 1', text: 'CONCAT(y, y)', number: 'y * y' });
  const rules = steps.map(([name, step]) => `a:tri(x, ${ex(name)}, y), z = ${step} -> a:tri(x, ${ex(name)}, z) .`);
  writeFileSync(join(folder, 'r.gamma'), rules.join('\n'));
  writeFileSync(join(folder, 'f.yaml'), 'rules: r.gamma\nsources: {a: {files: a.ttl}}');
  const url = await urlOf(capped(['serve', join(folder, 'f.yaml')], { rowsHeld: 500_000, computedBytes: 5e7 }));
  const pairs = `?a ${ex('p')} ?b . ?c ${ex('p')} ?d`;
  const runaways = {
    queryBytes: ' '.repeat(2_000_000),
    queryDepth: `ASK ${'{'.repeat(900_000)}`,
    queryAtoms: `ASK { ?s a 1${',1'.repeat(400_000)} }`,
    rowsHeld: `SELECT * { ${pairs} . ?e ${ex('p')} ?f } ORDER BY ?a`,
    computedBytes: `SELECT (MAX(CONCAT(STR(?a), STR(?c), "${'x'.repeat(1000)}")) AS ?n) { ${pairs} }`,
    computedRounds: `SELECT * { ?x ${ex('count')} ?y }`,
    literalBytes: `SELECT * { ?x ${ex('text')} ?y }`,
    numberDigits: `SELECT * { ?x ${ex('number')} ?y }`,
  };
  for (const [setting, body] of Object.entries(runaways)) {
    expect((await call(`${url}/query`, { body })).json()).toMatchObject({ setting });
  }
  expect((await call(`${url}/query`, { body: `ASK { ${pairs} }` })).json().boolean).toBe(true);
});

/** A small file of many gzip members, which holds a gigabyte of this character. */
const gigabyteOf = (character: string, start = '') =>
  Buffer.concat([gzipSync(start), ...Array(1024).fill(gzipSync(character.repeat(2 ** 20)))]);
const ENTITIES = lines(12, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);

it.each([
  ['decompressedBytes', 'a.nt.gz', gigabyteOf('\n')],
  ['literalBytes', 'a.nt.gz', gigabyteOf('x', '<urn:s> <urn:p> "')],
  ['xmlEntityBytes', 'a.rdf', `<!DOCTYPE r [<!ENTITY e0 "ha">${ENTITIES}]><r xmlns="urn:r:"><p>&e12;</p></r>`],
])('refuses a file that passes %s, under a cap on memory', async (setting, name, content) => {
  const file = join(tempFolder(), name);
  writeFileSync(file, content);
  const agent = capped(['agent', file], setting === 'decompressedBytes' ? { decompressedBytes: 1e7 } : {});
  expect(await text(agent.stderr)).toContain(`limit ${setting}`);
});

it('refuses a file of too many rules, under a cap on memory', async () => {
  const folder = tempFolder();
  turtleFile('', join(folder, 'a.ttl'));
  writeFileSync(join(folder, 'r.gamma'), 'a:tri(x, y, z) -> G:tri(z, y, x) .\n'.repeat(900_000));
  writeFileSync(join(folder, 'f.yaml'), 'rules: r.gamma\nsources: {a: {files: a.ttl}}');
  expect(await text(capped(['serve', join(folder, 'f.yaml')], { rules: 1000 }).stderr)).toContain('limit rules = 1000');
});

it('refuses a frame that is larger than the cap on memory', async () => {
  const url = await urlOf(capped(['agent', turtleFile(numbered(3))], { frameBytes: 1e6 }));
  const socket = new WebSocket(url);
  await once(socket, 'open');
  const closed = once(socket, 'close');
  const piece = Buffer.alloc(500_000);
  for (let sent = 0; sent < 1000 && socket.readyState === WebSocket.OPEN; sent++)
    await new Promise((resolve) => socket.send(piece, { fin: false }, () => setImmediate(resolve)));
  expect(String((await closed)[1])).toContain('limit frameBytes');
  expect(await (await sessionOf(linkTo(url))).ask(PAIRS)).toHaveLength(3);
});

it('forgets more terms than the cap on memory would hold', async () => {
  const url = await urlOf(capped(['serve', turtleFile(numbered(300))], { cachedTerms: 500 }));
  for (let run = 0; run < 40; run++) {
    const value = `CONCAT(STR(?a), "${String(run).padEnd(40_000, 'x')}")`;
    // The sub-query keeps the work at the coordinator.
    const body = `SELECT (COUNT(DISTINCT ${value}) AS ?n) { SELECT ?a { ?a ${ex('p')} ?b } LIMIT 300 }`;
    expect((await call(`${url}/query`, { body })).json().results.bindings[0].n.value).toBe('300');
  }
});

it('refuses slow and surplus queries, under a cap on memory', async () => {
  const url = await urlOf(capped(['serve', turtleFile(numbered(3000))], { querySeconds: 2, concurrentQueries: 2 }));
  const endless = `ASK { ?a ${ex('p')} ?b . ?c ${ex('p')} ?d . ?e ${ex('p')} ?f FILTER(CONCAT(STR(?a), STR(?c)) = STR(?e)) }`;
  const refusals = await Promise.all([1, 2, 3].map(() => call(`${url}/query`, { body: endless })));
  expect(refusals.map((each) => each.json().setting)).toContain('concurrentQueries');
  expect(refusals.map((each) => each.json().setting)).toContain('querySeconds');
});

it('gives up a silent source, under a cap on memory', async () => {
  const silent = capped(['agent', turtleFile(':x :q :y .')], {});
  const file = join(tempFolder(), 'f.yaml');
  writeFileSync(file, `sources: {b: {url: "${await urlOf(silent)}"}}`);
  const url = await urlOf(capped(['serve', file], { sourceSeconds: 1.5 }));
  silent.kill('SIGSTOP');
  expect((await call(`${url}/query`, { body: `ASK { ?x ${ex('q')} ?y }` })).json()).toMatchObject({ sources: ['b'] });
});

it("refuses to keep a store's blank nodes beyond the limit, under a cap on memory", async () => {
  const store = await startMockStore(lines(500, (n) => `${ex(n)} ${ex('p')} [] .`));
  onTestFinished(store.stop);
  const url = await urlOf(capped(['agent', '--endpoint', store.url], { storeBlankTriples: 100 }));
  await expect((await sessionOf(linkTo(url))).ask(PAIRS)).rejects.toThrow('limit storeBlankTriples = 100');
});
