import { nearSpelling } from '@concordat/diagnostics';
import { GLOBAL, isVariable, type LabelledTerm, type TripleAtom } from '@concordat/language';
import { isBlankNode, isIri, localName, rdf, type Term, termValue } from '@concordat/rdf';
import type { Snapshot } from '../../snapshot/snapshot.ts';

const MAX_PAIRS = 3;
/** Near spellings are looked for only among this many pairs. */
const MAX_COMPARISONS = 100_000;

function plainName(term: Term): string {
  if (isBlankNode(term)) return '';
  return (isIri(term) ? localName(term) : termValue(term)).toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Pairs of different terms with the same plain name, or failing those, with nearly the same. */
export function lookAlikes(left: readonly Term[], right: readonly Term[]): [Term, Term][] {
  const byName = new Map(right.map((term) => [plainName(term), term]));
  byName.delete('');
  const pairsBy = (find: (name: string) => string | undefined): [Term, Term][] =>
    left.flatMap((term): [Term, Term][] => {
      const other = byName.get(find(plainName(term)) ?? '');
      return other === undefined || other === term || isIri(other) !== isIri(term) ? [] : [[term, other]];
    });
  const same = pairsBy((name) => name);
  if (same.length > 0 || left.length * right.length > MAX_COMPARISONS) return same.slice(0, MAX_PAIRS);
  // Names that differ in a number are different things.
  const words = [...byName.keys()].filter((name) => !/\d/.test(name));
  return pairsBy((name) => (name.length > 3 ? nearSpelling(name, words) : undefined)).slice(0, MAX_PAIRS);
}

/** When the atom's source has nothing for its class or property: those of other sources that have a like name. */
export function missingConcepts(
  { label, predicate, object }: TripleAtom,
  { summaries, gamma }: Snapshot,
): { from: LabelledTerm; to: LabelledTerm }[] {
  const kind = predicate === rdf('type') ? 'classes' : 'predicates';
  const concept = kind === 'classes' ? object : predicate;
  const usedBy = (source: string): Term[] => summaries.get(source)?.[kind].map(({ term }) => term) ?? [];
  const holders = label === GLOBAL ? [...summaries.keys()] : [label];
  if (isVariable(concept) || holders.some((source) => usedBy(source).includes(concept))) return [];
  const isStated = (source: string, term: Term): boolean =>
    gamma.scopedArrows.some(
      ({ from, to }) =>
        from.label === source && from.term === gamma.terms.find(term) && to.term === gamma.terms.find(concept),
    );
  return [...summaries.keys()]
    .filter((source) => source !== label)
    .flatMap((source) => {
      // A store's summary is not closed, so it does not list what has members only by inference.
      const summary = summaries.get(source);
      const used =
        summary?.closed === false ? summary.concepts[kind === 'classes' ? kind : 'properties'] : usedBy(source);
      const alike = used.includes(concept) ? [concept] : lookAlikes([concept], used).map(([, term]) => term);
      return alike
        .filter((term) => !isStated(source, term))
        .map((term) => ({ from: { label: source, term }, to: { label, term: concept } }));
    })
    .slice(0, MAX_PAIRS);
}
