import { isVariableSlot, type Slot, variableIndex } from '@concordat/engine';
import type { Conjunction, Gamma, Remote, RuleUse, Step, View } from '@concordat/federation';
import { chooseRound } from '../execution/choose-round.ts';
import type { Operator } from '../execution/operators/operator.ts';
import type { Run } from '../execution/run.ts';
import type { QueryPlan } from '../planning/plan-query.ts';
import type { PlanStep, StepWork } from '../query-service.ts';
import { citeTrail, innerNamer, type Namer, Notation } from './notation.ts';

/** Describes a plan. A view that many atoms share is spelled out once. */
export class Explainer {
  private readonly notation: Notation;
  private readonly rewritten = new Set<View>();
  private readonly shown = new Set<View>();
  private readonly counter = { next: 0 };

  constructor(
    private readonly plan: QueryPlan,
    gamma: Gamma,
    private readonly profile: Run['profile'],
  ) {
    this.notation = new Notation(gamma, plan.shorten);
  }

  explain(operator: Operator = this.plan.root): PlanStep {
    const { conjunction, name, detail } = operator;
    if (conjunction === undefined)
      return this.step(
        name,
        detail,
        operator.inputs.map((input) => this.explain(input)),
        operator,
      );
    const named: Namer = (slot) => this.plan.variables[variableIndex(slot)];
    const rewriting = this.step('rewrite', '', this.atoms(conjunction, named));
    return this.step(
      name,
      this.bodyText(conjunction, named),
      [rewriting, this.joins(conjunction, named, [])],
      operator,
    );
  }

  /** Requests and bytes add up from the inputs. Rows and time are the step's own. */
  private step(operator: string, detail: string, inputs: readonly PlanStep[], measured?: object): PlanStep {
    const own =
      measured && this.profile && (this.profile.get(measured) ?? { requests: 0, rows: 0, bytes: 0, milliseconds: 0 });
    if (own === undefined) return { operator, detail, inputs };
    const sum = (field: keyof StepWork): number =>
      inputs.reduce((total, { work }) => total + (work?.[field] ?? 0), own[field]);
    return {
      operator,
      detail,
      inputs,
      work: { rows: own.rows, milliseconds: own.milliseconds, requests: sum('requests'), bytes: sum('bytes') },
    };
  }

  private bodyText({ atoms, written }: Conjunction, name: Namer): string {
    const triples = atoms.map(({ atom }) => `${atom.labels.join('+')}:${this.notation.atom(atom.pattern, name)}`);
    return [...triples, ...written.map((condition) => this.notation.condition(condition, name))].join(', ');
  }

  private atoms({ atoms }: Conjunction, name: Namer): PlanStep[] {
    return atoms.map(({ atom, view }) => {
      const text = `${atom.labels.join('+')}:${this.notation.atom(atom.pattern, name)}`;
      if (this.rewritten.has(view)) return this.step('atom', `${text}, as above`, []);
      this.rewritten.add(view);
      const columns = atom.pattern.filter(isVariableSlot).map(name);
      const { scans, knownBy, rules, idle } = view.rewriting;
      const ways = [
        ...scans.map(({ label, pattern, outputs, trail }) => ({
          ...this.step(
            'facts',
            `${label}:${this.notation.atom(pattern, innerNamer(outputs, columns, this.counter))}`,
            [],
          ),
          via: citeTrail(trail),
        })),
        ...knownBy.map((trail) => ({ ...this.step('schema', 'held by the coordinator', []), via: citeTrail(trail) })),
        ...rules.map((use) => {
          const inRule = this.namesOf(use, columns);
          return {
            ...this.step('rule', this.bodyText(use.body, inRule), this.atoms(use.body, inRule)),
            via: citeTrail(use.trail),
          };
        }),
        ...idle.map((trail) => ({
          ...this.step('rule', 'left out, since it adds nothing to this version of the data', []),
          via: citeTrail(trail),
        })),
      ];
      return this.step('atom', ways.length === 0 ? `${text}, which no source has` : text, ways);
    });
  }

  private namesOf({ trail, outputs }: RuleUse, columns: readonly string[]): Namer {
    return trail === undefined ? innerNamer(outputs, columns, this.counter) : this.notation.namesIn(trail.rule);
  }

  /** The joins in the order in which they ran, or else in which the estimates would run them. */
  private joins(conjunction: Conjunction, name: Namer, given: readonly Slot[]): PlanStep {
    if (conjunction.isEmpty) return this.step('nothing', 'no source can match, so none is asked', []);
    const { conditions, constants = [] } = conjunction;
    const bound = [
      ...given,
      ...constants.map(([slot]) => slot),
      ...conditions.flatMap(({ inputs, target }) => (inputs.length === 0 ? (target ?? []) : [])),
    ];
    const ran = [...(this.profile?.keys() ?? [])];
    const place = (step: Step): number => ran.indexOf(step.slots) >>> 0;
    let rows = 1;
    let joined: PlanStep | undefined;
    for (let left = conjunction.steps; left.length > 0; ) {
      const earliest = left.toSorted((a, b) => place(a) - place(b))[0];
      const [fetch] = chooseRound(ran.includes(earliest.slots) ? [earliest] : left, bound, () => rows);
      const { step } = fetch;
      const shared = [...new Set(step.slots)].filter((slot) => bound.includes(slot)).map(name);
      const method = this.profile?.get(step.slots)?.note ?? (fetch.binds ? 'bind join' : 'hash join');
      const input = this.input(step, name);
      joined = joined
        ? this.step(
            'join',
            shared.length === 0 ? 'cross product' : `${method} on ${shared.join(', ')}`,
            [joined, input],
            step.slots,
          )
        : input;
      bound.push(...step.slots);
      rows = fetch.rows;
      left = left.filter((other) => other !== step);
    }
    const texts = [
      ...constants.map(([slot, value]) => `${name(slot)} is linked to ${this.notation.slot(value, name)}`),
      ...conditions.map((condition) => this.notation.condition(condition, name)),
    ];
    if (joined !== undefined && texts.length === 0) return joined;
    return {
      ...this.step('compute', texts.join(', '), joined ? [joined] : []),
      ...(joined?.work && { work: joined.work }),
    };
  }

  private input(step: Step, name: Namer): PlanStep {
    const columns = step.slots.map(name);
    if ('remote' in step) {
      const parts = this.subQueries(step.remote, columns, name);
      return parts.length === 1
        ? parts[0]
        : this.step('gather', step.remote.overlaps ? 'without repeats' : '', parts, step);
    }
    const view = step.view.unguarded ?? step.view;
    const text = `${view.goal.labels.join('+')}:${this.notation.atom(view.goal.pattern, innerNamer(view.goal.pattern.filter(isVariableSlot), columns, this.counter))}`;
    const operator = view.cycle === undefined ? 'union' : 'recursion';
    if (this.shown.has(view)) return this.step(operator, `${text}, as above`, [], step);
    this.shown.add(view);
    const rules = view.rules.map((use) => {
      const inRule = this.namesOf(use, columns);
      const head = use.outputs.map((slot) => this.notation.slot(slot, inRule)).join(', ');
      const ranBackwards = use.backwards?.body.steps.some((each) => this.profile?.has(each));
      const body = ranBackwards && use.backwards ? use.backwards.body : use.body;
      return {
        ...this.step('rule', `gives (${head})`, [this.joins(body, inRule, [])], use),
        via: citeTrail(use.trail),
      };
    });
    const known =
      view.known.length > 0 ? [this.step('schema', `${view.known.length} rows held by the coordinator`, [])] : [];
    return this.step(operator, text, [...known, ...this.subQueries(view.remote, columns), ...rules], step);
  }

  private subQueries({ parts }: Remote, columns: readonly string[], name?: Namer): PlanStep[] {
    return parts.map((part) => ({
      ...this.step('sub-query', this.notation.subQuery(part.query, columns, name), [], part),
      source: part.source,
    }));
  }
}
