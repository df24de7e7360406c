/** Runs a conjunction. Its steps may be views, whose rules are conjunctions again. */
import { distinctRows, type Slot, type Table } from '@concordat/engine';
import { type Conjunction, type LabelledCondition, type Step, wholeRemote } from '@concordat/federation';

import { type Batches, batchesOf, chunks, collect, mapBatches, measured, started } from './batches.ts';
import { chooseRound, type Fetch } from './choose-round.ts';
import { compileConditions, neededSlots, readyConditions, stepRows } from './conditions.ts';
import { fetchRemote } from './fetch-remote.ts';
import { HashJoin, probeAll } from './hash-join.ts';
import { Keys } from './keys.ts';
import { arrange, type Rows } from './rows.ts';
import { startingRows } from './rule-rows.ts';
import type { Run, Scope } from './run.ts';
import { onlyFilters, semiJoin } from './semi-join.ts';
import { fetchStep } from './views.ts';

/** How far a conjunction has come. */
interface Progress {
  readonly rows: Rows;
  readonly steps: readonly Step[];
  readonly conditions: readonly LabelledCondition[];
}

interface StartedFetch extends Pick<Fetch, 'step' | 'binds'> {
  /** It is a semi-join, so its rows may repeat. */
  readonly filters: boolean;
  readonly fetched: Batches;
}

/**
 * The head's rows: at least those whose cells hold the values of some row of `demand`.
 * `limit` says that the caller will stop after about so many.
 */
export function evaluateConjunction(conjunction: Conjunction, scope: Scope, demand?: Rows, limit?: number): Batches {
  const { steps, conditions, head } = conjunction;
  const rows = startingRows(conjunction, demand, scope.run);
  if (conjunction.isEmpty || demand?.table.length === 0) return batchesOf({ columns: [], length: 0 }, scope.run);
  const step = wholeRemote(conjunction);
  if (step !== undefined && (rows.slots.length === 0 || !conjunction.links)) {
    const [{ binds }] = chooseRound(steps, rows.slots, () => rows.table.length);
    const bindings = binds ? new Keys(rows, scope.run.linker).bindingsFor(step.slots) : undefined;
    const batches = fetchRemote(step.remote, scope, { bindings, limit: demand === undefined ? limit : undefined });
    return mapBatches(measured(batches, step, scope.run), (batch) =>
      arrange({ slots: step.slots, table: stepRows(conjunction, step, batch, scope.run) }, head),
    );
  }
  const ready = readyConditions(conjunction, conditions, rows.slots, steps);
  const { slots, apply } = compileConditions(conjunction, ready, rows.slots, scope.run);
  return advance(
    conjunction,
    {
      rows: { slots, table: apply(rows.table) },
      steps,
      conditions: conditions.filter((each) => !ready.includes(each)),
    },
    scope,
    limit,
  );
}

/** Fetches one round of steps, chosen by the sizes seen so far, joins them, and goes on with what that gives. */
async function* advance(
  conjunction: Conjunction,
  progress: Progress,
  scope: Scope,
  limit: number | undefined,
): Batches {
  const { run } = scope;
  if (progress.rows.table.length === 0) return;
  if (progress.steps.length === 0) {
    yield arrange(progress.rows, conjunction.head);
    return;
  }
  const round = startRound(conjunction, progress, scope);
  let current = progress;
  for (const [place, fetch] of round.entries()) {
    const { batches, ...after } = joinStep(conjunction, current, fetch, scope);
    const { slots } = after;
    if (after.steps.length === 0) {
      yield* batches;
      return;
    }
    const reduced = (table: Table): Progress => ({
      ...after,
      rows: { slots, table: conjunction.asSet && after.dropsVariables ? distinctRows(table) : table },
    });
    if (place === round.length - 1) {
      for await (const chunk of chunks(batches, slots.length, run, limit))
        yield* advance(conjunction, reduced(chunk), scope, limit);
    } else current = reduced(await collect(batches, slots.length, run));
  }
}

function startRound(conjunction: Conjunction, { rows, steps }: Progress, scope: Scope): StartedFetch[] {
  const keys = new Keys(rows, scope.run.linker);
  const round = chooseRound(steps, rows.slots, (slots) => keys.estimate(slots));
  return round.map(({ step, binds }) => {
    const bindings = binds ? keys.bindingsFor(step.slots) : undefined;
    const filters = onlyFilters(conjunction, step, rows.slots);
    const fetched = filters
      ? measured(fetchRemote({ ...step.remote, overlaps: false }, scope, { bindings }), step, scope.run)
      : fetchStep(step, scope, bindings);
    return { step, binds, filters, fetched: round.length > 1 ? started(fetched) : fetched };
  });
}

function joinStep(
  conjunction: Conjunction,
  { rows, steps: before, conditions: pending }: Progress,
  { step, binds, filters, fetched }: StartedFetch,
  { run }: Scope,
): Omit<Progress, 'rows'> & { slots: readonly Slot[]; dropsVariables: boolean; batches: Batches } {
  const steps = before.filter((other) => other !== step);
  const stepSlots = [...new Set(step.slots)];
  const probing = mapBatches(fetched, (batch) => stepRows(conjunction, step, batch, run));
  const [joinedSlots, joined] = filters
    ? [rows.slots, semiJoin(rows, stepSlots, probing, run)]
    : hashJoin(rows, stepSlots, probing, run);
  const ready = readyConditions(conjunction, pending, joinedSlots, steps);
  const conditions = pending.filter((condition) => !ready.includes(condition));
  const checked = compileConditions(conjunction, ready, joinedSlots, run);
  const needed = neededSlots(conjunction, steps, conditions);
  const slots = steps.length === 0 ? conjunction.head : checked.slots.filter((slot) => needed.has(slot));
  const batches = measured(
    mapBatches(joined, (table) => arrange({ slots: checked.slots, table: checked.apply(table) }, slots)),
    step.slots,
    run,
  );
  const work = run.workOf(step.slots);
  if (work !== undefined) work.note = binds ? 'bind join' : 'hash join';
  return { steps, conditions, slots, dropsVariables: slots.length < checked.slots.length, batches };
}

function hashJoin(rows: Rows, slots: readonly Slot[], batches: Batches, run: Run): [readonly Slot[], Batches] {
  if (rows.slots.length === 0 && rows.table.length === 1) return [slots, batches];
  const join = new HashJoin(rows.slots, slots, run).add(rows.table);
  return [join.slots, probeAll(join, batches, run)];
}
