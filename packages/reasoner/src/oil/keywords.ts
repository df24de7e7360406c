import { owl, rdfs, type Term, xsd } from '@concordat/rdf';
import { oil } from './vocabulary.ts';

export const STATEMENTS: readonly string[] = [
  ...['begin-ontology', 'end-ontology', 'ontology-container', 'ontology-definitions', 'import', 'rule-base'],
  ...['class-def', 'slot-def', 'instance-of', 'related', 'disjoint', 'equivalent', 'covered', '@prefix'],
];

export const CLASS_TYPES: ReadonlyMap<string, Term> = new Map([
  ['primitive', oil('PrimitiveClass')],
  ['defined', oil('DefinedClass')],
]);

export const CLASS_FACETS: ReadonlyMap<string, Term> = new Map([
  ['has-value', oil('HasValue')],
  ['value-type', oil('ValueType')],
]);

export const NUMBER_FACETS: ReadonlyMap<string, Term> = new Map([
  ['min-cardinality', oil('MinCardinality')],
  ['max-cardinality', oil('MaxCardinality')],
  ['cardinality', oil('Cardinality')],
]);

export const FACETS: readonly string[] = [...CLASS_FACETS.keys(), 'has-filler', ...NUMBER_FACETS.keys()];

export const SLOT_CLAUSES: ReadonlyMap<string, Term> = new Map([
  ['subslot-of', rdfs('subPropertyOf')],
  ['domain', rdfs('domain')],
  ['range', rdfs('range')],
  ['inverse', oil('inverseRelationOf')],
]);

export const SLOT_PROPERTIES: ReadonlyMap<string, Term> = new Map([
  ['transitive', oil('TransitiveRelation')],
  ['symmetric', oil('SymmetricRelation')],
  ['reflexive', oil('ReflexiveProperty')],
  ['functional', oil('FunctionalProperty')],
]);

const FRAME_CLAUSES: readonly string[] = ['documentation', 'declared-as'];

export const DUBLIN_CORE: readonly string[] = [
  ...['title', 'creator', 'subject', 'description', 'publisher', 'contributor', 'date', 'type', 'format'],
  ...['identifier', 'source', 'language', 'relation', 'coverage', 'rights'],
];

/** What these names mean in an ontology that does not define them. */
export const PREDEFINED_NAMES: ReadonlyMap<string, Term> = new Map([
  ['top', owl('Thing')],
  ['thing', owl('Thing')],
  ['bottom', owl('Nothing')],
  ['integer', xsd('integer')],
  ['string', xsd('string')],
]);

/** Words that are never names. A name that is spelled like one is written `:name`. */
export const RESERVED: ReadonlySet<string> = new Set([
  ...STATEMENTS,
  ...FACETS,
  ...FRAME_CLAUSES,
  ...['subclass-of', 'slot-constraint', 'subslot-of', 'one-of', 'and', 'or', 'not'],
]);

/** All words with a meaning of their own, if only in some places. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  ...RESERVED,
  ...CLASS_TYPES.keys(),
  ...SLOT_CLAUSES.keys(),
  ...SLOT_PROPERTIES.keys(),
  ...['properties', 'by', 'none'],
]);
