import { formatLocation, LimitError } from '@concordat/diagnostics';
import { concatTables, RowSet, type Slot, type Table, UNIT_TABLE } from '@concordat/engine';
import type { Conjunction, RuleUse, Step, View } from '@concordat/federation';
import type { Bindings } from '@concordat/protocol';

import { type Batches, batchesOf } from './batches.ts';
import { compileConditions, neededSlots, readyConditions, stepRows } from './conditions.ts';
import { HashJoin } from './hash-join.ts';
import { Keys } from './keys.ts';
import { arrange, type Rows } from './rows.ts';
import { bodyFor, demandOnBody, headRows, startingRows } from './rule-rows.ts';
import type { Run, Scope } from './run.ts';

/** How a recursion gets the rows that do not depend on it. */
interface OutsideRows {
  step(step: Step, bindings: Bindings | undefined): Batches;
  view(view: View, rules: readonly RuleUse[], bindings: Bindings | undefined): Batches;
}

/** Work that may be long, in pieces between which other queries get their turn. */
type Work = Iterable<void>;
type Receiver = (table: Table) => void;

/** The rows found so far of a view or a step, and the keys that it has been asked for. */
interface Subgoal {
  readonly found: RowSet;
  readonly tables: Table[];
  readonly receivers: Receiver[];
  readonly demands: Map<string, Demand>;
  readonly fetch: (bindings: Bindings | undefined) => Batches;
  readonly rules: readonly RuleUse[];
}

interface Demand {
  readonly positions: readonly number[];
  readonly asked: RowSet;
  readonly unfetched: Table[];
  readonly entries: ((bindings: Bindings) => void)[];
}

function describe(use: RuleUse): string {
  return use.trail === undefined ? 'a recursive rule' : `the rule at ${formatLocation(use.trail.rule.origin.location)}`;
}

/** A rule that runs away may meet the limit on a value's size before the one on rounds. */
function naming(use: RuleUse, compute: () => Table): Table {
  try {
    return compute();
  } catch (error) {
    throw error instanceof LimitError
      ? new LimitError(error.setting, error.limit, `in ${describe(use)}, ${error.reason}`)
      : error;
  }
}

/**
 * Evaluates views that depend on each other, semi-naively and on demand (magic sets). Each rule is a chain of
 * symmetric hash joins, so a pair of rows meets once. All that can be derived is, before the agents are asked again.
 */
export class Recursion {
  private readonly run: Run;
  private readonly subgoals = new Map<object, Subgoal>();
  private queue: (() => Work)[] = [];
  private wave = 0;
  private readonly computingRounds = new Map<RuleUse, number>();

  constructor(
    private readonly cycle: object,
    scope: Scope,
    private readonly outside: OutsideRows,
  ) {
    this.run = scope.run;
  }

  async *solve(view: View, bindings: Bindings | undefined): Batches {
    const goal = this.subgoalOfView(view);
    this.ask(goal, bindings);
    for (let given = 0; ; ) {
      while (this.queue.length > 0) {
        const tasks = this.queue;
        this.queue = [];
        this.wave++;
        for (const task of tasks) for (const _ of task()) if (this.run.isDue) await this.run.pause();
      }
      const fresh = goal.tables.slice(given);
      given = goal.tables.length;
      yield* batchesOf(concatTables(view.width, fresh), this.run);
      const fetches = [...this.subgoals.values()].flatMap((subgoal) =>
        [...subgoal.demands.values()].flatMap((demand) => this.fetch(subgoal, demand)),
      );
      if (fetches.length === 0) return;
      await Promise.all(fetches);
    }
  }

  private fetch(subgoal: Subgoal, { positions, unfetched }: Demand): Promise<void>[] {
    const table = concatTables(positions.length, unfetched.splice(0));
    if (table.length === 0 || (positions.length > 0 && subgoal.demands.has(''))) return [];
    const read = async (): Promise<void> => {
      for await (const batch of subgoal.fetch(positions.length === 0 ? undefined : { positions, table }))
        this.add(subgoal, batch);
    };
    return [read()];
  }

  private isInside(step: Step): step is Step & { view: View } {
    return 'view' in step && step.view.cycle === this.cycle;
  }

  private subgoalOfView(view: View): Subgoal {
    const isRecursive = ({ body, backwards }: RuleUse): boolean =>
      [...body.steps, ...(backwards?.body.steps ?? [])].some((step) => this.isInside(step));
    const plain = view.rules.filter((use) => !isRecursive(use));
    return this.subgoal(
      view,
      view.width,
      (bindings) => this.outside.view(view, plain, bindings),
      view.rules.filter(isRecursive),
    );
  }

  private subgoal(owner: object, width: number, fetch: Subgoal['fetch'], rules: readonly RuleUse[]): Subgoal {
    const subgoal = this.subgoals.get(owner) ?? {
      found: new RowSet(width),
      tables: [],
      receivers: [],
      demands: new Map(),
      fetch,
      rules,
    };
    this.subgoals.set(owner, subgoal);
    return subgoal;
  }

  /** Returns whether any row was new. */
  private add(subgoal: Subgoal, table: Table, what?: string): boolean {
    const fresh = subgoal.found.keepNew(table);
    if (fresh.length === 0) return false;
    this.run.hold(fresh.length, what);
    subgoal.tables.push(fresh);
    for (const receive of subgoal.receivers) receive(fresh);
    return true;
  }

  private ask(subgoal: Subgoal, { positions, table }: Bindings = { positions: [], table: UNIT_TABLE }): void {
    if (subgoal.demands.has('')) return;
    let demand = subgoal.demands.get(String(positions));
    if (demand === undefined) {
      demand = { positions, asked: new RowSet(positions.length), unfetched: [], entries: [] };
      subgoal.demands.set(String(positions), demand);
      demand.entries.push(...subgoal.rules.map((use) => this.chain(use, positions, subgoal)));
    }
    const fresh = demand.asked.keepNew(table);
    if (fresh.length === 0) return;
    demand.unfetched.push(fresh);
    for (const enter of demand.entries) enter({ positions, table: fresh });
  }

  /** Builds the rule's chain of joins when its first bindings come. */
  private chain(use: RuleUse, positions: readonly number[], subgoal: Subgoal): (bindings: Bindings) => void {
    const body = bodyFor(use, positions);
    const computes = body.written.some(({ target }) => target !== undefined);
    const described = describe(use);
    let lastWave = -1;
    const derive = (matches: Table): void => {
      this.count(use, matches);
      const isNew = this.add(subgoal, headRows(use, body, matches, this.run), described);
      if (!isNew || !computes || lastWave === this.wave) return;
      lastWave = this.wave;
      this.countComputingRound(use);
    };
    let first: Receiver | undefined;
    return (bindings) => {
      const demand = demandOnBody(use, bindings, this.run);
      if (body.isEmpty || demand.table.length === 0) return;
      const rows = startingRows(body, demand, this.run);
      first ??= this.stage({ use, body, derive }, rows.slots, body.steps, body.conditions);
      first(rows.table);
    };
  }

  /** Takes rows of `given`, applies the conditions that are ready, and joins the next step. */
  private stage(
    chain: { use: RuleUse; body: Conjunction; derive: Receiver },
    given: readonly Slot[],
    steps: readonly Step[],
    pending: Conjunction['conditions'],
  ): Receiver {
    const { run } = this;
    const { body, use } = chain;
    const ready = readyConditions(body, pending, given, steps);
    const checked = compileConditions(body, ready, given, run);
    const checkedRows = (table: Table): Rows => ({
      slots: checked.slots,
      table: naming(use, () => checked.apply(table)),
    });
    if (steps.length === 0) return (table) => chain.derive(arrange(checkedRows(table), body.head));

    const conditions = pending.filter((condition) => !ready.includes(condition));
    const needed = neededSlots(body, steps, conditions);
    const slots = checked.slots.filter((slot) => needed.has(slot));
    const step = this.nextStep(steps, slots);
    run.workOf(step.slots);
    const stepSlots = [...new Set(step.slots)];
    const subgoal = this.isInside(step)
      ? this.subgoalOfView(step.view)
      : this.subgoal(step, step.slots.length, (bindings) => this.outside.step(step, bindings), []);
    const [stepSide, rowSide] = [new HashJoin(stepSlots, slots, run), new HashJoin(slots, stepSlots, run)];
    const onward = this.stage(
      chain,
      stepSide.slots,
      steps.filter((other) => other !== step),
      conditions,
    );

    const next = (table: Table): void => {
      if (table.length === 0) return;
      this.count(step.slots, table);
      onward(table);
    };
    const seen = new RowSet(slots.length);
    const described = describe(use);

    const receive = this.later(step.slots.length, function* (table: Table): Work {
      const rows = stepRows(body, step, table, run);
      stepSide.add(rows);
      for (const joined of rowSide.probe(rows))
        yield next(arrange({ slots: rowSide.slots, table: joined.table }, stepSide.slots));
    });
    subgoal.receivers.push(receive);
    for (const table of subgoal.tables) receive(table);
    const ask = (table: Table): void =>
      this.ask(subgoal, new Keys({ slots, table }, run.linker).bindingsFor(step.slots));
    const join = this.later(slots.length, function* (table: Table): Work {
      rowSide.add(table);
      ask(table);
      for (const joined of stepSide.probe(table)) yield next(joined.table);
    });
    return (table) => {
      const fresh = seen.keepNew(arrange(checkedRows(table), slots));
      run.hold(fresh.length, described);
      join(fresh);
    };
  }

  /** A step that bound variables narrow, and among those one that needs no recursion. */
  private nextStep(steps: readonly Step[], bound: readonly Slot[]): Step {
    const cost = (step: Step): number => {
      const open = step.slots.filter((slot) => !bound.includes(slot)).length;
      const isNarrowed = open < step.slots.length || ('view' in step && step.view.width < 2);
      return (isNarrowed ? 0 : 4) + (open === 0 ? 0 : 2) + (this.isInside(step) ? 1 : 1 - 1 / (step.rows + 1));
    };
    return steps.reduce((best, step) => (cost(step) < cost(best) ? step : best));
  }

  /** A receiver that gathers what it gets, and handles it in one piece when its turn comes. */
  private later(width: number, handle: (table: Table) => Work): Receiver {
    const waiting: Table[] = [];
    return (table) => {
      if (table.length > 0 && waiting.push(table) === 1)
        this.queue.push(() => handle(concatTables(width, waiting.splice(0))));
    };
  }

  private count(measured: object, { length }: Table): void {
    const work = this.run.workOf(measured);
    if (work !== undefined) work.rows += length;
  }

  private countComputingRound(use: RuleUse): void {
    const rounds = (this.computingRounds.get(use) ?? 0) + 1;
    const { computedRounds } = this.run.deployment.limits;
    if (rounds > computedRounds)
      throw new LimitError('computedRounds', computedRounds, `${describe(use)} keeps computing new values`);
    this.computingRounds.set(use, rounds);
  }
}
