import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type AgentOptions, startAgent } from '@concordat/agent';
import { createSourceLink, type LinkOptions } from '@concordat/coordinator';
import { DEFAULT_LIMITS, type Limits } from '@concordat/diagnostics';
import { rowsOf } from '@concordat/engine';
import { NO_IDENTITY, type RowStream, type SourceLink, type SubRequest } from '@concordat/protocol';
import { Dictionary } from '@concordat/rdf';
import { onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';

export const ex = (name: string | number) => `<http://example.org/${name}>`;

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'concordat-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function turtleFile(text: string, path = join(tempFolder(), 'data.ttl')) {
  writeFileSync(path, `@prefix : <http://example.org/> .\n${text}`);
  return path;
}

/** So many triples `:sN :p :oN`. */
export const numbered = (count: number) => Array.from({ length: count }, (_, n) => `:s${n} :p :o${n} .`).join('\n');

export async function agentOf(turtle: string, options: AgentOptions = {}) {
  const file = turtleFile(turtle);
  const agent = await startAgent({ files: [file], entailment: ['none'], ...options });
  onTestFinished(() => agent.close());
  return { ...agent, file, port: Number(new URL(agent.url).port) };
}

export function linkOf(config: object, limits: Partial<Limits> = {}, options: Partial<LinkOptions> = {}) {
  const source = { name: 'staff', location: { file: 'federation.yaml' }, ...config };
  const link = createSourceLink(source as never, { limits: { ...DEFAULT_LIMITS, ...limits }, ...options });
  onTestFinished(() => link.close());
  return link;
}

export const linkTo = (url: string, limits?: Partial<Limits>) => linkOf({ kind: 'url', urls: [url] }, limits);

export const eventually = <Result>(check: () => Result) => vi.waitFor(check, { timeout: 60_000, interval: 10 });

/** A session that takes patterns as text: terms, and variables `?0`, `?1` and so on, which are all in the head. */
export async function sessionOf(link: SourceLink, terms = new Dictionary(), identity = NO_IDENTITY) {
  const session = await link.open(terms, identity);
  const traffic = { requests: 0, rows: 0, bytes: 0 };
  const slot = (word: string) => (word[0] === '?' ? ~Number(word.slice(1)) : terms.intern(word));
  const request = (patterns: string[][], extra: Partial<SubRequest> = {}, queryId = 'q1') => {
    const triples = patterns.map((pattern) => pattern.map(slot) as [number, number, number]);
    const head = [...new Set(triples.flat().filter((value) => value < 0))];
    const query = { head, atoms: triples.map((triple) => ({ triple })), guards: [], conditions: [] };
    return session.request({ query, distinct: false, now: 0, ...extra }, queryId, traffic);
  };
  const read = async (stream: RowStream) => {
    const rows: string[][] = [];
    for (let table = await stream.next(); table; table = await stream.next()) {
      for (const row of rowsOf(table)) rows.push(row.map((id) => (id === 0 ? '' : terms.term(id))));
    }
    return rows;
  };
  const ask = (...args: Parameters<typeof request>) => read(request(...args));
  return { session, terms, traffic, request, read, ask };
}

export const PAIRS = [['?0', ex('p'), '?1']];
/** Of `numbered(n)`, n² rows. */
export const SQUARE = [...PAIRS, ['?2', ex('p'), '?3']];
export const CUBE = [...SQUARE, ['?4', ex('p'), '?5']];

export function handshake(url: string, headers: Record<string, string>) {
  const socket = new WebSocket(url, { headers });
  return once(socket, 'open').then(
    () => socket.terminate() ?? 'open',
    (error) => error.message,
  );
}
