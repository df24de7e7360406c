import { concatTables, distinctRows, filterRows, type Table, variableSlot } from '@concordat/engine';
import { type Extent, Guard, NO_IDENTITY, type SourceLink, type SubQuery, type Summary } from '@concordat/protocol';
import { Dictionary } from '@concordat/rdf';
import { readAlone } from './read-alone.ts';

const [S, P, O] = [0, 1, 2].map(variableSlot);

/** For the source's IRIs as subjects and as objects, leaving out a position at which no extent matters. */
export function nameQueries({ predicates }: Summary, matters: (extent: Extent) => boolean): SubQuery[] {
  const ends = [
    ...(predicates.some(({ subjects }) => matters(subjects)) ? [S] : []),
    ...(predicates.some(({ objects }) => matters(objects)) ? [O] : []),
  ];
  return ends.map((end) => ({
    head: [end],
    atoms: [{ triple: [S, P, O] }],
    guards: [[end, Guard.iri]],
    conditions: [],
  }));
}

/** The ids of those known terms that the source has as a subject or an object. Its other names are not kept. */
export async function heldNames(link: SourceLink, known: Dictionary): Promise<Uint32Array> {
  const { idLimit } = known;
  const session = await link.open(new Dictionary(known), NO_IDENTITY);
  const held: Table[] = [];
  const read = async (query: SubQuery): Promise<void> => {
    for await (const batch of readAlone(session, { query, distinct: true }, 'identity'))
      held.push(filterRows(batch, (row) => batch.columns[0][row] < idLimit));
  };
  try {
    await Promise.all(nameQueries(session.summary, ({ hosts }) => hosts?.length !== 0).map(read));
    return distinctRows(concatTables(1, held)).columns[0].toSorted();
  } finally {
    session.close();
  }
}
