import type { Location } from '@concordat/diagnostics';
import { Digraph } from '@concordat/federation';
import { isIri, type Term } from '@concordat/rdf';
import { pathBetween } from '../graph-search.ts';
import { groupBy, remembered } from '../maps.ts';
import { HIERARCHY, type Kind } from './concept-use.ts';
import type { Inspection } from './inspection.ts';

export interface Step {
  readonly from: Term;
  readonly to: Term;
  /** The source that states it, or else the line of Γ. */
  readonly source?: string;
  readonly location?: Location;
}

/** The classes, or the properties, under the sources' own hierarchies and the inclusions of Γ together. */
export class Hierarchy {
  readonly up = new Digraph<Term>();
  private readonly down = new Digraph<Term>();
  private readonly ownUp = new Map<string, Digraph<Term>>();
  private readonly stepsFrom: ReadonlyMap<Term, readonly Step[]>;

  private constructor(readonly steps: readonly Step[]) {
    this.stepsFrom = groupBy(steps, ({ from }) => from);
    for (const { from, to, source } of steps) {
      this.up.add(from, to);
      this.down.add(to, from);
      if (source !== undefined) this.ownGraph(source).add(from, to);
    }
  }

  static async read({ sources, inclusions }: Inspection, kind: Kind): Promise<Hierarchy> {
    const own = await Promise.all(
      sources.map(async (source) =>
        (await source.pairs(HIERARCHY[kind])).map(([from, to]): Step => ({ from, to, source: source.label })),
      ),
    );
    const mapped = inclusions.filter(({ from }) => from.kind === kind);
    const steps = [
      ...own.flat(),
      ...mapped.map(({ from, to, location }): Step => ({ from: from.term, to: to.term, location })),
    ];
    return new Hierarchy(steps.filter(({ from, to }) => from !== to && isIri(from) && isIri(to)));
  }

  isUnder(narrow: Term, broad: Term): boolean {
    return narrow === broad || this.up.reachableFrom(narrow).has(broad);
  }

  /** By one source's own word. */
  isUnderIn(source: string, narrow: Term, broad: Term): boolean {
    return narrow === broad || this.ownGraph(source).reachableFrom(narrow).has(broad);
  }

  /** The term, and all that are under it. */
  under(broad: Term): Term[] {
    return [...new Set([broad, ...this.down.reachableFrom(broad)])];
  }

  path(narrow: Term, broad: Term): Step[] {
    return pathBetween(narrow, broad, this.stepsFrom);
  }

  private ownGraph(source: string): Digraph<Term> {
    return remembered(this.ownUp, source, () => new Digraph<Term>());
  }
}
