import { formatLocation, LimitError } from '@concordat/diagnostics';
import { type GrowingGraph, isVariableSlot, PairSet, ROWS_PER_STEP, type Steps } from '@concordat/engine';
import { rdf } from '@concordat/rdf';
import { BodyMatcher } from './body-matcher.ts';
import { type CompiledRule, conditionSlots, type Key, transitivePredicate } from './compiled-rule.ts';
import type { SpecialisedRegime, Trigger } from './specialised-regime.ts';
import type { TermValues } from './term-values.ts';

type Rules = Pick<SpecialisedRegime, 'joins' | 'triggers'>;

/** Applies one rule to the triple at a row of its predicate's pairs. */
type Firing = (subject: number, predicate: number, object: number, row: number) => void;

type FiringsOf = (key: Key) => readonly Firing[];

/** Rules are applied to each triple once, and join it with all that is known by then. */
export class Fixpoint {
  private readonly typeId: number;
  /** How many pairs of each predicate the rules have seen. */
  private readonly seen = new Map<number, number>();
  private readonly firings = new Map<Key, Firing[]>();
  private readonly compiled = new Set<string>();
  private readonly originNumbers = new Map<object, number>();
  private lastComputing: CompiledRule | undefined;
  private computedRounds = 0;

  constructor(
    private readonly graph: GrowingGraph,
    private readonly values: TermValues,
  ) {
    this.typeId = values.terms.intern(rdf('type'));
  }

  /** Closes the graph under the rules. A later call may bring more rules, and only those go over the old triples. */
  *run(regime: Rules): Steps {
    for (const rule of regime.joins) if (rule.body.length === 0) this.matcher(rule, -1)(0, 0, 0, 0);
    const added = new Map([...this.firings.keys()].map((key) => [key, this.compileNew(regime, key)]));
    for (const [predicate, count] of this.seen) yield* this.fireAll(predicate, 0, count, (key) => added.get(key) ?? []);
    const firingsOf = (key: Key): Firing[] => this.firings.get(key) ?? this.compileNew(regime, key);
    for (let isDone = false; !isDone; this.countRound()) {
      isDone = true;
      for (const [predicate, pairs] of this.graph.byPredicate) {
        const start = this.seen.get(predicate) ?? 0;
        if (start === pairs.size) continue;
        isDone = false;
        this.seen.set(predicate, pairs.size);
        yield* this.fireAll(predicate, start, pairs.size, firingsOf);
      }
    }
  }

  private *fireAll(predicate: number, start: number, end: number, firingsOf: FiringsOf): Steps {
    for (let from = start; from < end; from += ROWS_PER_STEP)
      yield this.fire(predicate, from, Math.min(end, from + ROWS_PER_STEP), firingsOf);
  }

  private fire(predicate: number, start: number, end: number, firingsOf: FiringsOf): void {
    const { subjects, objects } = this.graph.pairs(predicate);
    const common = predicate === this.typeId ? undefined : firingsOf(predicate);
    if (common?.length === 0) return;
    for (let row = start; row < end; row++) {
      const subject = subjects.values[row];
      const object = objects.values[row];
      const firings = common ?? firingsOf(-object);
      for (let index = 0; index < firings.length; index++) firings[index](subject, predicate, object, row);
    }
  }

  private countRound(): void {
    const rule = this.lastComputing;
    this.lastComputing = undefined;
    const { computedRounds } = this.values.context.limits;
    if (rule === undefined || ++this.computedRounds <= computedRounds) return;
    const reason = `the rule at ${formatLocation(rule.origin.location)} keeps computing new values`;
    throw new LimitError('computedRounds', computedRounds, reason);
  }

  private compileNew(regime: Rules, key: Key): Firing[] {
    const added = regime.triggers(key).flatMap((trigger) => (this.isNew(key, trigger) ? this.compile(trigger) : []));
    this.firings.set(key, [...(this.firings.get(key) ?? []), ...added]);
    return added;
  }

  private isNew(key: Key, { rule, atom }: Trigger): boolean {
    if (!this.originNumbers.has(rule.origin)) this.originNumbers.set(rule.origin, this.originNumbers.size);
    const checks =
      rule.conditions.length === 0
        ? ''
        : `${this.originNumbers.get(rule.origin)}:${rule.conditions.map(conditionSlots)}`;
    const before = this.compiled.size;
    return this.compiled.add(`${key} ${atom} ${rule.head} ${rule.body} ${checks}`).size > before;
  }

  private compile({ rule, atom }: Trigger): Firing[] {
    const transitive = transitivePredicate(rule);
    if (transitive !== undefined && transitive !== this.typeId) return atom === 0 ? [this.transitive(transitive)] : [];
    if (rule.body.some((pattern) => String(pattern) === String(rule.head))) return [];
    return [this.copier(rule) ?? this.matcher(rule, atom)];
  }

  /** Most rules only copy a triple's ends under another predicate or class. */
  private copier({ head, body, conditions }: CompiledRule): Firing | undefined {
    const [s, p, o] = body[0];
    const fitsAll = isVariableSlot(s) && s !== o && p > 0 && isVariableSlot(o) !== (p === this.typeId);
    if (body.length > 1 || conditions.length > 0 || !fitsAll || isVariableSlot(head[1])) return undefined;
    const pairs = this.graph.pairs(head[1]);
    const [from, , to] = head;
    return (subject, _predicate, object) => {
      pairs.add(from > 0 ? from : from === s ? subject : object, to > 0 ? to : to === s ? subject : object);
    };
  }

  private matcher(rule: CompiledRule, atom: number): Firing {
    const matcher = new BodyMatcher(this.graph, this.values, rule.variableCount);
    const [s, p, o] = rule.head;
    const computes = rule.conditions.some(({ target }) => target !== undefined);
    const derive = (): void => {
      if (this.graph.add(matcher.read(s), matcher.read(p), matcher.read(o)) && computes) this.lastComputing = rule;
    };
    const others = rule.body.filter((_, index) => index !== atom);
    const rest = matcher.compile(others, rule.conditions, new Set(rule.body[atom]), derive);
    return atom < 0 ? rest : matcher.binder(rule.body[atom], new Set(), rest);
  }

  /** Extending paths by single steps finds the same pairs as joining paths with paths, without the cubic work. */
  private transitive(predicate: number): Firing {
    const paths = this.graph.pairs(predicate);
    const steps = new PairSet();
    const extendedRows = new Set<number>();
    const extend = (subject: number, object: number): void => {
      if (paths.add(subject, object)) extendedRows.add(paths.size - 1);
    };
    const append = (_middle: number, start: number, end: number): void => extend(start, end);
    return (subject, _predicate, object, row) => {
      if (!extendedRows.delete(row)) {
        steps.add(subject, object);
        paths.match(0, object, subject, extend);
      }
      steps.match(object, subject, 0, append);
    };
  }
}
