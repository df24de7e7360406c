/** Runs a conjunction. Its steps may be views, whose rules are conjunctions again. */
import { distinctRows, type Slot, type Table } from '@concordat/engine';
import { type Conjunction, type LabelledCondition, type Step, wholeRemote } from '@concordat/federation';
import type { Bindings } from '@concordat/protocol';
import { type Batches, batchesOf, chunks, collect, mapBatches, measured, started } from './batches.ts';
import { chooseRound, type Fetch } from './choose-round.ts';
import { compileConditions, neededSlots, readyConditions, stepRows } from './conditions.ts';
import { fetchRemote } from './fetch-remote.ts';
import { HashJoin, probeAll } from './hash-join.ts';
import { arrange, bindingsFor, type Rows } from './rows.ts';
import { startingRows } from './rule-rows.ts';
import type { Scope } from './run.ts';
import { fetchStep } from './views.ts';

/** How far a conjunction has come. */
interface Progress {
  readonly rows: Rows;
  readonly steps: readonly Step[];
  readonly conditions: readonly LabelledCondition[];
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
    const bindings = binds ? bindingsFor(rows, step.slots, scope.run.linker) : undefined;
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
  const bindings = new Map<string, Bindings | undefined>();
  const bindingsOn = (slots: readonly Slot[]): Bindings | undefined => {
    if (!bindings.has(String(slots))) bindings.set(String(slots), bindingsFor(progress.rows, slots, run.linker));
    return bindings.get(String(slots));
  };
  const round = chooseRound(progress.steps, progress.rows.slots, (slots) => bindingsOn(slots)?.table.length ?? 0);
  const fetched = round.map(({ step, binds }) => {
    const shared = [...new Set(step.slots)].filter((slot) => progress.rows.slots.includes(slot));
    const keys = binds ? bindingsOn(shared) : undefined;
    const batches = fetchStep(
      step,
      scope,
      keys && { positions: shared.map((slot) => step.slots.indexOf(slot)), table: keys.table },
    );
    return round.length > 1 ? started(batches) : batches;
  });

  let current = progress;
  for (const [place, fetch] of round.entries()) {
    const { batches, ...after } = joinStep(conjunction, current, fetch, fetched[place], scope);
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

function joinStep(
  conjunction: Conjunction,
  { rows, steps: before, conditions: pending }: Progress,
  { step, binds }: Fetch,
  fetched: Batches,
  { run }: Scope,
): Omit<Progress, 'rows'> & { slots: readonly Slot[]; dropsVariables: boolean; batches: Batches } {
  const steps = before.filter((other) => other !== step);
  const join = new HashJoin(rows.slots, [...new Set(step.slots)], run);
  const ready = readyConditions(conjunction, pending, join.slots, steps);
  const conditions = pending.filter((condition) => !ready.includes(condition));
  const checked = compileConditions(conjunction, ready, join.slots, run);
  const needed = neededSlots(conjunction, steps, conditions);
  const slots = steps.length === 0 ? conjunction.head : checked.slots.filter((slot) => needed.has(slot));

  const probing = mapBatches(fetched, (batch) => stepRows(conjunction, step, batch, run));
  const joined =
    rows.slots.length === 0 && rows.table.length === 1 ? probing : probeAll(join.add(rows.table), probing, run);
  const batches = measured(
    mapBatches(joined, (table) => arrange({ slots: checked.slots, table: checked.apply(table) }, slots)),
    step.slots,
    run,
  );
  const work = run.workOf(step.slots);
  if (work !== undefined) work.note = binds ? 'bind join' : 'hash join';
  return { steps, conditions, slots, dropsVariables: slots.length < checked.slots.length, batches };
}
