import { openEndpoint } from '@concordat/agent';
import { DEFAULT_LIMITS, SourceUnavailableError } from '@concordat/diagnostics';
import { NO_IDENTITY } from '@concordat/protocol';
import { iri, literal, owl, rdf, rdfs, xsd } from '@concordat/rdf';
import { loadRegime, NO_REGIME } from '@concordat/reasoner';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { startMockStore } from './mock-store.ts';
import {
  ask,
  conjunction,
  e,
  expectSameAsLocal,
  IDENTITY,
  localDataset,
  randomTriples,
  turtleOf,
} from './sub-queries.ts';

async function open(triples, habits = {}, options = {}) {
  const mock = await startMockStore(turtleOf(triples), habits);
  onTestFinished(mock.stop);
  const versions = [];
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const opened = await openEndpoint({ url: mock.url, regime: NO_REGIME, ...options, limits }, (dataset) =>
    versions.push(dataset),
  );
  onTestFinished(opened.close);
  mock.queries.length = 0;
  mock.rows = 0;
  return { ...opened, mock, versions, view: await opened.dataset.openView(NO_IDENTITY) };
}

const numbered = (count) =>
  Array.from({ length: count }, (_, n) => [e(`s${n}`), e('p'), literal(`${n}`, xsd('integer'))]);
const ALL = conjunction([-1, -2], [-1, e('p'), -2]);
const rowsOf = (triples) => triples.map(([s, , o]) => `${s} ${o}`).sort();
const once = (handle) => {
  const intercept = vi.fn(() => false);
  return intercept.mockImplementationOnce((...args) => handle(...args) || true);
};

it.each([
  ['one response', {}, {}, 1],
  ['small pages', {}, { pageSize: 7 }, 2],
])('answers random sub-queries as an agent with the same triples does, in %s', async (_, habits, options, seed) => {
  const triples = randomTriples(seed);
  await expectSameAsLocal(
    (await open(triples, habits, options)).dataset,
    triples,
    seed * 1000,
    Number(process.env.RUNS ?? 60),
  );
});

describe('work done', () => {
  it('sends a join as one request, and a count without its rows', async () => {
    const { view, mock } = await open([...numbered(50), [e('s7'), e('q'), e('a')], [e('s7'), e('r'), e('a')]]);
    expect(await ask(view, conjunction([-2], [-1, e('p'), -2], [-1, e('q'), e('a')]))).toEqual([
      literal('7', xsd('integer')),
    ]);
    expect(await ask(view, ALL, { count: true })).toEqual([literal('50', xsd('integer'))]);
    expect([mock.queries.length, mock.rows]).toEqual([2, 2]);
  });

  it('fetches only what bindings, a filter and a limit need', async () => {
    const triples = numbered(3000);
    const { view, mock } = await open(triples);
    const some = triples.slice(0, 900);
    expect(await ask(view, ALL, { given: some.map(([s]) => [s]) })).toEqual(rowsOf(some));
    expect(mock.rows).toBeLessThan(910);
    mock.rows = 0;
    const args = [
      { type: 'variable', variable: '?x' },
      { type: 'term', term: literal('2.5', xsd('decimal')) },
    ];
    const conditions = [{ expression: { type: 'call', name: '<', args }, inputs: [['?x', -2]] }];
    expect(await ask(view, { ...ALL, conditions })).toEqual(rowsOf(triples.slice(0, 3)));
    expect(await ask(view, ALL, { limit: 5 })).toHaveLength(5);
    expect(mock.rows).toBe(103);
  });

  it('asks once for a union of many classes', async () => {
    const triples = Array.from({ length: 30 }, (_, n) => [e(`s${n}`), rdf('type'), e(`C${n}`)]);
    const { view, mock } = await open(triples);
    const anyOf = triples.slice(10).map(([, type, name]) => conjunction([-1], [-1, type, name]));
    expect(await ask(view, { ...conjunction([-1]), atoms: [{ args: [-1], anyOf }] })).toHaveLength(20);
    expect(mock.queries).toHaveLength(1);
  });

  it('keeps awkward text and IRIs from changing the query', async () => {
    const texts = ['" } ?s ?p ?o #', '\\u0022 } #', 'a\0b', '\\'].map((text) => literal(text));
    const { view } = await open([...texts.map((text) => [e('s'), e('p'), text]), ...numbered(2)]);
    for (const text of texts) expect(await ask(view, conjunction([-1], [-1, e('p'), text]))).toEqual([e('s')]);
    expect(await ask(view, ALL, { given: [[iri('http://e/> } #')], [e('s1')]] })).toHaveLength(1);
  });
});

describe('a silent cap', () => {
  it.each([[9], [10], [11], [35]])('is paged past, with %i rows under a cap of 10', async (count) => {
    expect(await ask((await open(numbered(count), { cap: 10 })).view, ALL)).toEqual(rowsOf(numbered(count)));
  });

  it('is paged in order when unordered pages overlap', async () => {
    expect(await ask((await open(numbered(35), { cap: 10, shuffles: true })).view, ALL)).toEqual(rowsOf(numbered(35)));
  });

  it('fails when the store cannot page', async () => {
    await expect(ask((await open(numbered(35), { cap: 10, ignoresOffset: true })).view, ALL)).rejects.toThrow(
      'counts 35 rows but gave',
    );
  });

  it('does not cut the summary', async () => {
    const { dataset } = await open(
      Array.from({ length: 25 }, (_, n) => [e('s'), e(`p${n}`), e('o')]),
      { cap: 10 },
    );
    expect(dataset.summary.predicates).toHaveLength(25);
  });
});

describe('faults', () => {
  const EMPTY = '{"head": {"vars": []}, "results": {"bindings": []}';
  it.each([
    ['part of an answer', (response) => response.writeHead(200, { 'x-sql-state': 'S1TAT' }).end(`${EMPTY}}`)],
    ['part of an answer', (response) => response.writeHead(206).end(`${EMPTY}}`)],
    ['a partial answer', (response) => response.end(`${EMPTY}, "missingSources": ["a"]}`)],
    ['cut off', (response) => response.end(`${EMPTY} java.util.concurrent.TimeoutException`)],
    ['answered 500: out of memory', (response) => response.writeHead(500).end('out of memory\nat line 1')],
    ['asks to wait 3600 s', (response) => response.writeHead(429, { 'retry-after': '3600' }).end()],
    ['limit sourceSeconds', () => {}],
  ])('fails with "%s"', async (words, respond) => {
    const { view, mock } = await open(numbered(3), {}, { limits: { sourceSeconds: 2 } });
    mock.habits.intercept = once((_, response) => respond(response));
    const error = await ask(view, ALL).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(SourceUnavailableError);
    expect(error.message).toContain(words);
  });

  it.each([
    [429, { 'retry-after': '0' }],
    [503, { 'retry-after': new Date(0).toUTCString() }],
    [503, {}],
    [301, { location: '/moved' }],
    [405, {}],
  ])('asks again after %i %o', async (status, headers) => {
    const { view, mock } = await open(numbered(3));
    mock.habits.intercept = once((_, response) => response.writeHead(status, headers).end());
    expect(await ask(view, ALL)).toHaveLength(3);
    expect(mock.queries[1]).toBe(mock.queries[0]);
  });

  it('follows no redirect to another server, which would get the credentials', async () => {
    const [{ view, mock }, other] = [await open(numbered(3), {}, { token: 'sesame' }), await open([])];
    mock.habits.intercept = once((_, response) => response.writeHead(302, { location: other.mock.url }).end());
    await expect(ask(view, ALL)).rejects.toThrow(`redirects to ${new URL(other.mock.url).origin}`);
    expect(other.mock.queries).toEqual([]);
  });

  it('names a store that is down, at the start or later', async () => {
    const { view, mock } = await open(numbered(3));
    mock.stop();
    await expect(ask(view, ALL)).rejects.toThrow(`source ${mock.url} is unavailable`);
    await expect(openEndpoint({ url: mock.url, regime: NO_REGIME }, () => {})).rejects.toThrow(SourceUnavailableError);
  });

  it('drops its request when cancelled', async () => {
    const { view, mock } = await open(numbered(3));
    const cancel = new AbortController();
    const closed = vi.fn();
    mock.habits.intercept = once((_, response) => response.on('close', closed) && cancel.abort());
    await expect(ask(view, ALL, { signal: cancel.signal })).rejects.toThrow('aborted');
    await vi.waitFor(() => expect(closed).toHaveBeenCalled(), { timeout: 20_000 });
  });

  it.each([
    [{ token: 'sesame' }, 'Bearer sesame'],
    [{ username: 'ann', password: 'sé:same' }, `Basic ${Buffer.from('ann:sé:same').toString('base64')}`],
  ])('authenticates with %o, and shows no secret', async (credentials, header) => {
    const intercept = ({ headers }, response) => headers.authorization !== header && response.writeHead(401).end();
    const { view, mock } = await open(numbered(3), { intercept }, credentials);
    expect(await ask(view, ALL)).toHaveLength(3);
    await expect(open([], { intercept })).rejects.toThrow('needs credentials (401)');
    mock.habits.intercept = (_, response) => response.writeHead(500).end(`bad ${header}`);
    await expect(ask(view, ALL)).rejects.toThrow(/bad \w+ …$/);
  });
});

describe('limits', () => {
  const limits = { rowsHeld: 20 };
  const SUBJECTS = conjunction([-1], [-1, e('p'), -2]);

  it.each([
    ['distinct rows', 60, ALL],
    ['rows between joins', 10, { ...SUBJECTS, optionals: [{ args: [-3], anyOf: [SUBJECTS] }] }],
  ])('count %s against rowsHeld', async (_, count, query) => {
    const { view } = await open(numbered(count), {}, { limits });
    await expect(ask(view, query, { distinct: false })).rejects.toThrow('holds too many rows (limit rowsHeld = 20)');
  });

  it('count the rows that paging remembers against rowsHeld', async () => {
    const triples = Array.from({ length: 60 }, (_, n) => [e('s'), e(`p${n}`), e('o')]);
    await expect(open(triples, { cap: 10 }, { limits })).rejects.toThrow("a store's answer has too many rows");
  });

  it('refuse a response beyond frameBytes', async () => {
    const { view } = await open(numbered(500), {}, { limits: { frameBytes: 20_000 } });
    await expect(ask(view, ALL)).rejects.toThrow('is too large (limit frameBytes = 20000)');
  });
});

describe('blank nodes whose labels last one response', () => {
  const triples = [...'abc'].flatMap((name) => [
    [e(name), e('p'), `_:${name}`],
    [`_:${name}`, e('q'), literal(name)],
  ]);

  it('join across requests', async () => {
    const { view } = await open(triples);
    const [node] = await ask(view, conjunction([-1], [e('b'), e('p'), -1]));
    expect(await ask(view, conjunction([-1, -2], [-1, e('q'), -2]), { given: [[node]] })).toEqual([`${node} "b"`]);
  });

  it.each([
    [{ cap: 5 }, {}, 'do not come in one response'],
    [{}, { limits: { storeBlankTriples: 5 } }, 'limit storeBlankTriples = 5'],
  ])('are joined inside the store, or refused, when they cannot be kept', async (habits, options, words) => {
    const { view } = await open(triples, habits, options);
    expect(await ask(view, conjunction([-2], [e('b'), e('p'), -1], [-1, e('q'), -2]))).toEqual(['"b"']);
    await expect(ask(view, ALL)).rejects.toThrow(words);
  });
});

describe('the summary', () => {
  const triples = [
    [e('A'), rdfs('subClassOf'), e('B')],
    [e('below'), rdfs('subPropertyOf'), rdfs('subClassOf')],
    [e('C'), e('below'), e('A')],
    [e('p'), rdfs('range'), e('R')],
    [e('Meta'), rdfs('subClassOf'), owl('Class')],
    [e('M'), rdf('type'), e('Meta')],
    [e('kind'), rdfs('subPropertyOf'), rdf('type')],
    [e('x'), e('kind'), e('K')],
    [e('uses'), rdfs('range'), rdf('Property')],
    [e('x'), e('uses'), e('u')],
    [e('x'), rdf('type'), e('C')],
    [e('x'), e('p'), '_:a'],
  ];
  const sortedConcepts = ({ summary: { concepts } }) => [concepts.classes.toSorted(), concepts.properties.toSorted()];

  it.each(['none', 'rdfs', 'rdfs-full', 'ontology'])('has the concepts of the closure under %s', async (name) => {
    const regime = await loadRegime([name]);
    const { dataset } = await open(triples, {}, { regime });
    expect(sortedConcepts(dataset)).toEqual(sortedConcepts(await localDataset(triples, { regime })));
    expect(dataset.summary).toMatchObject({ closed: false, joins: true, triples: 12 });
    expect((await dataset.openView(IDENTITY)).summary.joins).toBe(false);
  });

  it('and the answers hold nothing hidden', async () => {
    const hidden = { classes: [e('A')], properties: [e('p')] };
    const { dataset, view } = await open(triples, {}, { regime: await loadRegime(['rdfs']), hidden });
    const rows = await ask(view, conjunction([-1, -2, -3], [-1, -2, -3]));
    expect([rows.length, dataset.summary.triples]).toEqual([7, 7]);
    expect(JSON.stringify([rows, dataset.summary])).not.toMatch(/e\/(A|C|p)>/);
    expect(await ask(view, conjunction([-1], [-1, rdf('type'), -2]))).toEqual([e('M')]);
    expect(await ask(view, ALL, { count: true })).toEqual([literal('0', xsd('integer'))]);
  });

  it('and a count tell nothing of a hidden term, also after a refresh', async () => {
    const { view, mock, versions, refresh } = await open(
      triples,
      {},
      { hidden: { classes: [], properties: [e('p')] } },
    );
    expect(await ask(view, conjunction([], [e('p'), rdfs('range'), e('R')]))).toEqual([]);
    expect(mock.queries).toEqual([]);
    mock.store.update(`INSERT DATA { ${e('x')} ${e('new')} 1 }`);
    await refresh();
    expect(JSON.stringify(versions[0].summary)).not.toContain(e('p'));
  });

  it('gets a new version only when the store changes, and outlasts a failed refresh', async () => {
    const onRefreshError = vi.fn();
    const { dataset, mock, versions, refresh } = await open(triples, {}, { refreshSeconds: 0.05, onRefreshError });
    await refresh();
    expect(versions).toEqual([]);
    mock.habits.intercept = (_, response) => response.writeHead(500).end();
    await vi.waitFor(() => expect(onRefreshError).toHaveBeenCalled(), { timeout: 20_000 });
    mock.store.update(`INSERT DATA { ${e('x')} ${e('new')} 1 }`);
    mock.habits.intercept = undefined;
    await vi.waitFor(() => expect(versions).toHaveLength(1), { timeout: 20_000 });
    expect(versions[0].summary.predicates.map(({ term }) => term)).toContain(e('new'));
    expect(versions[0].summary.version).not.toBe(dataset.summary.version);
  });
});
