import { IdList, RowSet, type Slot, type Table, tableOf, UNBOUND } from '@concordat/engine';
import { wholeRemote } from '@concordat/federation';
import { type Aggregate, createAggregator } from '@concordat/language';
import { literal, termValue, xsd } from '@concordat/rdf';
import { batchesOf } from '../batches.ts';
import { fetchRemote } from '../fetch-remote.ts';
import { arrange, type Rows } from '../rows.ts';
import type { Run, Scope } from '../run.ts';
import type { RowExpression } from './expressions.ts';
import { checkDescribed } from './leaves.ts';
import { evaluate, needingAllFacts, type Operator } from './operator.ts';

interface PlannedAggregate {
  readonly aggregate: Aggregate;
  readonly slot: Slot;
  /** Absent for `COUNT(*)`. */
  readonly argument?: RowExpression;
  /** The variables that `COUNT(DISTINCT *)` tells rows apart by. */
  readonly visible: readonly Slot[];
}

function integerId(count: number, run: Run): number {
  return run.values.terms.intern(literal(String(count), xsd('integer')));
}

/** One aggregate's state for all groups. */
class Accumulator {
  private readonly counts: number[] = [];
  private readonly aggregators: ReturnType<typeof createAggregator>[] = [];
  private seen: RowSet | undefined;

  constructor(
    private readonly planned: PlannedAggregate,
    private readonly scope: Scope,
  ) {}

  async add(rows: Rows, groups: Uint32Array): Promise<void> {
    const { aggregate, argument, visible } = this.planned;
    const { run } = this.scope;
    const ids = await argument?.idsFor(rows, this.scope);
    const told = ids
      ? [ids]
      : aggregate.distinct
        ? arrange(rows, visible).columns.map((column) => run.linker.firstTerms(column))
        : [];
    const keys = [groups, ...told];
    if (aggregate.distinct) this.seen ??= new RowSet(keys.length);
    const { seen, counts } = this;
    const seenBefore = seen?.size ?? 0;
    for (let row = 0; row < groups.length; row++) {
      if (seen !== undefined && seen.size !== seen.add(keys, row)) continue;
      if (aggregate.name !== 'count') this.aggregatorOf(groups[row]).add(run.values.value((ids as Uint32Array)[row]));
      else if (ids?.[row] !== UNBOUND) counts[groups[row]] = (counts[groups[row]] ?? 0) + 1;
    }
    run.hold((seen?.size ?? 0) - seenBefore);
  }

  results(length: number): Uint32Array {
    const { run } = this.scope;
    const isCount = this.planned.aggregate.name === 'count';
    return Uint32Array.from({ length }, (_, group) =>
      isCount ? integerId(this.counts[group] ?? 0, run) : run.values.idOf(this.aggregatorOf(group).result()),
    );
  }

  private aggregatorOf(group: number): ReturnType<typeof createAggregator> {
    this.aggregators[group] ??= createAggregator(this.planned.aggregate, this.scope.run.values.context);
    return this.aggregators[group];
  }
}

async function groupRows(
  input: Operator,
  keys: readonly Slot[],
  aggregates: readonly PlannedAggregate[],
  scope: Scope,
): Promise<Table> {
  const { run } = scope;
  const groups = new RowSet(keys.length);
  const cells = keys.map(() => new IdList());
  const accumulators = aggregates.map((planned) => new Accumulator(planned, scope));
  for await (const table of evaluate(input, scope)) {
    const rows = { slots: input.slots, table };
    const { columns } = arrange(rows, keys);
    const firstTerms = columns.map((column) => run.linker.firstTerms(column));
    const numbers = new Uint32Array(table.length);
    const before = groups.size;
    for (let row = 0; row < table.length; row++) {
      const next = groups.size;
      numbers[row] = groups.add(firstTerms, row);
      if (numbers[row] === next) for (let key = 0; key < keys.length; key++) cells[key].push(columns[key][row]);
    }
    run.hold(groups.size - before);
    for (const accumulator of accumulators) await accumulator.add(rows, numbers);
  }
  const length = keys.length === 0 ? 1 : groups.size;
  return {
    columns: [...cells.map((list) => list.toArray()), ...accumulators.map((each) => each.results(length))],
    length,
  };
}

export function group(
  input: Operator,
  keys: readonly Slot[],
  aggregates: readonly PlannedAggregate[],
  detail: string,
): Operator {
  return {
    name: 'group',
    detail,
    inputs: [input, ...aggregates.flatMap(({ argument }) => argument?.inputs ?? [])],
    slots: [...keys, ...aggregates.map(({ slot }) => slot)],
    certain: keys.filter((slot) => input.certain.includes(slot)),
    rows: keys.length === 0 ? 1 : input.rows / 4,
    async *batches(scope) {
      yield* batchesOf(await groupRows(input, keys, aggregates, needingAllFacts(scope, 'an aggregate')), scope.run);
    },
  };
}

/** A count of all rows that the agents take themselves, when no two of them can have the same row. */
export function countAtAgents(input: Operator, slots: readonly Slot[], detail: string): Operator | undefined {
  const { conjunction } = input;
  const step = conjunction && wholeRemote(conjunction);
  if (conjunction === undefined || step === undefined || step.remote.overlaps) return undefined;
  return {
    name: 'count at the agents',
    detail,
    inputs: [input],
    slots,
    certain: slots,
    rows: 1,
    async *batches(outer) {
      const scope = needingAllFacts(outer, 'an aggregate');
      checkDescribed(conjunction, scope);
      let count = 0;
      for await (const { columns } of fetchRemote(step.remote, scope, { count: true })) {
        count += Number(termValue(scope.run.values.terms.term(columns[0][0])));
      }
      yield tableOf(slots.length, [slots.map(() => integerId(count, scope.run))]);
    },
  };
}
