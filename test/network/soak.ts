/**
 * `pnpm soak [minutes]`: 16 clients query `concordat serve` and its three agents, and cancel some of their queries.
 * Meanwhile one source's data keeps changing.
 * Fails on a wrong answer, growing memory, or a socket or process that is left over. It reads /proc, so it needs Linux.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, readlinkSync, rmSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const MINUTES = Number(process.argv[2] ?? 10);
const CLIENTS = 16;
const PEOPLE = 20_000;
const SAMPLES = 40;
const RELOAD_SECONDS = 10;
/** The last quarter's memory may be so much above the second quarter's. */
const GROWTH = 1.15;

interface Case {
  readonly text: string;
  /** Absent for a query that can only be cancelled. */
  readonly rows?: number;
}

const anyone = (): number => Math.floor(Math.random() * PEOPLE);
const CASES: (() => Case)[] = [
  () => ({ text: `q(y, z) <- a:relation(ex:knows, ex:p${anyone()}, y), b:relation(ex:name, y, z)`, rows: 1 }),
  () => ({ text: `SELECT * { ex:p${anyone()} ?p ?o }`, rows: 4 }),
  () => ({ text: `SELECT * { ?x ex:team ex:t${anyone() % 100} ; ex:name ?n ; a ex:Member }`, rows: PEOPLE / 100 }),
  () => ({ text: `ASK { ?x ex:name "nobody ${Math.random()}" }`, rows: 0 }),
  () => ({ text: 'SELECT * { ?x ex:name ?n } LIMIT 3000', rows: 3000 }),
  () => ({ text: 'SELECT * { ?x ex:team ?t . ?y ex:team ?t }' }),
];

function writeFederation(folder: string): string {
  const lines = {
    a: (n: number) => `ex:p${n} ex:knows ex:p${(n * 7 + 1) % PEOPLE} .`,
    b: (n: number) => `ex:p${n} ex:name "Person ${n}" .`,
    c: (n: number) => `ex:p${n} ex:team ex:t${n % 100} .`,
  };
  for (const [name, line] of Object.entries(lines)) {
    const body = Array.from({ length: PEOPLE }, (_, n) => line(n)).join('\n');
    writeFileSync(join(folder, `${name}.ttl`), `@prefix ex: <http://example.org/> .\n${body}`);
  }
  writeFileSync(join(folder, 'rules.gamma'), 'c:relation(ex:team, x, y) -> b:class(ex:Member, x) .');
  const sources = Object.fromEntries(Object.keys(lines).map((name) => [name, { files: [`${name}.ttl`] }]));
  const settings = { prefixes: { ex: 'http://example.org/' }, sources, rules: ['rules.gamma'] };
  writeFileSync(join(folder, 'federation.yaml'), JSON.stringify(settings));
  return join(folder, 'federation.yaml');
}

function megabytesOf(pid: number): number {
  return Math.round(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024);
}

function socketsOf(pid: number): number {
  return readdirSync(`/proc/${pid}/fd`).filter((fd) => readlinkSync(`/proc/${pid}/fd/${fd}`).startsWith('socket:'))
    .length;
}

/** The number of rows, or undefined when it was cancelled first. */
function ask(url: string, text: string, agent: Agent, signal?: AbortSignal): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const fail = (error: Error): void => (signal?.aborted ? resolve(undefined) : reject(error));
    const headers = { accept: 'application/sparql-results+json', 'content-type': 'text/plain' };
    const outgoing = request(`${url}/query`, { method: 'POST', headers, agent, signal }, (response) => {
      const chunks: Buffer[] = [];
      response.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', fail);
      response.on('end', () => {
        const body = Buffer.concat(chunks).toString();
        if (response.statusCode !== 200) return fail(new Error(`${text}: ${body}`));
        const answer = JSON.parse(body);
        resolve(answer.results?.bindings.length ?? Number(answer.boolean));
      });
    });
    outgoing.on('error', fail).end(text);
  });
}

const folder = mkdtempSync(join(tmpdir(), 'concordat-soak-'));
const command = fileURLToPath(new URL('../../dist/lib/cli.js', import.meta.url));
const server = spawn(
  process.execPath,
  [command, 'serve', writeFederation(folder), '--port', '0', '--log-level', 'error'],
  {
    stdio: ['ignore', 'pipe', 'inherit'],
  },
);
process.on('exit', () => {
  server.kill('SIGKILL');
  rmSync(folder, { recursive: true });
});
const url = String(await once(server.stdout, 'data'))
  .replace('listening on ', '')
  .trim();
const children = readFileSync(`/proc/${server.pid}/task/${server.pid}/children`, 'utf8').trim().split(' ').map(Number);
const pids = [server.pid as number, ...children];
const socketsBefore = pids.map(socketsOf);
const connections = new Agent({ keepAlive: true });
const counts = { answered: 0, cancelled: 0, wrong: 0 };
let isRunning = true;

async function client(): Promise<void> {
  while (isRunning) {
    const { text, rows } = CASES[anyone() % CASES.length]();
    const cancels = rows === undefined || Math.random() < 0.1;
    const got = await ask(url, text, connections, cancels ? AbortSignal.timeout(anyone() % 60) : undefined);
    if (got === undefined) counts.cancelled++;
    else counts[got === rows ? 'answered' : 'wrong']++;
  }
}

let version = 0;
const original = readFileSync(join(folder, 'c.ttl'), 'utf8');
const reloads = setInterval(() => {
  writeFileSync(join(folder, 'c.ttl'), `${original}\nex:soak ex:version ${++version} .`);
  server.kill('SIGHUP');
}, RELOAD_SECONDS * 1000);
const clients = Promise.all(Array.from({ length: CLIENTS }, client));
const memory: number[][] = [];
while (memory.length < SAMPLES) {
  await sleep((MINUTES * 60_000) / SAMPLES);
  memory.push(pids.map(megabytesOf));
  console.error(`${memory.length}/${SAMPLES}`, 'MB', memory.at(-1)?.join(' '), counts);
}
isRunning = false;
clearInterval(reloads);
await clients;
connections.destroy();
await sleep(2000);
const leftSockets = pids.reduce((sum, pid, index) => sum + socketsOf(pid) - socketsBefore[index], 0);
server.kill('SIGTERM');
const [status] = await once(server, 'exit');
const leftProcesses = children.filter((pid) => existsSync(`/proc/${pid}`)).length;

function medianOfQuarter(quarter: number, index: number): number {
  const samples = memory.slice((quarter * SAMPLES) / 4, ((quarter + 1) * SAMPLES) / 4).map((sample) => sample[index]);
  return samples.sort((left, right) => left - right)[samples.length >> 1];
}
const megabytes = pids.map((_, index) => [0, 1, 2, 3].map((quarter) => medianOfQuarter(quarter, index)));
console.log({ ...counts, reloads: version, leftSockets, leftProcesses, status, megabytesByQuarter: megabytes });
const grew = megabytes.some(([, second, , last]) => last > second * GROWTH);
process.exitCode = grew || counts.wrong > 0 || leftSockets > 0 || leftProcesses > 0 || status !== 0 ? 1 : 0;
