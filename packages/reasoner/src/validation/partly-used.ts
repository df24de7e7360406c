/** Axioms that say more than rules can derive. They are listed so that nothing is ignored silently. */
import type { RegimeRule } from '@concordat/language';
import { isIri, owl, rdf, rdfs, type Term, termValue } from '@concordat/rdf';
import type { Facts } from '../facts.ts';
import { OIL_NAMESPACE } from '../oil/vocabulary.ts';
import type { Regime } from '../regime.ts';
import type { ClassExpressions, Construct } from './class-expressions.ts';
import type { Finding } from './finding.ts';
import type { PatternCheck } from './pattern-check.ts';

const COUNTED = 'values are counted by validate, but nothing is derived from the number';
/** What is lost where the expression is a necessary condition. */
const AS_NECESSARY: Partial<Record<Construct, string>> = {
  or: 'a member is not put in any one alternative',
  'one-of': 'a member is not taken to be one of the individuals',
  'has-value': 'no value is made up for a member that has none (--closed reports it)',
  'min-cardinality': 'no values are made up for a member that has too few (--closed reports it)',
  'max-cardinality': COUNTED,
  cardinality: COUNTED,
};
/** What is lost where members of the expression must be recognised. */
const AS_SUFFICIENT: Partial<Record<Construct, string>> = {
  not: 'a member is recognised only by being in a class that is known to be disjoint',
  'value-type': 'a member is recognised only by its classes, never by looking at its values',
};

function note(message: string, pattern: string): PatternCheck {
  return { check: 'partly-used', kind: 'partlyUsed', message, axiom: [pattern], triples: [] };
}

export const PARTLY_USED_PROPERTIES: readonly PatternCheck[] = [
  ...['owl:FunctionalProperty', 'oil:FunctionalProperty', 'owl:InverseFunctionalProperty'].map((type) =>
    note(`{p} is an ${type}: values are counted by validate, but never taken to be the same`, `?p a ${type}`),
  ),
  ...['owl:ReflexiveProperty', 'oil:ReflexiveProperty'].map((type) =>
    note('{p} is reflexive only for its domain and for what it relates', `?p a ${type}`),
  ),
  note('the key of {c} is not used, because no rule concludes equality', '?c owl:hasKey ?key'),
  note('the self restriction {r} is not used', '?r owl:hasSelf ?flag'),
  note('the facets of the datatype {d} are not used', '?d owl:withRestrictions ?facets'),
  note('the complement of the datatype {d} is not used', '?r owl:datatypeComplementOf ?d'),
];

export async function* unusedEquality(facts: Facts): AsyncIterable<Finding> {
  if (!(await facts.has('?x owl:sameAs ?y FILTER(!sameTerm(?x, ?y))'))) return;
  const message = 'owl:sameAs is not used by any regime. To make names one, trust the source under `links:`';
  yield { kind: 'partlyUsed', check: 'partly-used', message, row: {}, axiom: [], triples: [] };
}

/** The most general named classes under an expression, which are those that state it. */
function statedBy(node: Term, under: readonly Term[], parents: ReadonlyMap<Term, readonly Term[]>): Term[] {
  const isBelow = (low: Term, high: Term): boolean => parents.get(low)?.includes(high) ?? false;
  const named = under.filter((term) => isIri(term) && term !== node && term !== owl('Nothing'));
  return named.filter((term) => !named.some((other) => isBelow(term, other) && !isBelow(other, term)));
}

export async function* partlyUsedExpressions(facts: Facts, expressions: ClassExpressions): AsyncIterable<Finding> {
  const { byNode } = expressions;
  if (byNode.size === 0) return;
  const parents = await facts.pairs(rdfs('subClassOf'));
  const defined = new Set((await facts.rows('?c a oil:DefinedClass')).map(({ c }) => c));
  const [children, holders] = [new Map<Term, Term[]>(), new Map<Term, Term>()];
  for (const [child, above] of parents)
    for (const parent of above) children.get(parent)?.push(child) ?? children.set(parent, [child]);
  for (const [node, { operands }] of byNode)
    for (const operand of operands) if (!isIri(operand)) holders.set(operand, node);

  for (const [node, { construct }] of byNode) {
    const path = new Set([node]);
    for (const part of path) path.add(holders.get(part) ?? part);
    const top = [...path].at(-1) ?? node;
    const alternatives = byNode.get(top)?.construct === 'or' ? byNode.get(top)?.operands : undefined;
    const owners = isIri(top)
      ? [top]
      : statedBy(top, children.get(top) ?? [], parents).filter((term) => !alternatives?.includes(term));
    const definesClass =
      isIri(top) ||
      (children.get(top) ?? []).some((child) => defined.has(child)) ||
      (parents.get(top) ?? []).some(isNamedClass);
    const loss = AS_NECESSARY[construct] ?? (definesClass || top !== node ? AS_SUFFICIENT[construct] : undefined);
    if (loss === undefined) continue;
    const names = Object.fromEntries(owners.sort().map((owner, index) => [`c${index}`, owner]));
    const place = Object.keys(names)
      .map((name) => `{${name}}`)
      .join(', ');
    const subject = isIri(node)
      ? `the ${construct.replace(/^(or|not)$/, (word) => word.toUpperCase())} of {r}`
      : `{r}${place && ` in ${place}`}`;
    yield {
      kind: 'partlyUsed',
      check: 'partly-used',
      message: `${subject}: ${loss}`,
      row: { ...names, r: node },
      axiom: [],
      triples: [],
    };
  }
}

function isNamedClass(term: Term): boolean {
  return isIri(term) && term !== rdfs('Resource') && term !== owl('Thing');
}

function constructsRead(rules: readonly RegimeRule[]): Set<Term> {
  const atoms = rules.flatMap(({ body }) => body);
  return new Set(
    atoms.flatMap((atom) =>
      atom.type !== 'triple' ? [] : atom.predicate === rdf('type') ? atom.object : atom.predicate,
    ),
  );
}

const DECLARATIONS: readonly Term[] = ['Class', 'ObjectProperty', 'DatatypeProperty', 'disjointWith'].map(owl);
const LANGUAGES: readonly string[] = [termValue(owl('')), OIL_NAMESPACE, 'http://www.daml.org/'];

/** The constructs that a source uses and `ontology` would run, but that its own regime does not. */
export function unrunConstructs(name: string, used: readonly Term[], regime: Regime, ontology: Regime): Finding[] {
  const [known, run] = [
    constructsRead(ontology.rules.filter((rule) => rule.name !== 'oil-term')),
    constructsRead(regime.rules),
  ];
  const isConstruct = (term: Term): boolean =>
    LANGUAGES.some((start) => term.startsWith(start, 1)) && !DECLARATIONS.includes(term);
  const unrun = used.filter((term) => isConstruct(term) && known.has(term) && !run.has(term)).sort();
  if (unrun.length === 0) return [];
  const row = Object.fromEntries(unrun.map((term, index) => [`t${index}`, term]));
  const listed = Object.keys(row)
    .map((key) => `{${key}}`)
    .join(', ');
  const message = `source ${name} uses ${listed}, which its regime (${regime.names.join(', ')}) does not run; ontology does`;
  return [{ kind: 'partlyUsed', check: 'regime', message, row, axiom: [], triples: [] }];
}
