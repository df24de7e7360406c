import type { Slot, Table, TriplePattern } from '@concordat/engine';
import { type Dictionary, TermKind } from '@concordat/rdf';
import type { Condition } from '@concordat/reasoner';

/** What a variable's term must be. A regime works with triples that are not RDF, and guards keep them out of answers. */
export const Guard = { any: 0, notLiteral: 1, iri: 2 } as const;
export type Guard = (typeof Guard)[keyof typeof Guard];

/** The set of rows that any of the queries gives, matched against `args`. Each query has its own variables. */
export interface UnionAtom {
  readonly args: readonly Slot[];
  readonly anyOf: readonly SubQuery[];
}

export type SubAtom = { readonly triple: TriplePattern } | UnionAtom;

export type { Condition };

/** A conjunctive query over one source, whose joins are by equality. */
export interface SubQuery {
  readonly head: readonly Slot[];
  readonly atoms: readonly SubAtom[];
  readonly guards: readonly (readonly [Slot, Guard])[];
  readonly conditions: readonly Condition[];
  /** Left-joined last. Each shares variables only with the atoms and conditions, and leaves its others 0 on no match. */
  readonly optionals?: readonly UnionAtom[];
}

/** Distinct rows of wanted values, for some columns of a result. */
export interface Bindings {
  readonly positions: readonly number[];
  readonly table: Table;
}

export interface SubRequest {
  readonly query: SubQuery;
  /** Only rows whose head has one of these rows at these positions. */
  readonly bindings?: Bindings;
  /** Each head row once. Otherwise once for each match of the query's own variables. */
  readonly distinct: boolean;
  readonly limit?: number;
  /** Answer with one row and one column: the number of rows, as an xsd:integer. */
  readonly count?: boolean;
  /** Match only the triples that the owner stated, without the regime's. */
  readonly stated?: boolean;
  /** A hint: rows are wanted only if their first column is an IRI whose host or namespace has one of these hashes. */
  readonly prefixes?: readonly number[];
  /** The moment of `NOW()`, in milliseconds since 1970. */
  readonly now: number;
}

/** The same query with each term's id replaced, for another dictionary. */
export function mapTerms(query: SubQuery, mapId: (id: number) => number): SubQuery {
  const mapSlot = (slot: Slot): Slot => (slot > 0 ? mapId(slot) : slot);
  const mapUnion = ({ args, anyOf }: UnionAtom): UnionAtom => ({
    args: args.map(mapSlot),
    anyOf: anyOf.map((branch) => mapTerms(branch, mapId)),
  });
  const mapAtom = (atom: SubAtom): SubAtom =>
    'triple' in atom
      ? { triple: [mapSlot(atom.triple[0]), mapSlot(atom.triple[1]), mapSlot(atom.triple[2])] }
      : mapUnion(atom);
  return {
    head: query.head.map(mapSlot),
    atoms: query.atoms.map(mapAtom),
    guards: query.guards,
    conditions: query.conditions.map(({ expression, inputs, target }) => ({
      expression,
      inputs: inputs.map(([variable, slot]) => [variable, mapSlot(slot)]),
      ...(target === undefined ? {} : { target: mapSlot(target) }),
    })),
    ...(query.optionals === undefined ? {} : { optionals: query.optionals.map(mapUnion) }),
  };
}

export function passesGuard(terms: Dictionary, id: number, guard: Guard): boolean {
  if (guard === Guard.any) return true;
  return guard === Guard.iri ? terms.kind(id) === TermKind.iri : terms.kind(id) !== TermKind.literal;
}

/** Whether two matches can give one row, because the head leaves out a variable of the atoms. */
export function mayRepeatRows({ head, atoms, optionals = [] }: SubQuery): boolean {
  const isLeftOut = (slot: Slot): boolean => slot < 0 && !head.includes(slot);
  return [...atoms, ...optionals].some((atom) => ('triple' in atom ? atom.triple : atom.args).some(isLeftOut));
}
