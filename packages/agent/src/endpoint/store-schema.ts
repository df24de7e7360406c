import type { Limits } from '@concordat/diagnostics';
import { GrowingGraph, TripleIndex } from '@concordat/engine';
import type { Summary } from '@concordat/protocol';
import { blankNode, Dictionary, isBlankNode, isIri, owl, rdf, rdfs, type Term } from '@concordat/rdf';
import type { Regime } from '@concordat/reasoner';
import { closureOf } from '../local/closure.ts';
import { type Hidden, withoutHidden } from '../local/hide.ts';
import { inTurns } from '../local/in-turns.ts';
import { summarise } from '../local/summarise.ts';
import type { PagedSelect, Row } from './paged-select.ts';
import { isSafeInQuery, relabeller } from './store-terms.ts';

const TYPE = rdf('type');
const SCHEMA_PREDICATES = [
  ...['subClassOf', 'subPropertyOf', 'domain', 'range'].map(rdfs),
  ...['equivalentClass', 'equivalentProperty', 'inverseOf'].map(owl),
];
const META_CLASSES = [rdfs('Class'), owl('Class'), rdf('Property'), owl('ObjectProperty'), owl('DatatypeProperty')];

interface StoreSchema {
  readonly concepts: Summary['concepts'];
  /** The hidden classes and properties, with all below them. */
  readonly hidden: ReadonlySet<Term>;
  /** Without the rules that mention what is hidden. */
  readonly regime: Regime;
  /** The triples read, sorted and without labels, to notice a change. */
  readonly text: string;
}

interface SchemaRequest {
  readonly predicates: readonly Term[];
  readonly classes: readonly Term[];
  readonly regime: Regime;
  readonly hidden?: Hidden;
  readonly limits: Limits;
}

/**
 * Finds the concepts of a store's closure without its data: it closes the schema together with one made-up triple for
 * each predicate and class, and reads more only where that shows a predicate or class to be part of the schema.
 */
export async function readSchema(
  select: PagedSelect,
  request: SchemaRequest,
  signal: AbortSignal,
): Promise<StoreSchema> {
  const { regime, limits } = request;
  const terms = new Dictionary();
  const id = (term: Term): number => terms.intern(term);
  const fresh = (): Term => blankNode(`made${terms.idLimit}`);
  const stated = new GrowingGraph();
  const lines: string[] = [];
  const add = ([s, p, o]: Row): boolean => stated.add(id(s), id(p), id(o));
  const probe = (p: Term, object?: Term): [number, number, number] => {
    const triple: [number, number, number] = [id(fresh()), id(p), id(object ?? fresh())];
    stated.add(...triple);
    return triple;
  };
  const readable = (term: Term): boolean => isIri(term) && isSafeInQuery(term);
  const predicateProbes = new Map(request.predicates.map((term) => [term, probe(term)]));
  const classProbes = new Map(request.classes.map((term) => [term, probe(TYPE, term)[0]]));

  const asked = new Set<string>();
  /** Reads the distinct values of the pattern's variables. A position that is undefined is of no interest. */
  async function read(subject: string | undefined, predicate: Term, object: string | undefined): Promise<void> {
    const variables = [subject, object].filter((part): part is string => part?.[0] === '?');
    const text = `SELECT DISTINCT ${variables.join(' ')} WHERE { ${subject ?? '?a'} ${predicate} ${object ?? '?b'} }`;
    if (asked.has(text) || !readable(predicate)) return;
    asked.add(text);
    for await (const page of select.pages({ text, variables, orderBy: variables }, signal)) {
      const relabel = relabeller(`read${terms.idLimit}_`);
      for (const row of page) {
        const valueAt = (part = fresh()): Term =>
          variables.includes(part) ? relabel(row[variables.indexOf(part)]) : part;
        const triple = [valueAt(subject), predicate, valueAt(object)];
        add(triple);
        lines.push(triple.map((term) => (isBlankNode(term) ? '_' : term)).join(' '));
      }
    }
  }

  for (let before = -1; asked.size > before; ) {
    before = asked.size;
    const { graph: closure } = await inTurns(closureOf(stated.toTable(), regime, terms, limits));
    const isMeta = (node: number): boolean => META_CLASSES.some((meta) => closure.has(node, id(TYPE), id(meta)));
    const isLinked = (s: number, o: number): boolean =>
      SCHEMA_PREDICATES.some((p) => closure.has(s, id(p), o) || closure.has(o, id(p), s));
    for (const [predicate, [s, , o]] of predicateProbes) {
      if (isLinked(s, o)) await read('?s', predicate, '?o');
      else if (predicate !== TYPE) {
        if (isMeta(s)) await read('?s', predicate, undefined);
        if (isMeta(o) || closure.has(s, id(TYPE), o)) await read(undefined, predicate, '?o');
      }
    }
    for (const [term, member] of classProbes) if (isMeta(member) && readable(term)) await read('?s', TYPE, term);
  }

  const { hidden = { classes: [], properties: [] } } = request;
  const all = stated.toTable();
  const hides = hidden.classes.length + hidden.properties.length > 0;
  const visible = hides
    ? await inTurns(withoutHidden(all, regime, hidden, terms, limits))
    : { stated: all, regime, ids: [] };
  const { graph: closure } = await inTurns(closureOf(visible.stated, visible.regime, terms, limits));
  return {
    concepts: summarise(new TripleIndex(closure.toTable(), terms.idLimit), terms).concepts,
    hidden: new Set(Array.from(visible.ids, (hiddenId) => terms.term(hiddenId))),
    regime: visible.regime,
    text: lines.sort().join('\n'),
  };
}
