import type { Term } from '@concordat/rdf';
import type { Regime } from '@concordat/reasoner';

/** What may stand at one position. It may say too much, never too little. */
export interface Extent {
  readonly distinct: number;
  readonly literals: boolean;
  readonly blankNodes: boolean;
  /** Sorted `hostHash` values of the IRIs: empty when there is no IRI, null when there are too many or it is unknown. */
  readonly hosts: readonly number[] | null;
  /** Likewise for `namespaceHash`. */
  readonly namespaces: readonly number[] | null;
}

export interface PredicateSummary {
  readonly term: Term;
  readonly count: number;
  readonly subjects: Extent;
  readonly objects: Extent;
}

/** An object of rdf:type. */
export interface ClassSummary {
  readonly term: Term;
  readonly members: Extent;
}

/** An agent's description of one version of its data. A predicate or class that it does not list has no triples. */
export interface Summary {
  /** Equal versions hold equal data, with equal blank node labels. */
  readonly version: string;
  readonly regime: Regime;
  /** Whether the agent has applied its regime. If not, the coordinator does so by rewriting. */
  readonly closed: boolean;
  /** Whether a sub-query may join atoms. */
  readonly joins: boolean;
  readonly statedTriples: number;
  readonly triples: number;
  readonly predicates: readonly PredicateSummary[];
  readonly classes: readonly ClassSummary[];
  /** The IRIs that the source's own closure uses as classes and as properties. */
  readonly concepts: { readonly classes: readonly Term[]; readonly properties: readonly Term[] };
}

/** Together they cover every subject and object. */
export function extentsOf({ predicates }: Summary): Extent[] {
  return predicates.flatMap(({ subjects, objects }) => [subjects, objects]);
}
