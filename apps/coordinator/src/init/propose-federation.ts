import { basename, resolve } from 'node:path';
import { GLOBAL } from '@concordat/language';
import { Dictionary } from '@concordat/rdf';
import { matchConcepts, type Suggestion } from './match-concepts.ts';
import { Overlaps } from './overlaps.ts';
import { profileFile, type SourceProfile } from './profile.ts';
import { proposePrefixes } from './propose-prefixes.ts';
import { findSharedEntities, type Namesakes, type NamespacePair } from './shared-entities.ts';

export interface PairProposal {
  readonly first: string;
  readonly second: string;
  readonly concepts: readonly Suggestion[];
  readonly namespaces: readonly NamespacePair[];
  readonly namesakes: readonly Namesakes[];
}

export interface Proposal {
  readonly sources: readonly Pick<SourceProfile, 'name' | 'file' | 'triples' | 'namespace' | 'concepts'>[];
  readonly prefixes: Readonly<Record<string, string>>;
  readonly pairs: readonly PairProposal[];
}

/** One source for each file, and what seems to correspond between every two. */
export async function proposeFederation(files: readonly string[]): Promise<Proposal> {
  const terms = new Dictionary();
  const sources: SourceProfile[] = [];
  for (const file of new Set(files.map((path) => resolve(path)))) {
    sources.push(await profileFile(freeName(file, sources), file, terms));
  }
  const pairs = sources.flatMap((first, index) =>
    sources.slice(index + 1).map((second): PairProposal => {
      const { counterparts, namespaces, namesakes } = findSharedEntities(first, second, terms);
      const concepts = matchConcepts(first, second, new Overlaps(first, second, counterparts, terms));
      return { first: first.name, second: second.name, concepts, namespaces, namesakes };
    }),
  );
  // A vocabulary that several sources borrow is no one's own, and bare names find its concepts anyway.
  const isShared = (namespace?: string): boolean =>
    sources.filter((source) => source.namespace === namespace).length > 1;
  const own = sources.map((source) => (isShared(source.namespace) ? { ...source, namespace: undefined } : source));
  return { sources: own, prefixes: proposePrefixes(own), pairs };
}

function freeName(file: string, earlier: readonly SourceProfile[]): string {
  const plain = basename(file).split('.')[0].normalize('NFKD').replace(/\p{M}/gu, '');
  const stem = plain.replace(/\W+/g, '_').replace(/^_+|_+$/g, '') || 'source';
  const taken = new Set([GLOBAL, ...earlier.map(({ name }) => name)]);
  let name = stem;
  for (let suffix = 2; taken.has(name); suffix++) name = `${stem}_${suffix}`;
  return name;
}
