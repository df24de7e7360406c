/** Reads a view: the agents' rows, the coordinator's own, and those that rules derive. */
import { RowFilter } from '@concordat/engine';
import type { RuleUse, Step, View } from '@concordat/federation';
import type { Bindings } from '@concordat/protocol';
import { type Batches, batchesOf, collect, mapBatches, measured, started, withoutRepeats } from './batches.ts';
import { evaluateConjunction } from './conjunction.ts';
import { fetchRemote } from './fetch-remote.ts';
import { Recursion } from './recursion.ts';
import { bodyFor, demandOnBody, guardedRows, headRows } from './rule-rows.ts';
import type { Scope } from './run.ts';
import { ViewTable } from './view-table.ts';

export function fetchStep(step: Step, scope: Scope, bindings: Bindings | undefined): Batches {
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
  if (open.table.length === 0) return;
  // `seen` holds the open keys too by now.
  const given = new RowFilter(view.width);
  given.keepNew(stored);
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
