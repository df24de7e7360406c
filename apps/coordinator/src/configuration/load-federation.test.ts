// biome-ignore-all lint/suspicious/noTemplateCurlyInString: federation files name environment variables in this way
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { InputError } from '@concordat/diagnostics';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { federationFromSettings, loadFederation } from './load-federation.ts';

const folder = mkdtempSync(join(tmpdir(), 'concordat é '));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, 'more'));
for (const name of ['staff.ttl', 'more/b.rdf', 'more/a.rdf', 'a [1].ttl', 'rules.gamma', 'terms.tsv'])
  writeFileSync(join(folder, name), '');
writeFileSync(join(folder, 'token'), '\ufefffrom-file\r\n');

function load(content, name = 'federation.yaml') {
  writeFileSync(join(folder, name), content);
  return loadFederation(join(folder, name));
}

const WHOLE = `
prefixes:
  foaf: http://xmlns.com/foaf/0.1/
constants:
  NOWYEAR: 2008
  RATE: 1.50
  Home: <http://home.example/>
  Kind: foaf:Person
  Land: "Côte d'Ivoire"
entailment: [rdfs]
sources:
  staff:
    files: [staff.ttl, more/*.rdf, 'a [1].ttl', more\\a.rdf]
    namespace: http://example.org/staff#
    entailment: none
    hide: {properties: [foaf:mbox, salary]}
  2:
    url: [wss://a.example:7401, wss://b.example:7401]
    token: \${LIBRARY_TOKEN}
  1:
    endpoint: https://archive.example/sparql
    graph: urn:archive
  branch: {join: true, tokenFile: token}
rules: [rules.gamma]
links:
  - {file: terms.tsv, from: staff, to: 2, confidence: 0.8}
  - {namespaces: ["http://a.example/id/", "foaf:"]}
limits: {querySeconds: 1_000}
examples:
  All: SELECT * { $s ?p "\${x}" }
`;

describe('a federation file', () => {
  vi.stubEnv('LIBRARY_TOKEN', 'a: #b');

  it('is read whole, in the order and spelling written', async () => {
    const config = await load(WHOLE);
    expect(config.sources).toMatchObject([
      {
        files: ['staff.ttl', 'more/a.rdf', 'more/b.rdf', 'a [1].ttl'].map((file) => join(folder, file)),
        entailment: ['none'],
        hide: { properties: ['<http://xmlns.com/foaf/0.1/mbox>', '<http://example.org/staff#salary>'] },
      },
      { name: '2', urls: ['wss://a.example:7401', 'wss://b.example:7401'], token: 'a: #b' },
      { name: '1', endpoint: { url: 'https://archive.example/sparql' }, entailment: ['rdfs'] },
      { kind: 'join', token: 'from-file' },
    ]);
    expect(config.declarations.constants).toEqual({
      NOWYEAR: '"2008"^^<http://www.w3.org/2001/XMLSchema#integer>',
      RATE: '"1.50"^^<http://www.w3.org/2001/XMLSchema#decimal>',
      Home: '<http://home.example/>',
      Kind: '<http://xmlns.com/foaf/0.1/Person>',
      Land: `"Côte d'Ivoire"`,
    });
    expect(config.declarations.sources.map(({ graph }) => graph).slice(1, 3)).toEqual([
      '<urn:source:2>',
      '<urn:archive>',
    ]);
    expect(config.links).toMatchObject([
      { to: '2', confidence: 0.8 },
      { namespaces: ['http://a.example/id/', 'http://xmlns.com/foaf/0.1/'] },
    ]);
    expect(config.limits.querySeconds).toBe(1000);
    expect(config.examples).toEqual([{ name: 'All', query: 'SELECT * { $s ?p "${x}" }' }]);
    expect([...config.watchedFiles.keys()]).toEqual(
      ['federation.yaml', 'token', 'rules.gamma', 'terms.tsv'].map((file) => join(folder, file)),
    );
  });

  it.each([
    ['a byte-order mark and CRLF', `\ufeff${WHOLE.replaceAll('\n', '\r\n')}`],
    ['CR', WHOLE.replaceAll('\n', '\r')],
    ['no-break spaces', WHOLE.replace('  NOWYEAR: ', '\u00a0\u00a0NOWYEAR:\u00a0')],
    ['UTF-16', Buffer.from(`\ufeff${WHOLE}`, 'utf16le')],
  ])('is the same with %s', async (_, content) => {
    expect(await load(content)).toEqual({ ...(await load(WHOLE)), watchedFiles: expect.any(Map) });
  });

  it.each([
    ['sourcs:\n  a: {files: staff.ttl}', '1:1', 'Did you mean sources?'],
    ['sources:\n  a:\n    file: staff.ttl', '3:5', 'Did you mean files?'],
    ['sources:\n  a: {files: [staff.ttl, staf.ttl]}', '2:26', 'Did you mean staff.ttl?'],
    ['sources:\n  a: {files: "*.nt"}', '2:14', 'No file matches'],
    ['sources:\n  a: {files: []}', '2:7', 'at least one'],
    ['sources:\n  a: {files: staff.ttl, entailment: rdsf}', '2:37', 'Did you mean'],
    ['sources:\n  a: {files: staff.ttl, url: "ws://x"}', '2:25', 'exactly one of'],
    ['sources:\n  a: {url: "ws://x", entailment: none}', '2:22', 'the owner sets it'],
    ['sources:\n  a: {url: "http://x"}', '2:12', 'as `endpoint`'],
    ['sources:\n  a: {files: staff.ttl, hide: {classes: fof:X}}', '2:41', 'Unknown prefix'],
    ['sources:\n  a:\n    url: ws://x\n    token: ${CONCORDAT_UNSET}', '4:12', 'CONCORDAT_UNSET is not set'],
    ['sources:\n  a: {join: true, tokenFile: /dev/null}', '2:30', 'is empty'],
    ['sources:\n  G: {files: staff.ttl}', '2:3', 'global view'],
    ['sources:\n  my-data: {files: staff.ttl}', '2:3', 'Did you mean my_data?'],
    ['sources:\n  a: {files: staff.ttl}\n  a: {files: staff.ttl}', '3:3', 'unique'],
    ['sources:\n\ta: {files: staff.ttl}', '2:1', 'Tabs'],
    ['sources: {staff: {files: staff.ttl}}\nlinks: [{source: staf}]', '2:18', 'Did you mean staff?'],
    ['sources: {a: {files: staff.ttl}}\nlimits: {rowsHeld: many}', '2:20', 'a number above 0'],
    [
      'sources: {a: {files: staff.ttl}}\nconstants:\n  U: http://u.example/',
      '3:6',
      'Did you mean <http://u.example/>?',
    ],
    ['sources: {a: {files: staff.ttl}}\nconstants:\n  U: fof:x', '3:6', 'fof'],
    ['rules: rules.gamma', '1:1', '`sources` is missing'],
  ])('locates the mistake in %j', async (text, place, message) => {
    const error = await load(text).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(`federation.yaml:${place}: `);
    expect(error.message).toContain(message);
  });

  it.each([
    'sources: {a: {url: "x", token: hunter2}}',
    'sources:\n  a:\n    url: ws://x\n    tokn: hunter2',
    'sources:\n  a:\n    url: ws://x\n     password: "hunter2"',
    'sources: {a: {endpoint: "https://me:hunter2@x.example/"}}',
  ])('keeps the secret out of the error for %j', async (text) => {
    const error = await load(text).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message + JSON.stringify(error)).not.toContain('hunter2');
  });
});

it('makes a federation of one RDF file, with its prefixes and this year', async () => {
  const config = await load(gzipSync('@prefix p: <http://p.example/> .\nPREFIX : <urn:x:>\n'), 'my data.ttl.gz');
  expect(config.sources).toMatchObject([{ name: 'my_data', kind: 'files' }]);
  expect(config.declarations.prefixes).toEqual({ p: 'http://p.example/', '': 'urn:x:' });
  expect(config.declarations.constants.NOWYEAR).toContain(`"${new Date().getFullYear()}"`);
});

it('checks settings given as an object as it does a file', async () => {
  const config = await federationFromSettings(
    { sources: { a: { files: 'staff.ttl', skipBadLines: true } }, rules: { text: '# none' } },
    folder,
  );
  expect(config.sources).toMatchObject([{ files: [join(folder, 'staff.ttl')], skipBadLines: true }]);
  expect(config.declarations.ruleTexts).toMatchObject([{ text: '# none' }]);
  await expect(federationFromSettings({ sources: { a: { fils: 'x' } } })).rejects.toThrow('Did you mean files?');
});
