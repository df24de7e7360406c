import { rowsOf, type Slot, type TriplePattern } from '@concordat/engine';

import type { Condition, SourceSession, SubRequest, Summary } from '@concordat/protocol';
import { type Dictionary, rdf, type Term } from '@concordat/rdf';
import { readAlone } from '../snapshot/read-alone.ts';

export const [X, Y, Z]: readonly Slot[] = [-1, -2, -3];
const VALUES_PER_REQUEST = 50_000;

interface Question {
  readonly pattern: TriplePattern;
  readonly head: readonly Slot[];
  /** Only rows whose first column is one of these. */
  readonly among?: readonly number[] | Uint32Array;
  readonly conditions?: readonly Condition[];
  readonly limit?: number;
}

/** Asks one source about its own closure: with preferred names, and without what Γ derives. */
export class OwnClosure {
  private readonly pairsByPredicate = new Map<Term, Promise<Term[][]>>();
  private readonly counts: ReadonlyMap<Term, number>;

  constructor(
    readonly label: string,
    private readonly session: SourceSession,
    private readonly terms: Dictionary,
    private readonly signal?: AbortSignal,
  ) {
    this.counts = new Map(session.summary.predicates.map(({ term, count }) => [term, count]));
  }

  get summary(): Summary {
    return this.session.summary;
  }

  count(predicate: Term): number {
    return this.counts.get(predicate) ?? 0;
  }

  /** Distinct rows of ids, a batch at a time. */
  async *batches({ pattern, head, among, conditions = [], limit }: Question): AsyncGenerator<number[][]> {
    const query = { head, atoms: [{ triple: pattern }], guards: [], conditions };
    const request = { query, distinct: true, limit };
    if (among === undefined) yield* this.answer(request);
    for (let start = 0; among !== undefined && start < among.length; start += VALUES_PER_REQUEST) {
      const values = Uint32Array.from(among.slice(start, start + VALUES_PER_REQUEST));
      const table = { columns: [values], length: values.length };
      yield* this.answer({ ...request, bindings: { positions: [0], table } });
    }
  }

  async rows(question: Question): Promise<number[][]> {
    const batches: number[][][] = [];
    for await (const batch of this.batches(question)) batches.push(batch);
    return batches.flat();
  }

  /** The subjects and objects of a predicate of the schema. */
  pairs(predicate: Term): Promise<Term[][]> {
    if (this.count(predicate) === 0) return Promise.resolve([]);
    const pairs =
      this.pairsByPredicate.get(predicate) ??
      this.spelled({ pattern: [X, this.terms.intern(predicate), Y], head: [X, Y] });
    this.pairsByPredicate.set(predicate, pairs);
    return pairs;
  }

  async members(type: Term): Promise<Term[]> {
    if (!this.summary.classes.some(({ term }) => term === type)) return [];
    return (
      await this.spelled({ pattern: [X, this.terms.intern(rdf('type')), this.terms.intern(type)], head: [X] })
    ).flat();
  }

  /** The items of the lists that things of this type have as values of these predicates. */
  async lists(type: Term, predicates: readonly Term[]): Promise<Term[][]> {
    const owners = new Set(await this.members(type));
    if (owners.size === 0) return [];
    const linksOf = async (name: string): Promise<Map<Term, Term>> =>
      new Map((await this.pairs(rdf(name))).map(([cell, value]) => [cell, value]));
    const [firsts, rests] = [await linksOf('first'), await linksOf('rest')];
    const heads = (await Promise.all(predicates.map((predicate) => this.pairs(predicate)))).flat();
    return heads
      .filter(([owner]) => owners.has(owner))
      .map(([, head]) => {
        const cells = new Set([head]);
        for (const cell of cells) cells.add(rests.get(cell) ?? head);
        return [...cells].flatMap((cell) => firsts.get(cell) ?? []);
      });
  }

  /** Those of the terms that are the subject of a triple. */
  async described(ids: Iterable<number>): Promise<Set<number>> {
    return new Set((await this.rows({ pattern: [X, Y, Z], head: [X], among: [...new Set(ids)] })).flat());
  }

  /** At least those of the terms that are the subject or the object of a triple. */
  async mentioned(ids: Iterable<number> & { readonly length: number }): Promise<Set<number>> {
    const found = new Set<number>();
    for (const end of [X, Z]) {
      // A small source's names are fewer than those that it would be asked about.
      const among =
        ids.length > this.summary.statedTriples && this.summary.closed
          ? undefined
          : [...new Set(ids)].filter((id) => !found.has(id));
      for await (const batch of this.batches({ pattern: [X, Y, Z], head: [end], among }))
        for (const [id] of batch) found.add(id);
    }
    return found;
  }

  async spelled(question: Question): Promise<Term[][]> {
    return (await this.rows(question)).map((row) => row.map((id) => this.terms.term(id)));
  }

  private async *answer(request: Omit<SubRequest, 'now'>): AsyncGenerator<number[][]> {
    for await (const table of readAlone(this.session, request, 'check')) {
      this.signal?.throwIfAborted();
      yield rowsOf(table);
    }
  }
}
