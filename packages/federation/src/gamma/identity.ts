import { IdList, rowNumbers } from '@concordat/engine';
import { extentsOf, hostHash, type Identity, NO_IDENTITY, type Summary } from '@concordat/protocol';
import { compareCodePoints, type Dictionary, iri, type Term } from '@concordat/rdf';
import type { NamespaceLink } from '../definition.ts';
import type { Concepts } from './concepts.ts';
import { mergeExtents, type Prefixes } from './extents.ts';
import type { UnionFind } from './graphs.ts';

const LINE_FEED = 0x0a;
const MANY_NAMES = 10_000;

function opening(namespace: string): string {
  return iri(namespace).slice(0, -1);
}

/** The terms' text, each ended by a line feed. */
function linesOf(ids: Uint32Array, terms: Dictionary): Uint8Array {
  const lines = new Uint8Array(ids.reduce((size, id) => size + terms.end(id) - terms.start(id) + 1, 0));
  let written = 0;
  for (let index = 0; index < ids.length; index++) {
    const page = terms.page(ids[index]);
    for (let at = terms.start(ids[index]), end = terms.end(ids[index]); at < end; at++) lines[written++] = page[at];
    lines[written++] = LINE_FEED;
  }
  return lines;
}

/** Identity by a shared ending: moves a name to the preferred one of its linked namespaces. */
export class NamespaceIdentity {
  /** Each namespace with the one that replaces it, longest first. */
  readonly pairs: readonly (readonly [string, string])[];
  private readonly openings: readonly (readonly [string, string])[];

  constructor(
    links: readonly NamespaceLink[],
    prefer: readonly string[],
    private readonly concepts: Concepts,
  ) {
    const classes = new Map<string, string[]>();
    for (const { namespaces } of links) {
      const merged = [...new Set(namespaces.flatMap((namespace) => classes.get(namespace) ?? [namespace]))];
      for (const namespace of merged) classes.set(namespace, merged);
    }
    const rank = (namespace: string): number => prefer.findIndex((start) => namespace.startsWith(start)) >>> 0;
    const best = (all: string[]): string => all.toSorted((a, b) => rank(a) - rank(b) || compareCodePoints(a, b))[0];
    this.pairs = [...classes]
      .map(([namespace, all]) => [namespace, best(all)] as const)
      .sort(([a], [b]) => b.length - a.length);
    this.openings = this.pairs.map(([from, to]) => [opening(from), opening(to)]);
  }

  move(term: Term): Term {
    if (this.openings.length === 0) return term;
    const pair = this.openings.find(([from]) => term.startsWith(from));
    return pair === undefined || this.concepts.kinds.has(term) ? term : pair[1] + term.slice(pair[0].length);
  }

  /** The concepts that stand in a linked namespace, and keep their names. */
  exceptions(): Term[] {
    if (this.openings.length === 0) return [];
    return [...this.concepts.kinds.keys()].filter((term) => this.openings.some(([from]) => term.startsWith(from)));
  }
}

/** The one name of each entity that has several. */
export class PreferredNames {
  /** By id; 0 for a name that stays. */
  private readonly replacements: Uint32Array;
  private readonly preferOpenings: readonly Buffer[];
  /** Of the names that are replaced. */
  readonly count: number = 0;
  private readonly replacedHosts = new Set<number>();

  constructor(
    private readonly terms: Dictionary,
    private readonly namespaces: NamespaceIdentity,
    sameThings: UnionFind,
    idLimit: number,
    prefer: readonly string[],
  ) {
    this.preferOpenings = prefer.map((namespace) => Buffer.from(opening(namespace)));
    const best = new Uint32Array(idLimit);
    for (let id = 1; id < idLimit; id++) {
      const root = sameThings.find(id);
      if (root === id || this.isBefore(id, best[root])) best[root] = id;
    }
    // A set's root is its least id, so going down overwrites each entry of `best` only after its last use.
    this.replacements = best;
    for (let id = idLimit - 1, lastHost = -1; id > 0; id--) {
      const preferred = best[sameThings.find(id)];
      best[id] = preferred === id ? 0 : preferred;
      if (preferred === id) continue;
      this.count++;
      const host = hostHash(terms, id);
      if (host !== lastHost) this.replacedHosts.add(host);
      lastHost = host;
    }
  }

  ofId(id: number): number {
    return (id < this.replacements.length && this.replacements[id]) || id;
  }

  /** For a name that may still stand in a linked namespace. */
  ofWritten(id: number): number {
    return this.namespaces.pairs.length === 0 ? this.ofId(id) : this.terms.intern(this.of(this.terms.term(id)));
  }

  of(term: Term): Term {
    const moved = this.namespaces.move(term);
    const id = this.count === 0 ? 0 : this.terms.find(moved);
    return this.ofId(id) === id ? moved : this.terms.term(this.ofId(id));
  }

  /** The other names that correspondences give to the thing with this preferred name. */
  aliasesOf(id: number): number[] {
    const aliases: number[] = [];
    for (let at = this.replacements.indexOf(id); at > 0; at = this.replacements.indexOf(id, at + 1)) aliases.push(at);
    return aliases;
  }

  /** Preferred names that replace others: about so many, from all over the links. */
  sample(size: number): number[] {
    const step = Math.ceil(this.count / size);
    const { replacements } = this;
    const sample: number[] = [];
    for (let id = 1, seen = 0; id < replacements.length; id++)
      if (replacements[id] !== 0 && seen++ % step === 0) sample.push(replacements[id]);
    return sample;
  }

  /** Whether the source has so few names that asking for them is cheaper than telling it all that it may have. */
  outnumber(summary: Summary): boolean {
    const isFew = summary.closed && this.count > Math.max(MANY_NAMES, 2 * summary.statedTriples);
    return isFew && this.namespaces.pairs.length === 0 && this.mayConcern(summary);
  }

  /** What a source must be told: of the names that it is known to hold, or else that its summary says it may. */
  identityFor(summary: Summary, prefixes: Prefixes, held?: Uint32Array): Identity {
    const { pairs } = this.namespaces;
    if (this.count === 0 && pairs.length === 0) return NO_IDENTITY;
    const told = new IdList();
    for (const id of held ?? this.possibleIn(summary, prefixes)) {
      if (this.ofId(id) === id) continue;
      told.push(id);
      told.push(this.replacements[id]);
    }
    const names = linesOf(told.toArray(), this.terms);
    return { namespaces: pairs, except: this.namespaces.exceptions(), names };
  }

  /** A linked namespace may bring a source any name. */
  private possibleIn(summary: Summary, prefixes: Prefixes): Uint32Array {
    if (this.namespaces.pairs.length > 0) return rowNumbers(this.replacements.length);
    if (!this.mayConcern(summary)) return new Uint32Array(0);
    const extent = mergeExtents(extentsOf(summary));
    return rowNumbers(this.replacements.length).filter((id) => this.ofId(id) !== id && prefixes.mayHold(extent, id));
  }

  private mayConcern(summary: Summary): boolean {
    return extentsOf(summary).some(({ hosts }) => hosts?.some((host) => this.replacedHosts.has(host)) ?? true);
  }

  /** UTF-8 bytes sort in code point order. The closing bracket does not count. */
  private isBefore(left: number, right: number): boolean {
    const byRank = this.rank(left) - this.rank(right);
    if (byRank !== 0) return byRank < 0;
    const { terms } = this;
    const leftPage = terms.page(left);
    const rightPage = terms.page(right);
    const leftStart = terms.start(left);
    const rightStart = terms.start(right);
    const leftLength = terms.end(left) - leftStart - 1;
    const rightLength = terms.end(right) - rightStart - 1;
    for (let at = 0; at < Math.min(leftLength, rightLength); at++) {
      const difference = leftPage[leftStart + at] - rightPage[rightStart + at];
      if (difference !== 0) return difference < 0;
    }
    return leftLength < rightLength;
  }

  private rank(id: number): number {
    const page = this.terms.page(id);
    const start = this.terms.start(id);
    for (let rank = 0; rank < this.preferOpenings.length; rank++) {
      const bytes = this.preferOpenings[rank];
      let same = 0;
      while (same < bytes.length && page[start + same] === bytes[same]) same++;
      if (same === bytes.length) return rank;
    }
    return this.preferOpenings.length;
  }
}
