import { fromRdfJs, isBlankNode, type Term, toRdfJs } from '@concordat/rdf';
import type * as RdfJs from '@rdfjs/types';
import { DataFactory } from 'rdf-data-factory';
import type { QueryService } from '../query-service.ts';
import { termRows } from './term-rows.ts';

type PatternTerm = RdfJs.Term | null | undefined;

const factory = new DataFactory();
const VARIABLES = ['?s', '?p', '?o'];

export function quadOf([subject, predicate, object]: readonly Term[], graph?: RdfJs.NamedNode): RdfJs.Quad {
  return factory.quad(
    toRdfJs(subject) as RdfJs.Quad_Subject,
    toRdfJs(predicate) as RdfJs.NamedNode,
    toRdfJs(object),
    graph,
  );
}

function isOpen(term: PatternTerm): term is RdfJs.Variable | null | undefined {
  return term === null || term === undefined || term.termType === 'Variable';
}

/** The facts of G, or of one named graph, that fit the pattern. */
async function* matchIn(
  service: QueryService,
  pattern: readonly (Term | undefined)[],
  graph?: RdfJs.NamedNode,
): AsyncIterable<RdfJs.Quad> {
  // SPARQL cannot name a blank node, so those are compared here.
  const isSent = pattern.map((term) => term !== undefined && !isBlankNode(term));
  const triple = pattern.map((term, position) => (isSent[position] ? term : VARIABLES[position])).join(' ');
  const where = graph === undefined ? triple : `GRAPH ${fromRdfJs(graph)} { ${triple} }`;
  for await (const rows of termRows(await service.execute(`SELECT DISTINCT ?s ?p ?o WHERE { ${where} }`))) {
    for (const row of rows) {
      const found = pattern.map((term, position) => row[position]?.[0] ?? term ?? '');
      if (pattern.every((term, position) => term === undefined || term === found[position])) yield quadOf(found, graph);
    }
  }
}

/** G is the default graph, and each source's facts are a named graph. An open graph stands for all of them. */
export async function* matchQuads(
  service: QueryService,
  graphs: readonly Term[],
  triple: readonly PatternTerm[],
  graph: PatternTerm,
): AsyncIterable<RdfJs.Quad> {
  const [subject, predicate] = triple;
  if (subject?.termType === 'Literal' || !(isOpen(predicate) || predicate.termType === 'NamedNode')) return;
  if (triple.some((term) => term?.termType === 'Quad' || term?.termType === 'DefaultGraph')) return;
  const pattern = triple.map((term) => (isOpen(term) ? undefined : fromRdfJs(term)));
  if (isOpen(graph) || graph.termType === 'DefaultGraph') yield* matchIn(service, pattern);
  for (const name of new Set(graphs)) {
    const named = toRdfJs(name) as RdfJs.NamedNode;
    if (isOpen(graph) || named.equals(graph)) yield* matchIn(service, pattern, named);
  }
}
