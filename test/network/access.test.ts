import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { acceptJoiningAgent } from '@concordat/coordinator';
import type { SourceLink } from '@concordat/protocol';
import { describe, expect, it, onTestFinished } from 'vitest';
import { agentOf, eventually, ex, handshake, linkOf, PAIRS, sessionOf, tempFolder } from './support.ts';

const DATA = ':a :p :b .';

async function statusOf(url: string, settings: object = {}) {
  const link = linkOf({ kind: 'url', urls: [url], ...settings });
  await link.settled;
  return link.status.reason ?? link.status.state;
}

it('demands the token, and never shows or logs one', async () => {
  const lines: unknown[] = [];
  const note = (...line: unknown[]) => void lines.push(line);
  const auditLog = join(tempFolder(), 'audit.log');
  const logger = { debug: note, info: note, warn: note, error: note };
  const { url } = await agentOf(DATA, { token: 'right-secret', auditLog, logger });
  const statuses = [await statusOf(url), await statusOf(url, { token: 'wrong-secret' })];
  expect(statuses).toEqual(Array(2).fill('the token is missing or wrong (HTTP 401)'));
  expect(await statusOf(url, { token: 'right-secret' })).toBe('up');
  const logged = JSON.stringify(lines) + readFileSync(auditLog, 'utf8');
  expect(logged).toContain('refused');
  expect(logged).not.toContain('secret');
  await expect(agentOf(DATA, { token: '' })).rejects.toThrow('a token must be');
});

it('refuses to bind beyond loopback without a token', async () => {
  await expect(agentOf(DATA, { host: '0.0.0.0' })).rejects.toThrow('--allow-anonymous');
});

it('keeps out web pages, by Origin and by Host', async () => {
  const { url, port } = await agentOf(DATA, { allowedHosts: ['data.example'] });
  expect(await handshake(url, { origin: 'https://page.example' })).toContain('403');
  expect(await handshake(url, { origin: `http://127.0.0.1:${port}` })).toContain('403');
  expect(await handshake(url, { host: `page.example:${port}` })).toContain('403');
  expect(await handshake(url, { host: 'data.example' })).toBe('open');
});

it('logs who asked what, under the id of the query, one line each', async () => {
  const auditLog = join(tempFolder(), 'audit.log');
  const { url } = await agentOf(DATA, { auditLog });
  const { ask } = await sessionOf(linkOf({ kind: 'url', urls: [url] }));
  await ask(PAIRS, {}, 'query\n7');
  const lines = () => readFileSync(auditLog, 'utf8').trim().split('\n');
  await eventually(() => expect(lines()).toHaveLength(2));
  expect(lines().map((line) => JSON.parse(line))).toMatchObject([
    {
      queryId: 'query\n7',
      address: expect.stringContaining('127.0.0.1'),
      query: `q(?0, ?1) <- tri(?0, ${ex('p')}, ?1)`,
    },
    { queryId: 'query\n7', rows: 1, outcome: 'done' },
  ]);
});

it('lets only its owner read the audit log', async () => {
  const auditLog = join(tempFolder(), 'audit.log');
  await agentOf(DATA, { auditLog });
  expect(statSync(auditLog).mode & 0o077).toBe(0);
});

it('answers nothing that it cannot log', async () => {
  const folder = tempFolder();
  const logger = { debug() {}, info() {}, warn() {}, error() {} };
  const { url } = await agentOf(DATA, { auditLog: join(folder, 'audit.log'), logger });
  const { ask } = await sessionOf(linkOf({ kind: 'url', urls: [url] }));
  rmSync(folder, { recursive: true });
  await expect(ask(PAIRS)).rejects.toThrow('it cannot write its audit log');
});

it('speaks TLS with a private CA, and can demand client certificates', async () => {
  const folder = tempFolder();
  const issue = (name: string, ca?: string) => {
    const signer = ca ? `-CA ${ca}.pem -CAkey ${ca}.key -addext subjectAltName=IP:127.0.0.1` : '';
    const command = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${signer}`;
    execFileSync('openssl', command.trim().split(' '), { cwd: folder, stdio: 'pipe' });
    const [cert, key] = ['pem', 'key'].map((ending) => readFileSync(join(folder, `${name}.${ending}`), 'utf8'));
    return { cert, key };
  };
  const [ca, otherCa] = [issue('ca').cert, issue('other').cert];
  const [server, client, stranger] = [issue('agent', 'ca'), issue('hub', 'ca'), issue('stranger', 'other')];

  const open = await agentOf(DATA, { tls: server });
  expect(open.url).toMatch(/^wss:/);
  expect(await statusOf(open.url, { tls: { ca } })).toBe('up');
  expect(await statusOf(open.url)).toContain('certificate');
  expect(await statusOf(open.url, { tls: { ca: otherCa } })).toContain('certificate');

  const auditLog = join(folder, 'audit.log');
  const strict = await agentOf(DATA, { tls: { ...server, ca }, auditLog });
  expect(await statusOf(strict.url, { tls: { ca } })).not.toBe('up');
  expect(await statusOf(strict.url, { tls: { ca, ...stranger } })).not.toBe('up');
  const { ask } = await sessionOf(linkOf({ kind: 'url', urls: [strict.url], tls: { ca, ...client } }));
  expect(await ask(PAIRS)).toHaveLength(1);
  expect(readFileSync(auditLog, 'utf8')).toContain('"certificate":"hub"');
  await eventually(() => expect(readFileSync(auditLog, 'utf8')).toContain('TLS failed'));
  await expect(agentOf(DATA, { tls: { cert: server.cert, key: client.key } })).rejects.toThrow('cannot be used');
});

describe('an agent that dials in', () => {
  const logger = { debug() {}, info() {}, warn() {}, error() {} };

  async function joinServer(links: SourceLink[]) {
    const server = createServer().on('upgrade', (...upgrade) => acceptJoiningAgent(links, ...upgrade));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return `http://127.0.0.1:${(server.address() as { port: number }).port}`;
  }

  it('fills the source that is reserved for its token, and no other', async () => {
    const links = ['one', 'two'].map((name) => linkOf({ name, kind: 'join', token: `${name}-token` }));
    const url = await joinServer(links);
    const agent = await agentOf(DATA, { join: url, token: 'two-token', logger });
    expect(agent.url).toBe(`${url.replace('http', 'ws')}/join`);
    await eventually(() => expect(links.map(({ status }) => status.state)).toEqual(['down', 'up']));
    expect(await (await sessionOf(links[1])).ask(PAIRS)).toHaveLength(1);
    expect(await handshake(agent.url, { authorization: 'Bearer three-token' })).toContain('401');
    expect(await handshake(agent.url, { authorization: 'Bearer one-token', origin: url })).toContain('403');
  });

  it('needs a token, and takes none in the address, which is logged', async () => {
    const url = await joinServer([]);
    await expect(agentOf(DATA, { join: url, logger })).rejects.toThrow('needs the token');
    for (const join of [url.replace('//', '//me:secret@'), `${url}?token=secret`]) {
      await expect(agentOf(DATA, { join, token: 't', logger })).rejects.toThrow('must be a plain');
    }
  });

  it('joins again, and stands by as a replica', async () => {
    const links = [linkOf({ kind: 'join', token: 't' })];
    const options = { join: await joinServer(links), token: 't', logger };
    const first = await agentOf(DATA, options);
    await eventually(() => expect(links[0].status.state).toBe('up'));
    await links.splice(0, 1, linkOf({ kind: 'join', token: 't' }))[0].close();
    await eventually(() => expect(links[0].status.state).toBe('up'));
    const { ask } = await sessionOf(links[0]);
    await agentOf(DATA, options);
    await first.close();
    await eventually(async () => expect(await ask(PAIRS)).toHaveLength(1));
  });
});
