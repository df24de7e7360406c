import type { Location } from '@concordat/diagnostics';
import { call, GLOBAL, type LabelledTerm } from '@concordat/language';
import { isStandardTerm } from '@concordat/mappings';
import { BUILT_IN_PREFIXES, isIri, localName, rdf, rdfs, type Term } from '@concordat/rdf';
import { groupBy } from '../maps.ts';
import { placeKey } from './concept-use.ts';
import type { DisjointPair } from './disjointness.ts';
import type { Finding } from './finding.ts';
import type { Hierarchy } from './hierarchy.ts';
import type { Inspection } from './inspection.ts';
import { X, Y, Z } from './own-closure.ts';

const NUMBERS = /^(decimal|float|double|long|int|short|byte|unsigned\w+|\w*[iI]nteger)$/;
const TEXTS = /^(string|langString|PlainLiteral|normalizedString|token|language|Name|NCName)$/;

/** What a property's values are in one source: by its stated range, or else by its triples. */
interface Values {
  readonly classes: readonly Term[];
  readonly datatypes: readonly Term[];
  readonly literals: boolean;
  readonly resources: boolean;
}

interface Meeting {
  readonly ends: readonly LabelledTerm[];
  readonly location: Location;
}

/** Properties that are mapped to each other, or that two sources share, with values that cannot be the same. */
export async function findRangeClashes(
  inspection: Inspection,
  classes: Hierarchy,
  disjoints: readonly DisjointPair[],
): Promise<Finding[]> {
  const known = new Map<string, Values>();
  const findings: Finding[] = [];
  for (const { ends, location } of meetingsOf(inspection)) {
    for (const end of ends)
      known.set(end.label + end.term, known.get(end.label + end.term) ?? (await readValues(inspection, end)));
    const [one, other] = ends.map(({ label, term }) => known.get(label + term) as Values);
    const verdict = judge(one, other, classes, disjoints);
    if (verdict === undefined) continue;
    const sides = [one, other].map((values, side) => {
      const { label, term } = ends[side];
      const types = [...values.datatypes, ...values.classes].map((type) => inspection.writer.term(type, label));
      return `${inspection.writer.labelled(label, term)} has ${types.join(' and ') || (values.literals ? 'literals' : 'resources')}`;
    });
    findings.push({ ...verdict, message: `${verdict.message}: ${sides.join(', and ')}`, location });
  }
  return findings;
}

function meetingsOf(inspection: Inspection): Meeting[] {
  const mapped = inspection.inclusions.filter(({ from }) => from.kind === 'property');
  const onceEach = groupBy(
    mapped,
    ({ from, to, location }) => [from.label + from.term, to.label + to.term].sort() + placeKey(location),
  );
  const uses = inspection.sources.flatMap(({ label, summary }) =>
    summary.concepts.properties.map((term) => ({ label, term })),
  );
  const shared = [...groupBy(uses, ({ term }) => term)].filter(([term]) => !isStandardTerm(term));
  return [
    ...[...onceEach.values()].map(([{ from, to, location }]) => ({ ends: [from, to], location })),
    ...shared.flatMap(([, users]) =>
      users
        .slice(1)
        .map((user, index) => ({ ends: [users[index], user], location: inspection.locationOf(user.label) })),
    ),
  ];
}

async function readValues({ sources, gamma }: Inspection, { label, term }: LabelledTerm): Promise<Values> {
  const source = sources.find((each) => each.label === label);
  const stating = sources.filter((each) => each === source || label === GLOBAL);
  const pairs = (await Promise.all(stating.map((each) => each.pairs(rdfs('range'))))).flat();
  const ranges = pairs.filter(([property, range]) => property === term && isIri(range)).map(([, range]) => range);
  const classes = ranges.filter((range) => !isStandardTerm(range));
  const objects = source?.summary.predicates.find((predicate) => predicate.term === term)?.objects;
  let datatypes = ranges.filter((range) => range.startsWith(BUILT_IN_PREFIXES.xsd, 1) || range === rdf('langString'));
  if (datatypes.length === 0 && source !== undefined && objects?.literals) {
    const conditions = [{ expression: call('datatype', '?value'), inputs: [['?value', Y] as const], target: Z }];
    datatypes = (await source.spelled({ pattern: [X, gamma.terms.intern(term), Y], head: [Z], conditions })).flat();
  }
  const literals = datatypes.length > 0 || ranges.includes(rdfs('Literal'));
  const holdsResources = objects !== undefined && (objects.blankNodes || objects.hosts?.length !== 0);
  return { classes, datatypes, literals, resources: holdsResources || (classes.length > 0 && !literals) };
}

function judge(
  one: Values,
  other: Values,
  classes: Hierarchy,
  disjoints: readonly DisjointPair[],
): Omit<Finding, 'location'> | undefined {
  if (one.literals !== one.resources && other.literals !== other.resources && one.literals !== other.literals) {
    return {
      kind: 'range-clash',
      severity: 'warning',
      message: 'the ranges clash, for one is of literals and one of resources',
    };
  }
  const families = new Set(one.datatypes.map(familyOf));
  if (
    families.size > 0 &&
    other.datatypes.length > 0 &&
    !other.datatypes.some((type) => families.has(familyOf(type)))
  ) {
    return { kind: 'datatype-clash', severity: 'warning', message: 'the datatypes of the ranges clash' };
  }
  if (one.classes.length === 0 || other.classes.length === 0) return undefined;
  const within = (values: Values, broad: Term): boolean => values.classes.some((type) => classes.isUnder(type, broad));
  if (
    disjoints.some(
      ({ classes: [a, b] }) => (within(one, a) && within(other, b)) || (within(one, b) && within(other, a)),
    )
  ) {
    return { kind: 'range-clash', severity: 'warning', message: 'the ranges clash, for they are disjoint classes' };
  }
  if (other.classes.some((type) => within(one, type)) || one.classes.some((type) => within(other, type)))
    return undefined;
  return { kind: 'range-clash', severity: 'note', message: 'the ranges may clash, for nothing relates their classes' };
}

/** Datatypes of one family have values that can be compared. */
function familyOf(datatype: Term): string {
  const name = isStandardTerm(datatype) ? localName(datatype) : datatype;
  return NUMBERS.test(name) ? 'number' : TEXTS.test(name) ? 'text' : name.replace('Stamp', '');
}
