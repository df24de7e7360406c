import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { concordat, folderWith, launch, startServing, UNIVERSITY } from '../support/command.ts';
import { CUBE, MANY_TRIPLES, Q1, Q3 } from './support.ts';

const folder = folderWith({
  'my people.ttl': '@prefix p: <http://p.example/> .\np:ann p:says "=1+1", "a\\u001B[2J\\u009B\\nb" .\n',
  'broken.ttl': '<urn:a> <urn:b> <urn:c> .\n<urn:a> <urn:b> .\n',
  blank: '\n',
  'many.nt': MANY_TRIPLES,
  'query.rq': Buffer.from(`\ufeff${Q1}\r\n`, 'utf16le'),
});
const people = join(folder, 'my people.ttl');

describe('the command', () => {
  it('has a version, and help with examples for every sub-command', async () => {
    expect((await concordat(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
    const names = [...(await concordat(['--help'])).stdout.matchAll(/^ {2}(\w+) [[<]/gm)].map((match) => match[1]);
    expect(names).toEqual(expect.arrayContaining(['agent', 'serve', 'query', 'explain']));
    for (const name of names.filter((name) => name !== 'help' && name !== 'concordat')) {
      expect(await concordat([name, '--help'])).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('Examples:'),
      });
    }
  });

  it.each([
    [['qeury'], 'Did you mean query?'],
    [['query', 'x.yaml'], "missing required argument 'query'"],
    [['query', people, 'ASK {}', '--limit', 'rowHeld=1'], 'Did you mean rowsHeld?'],
    [['query', join(folder, 'mamy.nt'), 'ASK {}'], 'many.nt?'],
    [['query', join(folder, 'broken.ttl'), 'ASK {}'], 'broken.ttl:2:'],
    [['query', people, join(folder, 'query.rq')], 'Did you mean @'],
    [['serve', people, '--host', '0.0.0.0'], '--allow-anonymous'],
    [['serve', join(folder, 'broken.ttl'), '--host', '0.0.0.0'], '--allow-anonymous'],
    [['serve', people, '--port', '0', '--token-file', join(folder, 'blank')], 'blank is empty'],
    [['agent'], 'either RDF files or --endpoint'],
    [['agent', people, '--port', '0', '--hide-property', 'p:says'], 'Give the whole IRI'],
  ])('gives status 2 and no stack trace for %j', async (args, message) => {
    const { status, stdout, stderr } = await concordat(args);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  });

  it("knows one RDF file's prefixes, and keeps its text from the terminal", async () => {
    const { stdout } = await concordat(['query', people, 'SELECT ?s ?o { ?s p:says ?o }']);
    expect(stdout).toContain('p:ann  "a\\u001b[2J\\u009b\\nb"\n');
    expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });

  it('writes CSV that is safe in a spreadsheet, unless asked for the exact one', async () => {
    const args = ['query', people, 'SELECT ?o { ?s ?p ?o FILTER STRSTARTS(?o, "=") }', '--format', 'csv'];
    expect((await concordat(args)).stdout).toMatch(/^o\r\n"?'=1\+1"?\r\n$/);
    expect((await concordat([...args, '--exact-csv'])).stdout).toBe('o\r\n=1+1\r\n');
  });

  it('ends quietly when its pipe is closed', async () => {
    const { child, ended } = launch(['query', join(folder, 'many.nt'), CUBE, '--format', 'tsv']);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });

  it('marks output that breaks off, and gives status 1', async () => {
    const { child, ended } = launch(['query', join(folder, 'many.nt'), CUBE, '-f', 'csv', '--limit', 'querySeconds=2']);
    child.stdout.on('data', () => setTimeout(() => child.stdout.resume(), 5) && child.stdout.pause());
    const { status, stdout, stderr } = await ended;
    expect(stderr).toContain('querySeconds');
    expect(stdout === '' || stdout.endsWith('because of an error\n')).toBe(true);
    expect(status).toBe(1);
  });

  it('gives status 3 when no coordinator answers at the URL', async () => {
    const server = createServer((request) => request.socket.destroy()).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { status, stderr } = await concordat(['query', `http://127.0.0.1:${server.address().port}`, 'ASK {}']);
    server.close();
    expect(stderr).toContain('cannot reach the coordinator');
    expect(status).toBe(3);
  });
});

describe.each(['a federation file', 'a URL'])('against %s', (kind) => {
  let target = UNIVERSITY;
  beforeAll(async () => {
    if (kind === 'a URL') target = (await startServing(['serve', UNIVERSITY])).url;
  });

  it('prints a table with short names and whole cells', async () => {
    expect(await concordat(['query', target, Q3])).toEqual({
      status: 0,
      stderr: '',
      stdout: [
        'x                  y         z',
        '-----------------  --------  --------',
        'Professor/Teacher  instruct  Graduate',
        '(1 row)\n',
      ].join('\n'),
    });
  });

  it('reads a query saved as UTF-16, and the mathematical spelling from standard input', async () => {
    const input = 'q(x′,y′)←1:relation(belongto,x′,Uxxx)∧3:class(Teacher,x′)∧relation(old,x′,y′)';
    expect((await concordat(['query', target, '-'], { input })).stdout).toMatch(/Smith> +40\n/);
    const { stdout } = await concordat(['query', target, `@${join(folder, 'query.rq')}`, '--format', 'json']);
    expect(JSON.parse(stdout).results.bindings[0].y.value).toBe('40');
  });

  it('prints a boolean and a graph', async () => {
    expect((await concordat(['query', target, 'ASK { ?s ?p 41 }'])).stdout).toBe('false\n');
    const graph = 'CONSTRUCT WHERE { ?s <http://example.org/3#old> ?o }';
    expect((await concordat(['query', target, graph])).stdout).toMatch(/Smith>\s+<http:\/\/example.org\/3#old> 40/);
  });

  it('locates a mistake, with status 2', async () => {
    const { status, stderr } = await concordat(['query', target, '-'], { input: 'q(x) <-\n  G:class(Teachr, x)' });
    expect(stderr).toMatch(/^error: stdin:2:11: .*Did you mean Teacher\?\n +G:class\(Teachr, x\)\n +\^{6}\n$/);
    expect(status).toBe(2);
  });

  it('explains the rewriting and the sub-queries', async () => {
    const { stdout } = await concordat(['explain', target, Q1, '--analyze']);
    expect(stdout).toContain('rules.gamma:5');
    expect(stdout).toContain('@1');
    expect(stdout).toMatch(/\ntotal: 1 row, \d+ requests?, .*B, .* ms\n$/);
  });
});
