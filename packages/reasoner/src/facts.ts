import { BUILT_IN_PREFIXES, isBlankNode, type Term } from '@concordat/rdf';
import { OIL_NAMESPACE } from './oil/vocabulary.ts';

/** A solution, by variable names without `?`. An unbound variable is absent. */
export type Row = Readonly<Record<string, Term>>;

/** Expressions see a cell's first term, and so do these rows. */
export function rowOf(variables: readonly string[], cells: readonly (readonly Term[] | undefined)[]): Row {
  return Object.fromEntries(variables.flatMap((name, column) => (cells[column] ? [[name, cells[column][0]]] : [])));
}

/** Answers a SPARQL SELECT query. A blank node has the same label in every answer. */
type Select = (query: string) => AsyncIterable<Row>;

export const QUERY_PREFIXES: Readonly<Record<string, string>> = { ...BUILT_IN_PREFIXES, oil: OIL_NAMESPACE };

const PROLOGUE: string = Object.entries(QUERY_PREFIXES)
  .map(([prefix, namespace]) => `PREFIX ${prefix}: <${namespace}>\n`)
  .join('');

/** Whether a query can name the term. It cannot name a blank node, and it undoes `\u` escapes before it is parsed. */
export function isQueryable(term: Term): boolean {
  return !isBlankNode(term) && !term.includes('\\u');
}

/** The facts of G, or of one source, seen only through queries. So they may be anywhere, and are never copied whole. */
export class Facts {
  constructor(
    private readonly select: Select,
    private readonly graph?: Term,
  ) {}

  of(graph: Term): Facts {
    return new Facts(this.select, graph);
  }

  stream(where: string, projection: string = '*', modifiers: string = ''): AsyncIterable<Row> {
    const pattern = this.graph === undefined ? where : `GRAPH ${this.graph} { ${where} }`;
    return this.select(`${PROLOGUE}SELECT ${projection} WHERE { ${pattern} } ${modifiers}`);
  }

  async rows(where: string, projection?: string, modifiers?: string): Promise<Row[]> {
    const rows: Row[] = [];
    for await (const row of this.stream(where, projection, modifiers)) rows.push(row);
    return rows;
  }

  /** The predicate's objects, by subject. */
  async pairs(predicate: Term): Promise<Map<Term, Term[]>> {
    const pairs = new Map<Term, Term[]>();
    for await (const { s, o } of this.stream(`?s ${predicate} ?o`)) pairs.get(s)?.push(o) ?? pairs.set(s, [o]);
    return pairs;
  }

  async has(where: string): Promise<boolean> {
    return (await this.rows(where, '*', 'LIMIT 1')).length > 0;
  }
}
