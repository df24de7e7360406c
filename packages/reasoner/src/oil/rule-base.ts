import { InputError, type Location } from '@concordat/diagnostics';
import {
  type Constraint,
  type NameScope,
  parseRegimeRules,
  parseStatements,
  type RegimeRule,
} from '@concordat/language';
import { iri, iriValue, isIri, type Term } from '@concordat/rdf';
import { checkConstraintKind } from '../regimes/constraint-kinds.ts';
import { withoutFolder } from '../regimes/load-regime.ts';
import { OIL_PREFIXES } from './term-reader.ts';

interface RuleBase {
  readonly rules: RegimeRule[];
  readonly constraints: Constraint[];
}

/** OIL leaves the language of a rule base open. One that has our atoms and our arrow is taken to be ours. */
export function isRuleNotation(text: string): boolean {
  return /\b(?:class|relation|tri)\s*\(/.test(text) && /->|→/.test(text);
}

/** The namespace of an ontology's own names. */
export function namespaceOf(ontology: Term): string {
  const value = isIri(ontology) ? iriValue(ontology) : 'urn:concordat:anonymous';
  return /[#/:]$/.test(value) ? value : `${value}#`;
}

/** Declares the file's prefixes inside the text, on its first line, so that it means the same in any syntax. */
export function selfContained(text: string, prefixes: ReadonlyMap<string, string>): string {
  if (!isRuleNotation(text)) return text;
  const isMissing = ([prefix]: readonly [string, string]): boolean =>
    prefix !== '' && text.includes(`${prefix}:`) && !text.includes(`@prefix ${prefix}:`);
  const missing = [...prefixes].filter(([prefix, namespace]) => OIL_PREFIXES[prefix] !== namespace).filter(isMissing);
  return missing.map(([prefix, namespace]) => `@prefix ${prefix}: ${iri(namespace)} . `).join('') + text;
}

/** `start` is where the text begins in its file. Bare names belong to the ontology unless `resolve` says otherwise. */
export function parseRuleBase(
  text: string,
  ontology: Term,
  start: Location,
  declared: ReadonlyMap<string, string> = new Map(),
  resolve: (name: string) => Term = (name) => iri(namespaceOf(ontology) + name),
): RuleBase {
  if (!isRuleNotation(text)) return { rules: [], constraints: [] };
  const placed = '\n'.repeat((start.line ?? 1) - 1) + ' '.repeat((start.column ?? 1) - 1) + text;
  const prefixes = { ...OIL_PREFIXES, ...Object.fromEntries(declared), '': namespaceOf(ontology) };
  const scope: NameScope = { prefixes, constants: {}, labels: new Set(), resolveName: (_, name) => resolve(name) };
  const { rules, constraints } = firstThatParses([
    // Γ's notation has bare names, and a regime's has constraints and list atoms.
    () => ({ rules: [...parseStatements(placed, start.file, scope).rules], constraints: [] }),
    () => parseRegimeRules(placed, start.file, prefixes),
  ]);
  constraints.forEach(checkConstraintKind);
  return { rules: rules.map(withoutFolder), constraints: constraints.map(withoutFolder) };
}

function firstThatParses([asGamma, asRegime]: readonly (() => RuleBase)[]): RuleBase {
  try {
    return asGamma();
  } catch (error) {
    const needsRegime = /\b(?:violation|warning|partlyUsed|member|inAll|inEvery|chain)\s*\(/;
    if (error instanceof InputError && needsRegime.test(error.location?.text ?? '')) return asRegime();
    throw error;
  }
}
