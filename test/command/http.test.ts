import { join } from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { folderWith, startServing, UNIVERSITY } from '../support/command.ts';
import { CUBE, call, MANY_TRIPLES, open, Q1, Q3, SQUARE } from './support.ts';

const SELECT = 'SELECT ?age { ?s <http://example.org/3#old> ?age }';
const CONSTRUCT = 'CONSTRUCT WHERE { ?s <http://example.org/3#old> ?age }';
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const DIRECT = { 'content-type': 'application/sparql-query' };
const encoded = (query: string) => `query=${encodeURIComponent(query)}`;

describe('the HTTP server', () => {
  let server: Awaited<ReturnType<typeof startServing>>;
  beforeAll(async () => {
    server = await startServing(['serve', UNIVERSITY, '--cors', 'https://app.example/', '--limit', 'queryBytes=1000']);
  });

  it.each([
    [`/sparql?${encoded(SELECT)}`, {}],
    ['/sparql', { body: encoded(SELECT), headers: FORM }],
    ['/sparql', { body: SELECT, headers: DIRECT }],
    ['/sparql', { body: SELECT, headers: { ...DIRECT, connection: 'Upgrade', upgrade: 'h2c' } }],
    ['/query', { body: SELECT, headers: FORM }],
    ['/query', { body: `# saved with CR line ends\r${SELECT}\r` }],
    ['/query', { body: encoded(SELECT), headers: FORM }],
    ['/query', { body: Buffer.from(`\ufeff${SELECT}`, 'utf16le') }],
  ])('answers a request to %s in one piece (%#)', async (path, options) => {
    const { json, headers, body } = await call(server.url + path, options);
    expect(json().results.bindings).toMatchObject([{ age: { value: '40' } }]);
    expect(headers['content-length']).toBe(String(body.length));
  });

  it.each([
    [SELECT, '*/*', 'application/sparql-results+json'],
    [SELECT, 'text/csv;q=0.5, application/sparql-results+xml', 'application/sparql-results+xml'],
    [SELECT, 'text/turtle, text/csv; charset=utf-8; q=0.1', 'text/csv; charset=utf-8'],
    [SELECT, 'text/*, text/csv;q=0, text/xml;q=0.1', 'text/tab-separated-values; charset=utf-8'],
    [CONSTRUCT, '*/*', 'text/turtle; charset=utf-8'],
    [CONSTRUCT, 'application/n-triples', 'application/n-triples'],
    [CONSTRUCT, 'application/rdf+xml', 'application/rdf+xml'],
    [CONSTRUCT, 'application/sparql-results+json, application/ld+json;q=0.2', 'application/ld+json'],
  ])('answers %s, accepted as %s, in %s', async (query, accept, type) => {
    const { headers, body } = await call(`${server.url}/sparql?${encoded(query)}`, { headers: { accept } });
    expect(headers['content-type']).toBe(type);
    expect(body).toContain('40');
  });

  it.each([
    [400, '/sparql', { body: Q1, headers: DIRECT }],
    [400, `/sparql?${encoded(SELECT)}&${encoded(SELECT)}`, {}],
    [400, '/sparql?query=%E9', {}],
    [400, '/sparql', { body: 'update=CLEAR+ALL', headers: FORM }],
    [400, '/query?partial=maybe', { body: Q1 }],
    [400, '/query', { body: `ASK { ?s ?p (${'1 '.repeat(300)}) }` }],
    [403, '/health', { headers: { origin: 'https://other.example' } }],
    [403, '/health', { headers: { host: 'other.example' } }],
    [404, '/sparq', {}],
    [405, '/sparql', { method: 'PUT' }],
    [406, '/query', { body: Q1, headers: { accept: 'image/png' } }],
    [413, '/query', { body: `${Q1} #${'x'.repeat(2000)}` }],
    [413, '/query', { body: 'x'.repeat(100_000) }],
    [415, '/sparql', { body: SELECT, headers: { 'content-type': 'text/plain' } }],
  ])('gives %i and a message for %s (%#)', async (expected, path, options) => {
    const { status, json } = await call(server.url + path, options);
    expect({ status, message: json().message }).toEqual({ status: expected, message: expect.stringMatching(/\w/) });
  });

  it('refuses a long body without waiting for its end', async () => {
    const headers = { 'content-length': 1e9 };
    const { status, json } = await call(`${server.url}/query`, { body: 'x'.repeat(100_000), headers });
    expect([status, json().setting]).toEqual([413, 'queryBytes']);
  });

  it('describes a mistake in JSON', async () => {
    expect((await call(`${server.url}/query`, { body: 'q(x) <- class(Teachr, x)' })).json()).toMatchObject({
      kind: 'input',
      suggestion: 'Teacher',
      location: { line: 1, column: 15, length: 6 },
    });
  });

  it('lists the further terms of a cell under `also`', async () => {
    const [{ x }] = (await call(`${server.url}/query`, { body: Q3 })).json().results.bindings;
    expect([x.value, x.also[0].value]).toEqual(['http://example.org/2#Professor', 'http://example.org/3#Teacher']);
  });

  it('takes the dataset from the parameters', async () => {
    const rowsIn = async (graph) =>
      (await call(`${server.url}/sparql?${encoded(SELECT)}&default-graph-uri=${graph}`)).json().results.bindings;
    expect(await rowsIn('urn:source:3')).toHaveLength(1);
    expect(await rowsIn('urn:source:1')).toHaveLength(0);
  });

  it('describes its service', async () => {
    const { body } = await call(`${server.url}/sparql`, { headers: { accept: 'application/n-triples' } });
    expect(body).toContain(`#endpoint> <${server.url}/sparql>`);
    expect(body).toContain('#name> <urn:source:2>');
  });

  it('lets the listed origin call it', async () => {
    const headers = { origin: 'https://app.example', 'access-control-request-method': 'POST' };
    const allowed = { 'access-control-allow-origin': 'https://app.example' };
    expect(await call(`${server.url}/sparql`, { method: 'OPTIONS', headers })).toMatchObject({
      status: 204,
      headers: allowed,
    });
    expect(await call(`${server.url}/query`, { body: Q1, headers })).toMatchObject({ status: 200, headers: allowed });
  });

  it('reports health, metrics, and a log line with the query id', async () => {
    const { headers } = await call(`${server.url}/query`, { body: Q1 });
    const source = { state: 'up', version: expect.any(String) };
    expect((await call(`${server.url}/health`)).json()).toMatchObject({
      status: 'ok',
      sources: [source, source, source],
    });
    const { body } = await call(`${server.url}/metrics`);
    expect(body).toMatch(/^concordat_queries_total\{outcome="answered"\} [1-9]/m);
    expect(body).toMatch(/^concordat_source_requests_total\{source="1"\} [1-9]/m);
    await vi.waitFor(() => {
      const lines = server.output.stderr
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
      expect(lines).toContainEqual(expect.objectContaining({ queryId: headers['x-query-id'], outcome: 'answered' }));
    }, 30_000);
  });
});

describe('a long answer, under a cap on memory', () => {
  const many = join(folderWith({ 'many.nt': MANY_TRIPLES }), 'many.nt');
  const serve = (...limits: string[]) =>
    startServing(['serve', many, ...limits.flatMap((limit) => ['--limit', limit])], {
      nodeFlags: ['--max-old-space-size=128'],
    });
  const isAnswering = async (url) =>
    expect((await call(`${url}/query`, { body: 'ASK { ?s ?p ?o }' })).json().boolean).toBe(true);

  it('waits for its reader, fills a slot meanwhile, and is cancelled when the reader leaves', async () => {
    const { url } = await serve('concurrentQueries=1');
    const response = await open(`${url}/query`, { body: CUBE });
    expect(response.headers['transfer-encoding']).toBe('chunked');
    const refused = await call(`${url}/query`, { body: SQUARE });
    expect([refused.status, refused.json().setting]).toEqual([429, 'concurrentQueries']);
    response.destroy();
    await vi.waitFor(
      async () => expect((await call(`${url}/metrics`)).body).toContain('{outcome="cancelled"} 1'),
      30_000,
    );
    await isAnswering(url);
  });

  it('is broken, not ended, when its time runs out', async () => {
    const { url } = await serve('querySeconds=2');
    // On a busy machine, the time can run out before the first rows.
    const response = await vi.waitUntil(async () => {
      const begun = await open(`${url}/query`, { body: CUBE });
      return begun.statusCode === 200 && begun;
    }, 100_000);
    await expect(response.forEach(() => {})).rejects.toThrow('aborted');
  });

  it('is refused when it must be held and is too large', async () => {
    const { url } = await serve('rowsHeld=200000');
    const { status, json } = await call(`${url}/query`, { body: `${CUBE} ORDER BY ?a` });
    expect([status, json().setting]).toEqual([500, 'rowsHeld']);
    await isAnswering(url);
  });

  it('is finished before SIGTERM ends the server', async () => {
    const server = await serve();
    const response = await open(`${server.url}/query?format=tsv`, { body: SQUARE });
    const ended = server.stop();
    await vi.waitFor(() => expect(server.output.stderr).toContain('stopping'), 30_000);
    let lines = 0;
    for await (const chunk of response) lines += chunk.toString().split('\n').length - 1;
    expect(lines).toBe(1_000_001);
    expect((await ended).status).toBe(0);
  });
});
