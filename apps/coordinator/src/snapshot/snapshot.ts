import { rowsOf } from '@concordat/engine';
import type { Gamma, Links, Model, Planner } from '@concordat/federation';
import { parseQuery, type Query } from '@concordat/language';
import type { LinkReport } from '@concordat/mappings';
import type { SourceLink, SourceSession, Summary } from '@concordat/protocol';
import type { Term } from '@concordat/rdf';
import type { FederationConfig } from '../configuration/federation-config.ts';
import type { Deployment, Run } from '../execution/run.ts';
import { type RunningQuery, startQuery } from '../execution/start-query.ts';
import { planQuery, type QueryPlan } from '../planning/plan-query.ts';
import type { QueryOptions } from '../query-service.ts';
import { Probes } from './probes.ts';
import type { Sessions } from './sessions.ts';

const CACHED_PLANS = 512;
const MAX_CACHED_QUERY_LENGTH = 20_000;

export interface SnapshotParts {
  readonly config: FederationConfig;
  readonly links: readonly SourceLink[];
  /** As the sources described themselves, before identity. */
  readonly summaries: ReadonlyMap<string, Summary | undefined>;
  readonly mappings: Links & { readonly reports: readonly LinkReport[] };
  readonly planner: Planner;
  readonly deployment: Deployment;
  readonly sessions: Sessions;
  /** Sources that hold part of Γ, and did not answer. */
  readonly lacking: readonly string[];
}

/**
 * One version of Γ and of each source, with the terms and plans that belong to them. Its facts never change:
 * a change makes a new snapshot, so no cache can be stale, and a query sees one version throughout.
 */
export class Snapshot {
  readonly config: FederationConfig;
  readonly links: SnapshotParts['links'];
  readonly summaries: SnapshotParts['summaries'];
  readonly mappings: SnapshotParts['mappings'];
  readonly planner: Planner;
  readonly model: Model;
  readonly gamma: Gamma;
  /** Resolves when it has been retired and its last user has left. */
  readonly closed: Promise<void>;
  readonly probes: Probes;
  private readonly deployment: Deployment;
  private readonly plans = new Map<string, QueryPlan>();
  private readonly ownTerms: number;
  private users = 1;
  private onClosed: () => void = () => {};

  constructor(private readonly parts: SnapshotParts) {
    ({
      config: this.config,
      links: this.links,
      summaries: this.summaries,
      mappings: this.mappings,
      planner: this.planner,
    } = parts);
    this.model = parts.planner.model;
    this.gamma = this.model.gamma;
    this.ownTerms = this.gamma.terms.idLimit;
    this.probes = new Probes(parts.planner, parts.deployment, () => this.plans.clear());
    this.deployment = { ...parts.deployment, onRules: this.probes.charge };
    this.closed = new Promise((resolve) => {
      this.onClosed = resolve;
    });
  }

  /** For reading a source's own closure, without Γ. */
  get sessions(): ReadonlyMap<string, SourceSession> {
    return this.parts.sessions.bySource;
  }

  /** How many terms and cells queries have brought in. */
  get cachedTerms(): number {
    return this.gamma.terms.idLimit - this.ownTerms + this.gamma.linker.cellCount;
  }

  /** Whether the source is up with a version, or a part of the schema, that this snapshot lacks. */
  isBehind(link: SourceLink): boolean {
    if (link.status.state !== 'up') return false;
    const { name } = link;
    const lacksSchema = [this.model.global, ...this.model.sources].some(({ schemaLacks }) => schemaLacks.has(name));
    const { sessions, lacking } = this.parts;
    const versions = [this.summaries.get(name), sessions.bySource.get(name)?.summary].map(
      (summary) => summary?.version,
    );
    return (
      lacksSchema ||
      sessions.unopened.has(name) ||
      lacking.includes(name) ||
      versions.some((version) => version !== link.summary?.version)
    );
  }

  parse(text: string, { file, base, sparqlOnly, dataset }: QueryOptions = {}): Query {
    const query = parseQuery(text, this.gamma.scope, { file, base, sparqlOnly, limits: this.config.limits });
    return dataset === undefined ? query : { ...query, dataset };
  }

  plan(query: string | Query, options: QueryOptions = {}): QueryPlan {
    if (typeof query !== 'string') return planQuery(query, this.planner, this.config.declarations);
    const key = `${options.sparqlOnly} ${options.base} ${JSON.stringify(options.dataset)}\n${query}`;
    const plan = this.plans.get(key) ?? this.plan(this.parse(query, options));
    // A map keeps the order of insertion, so its first key is the one longest unused.
    this.plans.delete(key);
    if (query.length <= MAX_CACHED_QUERY_LENGTH) this.plans.set(key, plan);
    if (this.plans.size > CACHED_PLANS) this.plans.delete(this.plans.keys().next().value as string);
    return plan;
  }

  start(
    plan: QueryPlan,
    options: QueryOptions & { readonly profile?: Run['profile'] } = {},
    onEnd?: () => void,
  ): RunningQuery {
    this.retain();
    return startQuery(plan, this.deployment, { ...options, lacking: this.parts.lacking }, () => {
      this.release();
      onEnd?.();
    });
  }

  /** All of a query's rows. Each cell is its terms, and an unbound one has none. */
  async rows(query: string | Query, options: QueryOptions = {}): Promise<Term[][][]> {
    const { terms, linker } = this.gamma;
    const rows: Term[][][] = [];
    for await (const batch of (await this.start(this.plan(query, options), options).execution).batches) {
      for (const row of rowsOf(batch))
        rows.push(row.map((value) => (value === 0 ? [] : linker.termsOf(value).map((id) => terms.term(id)))));
    }
    return rows;
  }

  retain(): void {
    this.users++;
  }

  /** The coordinator is its first user, until it retires it. */
  release(): void {
    if (--this.users > 0) return;
    this.probes.stop();
    this.parts.sessions.close();
    this.onClosed();
  }
}
