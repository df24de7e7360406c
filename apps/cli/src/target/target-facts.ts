/** A target as `tree` and `validate` see it: only through queries, whether its coordinator is here or elsewhere. */
import { text } from 'node:stream/consumers';
import {
  type Coordinator,
  describeRegimes,
  type FederationConfig,
  loadFederation,
  type Naming,
  namingOf,
  type Proofs,
  proveQuery,
  type Regimes,
  termRows,
} from '@concordat/coordinator';
import { readResults, type Term } from '@concordat/rdf';
import { Facts, type Row, rowOf } from '@concordat/reasoner';
import type { Command } from 'commander';
import type { RemoteCoordinator } from './remote-coordinator.ts';
import { addTargetFlags, isUrl, type TargetFlags, withTarget } from './target.ts';

export interface TargetFacts extends Regimes {
  readonly facts: Facts;
  readonly naming: Naming;
  /** The proof of one answer of a query. */
  prove(query: string, row: readonly Term[]): Promise<Proofs>;
  /** Absent for a URL. */
  readonly config?: FederationConfig;
}

function factsHere(coordinator: Coordinator): Facts {
  return new Facts(async function* (query: string): AsyncIterable<Row> {
    const execution = await coordinator.execute(query);
    for await (const batch of termRows(execution)) for (const cells of batch) yield rowOf(execution.variables, cells);
  });
}

function factsThere(coordinator: RemoteCoordinator): Facts {
  return new Facts(async function* (query: string): AsyncIterable<Row> {
    const { body } = await coordinator.request('query', { body: query, accept: 'application/sparql-results+json' });
    const results = readResults(await text(body), 'json');
    if ('rows' in results) for (const cells of results.rows) yield rowOf(results.variables, cells);
  });
}

export function addFactsFlags(command: Command): Command {
  for (const option of addTargetFlags(command).options) {
    option.description = option.description.replace('(default: rdfs)', '(default: ontology)');
  }
  return command;
}

/** One file is read under `ontology` unless told otherwise, which differs from `rdfs` only where the file uses more. */
async function withDefaultRegime(target: string, flags: TargetFlags): Promise<TargetFlags> {
  if (flags.entailment !== undefined || isUrl(target) || target.includes('://')) return flags;
  const { file, sources } = await loadFederation(target);
  const isOneFile = sources.some((source) => source.kind === 'files' && source.files[0] === file);
  return isOneFile ? { ...flags, entailment: ['ontology'] } : flags;
}

export async function targetHere(coordinator: Coordinator): Promise<TargetFacts> {
  const { config } = coordinator;
  return {
    ...(await describeRegimes(coordinator)),
    facts: factsHere(coordinator),
    naming: namingOf(config),
    prove: (query, row) =>
      coordinator.withSnapshot((snapshot) => proveQuery(snapshot, query, { row: row.map((term) => [term]) })),
    config,
  };
}

async function targetThere(coordinator: RemoteCoordinator): Promise<TargetFacts> {
  return {
    ...(await coordinator.json<Regimes>('regimes')),
    facts: factsThere(coordinator),
    naming: await coordinator.json<Naming>('names'),
    prove: (query, row) => coordinator.json<Proofs>('why', { body: query, parameters: { row: JSON.stringify(row) } }),
  };
}

export async function withTargetFacts(
  target: string,
  flags: TargetFlags,
  work: (facts: TargetFacts) => Promise<void>,
): Promise<void> {
  await withTarget(target, await withDefaultRegime(target, flags), {
    local: async (coordinator) => work(await targetHere(coordinator)),
    remote: async (coordinator) => work(await targetThere(coordinator)),
  });
}
