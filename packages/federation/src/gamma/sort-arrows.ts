import type { Location } from '@concordat/diagnostics';
import type { IdList } from '@concordat/engine';
import type { Correspondence } from '@concordat/language';
import { type Dictionary, TermKind } from '@concordat/rdf';
import { ArrowBatch } from '../arrow-batch.ts';
import type { Concepts } from './concepts.ts';
import { Digraph, UnionFind } from './graphs.ts';
import { type NamespaceIdentity, PreferredNames } from './identity.ts';
import type { Arrow } from './linker.ts';

/** Beside the `ConceptKind` bits. */
const HOLDS_LITERAL = 4;

export interface ScopedArrow extends Arrow {
  /** The `ConceptKind` bits of its group. */
  readonly kind: number;
  readonly location: Location;
}

interface SortedArrows {
  readonly scoped: readonly ScopedArrow[];
  /** Arrows between entities that touch a source which is down, and so may turn out to be between concepts. */
  readonly doubtful: readonly ScopedArrow[];
  /** One-way, between preferred names. */
  readonly entities: readonly (readonly [number, number])[];
  readonly names: PreferredNames;
}

export function batchesOf(correspondences: readonly Correspondence[], terms: Dictionary): ArrowBatch[] {
  const byFile = new Map<string, ArrowBatch>();
  for (const { from, to, location } of correspondences) {
    const batch = byFile.get(location.file) ?? new ArrowBatch(location.file, terms);
    byFile.set(location.file, batch);
    const route = { fromLabel: from.label, toLabel: to.label, bothWays: false };
    batch.add(route, terms.intern(from.term), terms.intern(to.term), location.line ?? 0);
  }
  return [...byFile.values()];
}

/** By id: the kinds of all the terms that arrows connect it with. */
function kindsOfGroups(ends: readonly (readonly Uint32Array[])[], terms: Dictionary, concepts: Concepts): Uint8Array {
  const kinds = new Uint8Array(terms.idLimit);
  for (const [term, kind] of concepts.kinds) kinds[terms.find(term)] |= kind;
  for (let id = 1; id < kinds.length; id++) if (terms.kind(id) === TermKind.literal) kinds[id] |= HOLDS_LITERAL;
  const hasKinds = (ids: Uint32Array): boolean => {
    for (let index = 0; index < ids.length; index++) if (kinds[ids[index]] !== 0) return true;
    return false;
  };
  if (!ends.flat().some(hasKinds)) return kinds;

  const groups = new UnionFind(kinds.length);
  for (const [froms, tos] of ends)
    for (let index = 0; index < froms.length; index++) groups.union(froms[index], tos[index]);
  for (let id = 1; id < kinds.length; id++) kinds[groups.find(id)] |= kinds[id];
  for (let id = 1; id < kinds.length; id++) kinds[id] = kinds[groups.find(id)];
  return kinds;
}

/** Sorts correspondences into scoped ones, identity, and one-way links of entities. */
export function sortArrows(
  batches: readonly ArrowBatch[],
  context: {
    readonly terms: Dictionary;
    readonly concepts: Concepts;
    readonly namespaces: NamespaceIdentity;
    readonly prefer: readonly string[];
    readonly undescribed: ReadonlySet<string>;
  },
): SortedArrows {
  const { terms, concepts, namespaces, undescribed } = context;
  const moved = (ids: IdList): Uint32Array =>
    namespaces.pairs.length === 0
      ? ids.toArray()
      : ids.toArray().map((id) => terms.intern(namespaces.move(terms.term(id))));
  const ends = batches.map(({ froms, tos }) => [moved(froms), moved(tos)]);
  const { idLimit } = terms;
  const kinds = kindsOfGroups(ends, terms, concepts);

  const scoped: ScopedArrow[] = [];
  const doubtful: ScopedArrow[] = [];
  const sameThings = new UnionFind(idLimit);
  const oneWay: [number, number][] = [];
  for (const [number, batch] of batches.entries()) {
    const [froms, tos] = ends[number];
    const arrowsAt = (index: number, kind: number): ScopedArrow[] => {
      const { fromLabel, toLabel, bothWays } = batch.routeAt(index);
      const from = { label: fromLabel, term: froms[index] };
      const to = { label: toLabel, term: tos[index] };
      const arrow = { from, to, kind, location: batch.locationAt(index) };
      return bothWays ? [arrow, { ...arrow, from: to, to: from }] : [arrow];
    };
    for (let index = 0; index < froms.length; index++) {
      const kind = kinds[froms[index]];
      if (kind !== 0) {
        scoped.push(...arrowsAt(index, kind & ~HOLDS_LITERAL));
        continue;
      }
      const { fromLabel, toLabel, bothWays } = batch.routeAt(index);
      if (bothWays) sameThings.union(froms[index], tos[index]);
      else oneWay.push([froms[index], tos[index]]);
      if (undescribed.size > 0 && (undescribed.has(fromLabel) || undescribed.has(toLabel))) {
        doubtful.push(...arrowsAt(index, 0));
      }
    }
  }
  for (const { from, to, kind } of scoped)
    for (const end of [from, to]) concepts.add(end.label, terms.term(end.term), kind);

  const cycles = new Digraph<number>();
  for (const [from, to] of oneWay) cycles.add(sameThings.find(from), sameThings.find(to));
  cycles.forEachCycle((left, right) => sameThings.union(left, right));
  const names = new PreferredNames(terms, namespaces, sameThings, idLimit, context.prefer);
  const entities = oneWay
    .map(([from, to]) => [names.ofId(from), names.ofId(to)] as const)
    .filter(([from, to]) => from !== to);
  return { scoped, doubtful, entities, names };
}
