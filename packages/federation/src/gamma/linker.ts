import { compareCodePoints, type Dictionary, FIRST_CELL_ID, termValue } from '@concordat/rdf';
import { mayOverlap, type PlannedExtent, type Prefixes } from './extents.ts';
import { Digraph, UnionFind } from './graphs.ts';

/** A term where it stands. Only a scoped term's label matters, and the others have none. */
export interface Occurrence {
  readonly term: number;
  readonly label?: string;
}

export interface Arrow {
  readonly from: Required<Occurrence>;
  readonly to: Required<Occurrence>;
}

interface Group {
  /** The id that all of its members hash as. */
  readonly key: number;
  readonly scoped: boolean;
  readonly members: number[];
}

interface Cell {
  readonly group: Group;
  /** None in a wildcard, which stands for any member of the group. */
  readonly occurrences: readonly Occurrence[];
  /** In arrow order. */
  readonly terms: readonly number[];
}

/** Above this many, pairs of prefixes are not told apart. */
const MAX_PREFIX_PAIRS = 4096;
/** Merges are remembered for so many values, and so many partners of each. */
const REMEMBERED_MERGES = 512;

export function scopedNode({ label, term }: Occurrence): string {
  return `${term} ${label}`;
}

/**
 * Decides which terms are linked, and gives cells ids of their own so that columns stay
 * integers. A *value* is a term's id or a cell's.
 */
export class Linker {
  readonly hasEntities: boolean;
  readonly hasScoped: boolean;
  readonly scopedArrows = new Digraph<string>();
  private readonly unlabelledArrows = new Digraph<number>();
  private readonly entityArrows = new Digraph<number>();
  private readonly entityArrowsBack = new Digraph<number>();
  private readonly groups = new Map<number, Group>();
  /** Each grouped term's key, by id, for the scan that every join makes. */
  private readonly keys: Uint32Array;
  private readonly cells: Cell[] = [];
  private readonly cellIds = new Map<string, number>();
  private readonly merged = new Map<number, Map<number, number>>();
  private readonly scopedExtent: PlannedExtent;
  private readonly entityExtent: PlannedExtent;
  private readonly entityPairs: readonly (readonly [number, number])[] | undefined;

  constructor(
    private readonly terms: Dictionary,
    private readonly prefixes: Prefixes,
    scoped: readonly Arrow[],
    entities: readonly (readonly [from: number, to: number])[],
  ) {
    for (const { from, to } of scoped) this.scopedArrows.add(scopedNode(from), scopedNode(to));
    for (const [from, to] of entities) {
      this.entityArrows.add(from, to);
      this.entityArrowsBack.add(to, from);
    }
    const scopedPairs = scoped.map(({ from, to }) => [from.term, to.term] as const).filter(([from, to]) => from !== to);
    for (const [from, to] of scopedPairs) this.unlabelledArrows.add(from, to);
    this.hasScoped = scopedPairs.length > 0;
    this.hasEntities = entities.length > 0;
    this.keys = new Uint32Array(this.hasScoped || this.hasEntities ? terms.idLimit : 0);
    this.scopedExtent = prefixes.extentOf(this.addGroups(scopedPairs, true));
    this.entityExtent = prefixes.extentOf(this.addGroups(entities, false));
    this.entityPairs = this.prefixPairs();
  }

  get cellCount(): number {
    return this.cells.length;
  }

  /** Whether the value is a cell of entities, or an entity that has a correspondent. */
  isLinkedEntity(value: number): boolean {
    return this.groupOf(value)?.scoped === false;
  }

  isScoped(value: number): boolean {
    return this.groupOf(value)?.scoped === true;
  }

  mayBeScoped(extent: PlannedExtent): boolean {
    return this.hasScoped && mayOverlap(extent, this.scopedExtent, false);
  }

  mayBeLinkedEntity(extent: PlannedExtent): boolean {
    return this.hasEntities && mayOverlap(extent, this.entityExtent, false);
  }

  /** Whether an entity in one may be linked to a different entity in the other. */
  mayLink(left: PlannedExtent, right: PlannedExtent): boolean {
    if (!this.mayBeLinkedEntity(left) || !this.mayBeLinkedEntity(right)) return false;
    return (
      this.entityPairs?.some(([a, b]) => this.prefixes.mayHold(left, a) && this.prefixes.mayHold(right, b)) ?? true
    );
  }

  /** What a join hashes on. It is the column itself when no value is in a group, and then equality decides. */
  keyColumn(column: Uint32Array): Uint32Array {
    const { keys } = this;
    if (keys.length === 0) return column;
    let mapped = column;
    for (let row = 0; row < column.length; row++) {
      const value = column[row];
      if (value < FIRST_CELL_ID && (value >= keys.length || keys[value] === 0)) continue;
      if (mapped === column) mapped = column.slice();
      mapped[row] = value < FIRST_CELL_ID ? keys[value] : this.cells[value - FIRST_CELL_ID].group.key;
    }
    return mapped;
  }

  /** The united cell of two values with the same key, or 0 when some two of their terms are not linked. */
  merge(left: number, right: number): number {
    if (left === right) return left;
    const group = this.groupOf(left);
    if (group === undefined || group !== this.groupOf(right)) return 0;
    if (this.merged.size >= REMEMBERED_MERGES) this.merged.clear();
    const known = this.merged.get(left) ?? new Map<number, number>();
    if (!known.has(right))
      this.merged.set(
        left,
        (known.size < REMEMBERED_MERGES ? known : new Map()).set(right, this.unite(left, right, group)),
      );
    return this.merged.get(left)?.get(right) as number;
  }

  private unite(left: number, right: number, group: Group): number {
    const [lefts, rights] = [this.occurrencesOf(left), this.occurrencesOf(right)];
    if (lefts.length === 0 || rights.length === 0) return lefts.length === 0 ? right : left;
    if (!lefts.every((a) => rights.every((b) => this.areLinked(a, b, group)))) return 0;
    return this.cellOf(group, [...lefts, ...rights]);
  }

  /** Marks each scoped term with the label of its atom. */
  labelColumn(column: Uint32Array, label: string): Uint32Array {
    return this.mapGrouped(column, (value, group) =>
      group.scoped ? this.cellOf(group, [{ term: value, label }]) : value,
    );
  }

  /** Drops the labels, so that cells with the same terms have the same id. */
  unlabelColumn(column: Uint32Array): Uint32Array {
    return this.mapGrouped(column, (value, group) => {
      const terms = this.termsOf(value);
      if (!group.scoped || terms.length === 1) return group.scoped ? terms[0] : value;
      return this.intern(`=${terms}`, () => ({ group, terms, occurrences: terms.map((term) => ({ term })) }));
    });
  }

  firstTerms(column: Uint32Array): Uint32Array {
    return this.cells.length === 0 ? column : this.mapGrouped(column, (value) => this.termsOf(value)[0]);
  }

  /** Replaces each grouped term by a value that joins its whole group and adds nothing to the cell. */
  wildcards(column: Uint32Array): Uint32Array {
    return this.mapGrouped(column, (_, group) => this.cellOf(group, []));
  }

  termsOf(value: number): readonly number[] {
    return value < FIRST_CELL_ID ? [value] : this.cells[value - FIRST_CELL_ID].terms;
  }

  /** At least all the terms that may join the value. */
  candidates(value: number): readonly number[] {
    const group = this.groupOf(value);
    if (group === undefined) return [value];
    const [first] = this.termsOf(value);
    if (group.scoped || first === undefined) return value < FIRST_CELL_ID ? [value] : group.members;
    return [first, ...this.entityArrows.reachableFrom(first), ...this.entityArrowsBack.reachableFrom(first)];
  }

  private groupOf(value: number): Group | undefined {
    return value < FIRST_CELL_ID ? this.groups.get(value) : this.cells[value - FIRST_CELL_ID].group;
  }

  private occurrencesOf(value: number): readonly Occurrence[] {
    return value < FIRST_CELL_ID ? [{ term: value }] : this.cells[value - FIRST_CELL_ID].occurrences;
  }

  private mapGrouped(column: Uint32Array, map: (value: number, group: Group) => number): Uint32Array {
    if (this.keyColumn(column) === column) return column;
    const mapped = new Map<number, number>();
    return column.map((value) => {
      const group = this.groupOf(value);
      if (group === undefined) return value;
      if (!mapped.has(value)) mapped.set(value, map(value, group));
      return mapped.get(value) as number;
    });
  }

  private leadsTo(from: Occurrence, to: Occurrence, { scoped }: Group): boolean {
    if (!scoped) return this.entityArrows.reachableFrom(from.term).has(to.term);
    return from.label !== to.label && this.scopedArrows.reachableFrom(scopedNode(from)).has(scopedNode(to));
  }

  private areLinked(a: Occurrence, b: Occurrence, group: Group): boolean {
    return a.term === b.term || this.leadsTo(a, b, group) || this.leadsTo(b, a, group);
  }

  private cellOf(group: Group, all: readonly Occurrence[]): number {
    const byName = new Map(all.map((occurrence) => [scopedNode(occurrence), occurrence]));
    const occurrences = [...byName.values()];
    if (occurrences.length === 1 && occurrences[0].label === undefined) return occurrences[0].term;
    const name = `${group.key}|${[...byName.keys()].sort()}`;
    return this.intern(name, () => ({ group, occurrences, terms: this.inArrowOrder(occurrences, group) }));
  }

  private intern(name: string, make: () => Cell): number {
    let id = this.cellIds.get(name);
    if (id === undefined) {
      id = FIRST_CELL_ID + this.cells.push(make()) - 1;
      this.cellIds.set(name, id);
    }
    return id;
  }

  private inArrowOrder(occurrences: readonly Occurrence[], group: Group): number[] {
    const terms = [...new Set(occurrences.map(({ term }) => term))];
    const arrows = group.scoped ? this.unlabelledArrows : this.entityArrows;
    const leads = (from: number, to: number): boolean => arrows.reachableFrom(from).has(to);
    const depth = (term: number): number => terms.filter((other) => leads(other, term) && !leads(term, other)).length;
    const text = (term: number): string => termValue(this.terms.term(term));
    return terms.toSorted(
      (a, b) =>
        depth(a) - depth(b) ||
        compareCodePoints(text(a), text(b)) ||
        compareCodePoints(this.terms.term(a), this.terms.term(b)),
    );
  }

  /** Returns the terms that it grouped. */
  private addGroups(pairs: readonly (readonly [number, number])[], scoped: boolean): number[] {
    const sets = new UnionFind(pairs.length === 0 ? 0 : this.terms.idLimit);
    for (const [from, to] of pairs) sets.union(from, to);
    const ids = [...new Set(pairs.flat())].sort((a, b) => a - b);
    for (const id of ids) {
      const key = sets.find(id);
      const group = this.groups.get(key) ?? { key, scoped, members: [] };
      group.members.push(id);
      this.groups.set(id, group);
      this.keys[id] = key;
    }
    return ids;
  }

  /** For every two prefixes that different entities of one group have, one such pair of entities. */
  private prefixPairs(): (readonly [number, number])[] | undefined {
    const pairs = new Map<string, readonly [number, number]>();
    for (const group of new Set(this.groups.values())) {
      if (group.scoped) continue;
      const byPrefix = new Map<string, number>();
      for (const member of group.members) {
        const prefix = this.prefixes.prefixKey(member);
        for (const [otherPrefix, other] of byPrefix) {
          pairs.set(`${prefix} ${otherPrefix}`, [member, other]).set(`${otherPrefix} ${prefix}`, [other, member]);
        }
        byPrefix.set(prefix, member);
        if (pairs.size > MAX_PREFIX_PAIRS) return undefined;
      }
    }
    return [...pairs.values()];
  }
}
