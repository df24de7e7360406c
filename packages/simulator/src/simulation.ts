import type { Coordinator, Federation, RunOptions } from '@concordat/coordinator';
import { termRows } from '@concordat/coordinator';
import { InputError, nearSpelling } from '@concordat/diagnostics';
import type { Traffic } from '@concordat/protocol';
import type { Term } from '@concordat/rdf';
import type { SimulatedSource } from './simulated-source.ts';

/** A term in its N-Triples spelling, several in arrow order, or null when unbound. */
export type SimulatedCell = Term | Term[] | null;

export interface SimulatedAnswer {
  readonly variables: readonly string[];
  readonly rows: SimulatedCell[][];
  readonly missingSources: readonly string[];
  /** What crossed each source's link while the query ran. */
  readonly traffic: Record<string, Traffic>;
}

function cellOf(terms: readonly Term[] | undefined): SimulatedCell {
  if (terms === undefined) return null;
  return terms.length === 1 ? terms[0] : [...terms];
}

/** A running deployment. */
export class Simulation {
  /** @internal */
  readonly coordinator: Coordinator;

  /** @internal */
  constructor(
    coordinator: Coordinator,
    /** The library's view of the deployment, for `explain`, `serve`, `health` and `reload`. */
    readonly federation: Federation,
    private readonly sources: ReadonlyMap<string, SimulatedSource>,
    /** Stops the coordinator and all agents, and removes the inline data. */
    readonly close: () => Promise<void>,
  ) {
    this.coordinator = coordinator;
  }

  source(name: string): SimulatedSource {
    const source = this.sources.get(name);
    if (source !== undefined) return source;
    throw new InputError(`no source "${name}" is simulated`, undefined, nearSpelling(name, [...this.sources.keys()]));
  }

  /** The requests, rows and bytes of each link so far. */
  traffic(): Record<string, Traffic> {
    return Object.fromEntries(this.coordinator.links.map((link) => [link.name, { ...link.traffic }]));
  }

  /** Reads the whole answer. */
  async query(text: string, options?: RunOptions): Promise<SimulatedAnswer> {
    const before = this.traffic();
    const execution = await this.coordinator.execute(text, options);
    const rows: SimulatedCell[][] = [];
    for await (const batch of termRows(execution)) {
      for (const row of batch) rows.push(row.map(cellOf));
    }
    const traffic = this.traffic();
    for (const [name, after] of Object.entries(traffic)) {
      for (const measure of ['requests', 'rows', 'bytes'] as const) after[measure] -= before[name]?.[measure] ?? 0;
    }
    return { variables: execution.variables, rows, missingSources: execution.missingSources, traffic };
  }
}
