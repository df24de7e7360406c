import { createHash } from 'node:crypto';
import { ConcordatError, type Limits } from '@concordat/diagnostics';
import type { Extent, Summary } from '@concordat/protocol';
import { isBlankNode, isIri, literal, rdf, type Term, termValue } from '@concordat/rdf';
import type { Regime } from '@concordat/reasoner';
import type { Hidden } from '../local/hide.ts';
import { HeldTriples } from './held-triples.ts';
import type { PagedSelect } from './paged-select.ts';
import { readSchema } from './store-schema.ts';
import { canonicalTerm, isPassingBlankNode, isSafeInQuery } from './store-terms.ts';

const TYPE = rdf('type');
/** Counting distinct values is too costly for a store with more triples. */
const LARGEST_MEASURED_STORE = 5_000_000;
/** The guess for a predicate or class of a store that cannot count in time. */
const UNKNOWN_COUNT = 100_000;

export interface StoreState {
  readonly summary: Summary;
  readonly held: HeldTriples;
  readonly hidden: ReadonlySet<Term>;
  /** Equal when no change was seen. Unlike the version, it does not depend on the labels of blank nodes. */
  readonly fingerprint: string;
}

interface SummaryOptions {
  readonly regime: Regime;
  readonly hidden?: Hidden;
  readonly limits: Limits;
}

type Counts = Map<Term, number[]>;

async function countBy(
  select: PagedSelect,
  key: string,
  aggregates: string[],
  where: string,
  signal: AbortSignal,
): Promise<Counts> {
  const names = aggregates.map((_, index) => `?n${index}`);
  const projection = aggregates.map((aggregate, index) => `(${aggregate} AS ${names[index]})`).join(' ');
  const text = `SELECT ${key} ${projection} WHERE { ${where} } GROUP BY ${key}`;
  const rows = await select.all({ text, variables: [key, ...names], orderBy: [key] }, signal);
  return new Map(
    rows.map(([term, ...counts]) => [canonicalTerm(term), counts.map((count) => Number(termValue(count)))]),
  );
}

/** Counts only guide planning, so a store that refuses to count is asked for the bare list. */
async function listBy(select: PagedSelect, key: string, where: string, signal: AbortSignal): Promise<Counts> {
  try {
    return await countBy(select, key, ['COUNT(*)'], where, signal);
  } catch (error) {
    if (!(error instanceof ConcordatError)) throw error;
    const rows = await select.all(
      { text: `SELECT DISTINCT ${key} WHERE { ${where} }`, variables: [key], orderBy: [key] },
      signal,
    );
    return new Map(rows.map(([term]) => [canonicalTerm(term), [UNKNOWN_COUNT]]));
  }
}

/** Keeps hidden terms out of the counts. Virtuoso gets NOT IN and sameTerm wrong for IRIs. */
function excluding(hidden: ReadonlySet<Term>, variables: readonly string[]): string {
  const texts = [...hidden]
    .filter(isIri)
    .map((term) => literal(termValue(term)))
    .filter(isSafeInQuery);
  if (texts.length === 0) return '';
  const differs = (variable: string): string => texts.map((text) => `STR(${variable}) != ${text}`).join(' && ');
  return variables.map((variable) => ` FILTER(!isIRI(${variable}) || (${differs(variable)}))`).join('');
}

async function readCounts(
  select: PagedSelect,
  held: HeldTriples,
  hidden: ReadonlySet<Term>,
  signal: AbortSignal,
): Promise<[predicates: Counts, classes: Counts]> {
  const predicates = await listBy(select, '?p', `?s ?p ?o${excluding(hidden, ['?s', '?o'])}`, signal);
  const classes: Counts = predicates.has(TYPE)
    ? await listBy(select, '?o', `?s ${TYPE} ?o${excluding(hidden, ['?s'])}`, signal)
    : new Map();
  for (const term of classes.keys()) if (isPassingBlankNode(term) || hidden.has(term)) classes.delete(term);
  for (const [, p, o] of held.triples)
    if (p === TYPE && isBlankNode(o)) classes.set(o, [(classes.get(o)?.[0] ?? 0) + 1]);
  for (const term of hidden) predicates.delete(term);
  return [predicates, classes];
}

/** A store changes between refreshes, so nothing is claimed about where its terms come from. */
function unknownExtent(distinct: number, literals: boolean): Extent {
  return { distinct, literals, blankNodes: true, hosts: null, namespaces: null };
}

const sorted = (counts: Counts): [Term, number[]][] => [...counts].sort(([left], [right]) => (left < right ? -1 : 1));
const digest = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);

export async function readState(
  select: PagedSelect,
  options: SummaryOptions,
  signal: AbortSignal,
): Promise<StoreState> {
  const held = await HeldTriples.read(select, options.limits, signal);
  let [predicates, classes] = await readCounts(select, held, new Set(), signal);
  const schema = await readSchema(
    select,
    { ...options, predicates: [...predicates.keys()], classes: [...classes.keys()] },
    signal,
  );
  const { hidden, regime, concepts } = schema;
  if (hidden.size > 0) [predicates, classes] = await readCounts(select, held, hidden, signal);

  const triples = [...predicates.values()].reduce((sum, [count]) => sum + count, 0);
  const aggregates = ['COUNT(DISTINCT ?s)', 'COUNT(DISTINCT ?o)'];
  const distinct =
    triples > LARGEST_MEASURED_STORE
      ? undefined
      : await countBy(select, '?p', aggregates, `?s ?p ?o${excluding(hidden, ['?s', '?o'])}`, signal).catch(
          (error: unknown) => {
            if (!(error instanceof ConcordatError)) throw error;
          },
        );
  const described = {
    predicates: sorted(predicates).map(([term, [count]]) => {
      const [subjects, objects] = distinct?.get(term) ?? [count, count];
      return { term, count, subjects: unknownExtent(subjects, false), objects: unknownExtent(objects, true) };
    }),
    classes: sorted(classes).map(([term, [count]]) => ({ term, members: unknownExtent(count, false) })),
  };
  const namedClasses = described.classes.filter(({ term }) => !isBlankNode(term));
  const fingerprint = digest(
    described.predicates,
    namedClasses,
    schema.text,
    held.fingerprint(),
    held.whyNotHeld,
    regime,
  );
  const version = digest(fingerprint, held.triples);
  const summary = {
    version,
    regime,
    closed: false,
    joins: true,
    statedTriples: triples,
    triples,
    ...described,
    concepts,
  };
  return { summary, held, hidden, fingerprint };
}
