import { isVariableSlot, type Slot, type TripleIndex, type TriplePattern } from '@concordat/engine';
import type { SubAtom, SubQuery } from '@concordat/protocol';

/** How many different subjects and objects each predicate has. */
type DistinctCounts = ReadonlyMap<number, readonly [subjects: number, objects: number]>;

export function slotsOf(atom: SubAtom): readonly Slot[] {
  return 'triple' in atom ? atom.triple : atom.args;
}

/** The share of rows taken to pass an atom that binds nothing new, where no count tells, and at most. */
const CHECK_SELECTIVITY = 0.7;
/** Above this many atoms, only the most selective one is tried as the first. */
const MAX_STARTS_TRIED = 12;

/** The bound variables, each with the number of values that it is drawn from, if that is known. */
type Bound = ReadonlyMap<Slot, number | undefined>;

/** Orders a query's atoms so that few rows pass between them. */
export class JoinOrder {
  constructor(
    private readonly index: TripleIndex,
    private readonly distinct: DistinctCounts,
  ) {}

  /** Tries each atom as the first, goes on greedily, and keeps the order that handles the fewest rows. */
  order(atoms: readonly SubAtom[], bound: ReadonlySet<Slot>): readonly SubAtom[] {
    if (atoms.length < 2) return atoms;
    const starts = atoms.length <= MAX_STARTS_TRIED ? atoms : [undefined];
    let best = this.greedy(atoms, bound, starts[0], Number.POSITIVE_INFINITY);
    for (const start of starts.slice(1)) {
      const plan = this.greedy(atoms, bound, start, best.cost);
      if (plan.cost < best.cost) best = plan;
    }
    return best.order;
  }

  private greedy(
    atoms: readonly SubAtom[],
    given: ReadonlySet<Slot>,
    start: SubAtom | undefined,
    costToBeat: number,
  ): { order: SubAtom[]; cost: number; rows: number } {
    const bound = new Map<Slot, number | undefined>();
    for (const slot of given) bound.set(slot, undefined);
    const left = new Set(atoms);
    const plan = { order: [] as SubAtom[], cost: 0, rows: 1 };
    while (left.size > 0 && plan.cost <= costToBeat) {
      let next: SubAtom | undefined;
      let least = 0;
      for (const atom of plan.order.length === 0 && start ? [start] : left) {
        const fanOut =
          'triple' in atom ? this.tripleFanOut(atom.triple, bound) : this.unionFanOut(atom.args, atom.anyOf, bound);
        if (next === undefined || fanOut < least) [next, least] = [atom, fanOut];
      }
      const chosen = next as SubAtom;
      plan.cost += plan.rows * (1 + least);
      plan.rows *= least;
      plan.order.push(chosen);
      left.delete(chosen);
      this.bind(chosen, bound);
    }
    return plan;
  }

  private bind(atom: SubAtom, bound: Map<Slot, number | undefined>): void {
    const [subjects, objects] = ('triple' in atom && this.distinct.get(atom.triple[1])) || [];
    for (const [position, slot] of slotsOf(atom).entries()) {
      if (!bound.has(slot)) bound.set(slot, position === 0 ? subjects : position === 2 ? objects : undefined);
    }
  }

  private tripleFanOut([s, p, o]: TriplePattern, bound: Bound): number {
    const count = this.index.count(Math.max(s, 0), Math.max(p, 0), Math.max(o, 0));
    const isOpen = (slot: Slot): boolean => isVariableSlot(slot) && !bound.has(slot);
    if (count === 0) return 0;
    if (!isOpen(s) && !isOpen(p) && !isOpen(o)) {
      // With one variable, the triples are taken to lie among the values that it is drawn from.
      const drawnFrom = p > 0 && s > 0 !== o > 0 ? bound.get(Math.min(s, o)) : undefined;
      return Math.min(CHECK_SELECTIVITY, count / (drawnFrom ?? 1));
    }
    const [subjects, objects] = this.distinct.get(p) ?? [this.index.size / 8, this.index.size / 8];
    let fanOut = count;
    if (s < 0 && bound.has(s)) fanOut /= Math.max(1, Math.min(count, subjects));
    if (o < 0 && bound.has(o)) fanOut /= Math.max(1, Math.min(count, objects));
    if (p < 0 && bound.has(p)) fanOut /= Math.min(count, this.index.predicates.length);
    return Math.max(fanOut, 1);
  }

  private unionFanOut(args: readonly Slot[], branches: readonly SubQuery[], bound: Bound): number {
    const known = args.map((slot) => !isVariableSlot(slot) || bound.has(slot));
    if (!known.includes(false)) return CHECK_SELECTIVITY;
    let fanOut = 0;
    for (const { head, atoms } of branches) {
      const given = new Set(head.filter((_, position) => known[position]));
      fanOut += this.greedy(atoms, given, undefined, Number.POSITIVE_INFINITY).rows;
    }
    return fanOut;
  }
}
