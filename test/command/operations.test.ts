import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { concordat, folderWith, launch, startServing, UNIVERSITY } from '../support/command.ts';
import { findProgram } from '../support/needs.ts';
import { call, MANY_TRIPLES, valuesOf } from './support.ts';

const DATA = { 'a.ttl': '<urn:ann> a <urn:A> ; <urn:salary> 5 .\n', 'b.ttl': '<urn:bob> a <urn:B> .\n' };
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

function processes(): { pid: string; parent: string }[] {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' }).trim().split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/))
    .flatMap(([pid, parent, state]) => (state[0] === 'Z' ? [] : [{ pid, parent }]));
}

describe('a running coordinator', () => {
  it.runIf(findProgram('ps')).each(['SIGTERM', 'SIGKILL'])('takes its agents with it on %s', async (signal) => {
    const { child } = await startServing(['serve', UNIVERSITY]);
    const agents = processes()
      .filter(({ parent }) => parent === String(child.pid))
      .map(({ pid }) => pid);
    expect(agents).toHaveLength(3);
    child.kill(signal);
    await eventually(() => expect(processes().filter(({ pid }) => agents.includes(pid))).toEqual([]));
  });

  it.each(['--watch', 'SIGHUP'])('reloads Γ, sources and data on %s, and outlives a broken edit', async (how) => {
    const cwd = folderWith({ ...DATA, 'f.yaml': 'rules: r.gamma\nsources:\n  a: {files: a.ttl}\n', 'r.gamma': '' });
    const { url, child, output } = await startServing(['serve', 'f.yaml', ...(how === 'SIGHUP' ? [] : [how])], { cwd });
    const edit = (change, file, text) => {
      change(join(cwd, file), text);
      if (how === 'SIGHUP') child.kill(how);
    };
    const members = () => valuesOf(url, 'q(x) <- class(<urn:B>, x)');
    expect(await members()).toEqual([]);

    edit(writeFileSync, 'r.gamma', 'a:class(<urn:A>, x) -> G:class(<urn:B>, x) .\n');
    await eventually(async () => expect(await members()).toEqual(['urn:ann']));
    edit(writeFileSync, 'r.gamma', '\na:class(<urn:A>, x) -> G:class(<urn:B>, y) .\n');
    await eventually(() => expect(output.stderr).toContain('r.gamma:2:'));
    expect(await members()).toEqual(['urn:ann']);

    edit(writeFileSync, 'r.gamma', '');
    edit(appendFileSync, 'f.yaml', '  b: {files: b.ttl}\n');
    await eventually(async () => expect(await members()).toEqual(['urn:bob']));
    edit(appendFileSync, 'a.ttl', '<urn:cy> a <urn:B> .\n');
    await eventually(async () => expect(await members()).toEqual(['urn:bob', 'urn:cy']));
  });

  it('names a source that is down, with status 3, or marks the partial answer in every format', async () => {
    const cwd = folderWith(DATA);
    const agent = await startServing(['agent', 'b.ttl'], { cwd });
    writeFileSync(join(cwd, 'f.yaml'), `sources: {a: {files: a.ttl}, library: {url: "${agent.url}"}}`);
    const { url } = await startServing(['serve', 'f.yaml'], { cwd });
    expect((await agent.stop()).status).toBe(0);
    await eventually(async () => expect((await call(`${url}/health`)).json().status).toBe('degraded'));

    const query = 'SELECT ?x { ?x a ?class }';
    for (const target of ['f.yaml', url]) {
      const failed = { status: 3, stdout: '', stderr: expect.stringContaining('source library is unavailable') };
      expect(await concordat(['query', target, query], { cwd })).toMatchObject(failed);
      const { status, stdout } = await concordat(['query', target, query, '--partial'], { cwd });
      expect(stdout).toMatch(/urn:ann.*PARTIAL ANSWER: missing source library\n$/s);
      expect(status).toBe(0);
    }
    const refusal = await call(`${url}/query`, { body: query });
    expect([refusal.status, refusal.json().sources]).toEqual([503, ['library']]);
    const formats = [
      ...['json', 'xml', 'csv', 'tsv'].flatMap((format) => [
        [format, query],
        [format, 'ASK { ?x a <urn:B> }'],
      ]),
      ...['turtle', 'ntriples', 'rdfxml', 'jsonld'].map((format) => [format, 'CONSTRUCT WHERE { ?x a ?class }']),
    ];
    for (const [format, body] of formats) {
      const partial = await call(`${url}/query?partial=true&format=${format}`, { body });
      expect([partial.headers['x-missing-sources'], partial.body]).toEqual([
        'library',
        expect.stringContaining('library'),
      ]);
    }
  });

  it.each(['csv', 'table'])('names a source that dies while its rows stream as %s, with status 3', async (format) => {
    const cwd = folderWith({ 'many.nt': MANY_TRIPLES });
    const agent = await startServing(['agent', 'many.nt'], { cwd });
    writeFileSync(join(cwd, 'f.yaml'), `sources: {library: {url: "${agent.url}"}}`);
    const { url } = await startServing(['serve', 'f.yaml'], { cwd });
    const { child, ended } = launch(['query', url, 'SELECT * { ?a ?p ?b . ?c ?p ?d }', '--format', format]);
    await once(child.stdout, 'data');
    agent.child.kill('SIGKILL');
    const { status, stdout, stderr } = await ended;
    expect([status, stderr]).toEqual([3, expect.stringContaining('source library is unavailable')]);
    expect(stdout.slice(-80)).toContain('INCOMPLETE');
  });

  it('takes in an agent that dials it, which hides a property and logs who asked', async () => {
    const cwd = folderWith({ ...DATA, 'f.yaml': 'sources: {a: {join: true, tokenFile: token}}', token: 'a-secret\n' });
    const { url } = await startServing(['serve', 'f.yaml'], { cwd });
    const flags = ['--token-file', 'token', '--hide-property', 'urn:salary', '--audit-log', 'audit.jsonl'];
    await startServing(['agent', 'a.ttl', '--join', url, ...flags], { cwd });
    await eventually(async () => expect(await valuesOf(url, 'SELECT ?o { <urn:ann> ?p ?o }')).toEqual(['urn:A']));
    await eventually(() => expect(readFileSync(join(cwd, 'audit.jsonl'), 'utf8')).toContain('urn:ann'));
  });

  it.runIf(findProgram('openssl'))('demands its token and a client certificate, and logs neither', async () => {
    const cwd = folderWith(DATA);
    const subject = '-subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem';
    execFileSync('openssl', `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes ${subject}`.split(' '), {
      cwd,
      stdio: 'ignore',
    });
    const tls = ['--tls-ca', 'cert.pem', '--tls-cert', 'cert.pem', '--tls-key', 'key.pem'];
    const server = await startServing(['serve', 'a.ttl', ...tls], { cwd, env: { CONCORDAT_TOKEN: 'right-secret' } });
    const ask = (flags, token) =>
      concordat(['query', server.url, 'ASK {}', ...flags], { cwd, env: { CONCORDAT_TOKEN: token } });
    expect(await ask(tls, 'right-secret')).toMatchObject({ status: 0, stdout: 'true\n' });
    expect(await ask(tls, 'wrong-secret')).toMatchObject({ status: 2, stderr: expect.stringContaining('token') });
    expect(await ask(tls.slice(0, 2), 'right-secret')).toMatchObject({ status: 3, stdout: '' });
    const untrusted = { status: 3, stderr: expect.stringContaining('certificate') };
    expect(await ask(tls.slice(2), 'right-secret')).toMatchObject(untrusted);
    const { stderr } = await server.stop();
    expect(stderr).toContain('request refused');
    expect(stderr).not.toContain('secret');
  });
});
