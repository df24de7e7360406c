import type { TriplePattern } from '@concordat/engine';
import { keyOf } from '@concordat/reasoner';
import type { Model } from './model.ts';
import { onlyRenames, type RegimeRules } from './regime-rules.ts';
import { instanceFor, type Scan, ScanSet, scanOf, scanOfAtom } from './scan.ts';
import type { SourceModel } from './source-model.ts';

/** The scan, and all whose rows the regime's renaming rules copy into it. */
export function entailingScans(scan: Scan, rules: RegimeRules, model: Model): ScanSet {
  const { terms, linker } = model.gamma;
  const entailing = new ScanSet();
  entailing.add(scan);
  for (const reached of entailing.scans) {
    const key = keyOf(reached.pattern, model.typeId);
    for (const rule of [...rules.oneAtom(key, reached.trail?.rule), ...rules.joins.overlapping(key)]) {
      const instance = onlyRenames(rule, linker) ? instanceFor(reached, rule, terms) : undefined;
      const next = instance && scanOfAtom(instance, 0, terms);
      if (next !== undefined) entailing.add(next);
    }
  }
  return entailing;
}

/** Whether a source that its agent has not closed would have such a triple once closed, judging by its own schema. */
export function closureWouldHave(source: SourceModel, pattern: TriplePattern, model: Model): boolean {
  const scan = scanOf(source.label, pattern);
  return entailingScans(scan, source.ownRules, model).scans.some((each) => source.catalogue?.estimate(each.pattern));
}
