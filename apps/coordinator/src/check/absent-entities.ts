/** The entities and values that link files name, and that their source lacks. There may be millions, so they stay ids. */
import { IdList, RowFilter, rowNumbers } from '@concordat/engine';
import type { ArrowBatch } from '@concordat/federation';
import { remembered } from '../maps.ts';
import type { Inspection } from './inspection.ts';

/** Those of one file and source. */
export interface AbsentTerms {
  readonly label: string;
  readonly file: string;
  /** Of different terms. */
  readonly count: number;
  readonly examples: readonly { readonly term: string; readonly line: number | undefined }[];
}

/** The ends of arrows that stand in one source: each one's term, and the number of its arrow. */
interface Ends {
  readonly ids: IdList;
  readonly arrows: IdList;
}

function endsByLabel(batch: ArrowBatch, isWanted: (id: number) => boolean): Map<string, Ends> {
  const byLabel = new Map<string, Ends>();
  const noEnds = (): Ends => ({ ids: new IdList(), arrows: new IdList() });
  const add = (label: string, id: number, arrow: number): void => {
    if (!isWanted(id)) return;
    const { ids, arrows } = remembered(byLabel, label, noEnds);
    ids.push(id);
    arrows.push(arrow);
  };
  for (let index = 0; index < batch.length; index++) {
    add(batch.routeAt(index).fromLabel, batch.froms.values[index], index);
    add(batch.routeAt(index).toLabel, batch.tos.values[index], index);
  }
  return byLabel;
}

/** `derived` are the preferred names that rules bring in. */
export async function findAbsentEntities(
  inspection: Inspection,
  derived: ReadonlySet<number>,
  mostExamples: number,
): Promise<AbsentTerms[]> {
  const { terms, names } = inspection.gamma;
  const found: AbsentTerms[] = [];
  for (const batch of inspection.linkedArrows) {
    for (const [label, ends] of endsByLabel(batch, (id) => !inspection.conceptIds.has(id))) {
      const all = { columns: [ends.ids.toArray(), ends.arrows.toArray()], length: ends.ids.length };
      const [ids, arrows] = new RowFilter(1).keepNew(all, [all.columns[0]]).columns;
      const preferred = ids.map((id) => names.ofWritten(id));
      const mentioned = await inspection.mentionedIn(label, preferred);
      const absent = rowNumbers(ids.length).filter(
        (row) => !mentioned.has(preferred[row]) && !derived.has(preferred[row]),
      );
      const examples = Array.from(absent.subarray(0, mostExamples), (row) => ({
        term: terms.term(ids[row]),
        line: batch.locationAt(arrows[row]).line,
      }));
      if (absent.length > 0) found.push({ label, file: batch.file, count: absent.length, examples });
    }
  }
  return found;
}
