import { InputError, nearSpelling } from '@concordat/diagnostics';
import { resolveIri } from '@concordat/language';
import { BUILT_IN_PREFIXES, blankNode, iri, languageLiteral, literal, type Term, xsd } from '@concordat/rdf';
import { RESERVED } from './keywords.ts';
import { contentOf, type Scanner } from './scanner.ts';
import { DC_NAMESPACE, normaliseOilTerm, OIL_NAMESPACE } from './vocabulary.ts';

/**
 * A term, or a name whose IRI is known only once the file and its imports are read: `!name` for a bare name, and
 * `:name` for one in the file's own namespace.
 */
export type Node = Term;

export const OIL_PREFIXES: Readonly<Record<string, string>> = {
  ...BUILT_IN_PREFIXES,
  oil: OIL_NAMESPACE,
  dc: DC_NAMESPACE,
};

/** Reads names and literals, and keeps the prefixes. */
export class TermReader {
  readonly declared = new Map<string, string>();
  private anonymousNodes = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly base: string,
    private readonly blankPrefix: string,
  ) {}

  newNode(): Node {
    return blankNode(`${this.blankPrefix}_g${this.anonymousNodes++}`);
  }

  get atName(): boolean {
    const { kind, text } = this.scanner.next;
    if (kind === 'word') return text[0] !== '@' && !RESERVED.has(this.scanner.keyword);
    return kind === 'prefixed' || kind === 'iri';
  }

  get atLiteral(): boolean {
    return ['string', 'number'].includes(this.scanner.next.kind);
  }

  readPrefixDeclaration(): void {
    const { scanner } = this;
    if (scanner.next.kind !== 'prefixed' || !scanner.next.text.endsWith(':')) throw scanner.unexpected('a prefix');
    const prefix = scanner.take().text.slice(0, -1);
    this.declared.set(prefix, this.readIri());
    scanner.accept('.');
  }

  readName(what: string): Node {
    const { scanner } = this;
    if (!this.atName) throw scanner.unexpected(what);
    if (scanner.next.kind === 'iri') return normaliseOilTerm(iri(this.readIri()));
    const token = scanner.take();
    if (token.kind === 'word') return `!${token.text}`;
    const [prefix, local] = token.text.split(':');
    if (prefix === '_') {
      return blankNode(this.blankPrefix + local.replace(/[^A-Za-z0-9]/g, (other) => `_${other.charCodeAt(0)}_`));
    }
    const namespace = this.declared.get(prefix) ?? (Object.hasOwn(OIL_PREFIXES, prefix) && OIL_PREFIXES[prefix]);
    if (namespace) return normaliseOilTerm(iri(namespace + local));
    if (prefix === '') return token.text;
    const suggestion = nearSpelling(prefix, [...this.declared.keys(), ...Object.keys(OIL_PREFIXES)]);
    throw new InputError(`unknown prefix "${prefix}"`, scanner.locate(token), suggestion);
  }

  /** A name that can stand as a predicate. */
  readSlot(): Node {
    if (this.scanner.next.text.startsWith('_:')) throw this.scanner.unexpected('the name of a slot');
    return this.readName('the name of a slot');
  }

  readValue(): Node {
    return this.atLiteral ? this.readLiteral() : this.readName('a name, a string or a number');
  }

  readLiteral(): Term {
    const { scanner } = this;
    if (!this.atLiteral) throw scanner.unexpected('a string');
    const token = scanner.take();
    if (token.kind === 'number') {
      return literal(token.text, xsd(/e/i.test(token.text) ? 'double' : /\./.test(token.text) ? 'decimal' : 'integer'));
    }
    const text = contentOf(token);
    if (/^@[a-z]+(-[a-z0-9]+)*(?![\p{L}\p{N}_.:-])/iu.test(scanner.restOfLine)) {
      return languageLiteral(text, scanner.take().text.slice(1));
    }
    if (!scanner.restOfLine.startsWith('^^')) return literal(text);
    scanner.take();
    const location = scanner.locate(scanner.next);
    const datatype = this.readName('a datatype');
    if (datatype[0] !== '<') throw new InputError('a datatype needs a declared prefix or an <IRI>', location);
    return literal(text, datatype);
  }

  private readIri(): string {
    const { scanner } = this;
    if (scanner.next.kind !== 'iri') throw scanner.unexpected('an IRI in angle brackets');
    return resolveIri(contentOf(scanner.take()), this.base);
  }
}
