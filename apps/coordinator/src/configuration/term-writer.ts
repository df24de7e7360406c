import type { Declarations } from '@concordat/federation';
import { isStandardTerm } from '@concordat/mappings';
import { BUILT_IN_PREFIXES, isIri, localName, shorten, type Term } from '@concordat/rdf';

const BARE_NAME = /^[A-Za-z]([\w-]*\w)?$/;
/** Variables and keywords. */
const TAKEN = /^([u-z]\d*(-.*)?|type|dom|range|subclass|subproperty|true|false)$/;

type Naming = Pick<Declarations, 'prefixes' | 'constants'> & {
  readonly sources: readonly { readonly name: string; readonly namespace?: string }[];
};

/** Writes terms as briefly as a rule file of the federation can read them back. */
export class TermWriter {
  private readonly prefixes: Readonly<Record<string, string>>;
  private readonly namespaces: ReadonlyMap<string, string | undefined>;

  /** `meaningsOf` gives the concepts that a bare name may mean in G, or in a source without a namespace. */
  constructor(
    private readonly naming: Naming,
    private readonly meaningsOf: (label: string, name: string) => readonly Term[] = () => [],
  ) {
    this.prefixes = { ...BUILT_IN_PREFIXES, ...naming.prefixes };
    this.namespaces = new Map(naming.sources.map(({ name, namespace }) => [name, namespace]));
  }

  /** With a label, a name is bare if it means the term in that source. */
  term(term: Term, label?: string): string {
    const name = label === undefined || !isIri(term) ? '' : this.nameIn(label, term);
    const isBare = BARE_NAME.test(name) && !TAKEN.test(name) && !Object.hasOwn(this.naming.constants, name);
    return isBare ? name : shorten(term, this.prefixes);
  }

  /** As one end of a correspondence. */
  labelled(label: string, term: Term): string {
    return `${label}:${this.term(term, label)}`;
  }

  private nameIn(label: string, term: Term): string {
    const namespace = this.namespaces.get(label);
    if (namespace !== undefined) return term.startsWith(namespace, 1) ? term.slice(namespace.length + 1, -1) : '';
    const meanings = this.meaningsOf(label, localName(term));
    return meanings.length === 1 && meanings[0] === term && !isStandardTerm(term) ? localName(term) : '';
  }
}
