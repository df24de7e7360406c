import { DEFAULT_LIMITS, type Limits } from '@concordat/diagnostics';
import { atOnce, type GrowingGraph, type Slot, type Steps } from '@concordat/engine';
import { GLOBAL, type RegimeRule, type Variable } from '@concordat/language';
import { type Dictionary, rdf } from '@concordat/rdf';
import type { Regime } from '../regime.ts';
import { BodyMatcher } from './body-matcher.ts';
import { type Key, mapCondition, mapPattern, substitute } from './compiled-rule.ts';
import { Fixpoint } from './fixpoint.ts';
import { type RuleTemplate, schemaKeysOf, templateOf } from './rule-template.ts';
import { Specialiser } from './specialise.ts';
import { SpecialisedRegime } from './specialised-regime.ts';
import { TermValues } from './term-values.ts';

/** Adds the regime's axioms, and all that its rules derive. Derived triples need not be RDF. */
export function closeGraph(
  graph: GrowingGraph,
  regime: Regime,
  terms: Dictionary,
  limits: Limits = DEFAULT_LIMITS,
): void {
  atOnce(closing(graph, regime, terms, limits));
}

/** The steps of `closeGraph`. */
export function* closing(graph: GrowingGraph, regime: Regime, terms: Dictionary, limits: Limits): Steps {
  for (const [s, p, o] of regime.axioms) graph.add(terms.intern(s), terms.intern(p), terms.intern(o));
  const templates = regime.rules.map((rule) => templateOf(rule, terms));
  yield* closingUnder(graph, templates, new TermValues(terms, { now: Date.now(), limits }));
}

export function* closingUnder(graph: GrowingGraph, templates: readonly RuleTemplate[], values: TermValues): Steps {
  if (templates.length === 0) return;
  const typeId = values.terms.intern(rdf('type'));
  const keys = schemaKeysOf(templates, values.terms);
  const fixpoint = new Fixpoint(graph, values);
  // `inEvery` must see all of a node's values, so it waits until the other rules have derived them.
  const early = templates.filter(({ lists }) => lists.every(({ name }) => name !== 'inEvery'));
  for (const stage of early.length < templates.length ? [early, templates] : [templates]) {
    // Rules may derive schema, which makes more rules.
    for (let size = -1, now = schemaSize(graph, keys, typeId); size < now; now = schemaSize(graph, keys, typeId)) {
      size = now;
      yield* fixpoint.run(new SpecialisedRegime(stage, graph, values));
    }
  }
}

function schemaSize(graph: GrowingGraph, keys: ReadonlySet<Key>, typeId: number): number {
  let size = 0;
  for (const key of keys) {
    if (key > 0) size += graph.byPredicate.get(key)?.size ?? 0;
    else graph.match(0, typeId, -key, () => size++);
  }
  return size;
}

/** Every match of the body of a regime's rule or constraint. */
export function matchBody(graph: GrowingGraph, body: RegimeRule['body'], terms: Dictionary): Map<Variable, number>[] {
  const values = new TermValues(terms, { now: Date.now(), limits: DEFAULT_LIMITS });
  const anyTerm = rdf('value');
  const head = { type: 'triple', label: GLOBAL, subject: anyTerm, predicate: anyTerm, object: anyTerm } as const;
  const template = templateOf({ body, head, location: { file: '' } }, terms);
  const matches: Map<Variable, number>[] = [];
  for (const { substitution, atoms } of new Specialiser(graph, values).bindings(template)) {
    const map = (slot: Slot): Slot => substitute(slot, substitution);
    const matcher = new BodyMatcher(graph, values, substitution.length);
    const patterns = [...template.body, ...atoms].map((atom) => mapPattern(atom, map));
    const conditions = template.conditions.map((condition) => mapCondition(condition, map));
    matcher.compile(patterns, conditions, new Set(), () => {
      matches.push(
        new Map(template.variables.map((name, index) => [name, substitution[index] || matcher.registers[index]])),
      );
    })();
  }
  return matches;
}
