import { isVariableSlot, type TriplePattern } from '@concordat/engine';
import type { ClassSummary, PredicateSummary, Summary } from '@concordat/protocol';
import { type Dictionary, rdf } from '@concordat/rdf';
import { ANY_KEY, type Key, keyOf } from '@concordat/reasoner';
import { mergeExtents, type PlannedExtent, type Prefixes } from '../gamma/extents.ts';

export interface Estimate {
  readonly rows: number;
  /** Of the subject, the predicate and the object. */
  readonly extents: readonly PlannedExtent[];
}

/** What one source's summary says of a pattern, without a request. */
export class Catalogue {
  private readonly byKey = new Map<Key, PredicateSummary | ClassSummary>();
  /** Made on demand, since queries name few of a large vocabulary's terms. */
  private readonly estimates = new Map<Key, Estimate>();
  private readonly typeId: number;

  constructor(
    readonly summary: Summary,
    terms: Dictionary,
    private readonly prefixes: Prefixes,
  ) {
    this.typeId = terms.intern(rdf('type'));
    for (const predicate of summary.predicates) this.byKey.set(terms.intern(predicate.term), predicate);
    for (const each of summary.classes) this.byKey.set(-terms.intern(each.term), each);
  }

  keys(): Iterable<Key> {
    return this.byKey.keys();
  }

  has(key: Key): boolean {
    return this.byKey.has(key);
  }

  /** Undefined when no triple can match. */
  estimate(pattern: TriplePattern): Estimate | undefined {
    const key = keyOf(pattern, this.typeId);
    const all = this.whole(key);
    if (all === undefined) return undefined;
    let { rows } = all;
    for (const position of key < 0 ? [0] : [0, 2]) {
      if (isVariableSlot(pattern[position])) continue;
      if (!this.prefixes.mayHold(all.extents[position], pattern[position])) return undefined;
      rows /= Math.max(1, all.extents[position].distinct);
    }
    return { rows: Math.max(1, rows), extents: all.extents };
  }

  private whole(key: Key): Estimate | undefined {
    const estimate = this.estimates.get(key) ?? (key === ANY_KEY ? this.everything() : this.listed(key));
    if (estimate !== undefined) this.estimates.set(key, estimate);
    return estimate;
  }

  private listed(key: Key): Estimate | undefined {
    const entry = this.byKey.get(key);
    if (entry === undefined) return undefined;
    const own = this.prefixes.extentOf([Math.abs(key)]);
    if (key > 0) {
      const { count, subjects, objects } = entry as PredicateSummary;
      return { rows: count, extents: [subjects, own, objects] };
    }
    const { members } = entry as ClassSummary;
    return { rows: members.distinct, extents: [members, this.prefixes.extentOf([this.typeId]), own] };
  }

  private everything(): Estimate | undefined {
    if (this.byKey.size === 0) return undefined;
    const predicates = [...this.keys()].filter((key) => key > 0).map((key) => this.whole(key) as Estimate);
    const extents = [0, 1, 2].map((position) => mergeExtents(predicates.map((each) => each.extents[position])));
    return { rows: this.summary.triples, extents };
  }
}
