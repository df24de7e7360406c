import { stat } from 'node:fs/promises';
import type { Limits } from '@concordat/diagnostics';
import { owl, type PairHandler, rdf, rdfs, siftRdfFile, type Term } from '@concordat/rdf';
import { AlignmentGraph } from './alignment/graph-nodes.ts';
import { readCells } from './alignment/read-cells.ts';
import type { Collector } from './collector.ts';
import type { LinkContext, SourceTriplesLink } from './link.ts';
import { type ConceptKind, MAPPING_PREDICATES } from './relations.ts';

/** In N-Triples, roughly. */
const BYTES_PER_LINK = 100;
const MOST_RESERVED = 1 << 22;
const TYPE = rdf('type');
const DECLARATIONS: ReadonlyMap<Term, ConceptKind> = new Map<Term, ConceptKind>([
  [rdfs('Class'), 'class'],
  [owl('Class'), 'class'],
  [rdf('Property'), 'property'],
  [owl('ObjectProperty'), 'property'],
  [owl('DatatypeProperty'), 'property'],
]);

/** Reads the mapping triples of an RDF file, and the cells of an alignment that is written as plain RDF. */
export async function readRdfLinks(file: string, collector: Collector, limits: Limits): Promise<void> {
  const declared = new Map<Term, ConceptKind>();
  const alignment = new AlignmentGraph();
  const handlers = new Map<Term, PairHandler>();
  for (const [predicate, relation] of MAPPING_PREDICATES) {
    handlers.set(predicate, (subject, object, line = 1) => {
      if (collector.admits(relation, line)) collector.addIds(subject, relation, object, line);
    });
  }
  collector.arrows.reserve(Math.min(MOST_RESERVED, Math.floor((await stat(file)).size / BYTES_PER_LINK)));
  await siftRdfFile(
    file,
    collector.arrows.terms,
    handlers,
    (subject, predicate, object, _graph, line = 1) => {
      const kind = predicate === TYPE ? DECLARATIONS.get(object) : undefined;
      if (kind !== undefined) declared.set(subject, kind);
      else if (!alignment.take(subject, predicate, object, line)) collector.skip('the triple is not a mapping', line);
    },
    { limits },
  );
  collector.declare(declared);
  readCells(alignment.cells(), file, collector);
}

export async function readSourceLinks(
  link: SourceTriplesLink,
  collector: Collector,
  context: LinkContext,
): Promise<void> {
  const line = link.location.line ?? 1;
  for (const [subject, predicate, object] of await context.triplesOf(link.source, [...MAPPING_PREDICATES.keys()])) {
    const relation = MAPPING_PREDICATES.get(predicate);
    if (relation !== undefined && collector.admits(relation, line)) collector.add(subject, relation, object, line);
  }
}
