/**
 * Finds the regimes' joining rules that derive nothing beyond the agents' own closures. The proof needs no request:
 * every match of the rule lies within one source, and that source's regime derives the same fact from it.
 */
import {
  atOnce,
  GrowingGraph,
  isVariableSlot,
  type Slot,
  type TriplePattern,
  variableIndex,
  variableSlot,
} from '@concordat/engine';
import type { SubQuery } from '@concordat/protocol';
import { blankNode } from '@concordat/rdf';
import { Fixpoint, keyOf, mapPattern } from '@concordat/reasoner';
import type { LabelledRule } from '../gamma/labelled-rule.ts';
import type { Model } from '../rewriting/model.ts';
import { onlyRenames } from '../rewriting/regime-rules.ts';
import { ANY_TRIPLE, openPattern, type Scan } from '../rewriting/scan.ts';
import { wholeRemote } from './plan.ts';
import { ViewGraph } from './view-graph.ts';

const MAX_ALTERNATIVES = 256;

/**
 * Supposes that no rule is needed, and takes in each that this fails to show for, until the rest are proved together.
 * The agents' facts are then closed under those, so the least fixpoint is the same without them.
 */
export function neededRegimeRules(model: Model): ReadonlySet<LabelledRule> {
  const candidates = [model.global, ...model.sources]
    .filter((source) => !source.isSelfContained && !source.isUndescribed)
    .flatMap((source) => source.regimeRules.joins.all.filter((rule) => !source.isSchema(rule.head)))
    .filter((rule) => !onlyRenames(rule, model.gamma.linker));
  const needed = new Set<LabelledRule>();
  for (let before = -1; before < needed.size; ) {
    before = needed.size;
    const supposed = new Set(needed);
    const views = new ViewGraph(model, (rule) => supposed.has(rule));
    for (const rule of candidates) if (!needed.has(rule) && !addsNothing(rule, views, model)) needed.add(rule);
  }
  return needed;
}

function addsNothing(rule: LabelledRule, views: ViewGraph, model: Model): boolean {
  const labels = [rule.headLabel];
  const body = views.plan({
    atoms: rule.body.map((pattern) => ({ labels, pattern, guards: ANY_TRIPLE })),
    conditions: [],
    head: [...new Set(rule.body.flat())].filter(isVariableSlot),
    asSet: true,
    labelled: false,
  });
  if (body.missing.size > 0 || body.isEmpty) return body.missing.size === 0;
  const step = wholeRemote(body);
  if (step === undefined || rule.conditions.length > 0) return false;
  const { scans } = views.view({ labels, pattern: openPattern(rule.head), guards: ANY_TRIPLE }).rewriting;
  const row = rule.head.filter(isVariableSlot);
  return step.remote.parts.every(({ source, query }) => {
    if (!model.source(source).catalogue?.summary.closed) return false;
    const fresh = { next: rule.variableCount };
    const ways = alternativesOf(query, query.head, fresh);
    const ownScans = scans.filter(({ label, guards }) => label === source && guards.every((guard) => guard === 0));
    return ways?.every((triples) => isEntailed(triples, row, source, ownScans, model)) ?? false;
  });
}

/** The query's unions multiplied out, with its head renamed to `args`. Each alternative asks no more than the query does. */
function alternativesOf(
  query: SubQuery,
  args: readonly Slot[],
  fresh: { next: number },
): TriplePattern[][] | undefined {
  const names = new Map<Slot, Slot>();
  for (const [column, slot] of query.head.entries())
    if (isVariableSlot(slot) && !names.has(slot)) names.set(slot, args[column]);
  const rename = (slot: Slot): Slot => {
    if (isVariableSlot(slot) && !names.has(slot)) names.set(slot, variableSlot(fresh.next++));
    return names.get(slot) ?? slot;
  };
  let ways: TriplePattern[][] = [[]];
  for (const atom of query.atoms) {
    const branches =
      'triple' in atom
        ? [[[mapPattern(atom.triple, rename)]]]
        : atom.anyOf.map((branch) => alternativesOf(branch, atom.args.map(rename), fresh));
    if (branches.includes(undefined)) return undefined;
    ways = ways.flatMap((way) => branches.flatMap((options) => options?.map((option) => [...way, ...option]) ?? []));
    if (ways.length > MAX_ALTERNATIVES) return undefined;
  }
  return ways;
}

/** Closes the triples, with new terms for their variables, as the agent would, and looks for the row in its scans. */
function isEntailed(
  triples: readonly TriplePattern[],
  row: readonly Slot[],
  label: string,
  scans: readonly Scan[],
  model: Model,
): boolean {
  const source = model.source(label);
  const frozen = new Set<number>();
  const freeze = (slot: Slot): number => {
    if (!isVariableSlot(slot)) return slot;
    const id = model.gamma.terms.intern(blankNode(`frozen${variableIndex(slot)}`));
    frozen.add(id);
    return id;
  };
  const graph = new GrowingGraph();
  for (const triple of triples) graph.add(...mapPattern(triple, freeze));
  // A condition could hold for a made-up term and fail for a real one.
  const { specialised } = source.ownRules;
  atOnce(
    new Fixpoint(graph, model.values).run({
      joins: specialised.joins.filter(({ conditions }) => conditions.length === 0),
      triggers: (key) => specialised.triggers(key).filter(({ rule }) => rule.conditions.length === 0),
    }),
  );

  let isShown = false;
  // A match would put this class or predicate in the summary, so there is no match.
  graph.match(0, 0, 0, (...triple) => {
    const key = keyOf(triple, model.typeId);
    if (!frozen.has(Math.abs(key)) && !source.catalogue?.has(key)) isShown = true;
  });
  const wanted = row.map(freeze);
  for (const { pattern, outputs } of scans) {
    const [s, p, o] = pattern.map((slot) => Math.max(slot, 0));
    graph.match(s, p, o, (...triple) => {
      isShown ||= outputs.every(
        (slot, column) => (isVariableSlot(slot) ? triple[variableIndex(slot)] : slot) === wanted[column],
      );
    });
  }
  return isShown;
}
