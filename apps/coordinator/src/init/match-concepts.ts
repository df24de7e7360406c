import { localName, type Term } from '@concordat/rdf';
import type { Basis, Overlap, Overlaps } from './overlaps.ts';
import type { ConceptProfile, SourceProfile } from './profile.ts';
import { readsBackwards, similarity, type Words, wordsOf } from './words.ts';

export interface Suggestion {
  readonly one: Term;
  readonly other: Term;
  readonly relation: '<=>' | '=>' | '<=' | 'inverse';
  /** From 0 to 1. It ranks suggestions, and is no probability. */
  readonly score: number;
  readonly evidence: readonly string[];
}

const THRESHOLD = 0.7;
/** A word in more names than this finds no candidates by itself. */
const COMMON_WORD = 200;
const NOUNS: Readonly<Record<Basis, string>> = {
  instances: 'instance(s)',
  pairs: 'pair(s)',
  inverses: 'pair(s), turned round',
  values: 'value(s)',
};

interface Named extends ConceptProfile {
  /** Its local name first, then its labels. */
  readonly names: readonly { readonly text: string; readonly words: Words }[];
}

/** Suggests at most one counterpart for each concept, the best first. */
export function matchConcepts(first: SourceProfile, second: SourceProfile, overlaps: Overlaps): Suggestion[] {
  const [ours, theirs] = [first.concepts.map(named), second.concepts.map(named)];
  const byKey = new Map<string, number[]>();
  theirs.forEach((concept, index) => {
    for (const key of keysOf(concept)) byKey.get(key)?.push(index) ?? byKey.set(key, [index]);
  });
  // A term that both sources use needs no correspondence.
  const theirTerms = new Set(theirs.map(({ term }) => term));
  const common = new Set(ours.map(({ term }) => term).filter((term) => theirTerms.has(term)));

  const candidates = ours.flatMap((one, index) => {
    const shared = overlaps.of(index);
    const alike = [...keysOf(one)].map((key) => byKey.get(key) ?? []).filter(({ length }) => length <= COMMON_WORD);
    return [...new Set([...alike.flat(), ...shared.keys()])]
      .filter((other) => theirs[other].kind === one.kind && !common.has(one.term) && !common.has(theirs[other].term))
      .map((other) => weigh(one, theirs[other], shared.get(other) ?? [], overlaps.comparable(index, other)))
      .filter(({ score }) => score >= THRESHOLD);
  });
  return bestOneToOne(candidates);
}

function named(concept: ConceptProfile): Named {
  const local = localName(concept.term);
  // A code such as HP_0000118 says nothing, and equal codes are chance.
  const texts = /\d{3}|^\D?\d+$/.test(local) ? concept.labels : [local, ...concept.labels];
  return { ...concept, names: texts.map((text) => ({ text, words: wordsOf(text) })) };
}

function keysOf({ names }: Named): Set<string> {
  return new Set(names.flatMap(({ words }) => [`=${words.join('')}`, ...words]));
}

function weigh(one: Named, other: Named, overlaps: readonly Overlap[], comparable: number): Suggestion {
  const [overlap] = overlaps.toSorted((left, right) => strengthOf(right) - strengthOf(left));
  const [name] = one.names
    .flatMap((left) =>
      other.names.map((right) => ({ texts: [left.text, right.text], score: similarity(left.words, right.words) })),
    )
    .sort((left, right) => right.score - left.score);
  const byData = overlap === undefined ? 0 : strengthOf(overlap);
  const readsAgainst =
    one.kind === 'property' && name !== undefined && readsBackwards(name.texts[0]) !== readsBackwards(name.texts[1]);
  const isInverse = overlap === undefined ? readsAgainst : overlap.basis === 'inverses';
  // Sources that know the same things, and put none under both concepts, speak against the names.
  const doubt = overlap === undefined && comparable >= 5 ? 0.5 : 1;
  const isUnsupported =
    one.kind === 'property' && overlap === undefined && !propertiesAgree(one, other, name?.score ?? 0, isInverse);
  const byName = (name?.score ?? 0) * (isUnsupported ? 0.5 : doubt) * (isInverse && overlap === undefined ? 0.8 : 1);

  const evidence: string[] = [];
  if (name !== undefined && name.score >= 0.5) {
    const what = name.texts[0] === localName(one.term) && name.texts[1] === localName(other.term) ? 'names' : 'labels';
    evidence.push(
      `${name.score === 1 ? 'the same' : 'similar'} ${what} (${name.texts.map((text) => JSON.stringify(text)).join(', ')})`,
    );
  }
  if (overlap !== undefined) {
    const noun = NOUNS[overlap.basis].replace('(s)', overlap.shared === 1 ? '' : 's');
    evidence.push(`${overlap.shared} shared ${noun} (of ${overlap.sizes.join(' and ')})`);
  }
  const score = 1 - (1 - 0.95 * byName) * (1 - byData);
  return { one: one.term, other: other.term, relation: isInverse ? 'inverse' : directionOf(overlap), score, evidence };
}

/** One more word changes a property's meaning, and so do other kinds of subject or object. */
function propertiesAgree(one: Named, other: Named, nameScore: number, isInverse: boolean): boolean {
  const theirs = isInverse ? other.signature.toReversed() : other.signature;
  const shareWord = (left: readonly string[], right: readonly string[]): boolean =>
    left.length === 0 ||
    right.length === 0 ||
    left.flatMap(wordsOf).some((word) => right.flatMap(wordsOf).includes(word));
  return nameScore >= 0.9 && one.signature.every((names, end) => shareWord(names, theirs[end]));
}

/** High when the two sets are nearly the same, and large enough for that not to be chance. */
function strengthOf({ basis, shared, sizes: [one, other] }: Overlap): number {
  const likeness = shared / (basis === 'values' ? Math.sqrt(one * other) : one + other - shared);
  return (basis === 'values' ? 0.85 : 0.9) * likeness * (shared / (shared + 1));
}

function directionOf(overlap: Overlap | undefined): Suggestion['relation'] {
  if (overlap === undefined || overlap.basis === 'values' || overlap.shared < 5) return '<=>';
  const [one, other] = overlap.sizes.map((size) => overlap.shared / size);
  if (one >= 0.95 && other <= 0.6) return '=>';
  return other >= 0.95 && one <= 0.6 ? '<=' : '<=>';
}

/** A concept with two equally good counterparts gets none: the evidence does not choose. */
function bestOneToOne(candidates: readonly Suggestion[]): Suggestion[] {
  const byScore = new Map<number, Suggestion[]>();
  for (const candidate of candidates) {
    // Pairs turned round say the same again, so a plain correspondence goes first.
    const rank = candidate.relation === 'inverse' ? candidate.score - 1 : candidate.score;
    byScore.get(rank)?.push(candidate) ?? byScore.set(rank, [candidate]);
  }
  const taken = new Set<Term>();
  return [...byScore]
    .sort(([left], [right]) => right - left)
    .flatMap(([, tied]) => {
      const free = tied.filter(({ one, other }) => !taken.has(one) && !taken.has(other));
      const uses = new Map<Term, number>();
      for (const term of free.flatMap(({ one, other }) => [one, other])) uses.set(term, (uses.get(term) ?? 0) + 1);
      const chosen = free.filter(({ one, other }) => uses.get(one) === 1 && uses.get(other) === 1);
      for (const [term, count] of uses) if (count > 1) taken.add(term);
      for (const { one, other } of chosen) taken.add(one).add(other);
      return chosen;
    });
}
