/** Whether one graph entails another: https://www.w3.org/TR/rdf11-mt/#entailment-rules-informative */
import type { Limits } from '@concordat/diagnostics';
import type { GrowingGraph } from '@concordat/engine';
import { isVariable } from '@concordat/language';
import {
  BUILT_IN_PREFIXES,
  type Dictionary,
  isIri,
  isLiteral,
  literalParts,
  rdf,
  rdfs,
  type Term,
  type Triple,
  xsd,
} from '@concordat/rdf';
import type { Regime } from '../regime.ts';
import { closeTriples } from '../regimes/close-triples.ts';
import { matchBody } from '../rules/close-graph.ts';
import { areDisjointDatatypes, isIllTyped, isValueOf, KNOWN_DATATYPES, valueKey } from './datatypes.ts';
import { withoutInstance } from './find-instance.ts';
import { fillMessage } from './finding.ts';

interface EntailmentOptions {
  readonly regime: Regime;
  /** Those whose literals are compared by value and may clash. By default all that are known, unless the regime is empty. */
  readonly datatypes?: readonly Term[];
  readonly limits?: Limits;
}

interface Entailment {
  /** Premises that contradict themselves entail everything. */
  readonly holds: boolean;
  readonly contradictions: readonly string[];
  /** The conclusion's triples that do not follow, with those that share their blank nodes. */
  readonly missing: readonly Triple[];
}

const TYPE = rdf('type');

function isMembershipProperty(term: Term): boolean {
  return term.startsWith(`<${BUILT_IN_PREFIXES.rdf}_`) && /#_[1-9]\d*>$/.test(term);
}

/** The part of a regime's endless axioms that speaks of these terms. */
function axiomsAbout(terms: ReadonlySet<Term>, regime: Regime, datatypes: ReadonlySet<Term>): Triple[] {
  const runs = (name: string): boolean => regime.rules.some((rule) => rule.name === name);
  const typing = (term: Term): Term[] => {
    if (isLiteral(term)) {
      return datatypes.has(literalParts(term).datatype) ? [...datatypes].filter((type) => isValueOf(term, type)) : [];
    }
    return [
      ...(runs('rdf1') && isMembershipProperty(term) ? [rdf('Property')] : []),
      ...(runs('rdfs4a') && isIri(term) ? [rdfs('Resource')] : []),
      ...(runs('rdfs13') && datatypes.has(term) ? [rdfs('Datatype')] : []),
    ];
  };
  return [...terms, ...datatypes, rdf('_1')].flatMap((term) => typing(term).map((type): Triple => [term, TYPE, type]));
}

function datatypeClashes(graph: GrowingGraph, terms: Dictionary, datatypes: ReadonlySet<Term>): string[] {
  const clashes: string[] = [];
  const firstDatatypes = new Map<Term, Term>();
  for (const datatype of datatypes) {
    graph.match(0, terms.intern(TYPE), terms.intern(datatype), (id: number): void => {
      const member = terms.term(id);
      const earlier = firstDatatypes.get(member) ?? datatype;
      firstDatatypes.set(member, earlier);
      if (isLiteral(member) && datatypes.has(literalParts(member).datatype)) {
        if (isValueOf(member, datatype) === false) clashes.push(`${member} is no value of ${datatype}`);
      } else if (areDisjointDatatypes(earlier, datatype)) clashes.push(`${member} is both ${earlier} and ${datatype}`);
    });
    graph.match(
      terms.intern(datatype),
      terms.intern(rdfs('subClassOf')),
      0,
      (_s: number, _p: number, id: number): void => {
        const parent = terms.term(id);
        if (datatypes.has(parent) && areDisjointDatatypes(datatype, parent))
          clashes.push(`${datatype} cannot be under ${parent}`);
      },
    );
  }
  return clashes;
}

function violations(graph: GrowingGraph, terms: Dictionary, regime: Regime): string[] {
  return regime.constraints
    .filter(({ kind }) => kind === 'violation')
    .flatMap(({ body, message }) =>
      matchBody(graph, body, terms).map((match) => {
        const row = Object.fromEntries(
          [...match].filter(([name]) => isVariable(name)).map(([name, id]) => [name.slice(1), terms.term(id)]),
        );
        return fillMessage(message, row, (term) => term);
      }),
    );
}

export function checkEntailment(
  premises: readonly Triple[],
  conclusion: readonly Triple[],
  options: EntailmentOptions,
): Entailment {
  const { regime, limits } = options;
  const datatypes = new Set(
    regime.rules.length === 0 && options.datatypes === undefined ? [] : (options.datatypes ?? KNOWN_DATATYPES),
  );
  if (regime.rules.length > 0) datatypes.add(xsd('string')).add(rdf('langString'));
  const isRecognised = (term: Term): boolean => isLiteral(term) && datatypes.has(literalParts(term).datatype);

  // Literals of one value all become the first of them.
  const representatives = new Map<string, Term>();
  const byValue = ([subject, predicate, object]: Triple): Triple => {
    if (!isRecognised(object)) return [subject, predicate, object];
    const key = valueKey(object);
    if (!representatives.has(key)) representatives.set(key, object);
    return [subject, predicate, representatives.get(key) ?? object];
  };
  const given = premises.map(byValue);
  const wanted = new Map(conclusion.map((triple): [Triple, Triple] => [byValue(triple), triple]));
  const axioms = axiomsAbout(new Set([...given, ...wanted.keys()].flat()), regime, datatypes);
  const { graph, terms } = closeTriples([...given, ...axioms], regime, limits);

  const illTyped = given.map(([, , object]) => object).filter((term) => isRecognised(term) && isIllTyped(term));
  const contradictions = new Set([
    ...illTyped.map((term) => `${term} is ill-typed`),
    ...datatypeClashes(graph, terms, datatypes),
    ...violations(graph, terms, regime),
  ]);
  const missing = contradictions.size > 0 ? [] : withoutInstance(graph, terms, [...wanted.keys()]);
  return {
    holds: missing.length === 0,
    contradictions: [...contradictions],
    missing: missing.map((triple) => wanted.get(triple) ?? triple),
  };
}
