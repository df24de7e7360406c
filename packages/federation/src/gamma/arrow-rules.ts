import type { Location } from '@concordat/diagnostics';
import { GLOBAL, isVariable, type LabelledTerm, type Rule, type TripleAtom } from '@concordat/language';
import type { Extent, Summary } from '@concordat/protocol';
import { type Dictionary, isIri, rdf, rdfs, type Term, TermKind, type Triple } from '@concordat/rdf';
import { ConceptKind } from './concepts.ts';
import { type Linker, scopedNode } from './linker.ts';
import type { ScopedArrow } from './sort-arrows.ts';

/** The name of a rule that a correspondence adds. */
export const CORRESPONDENCE = 'correspondence';

/** A triple of G that a rule between two concepts implies. */
export interface Subsumption {
  readonly triple: Triple;
  readonly rule: Rule;
}

function rulesBetween(from: LabelledTerm, to: LabelledTerm, kind: number, location: Location): Rule[] {
  const membership = ({ label, term }: LabelledTerm): TripleAtom => ({
    type: 'triple',
    label,
    subject: '?x',
    predicate: rdf('type'),
    object: term,
  });
  const relation = ({ label, term }: LabelledTerm): TripleAtom => ({
    type: 'triple',
    label,
    subject: '?x',
    predicate: term,
    object: '?y',
  });
  const forms = [...(kind & ConceptKind.class ? [membership] : []), ...(kind & ConceptKind.property ? [relation] : [])];
  return forms.map((atom) => ({ name: CORRESPONDENCE, body: [atom(from)], head: atom(to), location }));
}

/**
 * The rules that arrows between concepts add. Rewriting follows chains of them by itself, so `written` has a rule only
 * for each arrow, and for each chain that passes a literal. `transitive` lists the rules of all chains from one end.
 */
export class ArrowRules {
  readonly written: Rule[];
  private readonly ends = new Map<string, ScopedArrow['to']>();

  constructor(
    private readonly arrows: readonly ScopedArrow[],
    private readonly terms: Dictionary,
    private readonly linker: Linker,
  ) {
    for (const { to } of arrows) this.ends.set(scopedNode(to), to);
    this.written = arrows.flatMap((arrow) =>
      terms.kind(arrow.to.term) === TermKind.iri
        ? this.rulesTo(arrow, [arrow.to])
        : this.rulesTo(arrow, this.reachedBy(arrow)),
    );
  }

  *transitive(isWanted: (from: LabelledTerm) => boolean): Generator<Rule> {
    for (const arrow of this.arrows) {
      if (arrow.kind !== 0 && isWanted(this.spelled(arrow.from))) yield* this.rulesTo(arrow, this.reachedBy(arrow));
    }
  }

  private reachedBy({ to }: ScopedArrow): ScopedArrow['to'][] {
    return [
      to,
      ...[...this.linker.scopedArrows.reachableFrom(scopedNode(to))].map(
        (node) => this.ends.get(node) as ScopedArrow['to'],
      ),
    ];
  }

  private rulesTo({ from, kind, location }: ScopedArrow, targets: readonly ScopedArrow['to'][]): Rule[] {
    const source = this.spelled(from);
    if (!isIri(source.term)) return [];
    const concepts = targets.map((to) => this.spelled(to)).filter(({ term }) => isIri(term));
    return concepts.flatMap((to) =>
      to.label === source.label && to.term === source.term ? [] : rulesBetween(source, to, kind, location),
    );
  }

  private spelled({ label, term }: ScopedArrow['to']): LabelledTerm {
    return { label, term: this.terms.term(term) };
  }
}

/** The rules that the arrows would add if they were between concepts. */
export function rulesIfConcepts(arrows: readonly ScopedArrow[], terms: Dictionary): Rule[] {
  const spelled = ({ label, term }: ScopedArrow['to']): LabelledTerm => ({ label, term: terms.term(term) });
  return arrows.flatMap(({ from, to, location }) =>
    rulesBetween(spelled(from), spelled(to), ConceptKind.class | ConceptKind.property, location),
  );
}

/** A range gives a literal a class too, but a triple with a literal subject is no fact. */
function hasResources({ blankNodes, hosts }: Extent): boolean {
  return blankNodes || hosts?.length !== 0;
}

/** Which sources' own closures have members of each class, and triples of each property. */
class Holders {
  private readonly holders = new Map<string, string[]>();
  /** These may hold anything, and a partial answer must not rest on their holding nothing. */
  private readonly undescribed: string[] = [];

  constructor(summaries: ReadonlyMap<string, Summary | undefined>) {
    for (const [label, summary] of summaries) {
      if (label === GLOBAL) continue;
      if (summary === undefined) this.undescribed.push(label);
      for (const { term, members } of summary?.classes ?? [])
        if (hasResources(members)) this.add(`${rdfs('subClassOf')}${term}`, label);
      for (const { term, subjects } of summary?.predicates ?? [])
        if (hasResources(subjects)) this.add(`${rdfs('subPropertyOf')}${term}`, label);
    }
  }

  onlyAt(label: string, hierarchy: Term, term: Term): boolean {
    const holders = [...(this.holders.get(`${hierarchy}${term}`) ?? []), ...this.undescribed];
    return label !== GLOBAL && holders.every((holder) => holder === label);
  }

  private add(key: string, label: string): void {
    this.holders.set(key, [...(this.holders.get(key) ?? []).slice(0, 1), label]);
  }
}

function subsumptionOf({ body: [atom, ...others], head }: Rule): Triple | undefined {
  if (others.length > 0 || atom?.type !== 'triple' || !isVariable(atom.subject) || head.subject !== atom.subject)
    return undefined;
  if (isVariable(atom.predicate) || isVariable(head.predicate)) return undefined;
  if (isVariable(atom.object)) {
    const copies = head.object === atom.object && atom.object !== atom.subject;
    return copies ? [atom.predicate, rdfs('subPropertyOf'), head.predicate] : undefined;
  }
  const isMembership = atom.predicate === rdf('type') && head.predicate === rdf('type') && !isVariable(head.object);
  return isMembership ? [atom.object, rdfs('subClassOf'), head.object] : undefined;
}

/** The hierarchy that Γ gives G. */
export function subsumptionsOf(
  rules: readonly Rule[],
  arrows: ArrowRules,
  summaries: ReadonlyMap<string, Summary | undefined>,
): Subsumption[] {
  const holders = new Holders(summaries);
  const hierarchies = [rdfs('subClassOf'), rdfs('subPropertyOf')];
  const chained = arrows.transitive(({ label, term }) =>
    hierarchies.some((hierarchy) => holders.onlyAt(label, hierarchy, term)),
  );
  const found = new Map<string, Subsumption>();
  for (const rule of [...rules, ...chained]) {
    const triple = subsumptionOf(rule);
    if (triple === undefined || triple[0] === triple[2] || found.has(triple.join(' '))) continue;
    if (holders.onlyAt((rule.body[0] as TripleAtom).label, triple[1], triple[0]))
      found.set(triple.join(' '), { triple, rule });
  }
  return [...found.values()];
}
