import { isVariableSlot, type Slot, type TriplePattern, variableIndex, variableSlot } from '@concordat/engine';
import { Guard, passesGuard } from '@concordat/protocol';
import { type Dictionary, FIRST_CELL_ID } from '@concordat/rdf';
import { mapPattern, substitute } from '@concordat/reasoner';
import type { LabelledRule } from '../gamma/labelled-rule.ts';

export type Guards = readonly [subject: Guard, predicate: Guard, object: Guard];

export const ANY_TRIPLE: Guards = [Guard.any, Guard.any, Guard.any];
export const RDF_TRIPLE: Guards = [Guard.notLiteral, Guard.iri, Guard.any];

/** The rules by which a goal led somewhere, the last one first. */
export interface Trail {
  readonly rule: LabelledRule;
  readonly before: Trail | undefined;
}

/**
 * Facts of one source that give rows of a goal. An open position of the pattern holds the variable with that
 * position's number, so no variable repeats.
 */
export interface Scan {
  readonly label: string;
  readonly pattern: TriplePattern;
  readonly guards: Guards;
  /** For each column of the goal, a variable of the pattern or a constant. */
  readonly outputs: readonly Slot[];
  readonly trail: Trail | undefined;
}

/** What a rule's body must match to give rows of a scan, in the rule's variables. */
export interface RuleInstance {
  readonly rule: LabelledRule;
  readonly substitution: readonly Slot[];
  readonly outputs: readonly Slot[];
  readonly guards: ReadonlyMap<Slot, Guard>;
  readonly trail: Trail;
}

export function openPattern(pattern: TriplePattern): TriplePattern {
  const open = (position: number): Slot =>
    isVariableSlot(pattern[position]) ? variableSlot(position) : pattern[position];
  return [open(0), open(1), open(2)];
}

/** The scan that gives a pattern's own rows. */
export function scanOf(label: string, pattern: TriplePattern, guards: Guards = ANY_TRIPLE): Scan {
  return { label, pattern, guards, outputs: pattern.filter(isVariableSlot), trail: undefined };
}

export function scanKey({ label, pattern, outputs }: Scan): string {
  return `${label} ${pattern} ${outputs}`;
}

export function isNoStricter(guards: Guards, than: Guards): boolean {
  return guards.every((guard, position) => guard <= than[position]);
}

/** A cell holds only IRIs, or is taken apart before any guard sees it. */
export function valuePasses(terms: Dictionary, value: number, guard: Guard): boolean {
  return value >= FIRST_CELL_ID || passesGuard(terms, value, guard);
}

/** Unifies the rule's head with the scan. */
export function instanceFor(scan: Scan, rule: LabelledRule, terms: Dictionary): RuleInstance | undefined {
  const substitution: Slot[] = [];
  for (let position = 0; position < 3; position++) {
    const wanted = scan.pattern[position];
    const given = substitute(rule.head[position], substitution);
    if (isVariableSlot(wanted)) continue;
    if (isVariableSlot(given)) substitution[variableIndex(given)] = wanted;
    else if (given !== wanted) return undefined;
  }
  const head = mapPattern(rule.head, (slot) => substitute(slot, substitution));
  const guards = new Map<Slot, Guard>();
  for (let position = 0; position < 3; position++) {
    const slot = head[position];
    const guard = Math.max(
      scan.guards[position],
      rule.ofGamma ? RDF_TRIPLE[position] : 0,
      guards.get(slot) ?? 0,
    ) as Guard;
    if (isVariableSlot(slot)) guards.set(slot, guard);
    else if (!valuePasses(terms, slot, guard)) return undefined;
  }
  const outputs = scan.outputs.map((slot) => (isVariableSlot(slot) ? head[variableIndex(slot)] : slot));
  return { rule, substitution, outputs, guards, trail: { rule, before: scan.trail } };
}

/** The scan of one body atom, if that atom has all the outputs, each once. */
export function scanOfAtom(
  { rule, substitution, outputs, guards, trail }: RuleInstance,
  atom: number,
  terms: Dictionary,
): Scan | undefined {
  const pattern = mapPattern(rule.body[atom], (slot) => substitute(slot, substitution));
  if (pattern.some((slot, position) => isVariableSlot(slot) && pattern.indexOf(slot) !== position)) return undefined;
  if (outputs.some((slot) => isVariableSlot(slot) && !pattern.includes(slot))) return undefined;
  const own = rule.ofGamma ? RDF_TRIPLE : ANY_TRIPLE;
  if (pattern.some((slot, position) => !isVariableSlot(slot) && !valuePasses(terms, slot, own[position])))
    return undefined;
  const guardAt = (position: number): Guard =>
    isVariableSlot(pattern[position])
      ? (Math.max(own[position], guards.get(pattern[position]) ?? 0) as Guard)
      : Guard.any;
  return {
    label: rule.bodyLabels[atom],
    pattern: openPattern(pattern),
    guards: [guardAt(0), guardAt(1), guardAt(2)],
    outputs: outputs.map((slot) => (isVariableSlot(slot) ? variableSlot(pattern.indexOf(slot)) : slot)),
    trail,
  };
}

/** Scans, without those that an earlier one covers. */
export class ScanSet {
  readonly scans: Scan[] = [];
  private readonly guardsByKey = new Map<string, Guards[]>();

  covers(scan: Scan): boolean {
    return this.guardsByKey.get(scanKey(scan))?.some((guards) => isNoStricter(guards, scan.guards)) ?? false;
  }

  add(scan: Scan): void {
    const key = scanKey(scan);
    const known = this.guardsByKey.get(key) ?? [];
    if (known.some((guards) => isNoStricter(guards, scan.guards))) return;
    this.guardsByKey.set(key, [...known, scan.guards]);
    this.scans.push(scan);
  }
}
