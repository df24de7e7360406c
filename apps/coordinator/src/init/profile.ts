import { buildDataset } from '@concordat/agent';
import { GrowingGraph } from '@concordat/engine';
import { isStandardTerm } from '@concordat/mappings';
import { type Dictionary, iriValue, localName, rdfs, skos, type Term, TermKind, termValue } from '@concordat/rdf';
import { closeGraph, loadRegime, loadSourceFile, NO_REGIME } from '@concordat/reasoner';

export interface ConceptProfile {
  readonly term: Term;
  readonly kind: 'class' | 'property';
  readonly labels: readonly string[];
  /** The local names of a property's domains, and of its ranges. */
  readonly signature: readonly (readonly string[])[];
}

/** One file, closed under RDFS. Its ids are those of a dictionary that all profiles share. */
export interface SourceProfile {
  readonly name: string;
  readonly file: string;
  readonly triples: number;
  readonly graph: GrowingGraph;
  readonly prefixes: ReadonlyMap<string, string>;
  /** Where most of its concepts are. */
  readonly namespace: string | undefined;
  /** Those that deserve a prefix: the commonest of its concepts, and of its entities. */
  readonly usedNamespaces: readonly string[];
  readonly concepts: readonly ConceptProfile[];
  /** The IRIs that it mentions, apart from concepts. */
  readonly entities: ReadonlySet<number>;
}

const MOST_NAMESPACES = 10;
const LABELS: readonly Term[] = [rdfs('label'), skos('prefLabel')];

export function namespaceOf(term: Term): string {
  const value = iriValue(term);
  return value.slice(0, value.length - localName(term).length);
}

export async function profileFile(name: string, file: string, terms: Dictionary): Promise<SourceProfile> {
  const graph = new GrowingGraph();
  const prefixes = new Map<string, string>();
  await loadSourceFile(file, terms, (s, p, o) => void graph.add(s, p, o), {
    blankPrefix: `${name}_`,
    onPrefix: (prefix, namespace) => void prefixes.set(prefix, namespace),
  });
  const triples = graph.size;
  closeGraph(graph, await loadRegime(['rdfs']), terms);
  const { summary } = await buildDataset({ terms, stated: graph.toTable(), regime: NO_REGIME, version: name });
  const profileOf =
    (kind: ConceptProfile['kind']) =>
    (term: Term): ConceptProfile => ({
      term,
      kind,
      labels: labelsOf(terms.find(term), graph, terms),
      signature: signatureOf(terms.find(term), graph, terms),
    });
  const all = [
    ...summary.concepts.classes.map(profileOf('class')),
    ...summary.concepts.properties.map(profileOf('property')),
  ];
  const concepts = all
    .filter(({ term }) => !isStandardTerm(term))
    .sort((one, other) => (one.term < other.term ? -1 : 1));

  const entities = new Set<number>();
  graph.match(0, 0, 0, (subject, _predicate, object) => {
    if (terms.kind(subject) === TermKind.iri) entities.add(subject);
    if (terms.kind(object) === TermKind.iri) entities.add(object);
  });
  for (const { term } of all) entities.delete(terms.find(term));
  const ofConcepts = commonestNamespaces(
    concepts.map(({ term }) => term),
    1,
  );
  // An address that stands alone, such as a home page, gains nothing from a prefix.
  const ofEntities = commonestNamespaces(
    Array.from(entities, (id) => terms.term(id)),
    2,
  );
  const usedNamespaces = [...ofConcepts, ...ofEntities];
  return { name, file, triples, graph, prefixes, namespace: ofConcepts[0], usedNamespaces, concepts, entities };
}

export function labelsOf(id: number, graph: GrowingGraph, terms: Dictionary): string[] {
  const objects = LABELS.map((label) => terms.find(label)).flatMap((label) =>
    label === 0 ? [] : graph.objects(id, label),
  );
  return objects
    .filter((object) => terms.kind(object) === TermKind.literal)
    .map((object) => termValue(terms.term(object)));
}

function signatureOf(id: number, graph: GrowingGraph, terms: Dictionary): string[][] {
  return ['domain', 'range'].map((end) => {
    const classes = graph.objects(id, terms.intern(rdfs(end))).filter((type) => terms.kind(type) === TermKind.iri);
    return classes.map((type) => terms.term(type)).map((type) => (isStandardTerm(type) ? 'value' : localName(type)));
  });
}

function commonestNamespaces(terms: readonly Term[], fewestTerms: number): string[] {
  const counts = new Map<string, number>();
  for (const namespace of terms.map(namespaceOf)) counts.set(namespace, (counts.get(namespace) ?? 0) + 1);
  return [...counts]
    .filter(([, count]) => count >= fewestTerms)
    .sort((one, other) => other[1] - one[1])
    .slice(0, MOST_NAMESPACES)
    .map(([namespace]) => namespace);
}
