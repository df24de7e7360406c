import { GLOBAL } from '@concordat/language';
import { type Extent, hostHash, namespaceHash, type Summary } from '@concordat/protocol';
import { BUILT_IN_PREFIXES, Dictionary, isIri, type Term, TermKind } from '@concordat/rdf';
import type { LinkedSource } from './link.ts';

/** IRIs that each have a namespace of their own would otherwise cost a search each. */
const MOST_NAMESPACES = 10_000;
const SHARED_NAMESPACES: readonly string[] = Object.values(BUILT_IN_PREFIXES).map((namespace) => `<${namespace}`);
const NOBODY: readonly string[] = [];

interface Footprint {
  readonly name: string;
  readonly declared: string | undefined;
  /** Hashes of namespaces: of what the source describes, and of what it only mentions. */
  readonly described: ReadonlySet<number>;
  readonly mentioned: ReadonlySet<number>;
  readonly hosts: ReadonlySet<number>;
}

/** Whether the term is of RDF, RDFS, OWL, XSD or SKOS, which belong to no one source. */
export function isStandardTerm(term: Term): boolean {
  return SHARED_NAMESPACES.some((namespace) => term.startsWith(namespace));
}

/** Tells from the sources' summaries whose a term is. */
export class SourceFinder {
  readonly names: readonly string[];
  private readonly users = new Map<Term, string[]>();
  private readonly footprints: readonly Footprint[];

  /** The namespaces met so far, each with the opening bracket of its IRIs. */
  private readonly openings = new Dictionary();
  private readonly homes: string[] = [];
  /** The concepts have the ids below this. */
  private readonly firstOtherId: number;

  /** `terms` must be empty. */
  constructor(
    sources: readonly LinkedSource[],
    private readonly terms: Dictionary,
  ) {
    this.names = sources.map(({ name }) => name);
    for (const { name, summary } of sources) {
      for (const concept of conceptsOf(summary)) this.users.set(concept, [...this.usersOf(concept), name]);
    }
    for (const concept of this.users.keys()) terms.intern(concept);
    this.firstOtherId = terms.idLimit;
    this.footprints = sources.map((source) => this.footprintOf(source));
  }

  /** The sources that use the term as a class or a property. */
  usersOf(term: Term): readonly string[] {
    return this.users.get(term) ?? NOBODY;
  }

  /** The sources that use the most of these terms as concepts. */
  bestUsersOf(terms: Iterable<Term>): readonly string[] {
    const votes = new Map<string, number>();
    for (const term of terms) {
      if (!isStandardTerm(term)) for (const name of this.usersOf(term)) votes.set(name, (votes.get(name) ?? 0) + 1);
    }
    const most = Math.max(...votes.values());
    return [...votes.keys()].filter((name) => votes.get(name) === most);
  }

  /** The one source to which an IRI's namespace points, or else G, which sees every source. */
  homeOf(term: Term): string {
    return isIri(term) ? this.homeOfIri(this.terms.intern(term)) : GLOBAL;
  }

  /** The same by id. It is quick, because a file may have millions. */
  homeOfIri(id: number): string {
    const { terms, openings } = this;
    const [page, start, end] = [terms.page(id), terms.start(id), endOfNamespace(terms, id)];
    const known = openings.findBytes(page, start, end);
    if (known !== 0) return this.homes[known];
    if (openings.idLimit > MOST_NAMESPACES) return GLOBAL;
    const home = this.search(id);
    this.homes[openings.internBytes(page, start, end)] = home;
    return home;
  }

  /** Whether it is an IRI that no source uses as a concept. */
  isEntity(id: number): boolean {
    return id >= this.firstOtherId && this.terms.kind(id) === TermKind.iri;
  }

  private search(id: number): string {
    const { terms } = this;
    const term = terms.term(id);
    const namespace = namespaceHash(terms, id);
    const host = hostHash(terms, id);
    const clues: readonly ((footprint: Footprint) => boolean)[] = [
      ({ declared }): boolean => declared !== undefined && term.startsWith(declared, 1),
      ({ described }): boolean => described.has(namespace),
      ({ mentioned }): boolean => mentioned.has(namespace),
      ({ hosts }): boolean => hosts.has(host),
    ];
    for (const clue of clues) {
      const fitting = this.footprints.filter(clue);
      if (fitting.length > 0) return fitting.length === 1 ? fitting[0].name : GLOBAL;
    }
    return GLOBAL;
  }

  private footprintOf({ name, namespace, summary }: LinkedSource): Footprint {
    const subjects = summary?.predicates.map((predicate) => predicate.subjects) ?? [];
    const objects = summary?.predicates.map((predicate) => predicate.objects) ?? [];
    const namespacesOf = (extents: readonly Extent[]): number[] => extents.flatMap((extent) => extent.namespaces ?? []);
    const concepts = [...conceptsOf(summary)].map((term) => namespaceHash(this.terms, this.terms.intern(term)));
    return {
      name,
      declared: namespace,
      described: new Set([...namespacesOf(subjects), ...concepts]),
      mentioned: new Set(namespacesOf(objects)),
      // A host is weak evidence, and stands in only for namespaces that were too many to list.
      hosts: new Set(subjects.flatMap((extent) => (extent.namespaces === null ? (extent.hosts ?? []) : []))),
    };
  }
}

function conceptsOf(summary: Summary | undefined): Set<Term> {
  return new Set(summary === undefined ? [] : [...summary.concepts.classes, ...summary.concepts.properties]);
}

/** In the IRI's page: just after its last `/`, `#` or `:`. */
function endOfNamespace(terms: Dictionary, id: number): number {
  const page = terms.page(id);
  const start = terms.start(id);
  let end = terms.end(id) - 1;
  while (end > start && page[end - 1] !== 0x2f && page[end - 1] !== 0x23 && page[end - 1] !== 0x3a) end--;
  return end;
}
