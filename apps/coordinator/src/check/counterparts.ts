import type { Gamma } from '@concordat/federation';
import { isIri, TermKind } from '@concordat/rdf';

/** The entities that correspondences speak of, by their preferred names. */
export class Counterparts {
  /** Undefined when namespaces are linked, because then there is no list of them. */
  readonly listed: readonly number[] | undefined;
  private readonly named = new Set<number>();

  constructor(
    private readonly gamma: Gamma,
    private readonly namespaces: readonly string[],
  ) {
    const { terms, names, concepts } = gamma;
    for (const batch of gamma.arrows) {
      for (const { from, to } of batch) {
        for (const { term } of [from, to])
          if (isIri(term) && !concepts.kinds.has(term)) this.named.add(terms.intern(names.of(term)));
      }
    }
    this.listed = namespaces.length > 0 ? undefined : [...this.named];
  }

  has(id: number): boolean {
    if (this.named.has(id)) return true;
    if (this.namespaces.length === 0 || this.gamma.terms.kind(id) !== TermKind.iri) return false;
    const term = this.gamma.terms.term(id);
    return this.namespaces.some((namespace) => term.startsWith(namespace, 1));
  }

  /** The term itself, and those that correspondences lead to or come from. */
  of(id: number): readonly number[] {
    const { linker } = this.gamma;
    if (!linker.isScoped(id)) return linker.candidates(id);
    return linker.candidates(linker.wildcards(Uint32Array.of(id))[0]);
  }
}
