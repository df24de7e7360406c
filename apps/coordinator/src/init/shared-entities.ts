import { isStandardTerm } from '@concordat/mappings';
import { type Dictionary, localName, type Term } from '@concordat/rdf';
import { labelsOf, namespaceOf, type SourceProfile } from './profile.ts';
import { wordsOf } from './words.ts';

const FEWEST_ENDINGS = 3;

export interface NamespacePair {
  readonly namespaces: readonly [string, string];
  readonly shared: number;
  readonly example: string;
}

export interface Namesakes {
  readonly one: Term;
  readonly other: Term;
  readonly label: string;
}

/** The things that two sources both seem to speak of. */
interface SharedEntities {
  /** From the first source's id to the second's. */
  readonly counterparts: ReadonlyMap<number, number>;
  readonly namespaces: readonly NamespacePair[];
  readonly namesakes: readonly Namesakes[];
}

/** Pairs entities by their IRI, then by their ending, then by a label that only one in each source has. */
export function findSharedEntities(first: SourceProfile, second: SourceProfile, terms: Dictionary): SharedEntities {
  const counterparts = new Map<number, number>();
  for (const id of first.entities) if (second.entities.has(id)) counterparts.set(id, id);
  const namespaces = pairByEnding(first, second, terms, counterparts);

  const taken = new Set(counterparts.values());
  const [ours, theirs] = [uniqueLabels(first, terms), uniqueLabels(second, terms)];
  const namesakes: Namesakes[] = [];
  for (const [key, entry] of ours) {
    const other = theirs.get(key);
    if (!entry || !other || counterparts.has(entry.id) || taken.has(other.id)) continue;
    counterparts.set(entry.id, other.id);
    taken.add(other.id);
    namesakes.push({ one: terms.term(entry.id), other: terms.term(other.id), label: entry.label });
  }
  return { counterparts, namespaces, namesakes };
}

function pairByEnding(
  first: SourceProfile,
  second: SourceProfile,
  terms: Dictionary,
  counterparts: Map<number, number>,
): NamespacePair[] {
  const pairs: NamespacePair[] = [];
  const theirs = endingsByNamespace(second, first, terms);
  for (const [one, endings] of endingsByNamespace(first, second, terms)) {
    for (const [other, otherEndings] of theirs) {
      const shared = one === other ? [] : [...endings].filter(([ending]) => otherEndings.has(ending));
      if (shared.length < Math.max(FEWEST_ENDINGS, Math.min(endings.size, otherEndings.size) / 5)) continue;
      const matched = shared.map(([ending, id]) => [id, otherEndings.get(ending) ?? 0] as const);
      // Owners who each count from 1 share endings by chance, so there the labels must agree.
      const agreement = labelAgreement(matched, first, second, terms);
      if ((agreement ?? (shared.every(([ending]) => /^\d{1,5}$/.test(ending)) ? 0 : 1)) < 0.5) continue;
      for (const [id, counterpart] of matched) counterparts.set(id, counterpart);
      pairs.push({ namespaces: [one, other], shared: shared.length, example: shared[0][0] });
    }
  }
  return pairs;
}

/** The largest namespaces of the entities that the other source does not have by the same IRI. */
function endingsByNamespace(
  source: SourceProfile,
  other: SourceProfile,
  terms: Dictionary,
): [string, Map<string, number>][] {
  const byNamespace = new Map<string, Map<string, number>>();
  for (const id of source.entities) {
    const term = terms.term(id);
    if (other.entities.has(id) || isStandardTerm(term) || localName(term) === '') continue;
    const namespace = namespaceOf(term);
    byNamespace.set(namespace, (byNamespace.get(namespace) ?? new Map<string, number>()).set(localName(term), id));
  }
  return [...byNamespace].sort((one, two) => two[1].size - one[1].size).slice(0, 20);
}

/** The share of labelled pairs that have a word in common, if any pair is labelled. */
function labelAgreement(
  pairs: readonly (readonly [number, number])[],
  first: SourceProfile,
  second: SourceProfile,
  terms: Dictionary,
): number | undefined {
  const verdicts = pairs.slice(0, 500).flatMap(([one, other]) => {
    const ours = labelsOf(one, first.graph, terms).flatMap(wordsOf);
    const theirs = labelsOf(other, second.graph, terms).flatMap(wordsOf);
    return ours.length === 0 || theirs.length === 0 ? [] : [ours.some((word) => theirs.includes(word))];
  });
  return verdicts.length === 0 ? undefined : verdicts.filter(Boolean).length / verdicts.length;
}

/** Null where several entities have the label. */
function uniqueLabels(
  { entities, graph }: SourceProfile,
  terms: Dictionary,
): Map<string, { id: number; label: string } | null> {
  const byLabel = new Map<string, { id: number; label: string } | null>();
  for (const id of entities) {
    for (const label of labelsOf(id, graph, terms)) {
      const key = wordsOf(label).join(' ');
      const earlier = byLabel.get(key);
      if (key !== '' && earlier?.id !== id) byLabel.set(key, earlier === undefined ? { id, label } : null);
    }
  }
  return byLabel;
}
