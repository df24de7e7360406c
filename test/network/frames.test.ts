import { once } from 'node:events';
import { ConcordatError, SourceUnavailableError } from '@concordat/diagnostics';
import { CREDIT_WINDOW, decodeFrame, encodeFrame, Kind, PROTOCOL_VERSION } from '@concordat/protocol';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { agentOf, eventually, ex, linkTo, numbered, PAIRS, sessionOf } from './support.ts';

const HELLO = [Kind.hello, PROTOCOL_VERSION, 1 << 20];
const OPEN = [Kind.open, 1, null, { namespaces: [], except: [], names: Buffer.alloc(0) }];
const text = (...terms: string[]) => Buffer.from(terms.map((term) => `${term}\n`).join(''));
const cells = (...codes: number[]) => Buffer.from(new Uint32Array(codes).buffer);
const QUERY = {
  head: [-1, -2],
  atoms: [
    { triple: [-1, 1, -2] },
    { args: [-1], anyOf: [{ head: [-1], atoms: [{ triple: [-1, -2, -3] }], guards: [], conditions: [] }] },
  ],
  guards: [[-1, 1]],
  conditions: [
    { expression: { type: 'call', name: 'isiri', args: [{ type: 'variable', variable: '?x' }] }, inputs: [['?x', -1]] },
  ],
};
const BINDINGS = { positions: [0], length: 1, cells: cells(3) };
const requestWith = (changes = {}, id = 2) => [
  ...[Kind.request, 1, text(ex('p'), ex('s1')), id, 'q'],
  { query: QUERY, bindings: BINDINGS, distinct: true, now: 0, ...changes },
];
const encoded = (frame: unknown) => (Array.isArray(frame) ? encodeFrame(frame) : (frame as Buffer | string));

/** Damage to a frame's bytes, or to one value in it. */
function damaged(frame: unknown[]) {
  const bytes = Buffer.from(encodeFrame(frame));
  const flipped = fc
    .tuple(fc.nat(bytes.length - 1), fc.nat(255))
    .map(([at, byte]) => Buffer.from(bytes).fill(byte, at, at + 1));
  const replace = (value, path: number[], other: unknown) => {
    const keys = typeof value === 'object' && value !== null && !Buffer.isBuffer(value) ? Object.keys(value) : [];
    if (keys.length === 0 || path.length === 0) return other;
    const key = keys[path[0] % keys.length];
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
      [key]: replace(value[key], path.slice(1), other),
    });
  };
  const odd = fc.oneof(fc.integer({ min: -5, max: 5 }), fc.double(), fc.jsonValue({ maxDepth: 2 }), fc.uint8Array());
  const replaced = fc
    .tuple(fc.array(fc.nat(), { minLength: 1, maxLength: 8, size: 'max' }), odd)
    .map(([path, other]) => Buffer.from(encodeFrame(replace(frame, path, other))));
  return fc.oneof(
    flipped,
    replaced,
    replaced,
    fc.nat(bytes.length - 1).map((length) => bytes.subarray(0, length)),
  );
}

describe('an agent', () => {
  async function rawClient(url: string, opens = true) {
    const socket = new WebSocket(url);
    const frames: unknown[][] = [];
    socket.on('message', (frame: Buffer) => frames.push(decodeFrame(frame) as unknown[]));
    const closed = once(socket, 'close').then(([code, reason]) => `${code} ${reason}`);
    const send = (frame: unknown) => socket.send(encoded(frame));
    await once(socket, 'open');
    if (opens) {
      send(HELLO);
      send(OPEN);
      while (frames.at(-1)?.[0] !== Kind.opened) await once(socket, 'message');
    }
    frames.length = 0;
    return { socket, frames, closed, send };
  }

  it('answers a small request with one frame', async () => {
    const { send, frames } = await rawClient((await agentOf(numbered(3))).url);
    // On a busy machine, the agent's turn would end between the row and the end of the answer.
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
    onTestFinished(() => clock.mockRestore());
    send(requestWith());
    await eventually(() => expect(frames.at(-1)?.at(-1)).toBe(true));
    expect(frames).toEqual([[Kind.rows, 1, text(ex('o1')), 2, 1, cells(3, 2), true]]);
  });

  it.each([
    ['another version', false, [Kind.hello, 99, 'anything'], '4000 protocol version 99 does not match version 1'],
    ['a frame limit that nothing fits', false, [Kind.hello, PROTOCOL_VERSION, 10], '1009 frames need at least'],
    ['no greeting', false, OPEN, '1002 malformed frame: unexpected kind of message'],
    ['text', true, 'hello', '1002 malformed frame: frames must be binary'],
    ['an oversized frame', true, Buffer.alloc(70_000), '1009 a frame is too large (limit frameBytes = 65536)'],
    ['deep nesting', true, Buffer.alloc(60_000, 0x91), '1002 malformed frame'],
    ['an unknown session', true, [Kind.terms, 9, text()], '1002 malformed frame: no such session'],
    ['a reused id', true, requestWith({}, 1), 'ids must rise'],
    ['an unknown code', true, requestWith({ bindings: { ...BINDINGS, cells: cells(77) } }), 'before its text'],
    ['missing cells', true, requestWith({ bindings: { ...BINDINGS, length: 2 ** 31 } }), 'do not fill the rows'],
    ['a vast variable', true, requestWith({ query: { ...QUERY, head: [-(2 ** 30)] } }), 'bad request message'],
  ])('closes one connection, with a reason, on %s', async (_, opens, frame, reason) => {
    const { url } = await agentOf(numbered(3), { limits: { frameBytes: 65536 } });
    const bystander = linkTo(url);
    const { ask } = await sessionOf(bystander);
    let changes = 0;
    bystander.onChange(() => changes++);
    const { send, closed } = await rawClient(url, opens);
    send(frame);
    expect(await closed).toContain(reason);
    expect([(await ask(PAIRS)).length, changes]).toEqual([3, 0]);
  });

  it('drops a peer that never greets', async () => {
    const { closed } = await rawClient((await agentOf('', { limits: { sourceSeconds: 0.2 } })).url, false);
    expect(await closed).toContain('1006');
  });

  it('outlives damaged requests', async () => {
    const logger = { debug() {}, info() {}, warn() {}, error() {} };
    const { url } = await agentOf(numbered(3), { logger });
    const outcomes = new Set<string>();
    for (const frame of fc.sample(fc.oneof(damaged(requestWith()), damaged(OPEN.with(1, 2))), {
      seed: 7,
      numRuns: 400,
    })) {
      const { socket, send, closed } = await rawClient(url);
      send(frame);
      socket.ping();
      const outcome = await Promise.race([closed, once(socket, 'pong').then(() => 'taken')]);
      expect(outcome).toMatch(/^taken$|^1002 malformed frame: ./);
      outcomes.add(outcome.slice(0, 4));
      socket.terminate();
    }
    expect(outcomes.size).toBe(2);
    expect(await (await sessionOf(linkTo(url))).ask(PAIRS)).toHaveLength(3);
  });
});

describe('a coordinator', () => {
  const EXTENT = { distinct: 1, literals: true, blankNodes: false, hosts: null, namespaces: [1] };
  const SUMMARY = {
    ...{ version: 'v', closed: true, joins: true, statedTriples: 1, triples: 1, classes: [] },
    regime: { names: ['none'], axioms: [], rules: [], constraints: [] },
    predicates: [{ term: ex('p'), count: 1, subjects: EXTENT, objects: EXTENT }],
    concepts: { classes: [], properties: [ex('p')] },
  };
  const rowsWith = (terms = text(ex('a'), '"b"@en'), isLast = true) => [Kind.rows, 1, terms, 2, 1, cells(2, 4), isLast];

  /** An agent that greets with these frames, and answers every request with those. */
  async function scriptedAgent(script: { greeting?: unknown[]; answer: unknown[]; opens?: boolean }) {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', (socket) => {
      for (const frame of script.greeting ?? [HELLO, [Kind.describe, SUMMARY]]) socket.send(encoded(frame));
      socket.on('message', (bytes: Buffer) => {
        const [kind, session] = decodeFrame(bytes) as number[];
        if (kind === Kind.open && script.opens !== false) socket.send(encodeFrame([Kind.opened, session, 'v', null]));
        if (kind === Kind.request) for (const frame of script.answer) socket.send(encoded(frame));
      });
    });
    await once(server, 'listening');
    onTestFinished(() => server.close());
    return `ws://127.0.0.1:${(server.address() as { port: number }).port}`;
  }

  it.each([
    [[[Kind.hello, 2]], 'protocol version 2 does not match'],
    [[HELLO, [Kind.describe, { ...SUMMARY, classes: [{ term: '<a> <b>', members: EXTENT }] }]], 'bad describe message'],
    [[HELLO, Buffer.alloc(70_000)], 'limit frameBytes = 65536'],
    [[HELLO], 'limit sourceSeconds = 1'],
  ])('counts a source as down after a bad greeting (%#)', async (greeting, reason) => {
    const link = linkTo(await scriptedAgent({ greeting, answer: [] }), { frameBytes: 65536, sourceSeconds: 1 });
    await link.settled;
    expect(link.status).toMatchObject({ state: 'down', reason: expect.stringContaining(reason) });
  });

  it.each([
    ['text that would break out of a result', [rowsWith(text(ex('a'), '"b","x":"y"'))], 'not spelled as in N-Triples'],
    ['a term that it never sent', [rowsWith(text(ex('a')))], 'before its text'],
    ['silence from a live agent', [], 'limit sourceSeconds = 0.5'],
    ['terminal controls in an error', [[Kind.failed, 2, { type: 'unavailable', reason: 'a\x1b[2J' }]], 'a [2J'],
  ])('names the source on %s', async (_, answer, reason) => {
    const { ask } = await sessionOf(linkTo(await scriptedAgent({ answer }), { sourceSeconds: 0.5 }));
    const error = await ask(PAIRS).catch((caught) => caught);
    expect(error).toBeInstanceOf(SourceUnavailableError);
    expect(error).toMatchObject({ sources: ['staff'], reason: expect.stringContaining(reason) });
  });

  it("keeps terminal controls out of a peer's reason for closing", async () => {
    const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    server.on('connection', (socket) => socket.close(1000, 'a\x1b[2J'));
    await once(server, 'listening');
    onTestFinished(() => server.close());
    const link = linkTo(`ws://127.0.0.1:${(server.address() as { port: number }).port}`);
    await link.settled;
    expect(link.status.reason).toBe('a [2J');
  });

  it('names a source that never opens the session', async () => {
    const link = linkTo(await scriptedAgent({ answer: [], opens: false }), { sourceSeconds: 0.5 });
    await expect(sessionOf(link)).rejects.toThrow('limit sourceSeconds = 0.5');
  });

  it('holds no more rows than it gave credit for', async () => {
    const answer = Array(CREDIT_WINDOW + 1).fill(rowsWith(undefined, false));
    const link = linkTo(await scriptedAgent({ answer }));
    const { request } = await sessionOf(link);
    const reasons: unknown[] = [];
    link.onChange(() => reasons.push(link.status.reason));
    request(PAIRS);
    await eventually(() => expect(reasons).toContain('malformed frame: rows were sent without credit'));
  });

  it('gives only rows or its own errors for damaged frames', async () => {
    const script = { greeting: [] as unknown[], answer: [] as unknown[] };
    const url = await scriptedAgent(script);
    const describe = [Kind.describe, SUMMARY];
    const outcomes = new Set<string>();
    const scripts = fc.oneof(
      fc.tuple(damaged(describe), fc.constant(rowsWith())),
      fc.tuple(fc.constant(describe), damaged(rowsWith())),
    );
    const end = [Kind.failed, 2, { type: 'query', reason: 'the end' }];
    for (const [description, rows] of fc.sample(scripts, { seed: 7, numRuns: 300 })) {
      Object.assign(script, { greeting: [HELLO, description], answer: [rows, end] });
      const link = linkTo(url);
      const outcome = await sessionOf(link)
        .then(({ ask }) => ask(PAIRS))
        .catch((error) => error);
      if (!Array.isArray(outcome)) expect(outcome).toBeInstanceOf(ConcordatError);
      outcomes.add(outcome.constructor.name);
      await link.close();
    }
    expect([...outcomes].sort()).toEqual(['Array', 'QueryError', 'SourceUnavailableError']);
  });
});
