import { isVariableSlot } from '@concordat/engine';
import { scanOf } from '../rewriting/scan.ts';
import type { Conjunction, RuleUse } from './plan.ts';

/** Beyond this, comparing every two rules costs more than it is likely to save. */
const MAX_COMPARED = 64;

type PlannedAtom = Conjunction['atoms'][number];

function implies(narrow: PlannedAtom, wide: PlannedAtom): boolean {
  const { labels, pattern, guards, without } = narrow.view.goal;
  const variablesOf = ({ atom }: PlannedAtom): string => String(atom.pattern.filter(isVariableSlot));
  if (variablesOf(narrow) !== variablesOf(wide)) return false;
  if (narrow.view === wide.view) return true;
  if (wide.view.isOpen || wide.view.goal.without !== undefined || without !== undefined) return false;

  return labels.every((label) => wide.view.includes.covers(scanOf(label, pattern, guards)));
}

/** Whether each match of one body is a match of the other, with the same row. */
function subsumes(wide: RuleUse, narrow: RuleUse): boolean {
  const headOf = ({ outputs, guards, required }: RuleUse): string => `${outputs}|${guards}|${required}`;
  if (wide.body.links || narrow.body.links || wide.body.written.length > 0 || headOf(wide) !== headOf(narrow))
    return false;
  return wide.body.atoms.every((atom) => narrow.body.atoms.some((other) => implies(other, atom)));
}

/** An ontology often has a rule for a class and the same rule for its subclass, and only the first need run. */
export function withoutSubsumed(uses: readonly RuleUse[]): RuleUse[] {
  const kept = new Set(uses);
  for (const use of uses.length > MAX_COMPARED ? [] : uses) {
    if ([...kept].some((other) => other !== use && subsumes(other, use))) kept.delete(use);
  }
  return [...kept];
}
