import { IdList, variableSlot } from '@concordat/engine';
import { Guard, NO_IDENTITY, type SourceLink, type SubQuery } from '@concordat/protocol';
import { Dictionary } from '@concordat/rdf';
import { readAlone } from './read-alone.ts';

const [S, P, O] = [0, 1, 2].map(variableSlot);
const irisAt = (end: number): SubQuery => ({
  head: [end],
  atoms: [{ triple: [S, P, O] }],
  guards: [[end, Guard.iri]],
  conditions: [],
});
const ALL_IRIS: SubQuery = {
  head: [S],
  atoms: [{ args: [S], anyOf: [irisAt(S), irisAt(O)] }],
  guards: [],
  conditions: [],
};

/** The ids of those known terms that the source has as a subject or an object. Its other names are not kept. */
export async function heldNames(link: SourceLink, known: Dictionary): Promise<Uint32Array> {
  const terms = new Dictionary();
  const session = await link.open(terms, NO_IDENTITY);
  const held = new IdList();
  try {
    for await (const batch of readAlone(session, { query: ALL_IRIS, distinct: true }, 'identity')) {
      for (const id of batch.columns[0]) {
        const found = known.findBytes(terms.page(id), terms.start(id), terms.end(id));
        if (found !== 0) held.push(found);
      }
    }
    return held.toArray().sort();
  } finally {
    session.close();
  }
}
