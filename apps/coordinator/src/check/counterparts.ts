import { rowNumbers } from '@concordat/engine';
import type { Gamma } from '@concordat/federation';
import { TermKind } from '@concordat/rdf';

/** The entities that correspondences speak of, by their preferred names. */
export class Counterparts {
  /** Undefined when namespaces are linked, because then there is no list of them. */
  readonly listed: Uint32Array | undefined;
  /** By id. */
  private readonly named: Uint8Array;

  constructor(
    private readonly gamma: Gamma,
    conceptIds: ReadonlySet<number>,
    private readonly namespaces: readonly string[],
  ) {
    const { terms, names } = gamma;
    this.named = new Uint8Array(terms.idLimit);
    for (const ids of gamma.arrows.flatMap(({ froms, tos }) => [froms.toArray(), tos.toArray()])) {
      for (const id of ids)
        if (terms.kind(id) === TermKind.iri && !conceptIds.has(id)) this.named[names.ofWritten(id)] = 1;
    }
    this.listed =
      namespaces.length > 0 ? undefined : rowNumbers(this.named.length).filter((id) => this.named[id] === 1);
  }

  has(id: number): boolean {
    if (this.named[id] === 1) return true;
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
