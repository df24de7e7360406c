import { rowsOf, variableSlot } from '@concordat/engine';
import { NO_IDENTITY, type SourceLink } from '@concordat/protocol';
import { Dictionary, type Term, type Triple } from '@concordat/rdf';
import { readAlone } from './read-alone.ts';

type Pattern = readonly (Term | undefined)[];

/** Reads the triples that a source's owner wrote, under their own names. */
export interface StatedReader {
  read(pattern: Pattern): Promise<Triple[]>;
  close(): void;
}

export async function openStated(link: SourceLink): Promise<StatedReader> {
  const terms = new Dictionary();
  const session = await link.open(terms, NO_IDENTITY);
  const read = async (pattern: Pattern): Promise<Triple[]> => {
    const [s, p, o] = [0, 1, 2].map((position) =>
      pattern[position] === undefined ? variableSlot(position) : terms.intern(pattern[position]),
    );
    const query = { head: [s, p, o], atoms: [{ triple: [s, p, o] as const }], guards: [], conditions: [] };
    const triples: Triple[] = [];
    for await (const batch of readAlone(session, { query, distinct: true, stated: true }, 'stated')) {
      for (const [subject, predicate, object] of rowsOf(batch))
        triples.push([terms.term(subject), terms.term(predicate), terms.term(object)]);
    }
    return triples;
  };
  return { read, close: () => session.close() };
}

/** The stated triples that fit any of the patterns. */
export async function statedTriples(link: SourceLink, patterns: readonly Pattern[]): Promise<Triple[]> {
  const reader = await openStated(link);
  try {
    return (await Promise.all(patterns.map(reader.read))).flat();
  } finally {
    reader.close();
  }
}
