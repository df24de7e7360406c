import { LimitError } from '@concordat/diagnostics';
import { rowsOf } from '@concordat/engine';
import type { Gamma } from '@concordat/federation';
import type { DatasetClause, EvaluationContext, Operation, Variable } from '@concordat/language';
import type { Term } from '@concordat/rdf';
import type { QueryOptions } from '../query-service.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import type { Cell } from './proof.ts';

export type Solution = ReadonlyMap<Variable, Cell>;

/** The ordinary queries behind one `why`. They share a snapshot, a signal and one query's time limit. */
export class Inquiry {
  readonly gamma: Gamma;
  readonly context: EvaluationContext;
  readonly missingSources = new Set<string>();

  constructor(
    readonly snapshot: Snapshot,
    readonly options: QueryOptions,
  ) {
    this.gamma = snapshot.gamma;
    this.context = { now: Date.now(), limits: snapshot.config.limits };
  }

  throwIfOver(): void {
    this.options.signal?.throwIfAborted();
    const { querySeconds } = this.context.limits;
    if (Date.now() - this.context.now > querySeconds * 1000)
      throw new LimitError('querySeconds', querySeconds, 'the proof takes too long');
  }

  async *rows(operation: Operation, variables: readonly Variable[], dataset?: DatasetClause): AsyncGenerator<Cell[]> {
    this.throwIfOver();
    const { snapshot } = this;
    const plan = snapshot.plan({ form: 'select', operation, variables, dataset });
    const { batches, missingSources } = await snapshot.start(plan, this.options).execution;
    try {
      for await (const batch of batches) for (const row of rowsOf(batch)) yield row.map((value) => this.cellOf(value));
    } finally {
      for (const source of missingSources) this.missingSources.add(source);
    }
  }

  /** Up to `limit` distinct rows. */
  async some(
    input: Operation,
    variables: readonly Variable[],
    limit?: number,
    dataset?: DatasetClause,
  ): Promise<Cell[][]> {
    const distinct: Operation = { type: 'distinct', by: 'cells', input: { type: 'project', input, variables } };
    const operation: Operation = limit === undefined ? distinct : { type: 'slice', input: distinct, offset: 0, limit };
    const rows: Cell[][] = [];
    for await (const row of this.rows(operation, variables, dataset)) rows.push(row);
    return rows;
  }

  cellOf(value: number): Term[] {
    const { terms, linker } = this.gamma;
    return value === 0 ? [] : linker.termsOf(value).map((id) => terms.term(id));
  }
}

export function isWithin(part: Cell, whole: Cell): boolean {
  return part.every((term) => whole.includes(term));
}

export function isSameCell(left: Cell, right: Cell): boolean {
  return left.length === right.length && isWithin(left, right);
}
