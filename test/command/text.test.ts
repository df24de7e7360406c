import { beforeAll, describe, expect, it } from 'vitest';
import { concordat, folderWith, startServing } from '../support/command.ts';
import { call } from './support.ts';

/** A terminal's control sequence introducer, and a mark that turns text around. Terms keep both as they are. */
const ODD = '\u009b2J\u202e';
const SHOWN = '\\u009b2J\\u202e';
const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';

const cwd = folderWith({
  'a.ttl': `<urn:ann> <urn:says> "${ODD}", "=1+1" ; a <urn:A\u202e> . <urn:A\u202e> <${RDFS}subClassOf> <urn:B> .`,
  'empty.ttl': '',
  [`bad${ODD}.nt`]: 'no triple\n',
  'own.gamma': `tri(x, <urn:says>, y) -> violation("${ODD}") .`,
  'f.yaml': 'rules: r.gamma\nsources: {a: {files: a.ttl}}',
  'r.gamma': `a:tri(x, <urn:unknown>, "${ODD}") -> G:tri(x, <urn:p>, x) .`,
});

it.each([
  ['an error', ['query', `missing${ODD}.ttl`, 'ASK {}'], SHOWN],
  ['a warning', ['query', `bad${ODD}.nt`, 'ASK {}', '--skip-bad-lines'], SHOWN],
  ['a plan', ['explain', 'a.ttl', `SELECT * { ?s ?p "${ODD}" }`], SHOWN],
  ['a proof', ['why', 'a.ttl', 'SELECT * { ?s <urn:says> ?o }'], SHOWN],
  ['a finding', ['check', 'f.yaml'], SHOWN],
  ['a tree', ['tree', 'a.ttl', '--iris'], '\\u202e'],
  ['a verdict', ['entails', 'empty.ttl', 'a.ttl'], SHOWN],
  ['a violation', ['validate', 'a.ttl', '--constraints', 'own.gamma'], SHOWN],
])('keeps the text in %s from driving the terminal', async (_, args, shown) => {
  const { stdout, stderr } = await concordat(args, { cwd });
  expect(stdout + stderr).toContain(shown);
  expect(stdout + stderr).not.toMatch(/[\u009b\u202e]/);
});

describe('CSV from a server', () => {
  const query = 'SELECT ?o { ?s ?p ?o FILTER STRSTARTS(?o, "=") }';
  let url: string;
  beforeAll(async () => {
    ({ url } = await startServing(['serve', 'a.ttl'], { cwd }));
  });

  it('is exact at /sparql', async () => {
    const { body } = await call(`${url}/sparql?query=${encodeURIComponent(query)}`, {
      headers: { accept: 'text/csv' },
    });
    expect(body).toBe('o\r\n=1+1\r\n');
  });

  it('is safe in a spreadsheet through the command, unless asked for the exact one', async () => {
    const args = ['query', url, query, '--format', 'csv'];
    expect((await concordat(args)).stdout).toBe("o\r\n'=1+1\r\n");
    expect((await concordat([...args, '--exact-csv'])).stdout).toBe('o\r\n=1+1\r\n');
  });
});
