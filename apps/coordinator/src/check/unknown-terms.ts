import { type Location, nearSpelling } from '@concordat/diagnostics';
import { CORRESPONDENCE } from '@concordat/federation';
import { call, GLOBAL, type LabelledTerm } from '@concordat/language';
import { CLOSURE_NAMESPACE, isStandardTerm } from '@concordat/mappings';
import { iriValue, isIri, literal, localName, type Term } from '@concordat/rdf';
import { groupBy } from '../maps.ts';
import { type AbsentTerms, findAbsentEntities } from './absent-entities.ts';
import { conceptOf, placeKey, triplesOf } from './concept-use.ts';
import { counted, type Finding, listed } from './finding.ts';
import type { Inspection } from './inspection.ts';
import { X, Y, Z } from './own-closure.ts';

/** Each search for an entity's near spelling is a request, and looks at a bounded number of names. */
const MOST_SEARCHES = 20;
const MOST_CANDIDATES = 20_000;
/** A concept is compared with every concept of its source. */
const MOST_COMPARISONS = 200;
const MOST_EXAMPLES = 5;

interface Use extends LabelledTerm {
  /** `read` is in a body or before an arrow, `mapped` after an arrow, and `derived` in a head. */
  readonly role: 'read' | 'mapped' | 'derived';
  readonly location: Location;
}

/** Terms of Γ that their source does not have. */
export async function findUnknownTerms(inspection: Inspection): Promise<Finding[]> {
  const { gamma } = inspection;
  const all = [...usesInRules(inspection), ...usesInArrows(inspection)];
  const concepts = all.filter(({ term }) => gamma.concepts.kinds.has(term));
  const keysOf = (uses: readonly Use[]): Set<string> =>
    new Set(uses.flatMap(({ label, term }) => [label + term, GLOBAL + term]));
  const supplied = keysOf(concepts.filter(({ role }) => role !== 'read'));
  const wanted = keysOf(concepts.filter(({ role, label }) => role === 'read' && label !== GLOBAL));
  const derivedEntities = new Set(
    gamma.rules.flatMap(({ head, body }) => [
      head.subject,
      head.object,
      ...body.flatMap((atom) =>
        atom.type === 'bind' && atom.expression.type === 'term' ? [atom.expression.term] : [],
      ),
    ]),
  );

  const suspects = all.filter(({ label, term, role, location }) => {
    if (!gamma.concepts.kinds.has(term)) return !derivedEntities.has(gamma.names.of(term));
    if (isStandardTerm(term) || term.startsWith(CLOSURE_NAMESPACE, 1) || inspection.kindsIn(label, term).length > 0)
      return false;
    // G takes any new term, and a term that Γ both derives and reads is a step of its own.
    if (role === 'read') return !supplied.has(label + term);
    return label !== GLOBAL && !(role === 'derived' && wanted.has(label + term) && inspection.isWritten(location));
  });
  const missing = await notMentioned(inspection, suspects);
  const written = missing.filter(({ location }) => inspection.isWritten(location));
  const nowhere = new Set(
    (
      await notMentioned(
        inspection,
        written.map((use) => ({ ...use, label: GLOBAL })),
      )
    ).map(({ term }) => term),
  );

  const findings: Finding[] = [];
  for (const [use] of groupBy(
    written,
    ({ label, term, location }) => `${label}${term}${placeKey(location)}`,
  ).values()) {
    findings.push(await describe(inspection, use, nowhere.has(use.term), findings.length));
  }
  const linked = missing.filter(({ location }) => !inspection.isWritten(location));
  const derivedIds = new Set([...derivedEntities].map((term) => gamma.terms.find(term)));
  const absent = [
    ...[...groupBy(linked, ({ label, term, location }) => `${label} ${location.file} ${term}`).values()].map(
      ([
        {
          label,
          term,
          location: { file, line },
        },
      ]): AbsentTerms => ({ label, file, count: 1, examples: [{ term, line }] }),
    ),
    ...(await findAbsentEntities(inspection, derivedIds, MOST_EXAMPLES)),
  ];
  for (const group of groupBy(absent, ({ label, file }) => `${label} ${file}`).values())
    findings.push(describeLinked(inspection, group));
  return findings;
}

function* usesInRules({ gamma }: Inspection): Generator<Use> {
  for (const rule of gamma.rules) {
    if (rule.name === CORRESPONDENCE) continue;
    const { head, location } = rule;
    const derived = conceptOf(head);
    if (derived !== undefined) yield { ...derived, role: 'derived', location };
    for (const atom of triplesOf(rule)) {
      const terms = new Set([conceptOf(atom)?.term ?? '', atom.subject, atom.object].filter(isIri));
      for (const term of terms) yield { label: atom.label, term, role: 'read', location };
    }
  }
}

/** Without the entities and values of link files. */
function* usesInArrows({ gamma, linkedArrows, conceptIds }: Inspection): Generator<Use> {
  for (const batch of gamma.arrows) {
    const isLinked = linkedArrows.includes(batch);
    const counts = (id: number): boolean => !isLinked || conceptIds.has(id);
    for (let index = 0; index < batch.length; index++) {
      const [fromCounts, toCounts] = [counts(batch.froms.values[index]), counts(batch.tos.values[index])];
      if (!fromCounts && !toCounts) continue;
      const { from, to, location } = batch.at(index);
      if (fromCounts) yield { ...from, role: 'read', location };
      if (toCounts) yield { ...to, role: 'mapped', location };
    }
  }
}

async function notMentioned(inspection: Inspection, uses: readonly Use[]): Promise<Use[]> {
  const { terms, names } = inspection.gamma;
  const missing: Use[][] = [];
  for (const [label, own] of groupBy(uses, (use) => use.label)) {
    const ids = Uint32Array.from(own, ({ term }) => terms.intern(names.of(term)));
    const found = await inspection.mentionedIn(label, ids);
    missing.push(own.filter((_, index) => !found.has(ids[index])));
  }
  return missing.flat();
}

async function describe(
  inspection: Inspection,
  { label, term, role, location }: Use,
  isNowhere: boolean,
  earlier: number,
): Promise<Finding> {
  const isConcept = inspection.gamma.concepts.kinds.has(term);
  const maySearch = earlier < (isConcept ? MOST_COMPARISONS : MOST_SEARCHES);
  const candidates = !maySearch
    ? []
    : isConcept
      ? inspection.conceptsIn(label)
      : await namesLike(inspection, label, term);
  const near = nearTerm(term, candidates);
  // A head may bring in a new term, a value may not have occurred yet, and an entity is the same in every source.
  const mayBeMeant = !isIri(term) || (near === undefined && (isConcept ? role === 'derived' : !isNowhere));
  const holder = label === GLOBAL ? 'no source has' : `source ${label} does not have`;
  return {
    kind: 'unknown-term',
    severity: mayBeMeant ? 'warning' : 'error',
    message: `${holder} the term ${inspection.writer.term(term, label)}`,
    location,
    suggestion: near && inspection.writer.term(near, label),
  };
}

/** Published mappings often cover more than a source holds, so they get one finding for each file and source. */
function describeLinked(inspection: Inspection, absent: readonly AbsentTerms[]): Finding {
  const [{ label, file }] = absent;
  const count = absent.reduce((sum, each) => sum + each.count, 0);
  const firsts = absent.flatMap((each) => each.examples).sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const examples = firsts.slice(0, MOST_EXAMPLES).map(({ term, line }) => {
    const near = inspection.gamma.concepts.kinds.has(term) ? nearTerm(term, inspection.conceptsIn(label)) : undefined;
    const hint = near === undefined ? '' : `, near ${inspection.writer.term(near, label)}`;
    return `${inspection.writer.term(term, label)} (line ${line}${hint})`;
  });
  const holder = label === GLOBAL ? 'no source has' : `source ${label} does not have`;
  const message = `${holder} ${counted(count, 'term')} of these mappings: ${listed(examples, count)}`;
  return { kind: 'unknown-term', severity: 'warning', message, location: { file, line: firsts[0].line } };
}

function nearTerm(term: Term, candidates: readonly Term[]): Term | undefined {
  if (!isIri(term)) return nearSpelling(term, candidates);
  const name = localName(term);
  const byName = new Map(
    candidates.filter((other) => other !== term && isIri(other)).map((other) => [localName(other), other]),
  );
  // The next number in a series is another thing, and no misspelling.
  const series = name.replace(/\d+/g, '0');
  const others = [...byName.keys()].filter((other) => other.replace(/\d+/g, '0') !== series);
  return byName.get(name) ?? byName.get(nearSpelling(name, others) ?? '');
}

/** Terms of the source that start as this one does. */
async function namesLike({ sources }: Inspection, label: string, term: Term): Promise<Term[]> {
  if (!isIri(term)) return [];
  const start = iriValue(term).slice(0, iriValue(term).length - localName(term).length + 1);
  const expression = call('strstarts', call('str', '?name'), literal(start));
  const found = sources
    .filter((source) => label === GLOBAL || source.label === label)
    .flatMap((source) =>
      [X, Z].map((slot) =>
        source.spelled({
          pattern: [X, Y, Z],
          head: [slot],
          conditions: [{ expression, inputs: [['?name', slot]] }],
          limit: MOST_CANDIDATES,
        }),
      ),
    );
  return (await Promise.all(found)).flat(2);
}
