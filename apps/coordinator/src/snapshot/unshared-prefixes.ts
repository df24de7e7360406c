/**
 * Preferred names often come from one register, such as a list of all people. Every source then has IRIs under that
 * prefix, and its summary suggests that all joins on them cross sources, even if no two sources have the same one.
 */
import { ConcordatError } from '@concordat/diagnostics';
import type { Gamma, PlannedExtent, PrefixLevel } from '@concordat/federation';
import {
  type Extent,
  extentsOf,
  hostHash,
  namespaceHash,
  type SourceSession,
  type SubQuery,
  type Summary,
} from '@concordat/protocol';
import { nameQueries } from './held-names.ts';
import { readAlone } from './read-alone.ts';

const SAMPLED_NAMES = 4096;
const FEW_NAMES = 1000;

const HASHES = { hosts: hostHash, namespaces: namespaceHash };

type Hashes = Record<PrefixLevel, Set<number>>;

/** Those of the hashes that the source may have IRIs under. */
function heldAmong({ summary }: SourceSession, level: PrefixLevel, hashes: ReadonlySet<number>): number[] {
  const lists = extentsOf(summary).map((extent) => extent[level]);
  return lists.includes(null)
    ? [...hashes]
    : [...new Set(lists.flatMap((list) => list?.filter((hash) => hashes.has(hash)) ?? []))];
}

/** Takes out of `open` each prefix under which two sources have the same IRI. False if a source has `limit` such names or more. */
async function dropShared(
  sessions: readonly SourceSession[],
  level: PrefixLevel,
  open: Hashes,
  limit: number,
  { terms }: Gamma,
): Promise<boolean> {
  const holders = new Map<number, SourceSession>();
  let isWhole = true;
  let onAllShared = (): void => {};
  const allShared = new Promise<void>((resolve) => {
    onAllShared = resolve;
  });
  const read = async (session: SourceSession, query: SubQuery): Promise<void> => {
    const request = { query, distinct: true, limit, prefixes: heldAmong(session, level, open[level]) };
    let rows = 0;
    for await (const batch of readAlone(session, request, 'identity', allShared)) {
      for (const id of batch.columns[0]) {
        if ((holders.get(id) ?? session) === session) holders.set(id, session);
        else for (const each of ['hosts', 'namespaces'] as const) open[each].delete(HASHES[each](terms, id));
      }
      rows += batch.length;
      if (rows >= limit) isWhole = false;
      if (open[level].size === 0) onAllShared();
    }
  };

  const matters = (extent: Extent): boolean => extent[level]?.some((hash) => open[level].has(hash)) ?? true;
  const asked = sessions.flatMap((session) =>
    nameQueries(session.summary, matters).map((query) => ({ session, query })),
  );
  await Promise.all(asked.map(({ session, query }) => read(session, query)));
  return isWhole;
}

/** The prefixes of preferred names that several sources use, each for IRIs of its own. */
async function findUnshared(sessions: readonly SourceSession[], gamma: Gamma): Promise<Hashes> {
  const preferred = gamma.names.sample(SAMPLED_NAMES);
  const contested = (level: PrefixLevel): Set<number> => {
    const hashes = new Set(preferred.map((id) => HASHES[level](gamma.terms, id)));
    const seen = new Set<number>();
    return new Set(
      sessions
        .flatMap((session) => heldAmong(session, level, hashes))
        .filter((hash) => seen.size === seen.add(hash).size),
    );
  };
  const open: Hashes = { hosts: contested('hosts'), namespaces: contested('namespaces') };
  // A namespace is the finer prefix. Hosts matter where a summary has too many namespaces to list.
  if (sessions.every(({ summary }) => extentsOf(summary).every(({ namespaces }) => namespaces !== null)))
    open.hosts.clear();
  for (const level of ['namespaces', 'hosts'] as const) {
    const isSettled = async (limit: number): Promise<boolean> =>
      open[level].size === 0 || (await dropShared(sessions, level, open, limit, gamma));
    // Most links are there because sources share things, which a few names show.
    if (!(await isSettled(FEW_NAMES)) && !(await isSettled(FEW_NAMES + 2 * gamma.names.count))) open[level].clear();
  }
  return open;
}

function withCrossing(summary: Summary, unshared: Hashes): Summary {
  const marked = (extent: Extent): PlannedExtent => {
    const shared = (level: PrefixLevel): Extent['hosts'] =>
      extent[level]?.filter((hash) => !unshared[level].has(hash)) ?? null;
    return { ...extent, crossing: { hosts: shared('hosts'), namespaces: shared('namespaces') } };
  };
  return {
    ...summary,
    predicates: summary.predicates.map((each) => ({
      ...each,
      subjects: marked(each.subjects),
      objects: marked(each.objects),
    })),
    classes: summary.classes.map((each) => ({ ...each, members: marked(each.members) })),
  };
}

/** Each session's summary, with what asking the sources shows about where joins on preferred names can be. */
export async function sharpenedSummaries(
  sessions: ReadonlyMap<string, SourceSession>,
  gamma: Gamma,
): Promise<Map<string, Summary>> {
  // A store's terms change unseen.
  const agents = [...sessions.values()].filter(({ summary }) => summary.closed);
  const unshared =
    gamma.names.count === 0
      ? undefined
      : await findUnshared(agents, gamma).catch((error) => {
          if (!(error instanceof ConcordatError)) throw error;
          return undefined;
        });
  const sharpens = unshared !== undefined && unshared.hosts.size + unshared.namespaces.size > 0;
  return new Map(
    [...sessions].map(([name, { summary }]) => [
      name,
      sharpens && summary.closed ? withCrossing(summary, unshared) : summary,
    ]),
  );
}
