/** Runs conjunctions and the views under them, which call each other. */
import { distinctRows, RowFilter, type Slot, type Table } from '@concordat/engine';
import {
  type Conjunction,
  type LabelledCondition,
  type RuleUse,
  type Step,
  type View,
  wholeRemote,
} from '@concordat/federation';
import type { Bindings } from '@concordat/protocol';
import { conditionSlots } from '@concordat/reasoner';
import { type Batches, batchesOf, chunks, collect, mapBatches, measured, started, withoutRepeats } from './batches.ts';
import { chooseRound, type Fetch } from './choose-round.ts';
import { compileConditions, readyConditions, stepRows } from './conditions.ts';
import { fetchRemote } from './fetch-remote.ts';
import { HashJoin, probeAll } from './hash-join.ts';
import { Recursion } from './recursion.ts';
import { arrange, bindingsFor, type Rows } from './rows.ts';
import { bodyFor, demandOnBody, guardedRows, headRows, startingRows } from './rule-rows.ts';
import type { Scope } from './run.ts';
import { ViewTable } from './view-table.ts';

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
  const join = new HashJoin(rows.slots, [...new Set(step.slots)], run).add(rows.table);
  const ready = readyConditions(conjunction, pending, join.slots, steps);
  const conditions = pending.filter((condition) => !ready.includes(condition));
  const checked = compileConditions(conjunction, ready, join.slots, run);
  const needed = new Set([
    ...conjunction.head,
    ...steps.flatMap(({ slots }) => slots),
    ...conditions.flatMap(conditionSlots),
  ]);
  const slots = steps.length === 0 ? conjunction.head : checked.slots.filter((slot) => needed.has(slot));

  const probing = mapBatches(fetched, (batch) => stepRows(conjunction, step, batch, run));
  const joined = rows.slots.length === 0 && rows.table.length === 1 ? probing : probeAll(join, probing, run);
  const batches = measured(
    mapBatches(joined, (table) => arrange({ slots: checked.slots, table: checked.apply(table) }, slots)),
    step.slots,
    run,
  );
  const work = run.workOf(step.slots);
  if (work !== undefined) work.note = binds ? 'bind join' : 'hash join';
  return { steps, conditions, slots, dropsVariables: slots.length < checked.slots.length, batches };
}

function fetchStep(step: Step, scope: Scope, bindings: Bindings | undefined): Batches {
  return measured(
    'remote' in step ? fetchRemote(step.remote, scope, { bindings }) : fetchView(step.view, scope, bindings),
    step,
    scope.run,
  );
}

/** The view's rows, each once: at least those whose cells hold the terms of some row of `bindings`. */
export function fetchView(view: View, scope: Scope, bindings?: Bindings): Batches {
  if (view.rules.length === 0) return derive(view, scope, bindings);
  const table = scope.viewTables.get(view);
  if (table !== undefined) return table.read(bindings, (fresh) => derive(view, scope, fresh));
  // The first reading streams, since most views have no second.
  scope.viewTables.set(view, new ViewTable(view.width, scope.run));
  return derive(view, scope, bindings);
}

function derive(view: View, scope: Scope, bindings: Bindings | undefined): Batches {
  if (view.unguarded !== undefined)
    return mapBatches(fetchView(view.unguarded, scope, bindings), (batch) => guardedRows(view, batch, scope.run));
  if (view.rules.length > 0) scope.run.deployment.onRules?.(view, bindings);
  // With many keys, saving work is worth another round trip.
  const isLargeCheck =
    bindings?.positions.length === view.width &&
    bindings.table.length > scope.run.deployment.batchRows / 8 &&
    view.rules.length > 0;
  if (view.cycle === undefined && isLargeCheck && !scope.run.linker.hasEntities) return check(view, scope, bindings);
  if (view.cycle === undefined) return fetchWithRules(view, view.rules, scope, bindings);
  const recursion = new Recursion(view.cycle, scope, {
    step: (step, asked) => fetchStep(step, scope, asked),
    view: (member, rules, asked) => fetchWithRules(member, rules, scope, asked),
  });
  return recursion.solve(view, bindings);
}

/** Asks the agents first, so that the rules need derive only the rows that no agent has. */
async function* check(view: View, scope: Scope, { positions, table }: Bindings): Batches {
  const { run } = scope;
  const stored = await collect(fetchWithRules(view, [], scope, { positions, table }), view.width, run);
  yield* batchesOf(stored, run);
  const seen = new RowFilter(view.width);
  seen.keepNew(stored);
  const columns = stored.columns.map((_, position) => table.columns[positions.indexOf(position)]);
  const open = { positions, table: seen.keepNew(table, columns) };
  const given = new RowFilter(view.width);
  given.keepNew(stored);
  if (open.table.length === 0) return;
  for (const derived of view.rules.map((use) => started(applyRule(use, scope, open)))) {
    yield* mapBatches(derived, (batch) => given.keepNew(batch));
  }
}

function applyRule(use: RuleUse, scope: Scope, bindings: Bindings | undefined): Batches {
  const { run } = scope;
  const body = bodyFor(use, bindings?.positions ?? []);
  const matches = evaluateConjunction(body, scope, bindings && demandOnBody(use, bindings, run));
  return measured(
    mapBatches(matches, (batch) => headRows(use, body, batch, run)),
    use,
    run,
  );
}

function fetchWithRules(view: View, rules: readonly RuleUse[], scope: Scope, bindings: Bindings | undefined): Batches {
  const { run } = scope;
  const inputs = [
    ...(view.known.length > 0 ? [batchesOf(view.known, run)] : []),
    ...(view.remote.parts.length > 0 ? [fetchRemote(view.remote, scope, { bindings })] : []),
    ...rules.map((use) => applyRule(use, scope, bindings)),
  ];
  if (inputs.length === 1 && rules.length === 0) return inputs[0];
  const all = async function* (): Batches {
    for (const batches of inputs.map(started)) yield* batches;
  };
  return withoutRepeats(all(), view.width, run);
}
