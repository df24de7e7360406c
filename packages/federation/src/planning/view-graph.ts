import { distinctRows, emptyTable, isVariableSlot, type Slot, tableOf, variableSlot } from '@concordat/engine';
import { Guard } from '@concordat/protocol';
import { conditionSlots } from '@concordat/reasoner';
import type { LabelledRule } from '../gamma/labelled-rule.ts';
import type { Model } from '../rewriting/model.ts';
import { ScanSet, valuePasses } from '../rewriting/scan.ts';
import { type Goal, unfold } from '../rewriting/unfold.ts';
import { partOfScan, unite } from './parts.ts';
import type { Body, Conjunction, RuleUse, View } from './plan.ts';
import { planConjunction } from './plan-conjunction.ts';
import { partsOfRule, planRuleUse } from './rule-use.ts';
import { withoutSubsumed } from './subsumed-rules.ts';

/** What a view is taken to hold while it is open, and how much recursion is taken to add. */
const OPEN_ROWS = 1e6;
const RECURSION_GROWTH = 4;

/** Whether the view is a finished recursion over the goal's own facts, without its guards. */
function isUnguarded({ goal, cycle }: View, { labels, pattern, without, extendsSchema }: Goal): boolean {
  const isSame = `${goal.labels} ${goal.pattern}` === `${labels} ${pattern}` && goal.without === without;
  return cycle !== undefined && isSame && !extendsSchema && goal.guards.every((guard) => guard === Guard.any);
}

/** Builds each goal's view once, and finds the views that depend on each other (Tarjan's algorithm). */
export class ViewGraph {
  private readonly views = new Map<string, View>();
  private readonly open: View[] = [];
  /** For each view being built, the lowest place in `open` that it depends on. */
  private readonly lowest: number[] = [];
  private readonly numbers = new Map<unknown, number>();

  constructor(
    private readonly model: Model,
    private readonly mayAdd: (rule: LabelledRule) => boolean,
    /** Whether the joining rules are known to add nothing to the goal. */
    private readonly isStored: (goal: Goal) => boolean = () => false,
  ) {}

  get size(): number {
    return this.views.size;
  }

  /** False after an error in the middle of building. */
  get isWhole(): boolean {
    return this.open.length === 0;
  }

  plan(body: Body): Conjunction {
    return planConjunction(body, this.model, (goal) => this.view(goal));
  }

  view(goal: Goal): View {
    const key = `${goal.labels} ${goal.pattern} ${goal.guards} ${this.numberOf(goal.without)} ${goal.extendsSchema} ${goal.storedOnly}`;
    const known = this.views.get(key);
    if (known !== undefined) {
      if (known.isOpen) this.dependOn(this.open.indexOf(known));
      return known;
    }
    const width = goal.pattern.filter(isVariableSlot).length;
    const view: View = {
      goal,
      width,
      remote: unite([]),
      known: emptyTable(width),
      rules: [],
      rows: OPEN_ROWS,
      missing: new Set(),
      cycle: undefined,
      isOpen: true,
      includes: new ScanSet(),
      shape: this.numberOf(key),
      rewriting: { scans: [], knownBy: [], rules: [], idle: [] },
    };
    this.views.set(key, view);
    const place = this.open.push(view) - 1;
    this.lowest.push(Number.POSITIVE_INFINITY);
    this.fill(view);
    const lowest = this.lowest.pop() as number;
    if (lowest < place) this.dependOn(lowest);
    else this.close(this.open.splice(place), lowest === place);
    return view;
  }

  private dependOn(place: number): void {
    this.lowest[this.lowest.length - 1] = Math.min(this.lowest[this.lowest.length - 1], place);
  }

  private fill(view: View): void {
    const { goal } = view;
    const { terms, linker } = this.model.gamma;
    if (goal.pattern.some((slot, position) => slot > 0 && !valuePasses(terms, slot, goal.guards[position]))) return;
    const isLinked = goal.pattern.some((slot) => slot > 0 && linker.isLinkedEntity(slot));
    const { scans, known, knownBy, instances, missing, reached } = unfold(
      isLinked ? { ...goal, labels: [] } : goal,
      this.model,
      this.mayAdd,
    );
    const idle = goal.storedOnly || this.isStored(goal) ? instances.splice(0) : [];
    const uses = isLinked
      ? [this.matchLinked(goal)]
      : instances.map((instance) => planRuleUse(instance, this.model, (body) => this.plan(body)));
    for (const source of [...missing, ...uses.flatMap(({ body }) => [...body.missing])]) view.missing.add(source);

    const branches = scans.map((scan) => partOfScan(scan, this.model));
    const different = new Map(uses.filter(({ body }) => !body.isEmpty).map((use) => [this.shapeOf(use), use]));
    const possible = withoutSubsumed([...different.values()]);
    const rules: RuleUse[] = [];
    for (const use of possible) {
      const parts = partsOfRule(use, this.model);
      if (parts === undefined) rules.push(use);
      else branches.push(...parts);
    }
    view.remote = unite(branches);
    view.known = distinctRows(tableOf(view.width, known));
    view.rules = rules;
    view.includes = reached;
    view.rewriting = { scans, knownBy, rules: possible, idle: idle.map(({ trail }) => trail) };
    view.unguarded = rules
      .flatMap(({ body }) => body.atoms.map((atom) => atom.view))
      .find((other) => isUnguarded(other, goal));
  }

  /** A constant that has correspondents is matched as a variable that must be linked to it. */
  private matchLinked({ labels, pattern, guards, without }: Goal): RuleUse {
    const isLinked = (slot: Slot): boolean => slot > 0 && this.model.gamma.linker.isLinkedEntity(slot);
    const constants = pattern.flatMap((slot, position) =>
      isLinked(slot) ? [[variableSlot(position), slot] as const] : [],
    );
    const [s, p, o] = pattern.map((slot, position) => (isLinked(slot) ? variableSlot(position) : slot));
    const head = pattern.filter(isVariableSlot);
    const body = this.plan({
      atoms: [{ labels, pattern: [s, p, o], guards, without }],
      conditions: [],
      constants,
      head,
      asSet: true,
      labelled: false,
    });
    return { trail: undefined, body, outputs: head, guards: [], required: [] };
  }

  private close(members: readonly View[], isCycle: boolean): void {
    const isInside = (use: RuleUse): boolean => use.body.steps.some((step) => 'view' in step && step.view.isOpen);
    const ownRows = members.map(
      ({ remote, known, rules }) =>
        known.length +
        [...remote.parts, ...rules.filter((use) => !isInside(use)).map(({ body }) => body)].reduce(
          (sum, { rows }) => sum + rows,
          0,
        ),
    );
    const missing = members.flatMap((member) => [...member.missing]);
    const total = ownRows.reduce((sum, rows) => sum + rows, 0);
    const cycle = isCycle && total > 0 ? {} : undefined;
    for (const member of members) {
      if (total === 0) member.rules = [];
      for (const source of missing) member.missing.add(source);
      member.cycle = cycle;
      member.rows = isCycle ? total * RECURSION_GROWTH : total;
      member.isOpen = false;
      if (isCycle || member.known.length > 0) continue;
      const parts = member.remote.parts.map(({ source, query }) => JSON.stringify([source, query]));
      member.shape = this.numberOf(
        `${member.width} ${[...parts, ...member.rules.map((use) => this.shapeOf(use))].sort()}`,
      );
    }
  }

  /** Copies of one ontology at several sources give G the same rule several times, under different blank nodes. */
  private shapeOf({ body, outputs, guards, required }: RuleUse): string {
    const atoms = body.atoms.map(
      ({ atom, view }) => `${body.labelled ? atom.labels : ''}#${view.shape}(${atom.pattern.filter(isVariableSlot)})`,
    );
    const conditions = body.written.map(
      (condition) => `${this.numberOf(condition.expression)}(${conditionSlots(condition)})`,
    );
    return `${outputs}|${guards}|${required}|${body.constants}|${atoms.sort()}|${conditions}`;
  }

  private numberOf(key: unknown): number {
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size);
    return this.numbers.get(key) as number;
  }
}
