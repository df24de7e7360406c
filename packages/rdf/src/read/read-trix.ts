import { nearSpelling } from '@concordat/diagnostics';
import type { SaxesTagNS } from 'saxes';
import { blankNode, iri, isIri, isLanguageTag, isLiteral, languageLiteral, literal, type Term } from '../term.ts';
import type { Reading } from './reading.ts';
import { XmlLiteral } from './xml-literal.ts';
import { XmlStream } from './xml-stream.ts';

const TERM_ELEMENTS = ['uri', 'id', 'plainLiteral', 'typedLiteral'];
const CHILDREN: Readonly<Record<string, readonly string[]>> = {
  document: ['TriX', 'trix'],
  TriX: ['graph'],
  trix: ['graph'],
  graph: ['uri', 'id', 'triple'],
  triple: TERM_ELEMENTS,
};

export function readTrix(texts: AsyncIterable<string>, reading: Reading): Promise<void> {
  const xml = new XmlStream(reading);
  const path = ['document'];
  const bases = [reading.base];
  let graph: Term | undefined;
  let triple: Term[] = [];
  let text = '';
  /** A typed literal may hold elements, and is then their markup. */
  let markup: XmlLiteral | undefined;

  const absolute = (reference: string): string => xml.resolve(reference, bases[bases.length - 1]);

  function termOf({ local, attributes }: SaxesTagNS): Term {
    if (local === 'uri') return iri(absolute(text.trim()));
    if (local === 'id') return blankNode(reading.blankLabel(text.trim()));
    if (local === 'typedLiteral') {
      if (!('datatype' in attributes)) throw xml.error('a typedLiteral needs a datatype');
      return literal(markup?.value ?? text, iri(absolute(attributes.datatype.value)));
    }
    const language = attributes['xml:lang']?.value;
    if (language && !isLanguageTag(language)) throw xml.error(`${JSON.stringify(language)} is not a language tag`);
    return language ? languageLiteral(text, language) : literal(text);
  }

  function emitTriple(): void {
    const [s, p, o] = triple;
    if (triple.length !== 3) throw xml.error(`a triple has three terms, and this one has ${triple.length}`);
    if (isLiteral(s) || !isIri(p))
      throw xml.error('RDF allows no literal as a subject, and only an IRI as a predicate');
    reading.emit(s, p, o, graph, xml.line);
  }

  return xml.read(texts, {
    open(tag: SaxesTagNS): void {
      const parent = path[path.length - 1];
      if (parent === 'typedLiteral') {
        if (markup === undefined) {
          markup = new XmlLiteral();
          markup.text(text);
        }
        markup.open(tag);
        return;
      }
      const allowed = CHILDREN[parent] ?? [];
      if (!allowed.includes(tag.local)) {
        throw xml.error(`TriX allows no element ${tag.name} here`, nearSpelling(tag.local, allowed));
      }
      path.push(tag.local);
      bases.push(absolute(tag.attributes['xml:base']?.value ?? bases[bases.length - 1]));
      text = '';
      markup = undefined;
      if (tag.local === 'graph') graph = undefined;
      if (tag.local === 'triple') triple = [];
    },
    text(more: string): void {
      if (markup) markup.text(more);
      else if (TERM_ELEMENTS.includes(path[path.length - 1])) text += more;
      else if (more.trim() !== '') throw xml.error(`unexpected text ${JSON.stringify(more.trim().slice(0, 40))}`);
    },
    close(tag: SaxesTagNS): void {
      if (markup?.isInsideElement) {
        markup.close(tag);
        return;
      }
      path.pop();
      if (tag.local === 'triple') emitTriple();
      else if (path.at(-1) === 'triple') triple.push(termOf(tag));
      else if (path.at(-1) === 'graph') graph = termOf(tag);
      bases.pop();
      markup = undefined;
    },
  });
}
