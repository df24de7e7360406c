import { Digraph } from '@concordat/federation';
import { expressionVariables, isDeterministic, type Rule } from '@concordat/language';
import { componentsOf, pathBetween } from '../graph-search.ts';
import { groupBy } from '../maps.ts';
import { placeKey, triplesOf } from './concept-use.ts';
import { type Dependency, type Facts, nameOf } from './dependencies.ts';
import { type Finding, listed } from './finding.ts';
import type { Inspection } from './inspection.ts';

const LONGEST_SHOWN = 12;

/** One finding for each set of rules that depend on each other, and one for each such rule that computes a value. */
export function findCycles(inspection: Inspection, dependencies: readonly Dependency[]): Finding[] {
  const roots = componentsOf(graphOf(dependencies));
  const onCycles = dependencies.filter(({ from, to }) => roots.get(from) === roots.get(to));

  return [...groupBy(onCycles, ({ from }) => roots.get(from)).values()].flatMap((edges): Finding[] => {
    const edgesFrom = groupBy(edges, ({ from }) => from);
    const tourOf = ({ from, to }: Dependency): string => {
      const stops = [from, to, ...pathBetween(to, from, edgesFrom).map((edge) => edge.to)];
      const names = stops.map((facts) => `${facts.label}:${nameOf(inspection, facts)}`);
      return (names.length > LONGEST_SHOWN ? [...names.slice(0, LONGEST_SHOWN), '...'] : names).join(' -> ');
    };
    const ruled = edges.filter((edge): edge is Required<Dependency> => edge.rule !== undefined);
    const computing = [
      ...groupBy(
        ruled.filter(({ rule }) => computesValue(rule)),
        ({ rule }) => rule,
      ).values(),
    ];
    if (computing.length > 0) {
      return computing.map(([edge]) => ({
        kind: 'endless-cycle',
        severity: 'warning',
        message: `the rule computes a new value in a cycle, which may not end: ${tourOf(edge)}`,
        location: edge.rule.location,
      }));
    }
    // Both halves of one equivalence are a cycle that was asked for.
    const isHalf = ({ from, to, rule }: Required<Dependency>): boolean =>
      from !== to &&
      (edgesFrom.get(to) ?? []).some((back) => back.to === from && back.rule && isOneStatement(back.rule, rule));
    const telling = ruled.filter((edge) => !isHalf(edge));
    const edge = telling.find(({ rule }) => inspection.isWritten(rule.location)) ?? telling[0];
    if (edge === undefined) return [];
    const { location } = edge.rule;
    const severity = inspection.isWritten(location) ? 'warning' : 'note';
    const places = [...new Set(ruled.map(({ rule }) => inspection.place(rule.location)))];
    const message = `a cycle in the dependency graph: ${tourOf(edge)}, among the rules at ${listed(places)}`;
    return [{ kind: 'cycle', severity, message, location }];
  });
}

/** The rules whose bodies read what a cycle that may not end derives. Trying them could run up to a limit. */
export function rulesAfterEndlessCycles(dependencies: readonly Dependency[]): Set<Rule> {
  const graph = graphOf(dependencies);
  const roots = componentsOf(graph);
  const computing = dependencies.filter(
    ({ from, to, rule }) => rule && roots.get(from) === roots.get(to) && computesValue(rule),
  );
  const endless = new Set(computing.flatMap(({ to }) => [...graph.reachableFrom(to)]));
  return new Set(dependencies.flatMap(({ from, rule }) => (rule && endless.has(from) ? [rule] : [])));
}

function graphOf(dependencies: readonly Dependency[]): Digraph<Facts> {
  const graph = new Digraph<Facts>();
  for (const { from, to } of dependencies) graph.add(from, to);
  return graph;
}

function isOneStatement(one: Rule, other: Rule): boolean {
  return placeKey(one.location) === placeKey(other.location) && one.location.column === other.location.column;
}

/** Whether the head can hold a term that no fact has. */
function computesValue(rule: Rule): boolean {
  const matched = new Set(triplesOf(rule).flatMap(({ subject, predicate, object }) => [subject, predicate, object]));
  const computed = new Set<string>();
  const binds = rule.body.filter((atom) => atom.type === 'bind').filter(({ variable }) => !matched.has(variable));
  for (let size = -1; size < computed.size; ) {
    size = computed.size;
    for (const { variable, expression } of binds) {
      const inputs = expressionVariables(expression);
      const isNew =
        expression.type === 'variable'
          ? computed.has(expression.variable)
          : inputs.length > 0 || !isDeterministic(expression);
      if (isNew) computed.add(variable);
    }
  }
  return [rule.head.subject, rule.head.predicate, rule.head.object].some((argument) => computed.has(argument));
}
