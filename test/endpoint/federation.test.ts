import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startAgent } from '@concordat/agent';
import { openFederation } from '@concordat/coordinator';
import { fromRdfJs } from '@concordat/rdf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parse } from 'yaml';
import { describeNeeding, ROOT, SHARED_DATA } from '../support/needs.ts';
import { startVirtuoso } from '../support/virtuoso.ts';
import { startMockStore } from './mock-store.ts';
import { turtleOfFiles } from './sub-queries.ts';

const CASES = join(ROOT, 'test/cases');

async function open(settings, options = {}) {
  const federation = await openFederation(settings, { inProcess: true, ...options });
  onTestFinished(() => federation.close());
  return federation;
}

/** Rows as the worked cases write them, sorted. */
async function answer(federation, query) {
  const rows = await federation.query(query);
  const spell = (cell) => (cell.length > 1 ? cell : (cell[0] ?? null));
  const cells = (row) =>
    rows.variables.map((name) => spell(row.cell(name).map((term) => fromRdfJs(term).replace(/^_:.*/, '_:'))));
  return (await rows.toArray()).map((row) => JSON.stringify(cells(row))).sort();
}

async function mockStore(turtle, habits?) {
  const mock = await startMockStore(turtle, habits);
  onTestFinished(mock.stop);
  return mock;
}

/** Opens a worked case with each source's files behind the endpoint that `serve` gives, and checks its queries. */
async function checkCase(name, serve) {
  const folder = join(CASES, name);
  const settings = parse(readFileSync(join(folder, 'federation.yaml'), 'utf8'));
  for (const [label, { files, ...rest }] of Object.entries(settings.sources)) {
    settings.sources[label] = { ...rest, endpoint: await serve(files.map((file) => join(folder, file))) };
  }
  const federation = await open(settings, { folder });
  for (const { query, rows } of JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8'))) {
    expect(await answer(federation, query), query).toEqual(rows.map((row) => JSON.stringify(row)).sort());
  }
}

describe('the worked cases', () => {
  // The mock store turns 040 into 40, which the case `values` would notice.
  it.each(readdirSync(CASES).filter((name) => !/^values|^random-(?![12]$)/.test(name)))(
    '%s, with every source in a store',
    (name) => checkCase(name, async (files) => (await mockStore(await turtleOfFiles(files))).url),
  );

  it.each(['university', 'blank-nodes', 'values'])(
    "%s, with every source behind another coordinator's /sparql",
    (name) =>
      checkCase(name, async (files) => {
        const inner = await open({ entailment: 'none', sources: { inner: { files } } });
        return `${(await inner.serve()).url}/sparql`;
      }),
  );
});

describe('a live store', () => {
  const QUERY = 'SELECT ?o { ?s <u:new> ?o }';

  it('shows a new predicate after a refresh, through an agent beside it', async () => {
    const mock = await mockStore('<u:s> <u:old> <u:o> .');
    const agent = await startAgent({ endpoint: { url: mock.url, refreshSeconds: 0.1 } });
    onTestFinished(() => agent.close());
    const federation = await open({ sources: { archive: { url: agent.url } } });
    expect(await answer(federation, QUERY)).toEqual([]);
    mock.store.update('INSERT DATA { <u:s> <u:new> <u:o> }');
    await vi.waitFor(async () => expect(await answer(federation, QUERY)).toEqual(['["<u:o>"]']), { timeout: 30_000 });
  });

  it('is named while it is down, from the start or later, and serves again when it is back', async () => {
    const fail = (_, response) => response.writeHead(502).end();
    const mock = await mockStore('<u:s> <u:new> <u:o> .', { intercept: fail });
    const federation = await open({ sources: { archive: { endpoint: mock.url } }, limits: { sourceSeconds: 1 } });
    await expect(answer(federation, QUERY)).rejects.toThrow('source archive is unavailable');
    mock.habits.intercept = undefined;
    await vi.waitFor(async () => expect(await answer(federation, QUERY)).toHaveLength(1), { timeout: 30_000 });
    mock.habits.intercept = fail;
    await expect(answer(federation, QUERY)).rejects.toThrow('source archive is unavailable: the store answered 502');
    const partial = await federation.query(QUERY, { partial: true });
    expect([await partial.toArray(), partial.missingSources]).toEqual([[], ['archive']]);
  });
});

describeNeeding(['../shared/data', 'Virtuoso'], "LUBM's one university with a third in Virtuoso", () => {
  const lubm = join(SHARED_DATA, 'lubm');
  const ontology = join(lubm, 'univ-bench.owl');
  const part = (third) => [0, 1, 2, 3, 4].map((n) => join(lubm, `one-university/University0_${third * 5 + n}.owl`));
  const query = (n) => readFileSync(join(lubm, `queries/q${n}.rq`), 'utf8');
  const COUNTS = [4, 0, 6, 34, 719, 6463, 61, 6463, 134, 0, 0, 0, 0, 5916];
  let fromFiles: string[][] | undefined;

  async function answersWith(a) {
    const federation = await open({
      sources: { a, b: { files: part(1) }, c: { files: part(2) }, schema: { files: [ontology] } },
    });
    const answers = [];
    for (let n = 1; n <= 14; n++) answers.push(await answer(federation, query(n)));
    return answers;
  }

  it.each([undefined, 1000])('gives the same 14 answers with ResultSetMaxRows %s', async (maxRows) => {
    const virtuoso = await startVirtuoso({ maxRows });
    onTestFinished(virtuoso.stop);
    await virtuoso.load(part(0), 'urn:lubm');
    const answers = await answersWith({ endpoint: virtuoso.url, defaultGraphs: ['urn:lubm'] });
    expect(answers.map((rows) => rows.length)).toEqual(COUNTS);
    fromFiles ??= await answersWith({ files: part(0) });
    expect(answers).toEqual(fromFiles);
  });
});
