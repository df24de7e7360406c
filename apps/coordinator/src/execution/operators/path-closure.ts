import { concatTables, RowSet, type Slot, type Table, tableOf } from '@concordat/engine';
import { type Batches, batchesOf, collect, mapBatches } from '../batches.ts';
import { HashJoin, probeAll } from '../hash-join.ts';
import { arrange, keysOf, narrow, type Rows } from '../rows.ts';
import type { Scope } from '../run.ts';
import { evaluate, type Operator } from './operator.ts';

interface Closure {
  readonly from: Slot;
  readonly to: Slot;
  /** One step from `from` to `to`. */
  readonly step: Operator;
  /** For a path that may be empty: the nodes of the graph, under `from`. */
  readonly nodes?: Operator;
  /** The terms that the query writes as ends. An empty path leads from each to itself, in the graph or not. */
  readonly written: readonly number[];
  readonly repeats: boolean;
}

/** No query's variable has this slot. */
const FAR_END: Slot = -0x3fff_ffff;

/** The distinct pairs of ends of `step*`, `step+` or `step?`. It walks from an end that is bound, a level a round trip. */
export function pathClosure(closure: Closure, detail: string): Operator {
  const { from, to, step, nodes } = closure;
  return {
    name: 'path',
    detail,
    inputs: nodes === undefined ? [step] : [step, nodes],
    slots: [from, to],
    certain: [from, to],
    rows: step.rows * 4 + (nodes?.rows ?? 0),
    isDistinct: true,
    async *batches(scope, demand) {
      const [forward, backward] = [from, to].map((end) => narrow(demand, (slot) => slot === end));
      const isBackward =
        backward !== undefined && backward.table.length < (forward?.table.length ?? Number.POSITIVE_INFINITY);
      const starts = isBackward ? backward : forward;
      const seen = new RowSet(2);
      const onlyNew = (pairs: Table): Table => {
        const fresh = seen.keepNew(pairs);
        scope.run.hold(fresh.length, 'a property path');
        return fresh;
      };
      yield* mapBatches(walk(closure, isBackward, starts, scope), (pairs) =>
        onlyNew(isBackward ? { ...pairs, columns: pairs.columns.toReversed() } : pairs),
      );
      if (nodes !== undefined) yield* mapBatches(emptyPaths(closure, nodes, starts, scope), onlyNew);
    },
  };
}

async function* emptyPaths(
  { from, written }: Closure,
  nodes: Operator,
  starts: Rows | undefined,
  scope: Scope,
): Batches {
  const selves = (table: Table): Table => ({ columns: [table.columns[0], table.columns[0]], length: table.length });
  if (written.length > 0)
    yield selves(
      tableOf(
        1,
        written.map((term) => [term]),
      ),
    );
  else yield* mapBatches(evaluate(nodes, scope, starts && { slots: [from], table: starts.table }), selves);
}

/** Pairs of a start and a node that it reaches. */
async function* walk(
  { from, to, step, repeats }: Closure,
  isBackward: boolean,
  starts: Rows | undefined,
  scope: Scope,
): Batches {
  const { run } = scope;
  const [near, far] = isBackward ? [to, from] : [from, to];
  const asked = new RowSet(1);
  const knownSteps = new RowSet(2);
  const steps = new HashJoin([far, FAR_END], [near, far], run);
  const fetchSteps = async (nodes: Table | undefined): Promise<Table> => {
    const fresh = nodes && asked.keepNew(nodes);
    if (fresh?.length === 0) return tableOf(2, []);
    const table = await collect(
      evaluate(step, scope, fresh && { slots: [near], table: fresh }),
      step.slots.length,
      run,
    );
    const found = arrange({ slots: step.slots, table }, [near, far]);
    steps.add(knownSteps.keepNew(found));
    return found;
  };

  const reached = new RowSet(2);
  let frontier = reached.keepNew(await fetchSteps(starts?.table));
  while (frontier.length > 0) {
    yield* batchesOf(frontier, run);
    if (!repeats) return;
    if (starts !== undefined) await fetchSteps(keysOf({ slots: [near, far], table: frontier }, [far], run.linker));
    const next: Table[] = [];
    for await (const table of probeAll(steps, [frontier], run))
      next.push(reached.keepNew(arrange({ slots: steps.slots, table }, [near, FAR_END])));
    frontier = concatTables(2, next);
  }
}
