import { randomUUID } from 'node:crypto';
import { QueryError, SourceUnavailableError } from '@concordat/diagnostics';
import type { Table } from '@concordat/engine';
import type { QueryPlan } from '../planning/plan-query.ts';
import type { Execution, QueryOptions } from '../query-service.ts';
import { type Batches, batchesOf, collect } from './batches.ts';
import { evaluate } from './operators/operator.ts';
import { type Deployment, deadlineOf, goWithout, Run, type Scope } from './run.ts';

const FINISHED = new QueryError('the query has ended');

export interface RunningQuery {
  readonly run: Run;
  /** Resolves at once, or for a partial answer when it is known which sources that lacks. */
  readonly execution: Promise<Execution>;
  cancel(reason: unknown): void;
}

/** `onEnd` is called once, however the query ends. `lacking` are sources without which no answer is whole. */
export function startQuery(
  plan: QueryPlan,
  deployment: Deployment,
  options: QueryOptions & { readonly profile?: Run['profile']; readonly lacking: readonly string[] },
  onEnd: () => void,
): RunningQuery {
  const { signal, partial, queryId = randomUUID() } = options;

  const run = new Run(deployment, queryId, options.profile);
  const scope: Scope = { run, viewTables: new Map(), missing: partial ? new Set() : undefined };
  let hasEnded = false;
  const cancel = (reason: unknown): void => {
    if (hasEnded) return;
    hasEnded = true;
    clearTimeout(deadline);
    signal?.removeEventListener('abort', abort);
    run.end(reason);
    onEnd();
  };
  const abort = (): void => cancel(signal?.reason);
  const deadline = deadlineOf(deployment.limits, cancel);
  signal?.addEventListener('abort', abort);

  const begin = async (): Promise<Execution> => {
    signal?.throwIfAborted();
    const lacking = partial ? options.lacking : [...new Set([...options.lacking, ...plan.undescribed])];
    if (lacking.length > 0) goWithout(scope, new SourceUnavailableError(lacking, deployment.whyDown(lacking[0])));
    const rows = evaluate(plan.root, scope);
    const batches = partial ? batchesOf(await collect(rows, plan.root.slots.length, run), run) : rows;
    return {
      form: plan.form,
      variables: plan.columns,
      terms: deployment.gamma.terms,
      cellTerms: (cell) => run.linker.termsOf(cell),
      missingSources: [...(scope.missing ?? [])].sort(),
      batches: answerOf(batches, run, cancel),
    };
  };
  const execution = begin().catch((error) => {
    cancel(error);
    throw error;
  });
  return { run, execution, cancel };
}

/** Not a generator, because one that is left before its first batch would not clean up. */
function answerOf(batches: Batches, run: Run, end: (reason: unknown) => void): Batches {
  const iterator = batches[Symbol.asyncIterator]();
  const finish = (): IteratorResult<Table> => {
    end(FINISHED);
    return { done: true, value: undefined };
  };
  const next = async (): Promise<IteratorResult<Table>> => {
    try {
      run.throwIfEnded();
      const { done, value } = await iterator.next();
      run.throwIfEnded();
      if (done) return finish();
      return {
        value: { columns: value.columns.map((column) => run.linker.unlabelColumn(column)), length: value.length },
      };
    } catch (error) {
      if (error === FINISHED) return finish();
      end(error);
      throw error;
    }
  };
  return { [Symbol.asyncIterator]: () => ({ next, return: async () => finish() }) };
}
