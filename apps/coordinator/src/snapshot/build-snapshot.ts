import { dirname } from 'node:path';
import { InputError, SourceUnavailableError } from '@concordat/diagnostics';
import { compileGamma, Model, type Planner, settleSchema } from '@concordat/federation';
import { readLinks } from '@concordat/mappings';
import type { SourceLink, Summary } from '@concordat/protocol';
import { Dictionary, type Term, type Triple } from '@concordat/rdf';
import { loadRegime } from '@concordat/reasoner';
import type { FederationConfig } from '../configuration/federation-config.ts';
import { collect } from '../execution/batches.ts';
import { fetchRemote } from '../execution/fetch-remote.ts';
import { type Deployment, Run } from '../execution/run.ts';
import { fetchView } from '../execution/views.ts';
import { withSpareTime } from '../spare-time.ts';
import { Sessions } from './sessions.ts';
import { Snapshot, type SnapshotParts } from './snapshot.ts';
import { statedTriples } from './stated-triples.ts';
import { sharpenedSummaries } from './unshared-prefixes.ts';

const BATCH_ROWS = 8192;
const USES_BEFORE_PROBE = 16;

/** Settings that change the work done, and never an answer. */
export type Tuning = Partial<Pick<Deployment, 'batchRows' | 'usesBeforeProbe'>>;

type Mappings = SnapshotParts['mappings'];
type Summaries = ReadonlyMap<string, Summary | undefined>;

async function readMappings(
  config: FederationConfig,
  links: readonly SourceLink[],
  summaries: Summaries,
  lacking: Set<string>,
): Promise<Mappings> {
  const { declarations, limits } = config;
  const namespaces = new Map(declarations.sources.map(({ name, namespace }) => [name, namespace]));
  const triplesOf = async (source: string, predicates: readonly Term[]): Promise<Triple[]> => {
    try {
      const link = links.find(({ name }) => name === source) as SourceLink;
      return await statedTriples(
        link,
        predicates.map((predicate) => [undefined, predicate, undefined]),
      );
    } catch (error) {
      if (!(error instanceof SourceUnavailableError)) throw error;
      lacking.add(source);
      return [];
    }
  };
  const sources = [...summaries].map(([name, summary]) => ({ name, summary, namespace: namespaces.get(name) }));
  return readLinks(config.links, { sources, prefixes: declarations.prefixes, limits, triplesOf });
}

/** Apart from `buildSnapshot`, whose closures would otherwise keep every earlier snapshot alive. */
function orAsBefore(reading: Promise<Mappings>, previous: Snapshot | undefined): Promise<Mappings> {
  return reading.catch((error) => {
    if (previous === undefined || !(error instanceof InputError)) throw error;
    const terms = new Dictionary();
    return { ...previous.mappings, terms, arrows: previous.mappings.arrows.map((batch) => batch.copyTo(terms)) };
  });
}

async function settle(model: Model, run: Run): Promise<Planner> {
  try {
    return await settleSchema(model, {
      readPart: (part, missing) =>
        collect(
          fetchRemote({ parts: [part], distinct: true, overlaps: false }, { run, missing, viewTables: new Map() }),
          part.extents.length,
          run,
        ),
      readView: (view, missing) => collect(fetchView(view, { run, missing, viewTables: new Map() }), view.width, run),
    });
  } finally {
    run.end(new Error('the schema has been read'));
  }
}

/**
 * Compiles Γ against the sources as they describe themselves now. With a `previous` snapshot of the same
 * configuration, files that have since been broken count as they were then.
 */
export async function buildSnapshot(
  config: FederationConfig,
  links: readonly SourceLink[],
  { batchRows = BATCH_ROWS, usesBeforeProbe = USES_BEFORE_PROBE }: Tuning,
  previous?: Snapshot,
): Promise<Snapshot> {
  const { declarations, limits } = config;
  const summaries: Summaries = new Map(links.map(({ name, summary }) => [name, summary]));
  const lacking = new Set<string>();
  const mappings = await orAsBefore(readMappings(config, links, summaries, lacking), previous);
  const globalRegime =
    previous?.model.global.regime ?? (await loadRegime(config.global.entailment, dirname(config.file)));
  const gamma = compileGamma(declarations, mappings, summaries, limits);
  const linkTo = new Map(links.map((link) => [link.name, link]));
  const sessions = new Sessions();
  try {
    await withSpareTime(sessions.open(links, summaries, gamma), () => [gamma.compiledRules, gamma.subsumptions]);
    const deployment: Deployment = {
      gamma,
      limits,
      batchRows,
      usesBeforeProbe,
      session: (source) => sessions.bySource.get(source) as ReturnType<Deployment['session']>,
      whyDown(source) {
        const { state, reason } = (linkTo.get(source) as SourceLink).status;
        return state === 'up' && !sessions.unopened.has(source) ? undefined : (reason ?? 'it is not connected');
      },
    };
    const run = new Run(deployment, 'schema');
    const sharpened = await sharpenedSummaries(sessions.bySource, gamma);
    const served = new Map(links.map(({ name }) => [name, sharpened.get(name)]));
    const planner = await settle(new Model(gamma, served, globalRegime, run.values), run);
    planner.prepare();
    return new Snapshot({ config, links, summaries, mappings, planner, deployment, sessions, lacking: [...lacking] });
  } catch (error) {
    sessions.close();
    throw error;
  }
}
