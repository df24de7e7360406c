import { isVariableSlot, type TriplePattern, variableIndex } from '@concordat/engine';
import { GLOBAL } from '@concordat/language';
import { keyOf, mapPattern, substitute } from '@concordat/reasoner';
import type { LabelledRule } from '../gamma/labelled-rule.ts';
import type { Model } from './model.ts';
import { entailingScans } from './own-closure.ts';
import { onlyRenames } from './regime-rules.ts';
import {
  type Guards,
  instanceFor,
  isNoStricter,
  type RuleInstance,
  type Scan,
  ScanSet,
  scanKey,
  scanOf,
  scanOfAtom,
  type Trail,
  valuePasses,
} from './scan.ts';
import type { SourceModel } from './source-model.ts';

/** An atom to be answered. Its columns are its pattern's open positions, in order. */
export interface Goal {
  /** Several sources are read as one graph. */
  readonly labels: readonly string[];
  readonly pattern: TriplePattern;
  readonly guards: Guards;
  /** Leaves out the facts whose last step is this rule. */
  readonly without?: LabelledRule;
  /** Leaves out the facts that take a joining rule to derive. */
  readonly storedOnly?: boolean;
  /** Asks what one more step adds to the schema known so far, not for that schema. */
  readonly extendsSchema?: boolean;
}

/** Where a goal's rows come from, once every chain and cycle of renaming rules has been followed. */
interface Unfolding {
  /** Of agents' triples. */
  readonly scans: Scan[];
  /** Rows that the coordinator has. */
  readonly known: number[][];
  readonly knownBy: (Trail | undefined)[];
  /** Rules that join or compute. */
  readonly instances: RuleInstance[];
  readonly missing: Set<string>;
  /** Every scan whose rows are the goal's. */
  readonly reached: ScanSet;
}

/** `mayAdd` tells whether a regime's joining rule can derive anything that the agents have not. */
export function unfold(goal: Goal, model: Model, mayAdd: (rule: LabelledRule) => boolean): Unfolding {
  const { terms, linker } = model.gamma;
  const reached = new ScanSet();
  const result: Unfolding = { scans: [], known: [], knownBy: [], instances: [], missing: new Set(), reached };

  for (const label of goal.labels) {
    const start = label === GLOBAL ? (model.mirrorOfGlobal?.label ?? label) : label;
    reached.add(scanOf(start, goal.pattern, goal.guards));
  }

  for (const [place, scan] of reached.scans.entries()) {
    const source = model.source(scan.label);
    const isGoal = place < goal.labels.length;
    for (const label of source.isUndescribed ? [source.label] : source.schemaLacks) result.missing.add(label);
    const isRead = goal.extendsSchema === true && scan.trail === undefined;
    const isKept = !source.isSelfContained && source.isSchema(scan.pattern) && !(isGoal && goal.extendsSchema);
    if (!isKept && !isRead && source.catalogue?.estimate(scan.pattern)) result.scans.push(scan);
    if (source.isSelfContained || source.isUndescribed) continue;
    addKnown(scan, isKept ? source.schema : source.added, model, result);
    if (isKept) continue;

    const key = keyOf(scan.pattern, model.typeId);
    if (source === model.global) for (const { label } of model.contributors(key)) reached.add({ ...scan, label });
    const apply = (rule: LabelledRule, isOptional: boolean): void => {
      const instance = isGoal && rule === goal.without ? undefined : instanceFor(scan, rule, terms);
      if (instance === undefined) return;
      const derivesSchema = source.isSchema(mapPattern(rule.head, (slot) => substitute(slot, instance.substitution)));
      if (derivesSchema && (!(isGoal && goal.extendsSchema) || isClosedLocally(rule, source, model))) return;
      if (onlyRenames(rule, linker)) {
        const next = scanOfAtom(instance, 0, terms);
        if (next !== undefined) reached.add(next);
      } else if (!isOptional || derivesSchema || mayAdd(rule)) result.instances.push(instance);
    };
    for (const rule of source.gammaRules.overlapping(key)) apply(rule, false);
    for (const rule of source.regimeRules.oneAtom(key, scan.trail?.rule)) apply(rule, false);
    for (const rule of source.regimeRules.joins.overlapping(key)) apply(rule, true);
  }
  return {
    ...result,
    scans: withoutEntailed(result.scans, model),
    instances: result.instances.filter((instance) => !isCovered(instance, reached, model)),
  };
}

/** Closing the schema by equality has done all that a rule over schema alone can, unless entities are linked. */
function isClosedLocally(rule: LabelledRule, source: SourceModel, model: Model): boolean {
  return !rule.ofGamma && !model.gamma.linker.hasEntities && rule.body.every((atom) => source.isSchema(atom));
}

function addKnown(scan: Scan, facts: SourceModel['schema'], model: Model, { known, knownBy }: Unfolding): void {
  if (facts.byPredicate.size === 0) return;
  const before = known.length;
  const [s, p, o] = scan.pattern.map((slot) => Math.max(slot, 0));
  facts.match(s, p, o, (...triple) => {
    if (!triple.every((value, position) => valuePasses(model.gamma.terms, value, scan.guards[position]))) return;
    known.push(scan.outputs.map((slot) => (isVariableSlot(slot) ? triple[variableIndex(slot)] : slot)));
  });
  if (known.length > before) knownBy.push(scan.trail);
}

/** A rule adds nothing when one atom of its body gives the same rows by itself, unless joining grows their cells. */
function isCovered(instance: RuleInstance, reached: ScanSet, { gamma: { terms, linker } }: Model): boolean {
  const { rule } = instance;
  const labels = [
    ...rule.bodyLabels,
    ...rule.conditions.flatMap(({ label, target }) => (target === undefined ? [] : [label])),
  ];
  if (linker.hasEntities || (linker.hasScoped && new Set(labels).size > 1)) return false;
  return rule.body.some((_, atom) => {
    const scan = scanOfAtom(instance, atom, terms);
    return scan !== undefined && reached.covers(scan);
  });
}

/** An agent has closed its triples, so a scan whose rows its regime copies into another scan need not be asked for. */
function withoutEntailed(scans: readonly Scan[], model: Model): Scan[] {
  const byKey = new Map<string, Scan[]>();
  const counts = new Map<string, number>();
  for (const scan of scans) {
    byKey.set(scanKey(scan), [...(byKey.get(scanKey(scan)) ?? []), scan]);
    counts.set(scan.label, (counts.get(scan.label) ?? 0) + 1);
  }
  const kept = new Set(scans);
  for (const scan of kept) {
    const source = model.source(scan.label);
    if (counts.get(scan.label) === 1 || !source.catalogue?.summary.closed) continue;
    for (const entailing of entailingScans(scan, source.ownRules, model).scans) {
      for (const other of byKey.get(scanKey(entailing)) ?? []) {
        if (other !== scan && isNoStricter(entailing.guards, other.guards)) kept.delete(other);
      }
    }
  }
  return [...kept];
}
