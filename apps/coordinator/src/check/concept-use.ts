import type { Location } from '@concordat/diagnostics';
import { isVariable, type LabelledTerm, type Rule, type TripleAtom } from '@concordat/language';
import { isIri, rdf, rdfs, type Term } from '@concordat/rdf';

export type Kind = 'class' | 'property';
export const KINDS: readonly Kind[] = ['class', 'property'];
export const HIERARCHY: Readonly<Record<Kind, Term>> = { class: rdfs('subClassOf'), property: rdfs('subPropertyOf') };

export interface ConceptUse extends LabelledTerm {
  readonly kind: Kind;
}

/** A rule that only renames a class or a property, as a correspondence does. */
export interface Inclusion {
  readonly from: ConceptUse;
  readonly to: ConceptUse;
  readonly location: Location;
}

/** The class or the property that the atom is about, unless that is a variable. */
export function conceptOf({ label, predicate, object }: TripleAtom): ConceptUse | undefined {
  const isMembership = predicate === rdf('type');
  const term = isMembership ? object : predicate;
  return isIri(term) ? { label, term, kind: isMembership ? 'class' : 'property' } : undefined;
}

export function triplesOf({ body }: Pick<Rule, 'body'>): TripleAtom[] {
  return body.filter((atom) => atom.type === 'triple');
}

export function inclusionOf({ body: [atom, ...others], head, location }: Rule): Inclusion | undefined {
  if (others.length > 0 || atom?.type !== 'triple' || !isVariable(atom.subject) || atom.subject !== head.subject)
    return undefined;
  const [from, to] = [conceptOf(atom), conceptOf(head)];
  if (from === undefined || to === undefined || from.kind !== to.kind) return undefined;
  const copiesPairs = isVariable(atom.object) && atom.object === head.object && atom.object !== atom.subject;
  return from.kind === 'class' || copiesPairs ? { from, to, location } : undefined;
}

export function placeKey({ file, line }: Location): string {
  return `${line} ${file}`;
}
