import { type Location, QueryError } from '@concordat/diagnostics';
import { rowNumbers } from '@concordat/engine';
import { type Atom, call, GLOBAL } from '@concordat/language';
import { relationAtom } from '@concordat/mappings';
import { literal, owl, type Term, xsd } from '@concordat/rdf';
import { groupBy } from '../maps.ts';
import { conceptOf } from './concept-use.ts';
import { type Finding, listed } from './finding.ts';
import type { Inspection } from './inspection.ts';
import { X } from './own-closure.ts';

const MOST_CONFLICTS = 1000;
/** A thing has about one name in each source. */
const usualNames = (sources: number): number => Math.max(10, 2 * sources);

/** Identity that is too wide, or that leads to contradictions. */
export async function findIdentityConflicts(inspection: Inspection): Promise<Finding[]> {
  const things = new MergedThings(inspection);
  return [
    ...largeThings(inspection, things),
    ...(await differentThings(inspection, things)),
    ...(await twoValues(inspection, things)),
  ];
}

/** The things that have several names, by the id of the preferred one. */
class MergedThings {
  readonly sizes: Uint32Array;
  /** The first arrow between two names of each thing: its batch, counted from 1, and its index. */
  private readonly batches: Uint32Array;
  private readonly indexes: Uint32Array;

  constructor(private readonly inspection: Inspection) {
    const { terms, names, arrows } = inspection.gamma;
    [this.sizes, this.batches, this.indexes] = [0, 1, 2].map(() => new Uint32Array(terms.idLimit));
    for (let id = 1; id < terms.idLimit; id++) this.sizes[names.ofId(id)]++;
    for (const [number, batch] of arrows.entries()) {
      for (let index = 0; index < batch.length; index++) {
        const id = names.ofWritten(batch.froms.values[index]);
        if (this.batches[id] !== 0 || names.ofWritten(batch.tos.values[index]) !== id) continue;
        [this.batches[id], this.indexes[id]] = [number + 1, index];
      }
    }
  }

  /** Where the thing gets a second name, if it does. */
  locationOf(id: number): Location | undefined {
    const { gamma, config } = this.inspection;
    const batch = gamma.arrows[(this.batches[id] ?? 0) - 1];
    if (batch !== undefined) return batch.locationAt(this.indexes[id]);
    const term = gamma.terms.term(id);
    return config.links.find(
      (link) => 'namespaces' in link && link.namespaces.some((start) => term.startsWith(start, 1)),
    )?.location;
  }

  namesOf(id: number): string {
    const { gamma } = this.inspection;
    const ids = [id, ...gamma.names.aliasesOf(id)];
    return listed(
      ids.slice(0, 5).map((each) => this.inspection.nameOf(gamma.terms.term(each))),
      ids.length,
    );
  }
}

function largeThings(inspection: Inspection, things: MergedThings): Finding[] {
  const most = usualNames(inspection.sources.length);
  const large = rowNumbers(things.sizes.length).filter((id) => things.sizes[id] > most);
  return Array.from(large.subarray(0, MOST_CONFLICTS), (id) => ({
    kind: 'large-identity',
    severity: 'warning',
    message: `identity makes one thing of ${things.sizes[id]} names, which is suspiciously large: ${things.namesOf(id)}`,
    location: things.locationOf(id) ?? inspection.locationOf(),
  }));
}

/** With preferred names, two things that were stated to differ show as one that differs from itself. */
async function differentThings(inspection: Inspection, things: MergedThings): Promise<Finding[]> {
  const { terms } = inspection.gamma;
  const findings: Finding[] = [];
  for (const source of inspection.sources) {
    const pattern = [X, terms.intern(owl('differentFrom')), X] as const;
    const rows =
      source.count(owl('differentFrom')) === 0 ? [] : await source.rows({ pattern, head: [X], limit: MOST_CONFLICTS });
    const lists = await source.lists(owl('AllDifferent'), [owl('members'), owl('distinctMembers')]);
    const repeats = lists.flatMap((items) => [...groupBy(items, (item) => item)].filter(([, same]) => same.length > 1));
    for (const id of new Set([...rows.flat(), ...repeats.map(([item]) => terms.intern(item))])) {
      const location = things.locationOf(id);
      if (location === undefined) continue;
      const message = `identity merges things that source ${source.label} states to be different: ${things.namesOf(id)}`;
      findings.push({ kind: 'different-things-merged', severity: 'error', message, location });
    }
  }
  return findings;
}

async function twoValues(inspection: Inspection, things: MergedThings): Promise<Finding[]> {
  const { terms, linker, rules } = inspection.gamma;
  const findings: Finding[] = [];
  const declared = await Promise.all(
    inspection.sources.map(async (source) =>
      (await source.members(owl('FunctionalProperty'))).map((property) => [property, source.label] as const),
    ),
  );
  for (const [property, label] of new Map(declared.flat())) {
    const supply =
      rules.find(({ head }) => conceptOf(head)?.term === property)?.location ?? inspection.locationOf(label);
    const name = inspection.writer.labelled(label, property);
    let rows: Term[][];
    try {
      rows = await inspection.select(twoValuesOf(property), ['?x', '?y', '?z'], MOST_CONFLICTS);
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      findings.push({
        kind: 'not-checked',
        severity: 'warning',
        message: `the values of ${name} could not be compared: ${error.message}`,
        location: supply,
      });
      continue;
    }
    const conflicts = rows.filter(
      ([, one, other]) => !linker.candidates(terms.intern(one)).includes(terms.intern(other)),
    );
    const examples = [...groupBy(conflicts, ([thing]) => thing).values()].map(([row]) => row);
    if (examples.length === 0) continue;
    const texts = examples
      .map((row) => row.map((term) => inspection.nameOf(term)))
      .map(([thing, one, other]) => `${thing} has ${one} and ${other}`);
    findings.push({
      kind: 'functional-property',
      severity: 'warning',
      message: `one thing has two values of the functional property ${name}: ${listed(texts)}${rows.length === MOST_CONFLICTS ? ' at least' : ''}`,
      location: things.locationOf(terms.intern(examples[0][0])) ?? supply,
    });
  }
  return findings;
}

/** Each pair once. Values that cannot be compared differ, and a blank node may be anything. */
function twoValuesOf(property: Term): Atom[] {
  const areEqual = call('coalesce', call('=', '?y', '?z'), literal('false', xsd('boolean')));
  const tests = [call('!', areEqual), call('<=', call('str', '?y'), call('str', '?z'))];
  return [
    relationAtom(GLOBAL, property, '?x', '?y'),
    relationAtom(GLOBAL, property, '?x', '?z'),
    ...[call('!', call('sameterm', '?y', '?z')), ...tests].map((expression): Atom => ({ type: 'filter', expression })),
  ];
}
