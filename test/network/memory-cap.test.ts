import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { call } from '../command/support.ts';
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
