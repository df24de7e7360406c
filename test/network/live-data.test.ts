import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type LoadProgress, startAgent } from '@concordat/agent';
import { expect, it, onTestFinished } from 'vitest';
import { agentOf, eventually, ex, linkTo, PAIRS, sessionOf, tempFolder, turtleFile } from './support.ts';

function problemLog() {
  const problems: string[] = [];
  const note = (_, message) => problems.push(message);
  return { problems, logger: { debug() {}, info() {}, warn: note, error: note } };
}

async function versionOf(turtle: string, options = {}) {
  const link = linkTo((await agentOf(turtle, options)).url);
  await link.settled;
  return link.summary?.version;
}

it('keeps a session on its version, and opens new ones on the next', async () => {
  const agent = await agentOf(':a :p :old .');
  const link = linkTo(agent.url);
  const before = await sessionOf(link);
  const changed = new Promise<void>((resolve) => link.onChange(resolve));
  turtleFile(':a :p :new .', agent.file);
  await Promise.all([agent.reload(), changed]);
  const after = await sessionOf(link, before.terms);
  expect(await after.ask(PAIRS)).toEqual([[ex('a'), ex('new')]]);
  expect(await before.ask(PAIRS)).toEqual([[ex('a'), ex('old')]]);
  expect(after.session.summary.version).not.toBe(before.session.summary.version);
});

it('answers from the old version while it reasons over the new one', async () => {
  const events: string[] = [];
  let onReasoning = () => {};
  const onProgress = ({ phase }: LoadProgress) => {
    events.push(phase);
    if (phase === 'reasoning') onReasoning();
  };
  const agent = await agentOf(':a :p :old .', { entailment: ['ontology'], onProgress });
  const session = await sessionOf(linkTo(agent.url));
  onReasoning = () => void session.ask(PAIRS).then((rows) => events.push(`${rows.length} row`));
  const chain = Array.from({ length: 1200 }, (_, n) => `:n${n} :p :n${n + 1} .`).join('\n');
  turtleFile(`:p a <http://www.w3.org/2002/07/owl#TransitiveProperty> . ${chain}`, agent.file);
  await agent.reload();
  expect(events.slice(-3)).toEqual(['reasoning', '1 row', 'done']);
});

it('watches through a broken edit and a replaced file', async () => {
  const { problems, logger } = problemLog();
  const agent = await agentOf(':a :p 1 .', { watch: true, logger });
  const link = linkTo(agent.url);
  turtleFile(':a :p nope:x .', agent.file);
  await eventually(() => expect(problems.join()).toContain('data.ttl:2:7'));
  expect(await (await sessionOf(link)).ask(PAIRS)).toHaveLength(1);
  renameSync(turtleFile(':a :p 1, 2, 3 .', `${agent.file}.new`), agent.file);
  await eventually(() => expect(link.summary?.triples).toBe(3));
});

it('has one version for the same data and regime, and another for any change', async () => {
  const version = await versionOf(':a :p [ :q 1 ] .');
  expect(await versionOf(':a :p [ :q 1 ] . # a comment')).toBe(version);
  expect(await versionOf(':a :p [ :q 2 ] .')).not.toBe(version);
  expect(await versionOf(':a :p [ :q 1 ] .', { entailment: ['rdfs'] })).not.toBe(version);
  expect(await versionOf(':a :p [ :q 1 ] .', { hide: { properties: [ex('q')] } })).not.toBe(version);
});

it('tells nothing of hidden triples, not even by its version', async () => {
  const options = { hide: { properties: [ex('salary')] } };
  const secret = ':a :salary 5000 . :z :salary 1 . :a :p :b .';
  expect(await versionOf(secret, options)).toBe(await versionOf(':a :p :b .', options));
  const link = linkTo((await agentOf(secret, options)).url);
  expect(await (await sessionOf(link)).ask([['?0', '?1', '?2']])).toEqual([[ex('a'), ex('p'), ex('b')]]);
  expect(JSON.stringify(link.summary)).not.toContain('salary');
});

it('reports progress and skipped lines, and keeps the blank nodes of files apart', async () => {
  const { problems, logger } = problemLog();
  const files = ['one.nt', 'two.nt'].map((name) => join(tempFolder(), name));
  for (const file of files) writeFileSync(file, `_:x ${ex('p')} "1" .\nnot a triple\n`);
  const progress: LoadProgress[] = [];
  const onProgress = (step) => progress.push(step);
  const agent = await startAgent({ files: [...files, files[0]], skipBadLines: true, logger, onProgress });
  onTestFinished(() => agent.close());
  expect(problems).toEqual([expect.stringContaining('one.nt:2'), expect.stringContaining('two.nt:2')]);
  const totalBytes = readFileSync(files[0]).length * 2;
  expect([...new Set(progress.map(({ phase }) => phase))]).toEqual(['reading', 'reasoning', 'done']);
  expect(progress.at(-1)).toMatchObject({ bytes: totalBytes, totalBytes, triples: 2 });
});
