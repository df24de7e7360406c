import { withRoom } from '@concordat/engine';
import { type Extent, hostHash, namespaceHash } from '@concordat/protocol';
import { type Dictionary, TermKind } from '@concordat/rdf';

export type PrefixLevel = 'hosts' | 'namespaces';

/** An extent in a plan. Its blank nodes are its source's own, unless it says otherwise. */
export interface PlannedExtent extends Extent {
  readonly foreignBlankNodes?: boolean;
  /** For terms of its source's own data: without the prefixes under which no other source has the same IRI. */
  readonly crossing?: Pick<Extent, PrefixLevel>;
}

export const ANY_LITERAL: PlannedExtent = {
  distinct: 1000,
  literals: true,
  blankNodes: false,
  hosts: [],
  namespaces: [],
};
export const ANY_TERM: PlannedExtent = {
  ...ANY_LITERAL,
  blankNodes: true,
  foreignBlankNodes: true,
  hosts: null,
  namespaces: null,
};

type Hashes = Extent['hosts'];

function includes(hashes: Hashes, hash: number): boolean {
  if (hashes === null) return true;
  let low = 0;
  let high = hashes.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (hashes[middle] < hash) low = middle + 1;
    else high = middle;
  }
  return hashes[low] === hash;
}

function intersect(left: Hashes, right: Hashes): boolean {
  if (left === null || right === null) return (left ?? right)?.length !== 0;
  const [few, many] = left.length <= right.length ? [left, right] : [right, left];
  return few.some((hash) => includes(many, hash));
}

function unite(lists: readonly Hashes[]): Hashes {
  const all = new Set<number>();
  for (const hashes of lists) {
    if (hashes === null) return null;
    for (const hash of hashes) all.add(hash);
  }
  return Array.from(Uint32Array.from(all).sort());
}

function unitePrefixes(extents: readonly Pick<Extent, PrefixLevel>[]): Pick<Extent, PrefixLevel> {
  return {
    hosts: unite(extents.map(({ hosts }) => hosts)),
    namespaces: unite(extents.map(({ namespaces }) => namespaces)),
  };
}

export function mergeExtents(extents: readonly PlannedExtent[]): PlannedExtent {
  const different = [...new Set(extents)];
  if (different.length === 1) return different[0];
  const crossings = different.flatMap(({ crossing }) => crossing ?? []);
  return {
    distinct: different.reduce((sum, { distinct }) => sum + distinct, 0),
    literals: different.some(({ literals }) => literals),
    blankNodes: different.some(({ blankNodes }) => blankNodes),
    foreignBlankNodes: different.some(({ foreignBlankNodes }) => foreignBlankNodes),
    ...unitePrefixes(different),
    crossing: crossings.length < different.length ? undefined : unitePrefixes(crossings),
  };
}

/** Whether one term may stand in both. */
export function mayOverlap(left: PlannedExtent, right: PlannedExtent, sameSource: boolean): boolean {
  if (left.literals && right.literals) return true;
  if (left.blankNodes && right.blankNodes && (sameSource || left.foreignBlankNodes || right.foreignBlankNodes))
    return true;
  const [a, b] = !sameSource && left.crossing && right.crossing ? [left.crossing, right.crossing] : [left, right];
  return intersect(a.hosts, b.hosts) && intersect(a.namespaces, b.namespaces);
}

/** Tests terms against extents, hashing each IRI once. */
export class Prefixes {
  /** Two entries for each id: its hashes plus one. */
  private hashes: Uint32Array = new Uint32Array(1024);

  constructor(private readonly terms: Dictionary) {}

  mayHold(extent: Extent, id: number): boolean {
    const kind = this.terms.kind(id);
    if (kind !== TermKind.iri) return kind === TermKind.literal ? extent.literals : extent.blankNodes;
    return (
      includes(extent.hosts, this.hash(id, 'hosts')) &&
      (extent.namespaces === null || includes(extent.namespaces, this.hash(id, 'namespaces')))
    );
  }

  /** Undefined for a term that is no IRI. */
  hostOf(id: number): number | undefined {
    return this.terms.kind(id) === TermKind.iri ? this.hash(id, 'hosts') : undefined;
  }

  /** The extent of just these terms. */
  extentOf(ids: readonly number[]): PlannedExtent {
    const ofKind = (kind: number): number[] => ids.filter((id) => this.terms.kind(id) === kind);
    const iris = ofKind(TermKind.iri);
    const blankNodes = ofKind(TermKind.blankNode).length > 0;
    return {
      distinct: ids.length,
      literals: ofKind(TermKind.literal).length > 0,
      blankNodes,
      foreignBlankNodes: blankNodes,
      hosts: unite([iris.map((id) => this.hash(id, 'hosts'))]),
      namespaces: unite([iris.map((id) => this.hash(id, 'namespaces'))]),
    };
  }

  /** Equal for IRIs that no extent tells apart. */
  prefixKey(id: number): string {
    return `${this.hash(id, 'hosts')} ${this.hash(id, 'namespaces')}`;
  }

  private hash(id: number, level: PrefixLevel): number {
    const entry = id * 2 + (level === 'hosts' ? 0 : 1);
    if (entry >= this.hashes.length) this.hashes = withRoom(this.hashes, entry + 2);
    this.hashes[entry] ||= 1 + (level === 'hosts' ? hostHash(this.terms, id) : namespaceHash(this.terms, id));
    return this.hashes[entry] - 1;
  }
}
