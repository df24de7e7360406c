import type { SaxesTagNS } from 'saxes';
import { blankNode, iri, isLanguageTag, languageLiteral, literal, type Term } from '../term.ts';
import { SYNTAX_NAMES } from '../text/xml-text.ts';
import { BUILT_IN_PREFIXES, rdf } from '../vocabulary.ts';
import { type Attributes, type SyntaxAttribute, sortAttributes } from './rdf-xml-attributes.ts';
import type { Reading } from './reading.ts';
import { XmlLiteral } from './xml-literal.ts';
import { type XmlHandler, XmlStream } from './xml-stream.ts';

const RDF = BUILT_IN_PREFIXES.rdf;
const TYPE = rdf('type');
/** DAML+OIL's spelling, from before RDF had collections. */
const DAML_COLLECTION = 'daml:collection';

interface Scope {
  readonly base: string;
  readonly language: string;
}

/** A property element that waits for its object. */
interface Arc {
  readonly subject: Term;
  readonly predicate: Term;
  /** The name that `rdf:ID` gives the statement. */
  readonly statement?: Term;
}

/** What an open element may hold. */
type Content =
  | { readonly holds: 'nodes' | 'nothing' }
  | { readonly holds: 'properties'; readonly subject: Term; items: number }
  | { readonly holds: 'object'; readonly arc: Arc; readonly datatype?: Term; text: string }
  /** With `head`, the first item's link is that node. */
  | { readonly holds: 'collection'; arc: Arc; head?: Term }
  | { readonly holds: 'xml'; readonly arc: Arc; readonly literal: XmlLiteral };

/**
 * The grammar of https://www.w3.org/TR/rdf-syntax-grammar/#section-Infoset-Grammar. It is written here because
 * rdfxml-streaming-parser silently drops text beside a comment or CDATA, and the attributes of a root node element.
 */
class RdfXmlGrammar implements XmlHandler {
  private readonly elements: { readonly scope: Scope; content: Content }[] = [];
  private readonly usedIds = new Set<Term>();

  constructor(
    private readonly xml: XmlStream,
    private readonly reading: Reading,
  ) {}

  open(tag: SaxesTagNS): void {
    const parent = this.elements.at(-1);
    const around = parent?.content;
    if (around?.holds === 'xml') {
      around.literal.open(tag);
      return;
    }
    if (parent === undefined) this.readRoot(tag);
    if (tag.uri === '') throw this.xml.error(`the element ${tag.name} has no namespace`);
    const isWrapper = parent === undefined && tag.uri === RDF && tag.local === 'RDF';
    const attributes = sortAttributes(isWrapper ? withXmlAttributesOnly(tag) : tag, this.xml);
    const scope = this.scopeOf(attributes, parent?.scope ?? { base: this.reading.base, language: '' });
    if (isWrapper) this.elements.push({ scope, content: { holds: 'nodes' } });
    else if (around?.holds === 'properties') {
      const predicate =
        tag.uri === RDF && tag.local === 'li' ? rdf(`_${++around.items}`) : this.nameOf(tag, 'Description');
      this.elements.push({ scope, content: this.openProperty(around.subject, predicate, attributes, scope) });
    } else {
      if (around?.holds === 'nothing' || (around?.holds === 'object' && (around.datatype || around.text.trim()))) {
        throw this.xml.error(`the element ${tag.name} stands in a property that already has its value`);
      }
      // DAML+OIL lets a node be a list itself, as in <daml:Disjoint rdf:parseType="daml:collection">.
      const isList = attributes.syntax.parseType === DAML_COLLECTION;
      if (isList) delete attributes.syntax.parseType;
      const subject = this.subjectOf(attributes, scope);
      if (around?.holds === 'collection') this.appendItem(around, subject);
      else if (parent && around?.holds === 'object') {
        this.complete(around.arc, subject);
        parent.content = { holds: 'nothing' };
      }
      if (tag.uri !== RDF || tag.local !== 'Description') this.emit(subject, TYPE, this.nameOf(tag, 'li'));
      this.emitProperties(subject, attributes, scope);
      const content: Content = isList
        ? { holds: 'collection', arc: { subject, predicate: rdf('rest') }, head: subject }
        : { holds: 'properties', subject, items: 0 };
      this.elements.push({ scope, content });
    }
  }

  text(text: string): void {
    const content = this.elements.at(-1)?.content;
    if (content?.holds === 'xml') content.literal.text(text);
    else if (content?.holds === 'object') content.text += text;
    else if (text.trim() !== '') throw this.xml.error(`unexpected text ${JSON.stringify(text.trim().slice(0, 40))}`);
  }

  aside(markup: string): void {
    const content = this.elements.at(-1)?.content;
    if (content?.holds === 'xml') content.literal.value += markup;
  }

  close(tag: SaxesTagNS): void {
    const { scope, content } = this.elements[this.elements.length - 1];
    if (content.holds === 'xml' && content.literal.isInsideElement) {
      content.literal.close(tag);
      return;
    }
    this.elements.pop();
    if (content.holds === 'xml') this.complete(content.arc, literal(content.literal.value, rdf('XMLLiteral')));
    else if (content.holds === 'collection' && content.head === undefined) this.complete(content.arc, rdf('nil'));
    else if (content.holds === 'object') {
      const { arc, text, datatype } = content;
      this.complete(arc, datatype ? literal(text, datatype) : this.plainLiteral(text, scope));
    }
  }

  private readRoot(tag: SaxesTagNS): void {
    if (tag.local.toLowerCase() === 'html') throw this.xml.error('this is an HTML page, not RDF');
    if (tag.local === 'Ontology' && 'ontologyIRI' in tag.attributes) {
      throw this.xml.error('this is OWL/XML, not RDF. Save the ontology as RDF/XML or Turtle');
    }
    for (const [prefix, namespace] of Object.entries(tag.ns)) this.reading.options.onPrefix?.(prefix, namespace);
  }

  private scopeOf({ base, language }: Attributes, outer: Scope): Scope {
    if (base === undefined && language === undefined) return outer;
    if (language && !isLanguageTag(language)) throw this.xml.error(`${JSON.stringify(language)} is not a language tag`);
    return {
      base: base === undefined ? outer.base : this.xml.resolve(base, outer.base),
      language: language ?? outer.language,
    };
  }

  private subjectOf(attributes: Attributes, scope: Scope): Term {
    const { about, ID, nodeID } = attributes.syntax;
    this.allowOnly(attributes, [about !== undefined ? 'about' : ID !== undefined ? 'ID' : 'nodeID'], 'this node');
    if (about !== undefined) return iri(this.xml.resolve(about, scope.base));
    return ID === undefined ? blankNode(this.reading.blankLabel(nodeID)) : this.claimId(ID, scope);
  }

  private openProperty(subject: Term, predicate: Term, attributes: Attributes, scope: Scope): Content {
    const { ID, parseType, resource, nodeID, datatype } = attributes.syntax;
    const arc = { subject, predicate, statement: ID === undefined ? undefined : this.claimId(ID, scope) };
    if (parseType !== undefined) {
      this.allowOnly(attributes, ['ID', 'parseType'], 'a property with rdf:parseType');
      if (attributes.properties.length > 0) throw this.xml.error('rdf:parseType allows no property attributes');
      if (parseType === 'Collection' || parseType === DAML_COLLECTION) return { holds: 'collection', arc };
      if (parseType !== 'Resource') return { holds: 'xml', arc, literal: new XmlLiteral() };
      const object = blankNode(this.reading.blankLabel());
      this.complete(arc, object);
      return { holds: 'properties', subject: object, items: 0 };
    }
    if (resource === undefined && nodeID === undefined && attributes.properties.length === 0) {
      this.allowOnly(attributes, ['ID', 'datatype'], 'a property');
      const type = datatype === undefined ? undefined : iri(this.xml.resolve(datatype, scope.base));
      return { holds: 'object', arc, datatype: type, text: '' };
    }
    this.allowOnly(attributes, ['ID', resource === undefined ? 'nodeID' : 'resource'], 'this property');
    const object =
      resource === undefined ? blankNode(this.reading.blankLabel(nodeID)) : iri(this.xml.resolve(resource, scope.base));
    this.complete(arc, object);
    this.emitProperties(object, attributes, scope);
    return { holds: 'nothing' };
  }

  private allowOnly({ syntax }: Attributes, allowed: readonly SyntaxAttribute[], place: string): void {
    for (const name in syntax) {
      if (!allowed.includes(name as SyntaxAttribute)) throw this.xml.error(`rdf:${name} is not allowed on ${place}`);
    }
  }

  private nameOf({ uri, local, name }: SaxesTagNS, alsoForbidden: string): Term {
    if (uri === RDF && (SYNTAX_NAMES.has(local) || local === alsoForbidden)) {
      throw this.xml.error(`the element ${name} is not allowed here`);
    }
    return iri(this.xml.resolve(uri + local, this.elements.at(-1)?.scope.base ?? this.reading.base));
  }

  private claimId(id: string, scope: Scope): Term {
    const term = iri(this.xml.resolve(`#${id}`, scope.base));
    if (this.usedIds.has(term)) throw this.xml.error(`rdf:ID="${id}" is used twice. Use rdf:about="#${id}" here`);
    this.usedIds.add(term);
    return term;
  }

  private plainLiteral(text: string, { language }: Scope): Term {
    return language === '' ? literal(text) : languageLiteral(text, language);
  }

  private emitProperties(subject: Term, { properties }: Attributes, scope: Scope): void {
    for (const [name, value] of properties) {
      const predicate = iri(this.xml.resolve(name, scope.base));
      this.emit(
        subject,
        predicate,
        predicate === TYPE ? iri(this.xml.resolve(value, scope.base)) : this.plainLiteral(value, scope),
      );
    }
  }

  private appendItem(list: { arc: Arc; head?: Term }, item: Term): void {
    const link = list.head ?? blankNode(this.reading.blankLabel());
    if (list.head === undefined) this.complete(list.arc, link);
    this.emit(link, rdf('first'), item);
    list.arc = { subject: link, predicate: rdf('rest') };
    list.head = undefined;
  }

  private complete({ subject, predicate, statement }: Arc, object: Term): void {
    this.emit(subject, predicate, object);
    if (statement === undefined) return;
    this.emit(statement, TYPE, rdf('Statement'));
    this.emit(statement, rdf('subject'), subject);
    this.emit(statement, rdf('predicate'), predicate);
    this.emit(statement, rdf('object'), object);
  }

  private emit(subject: Term, predicate: Term, object: Term): void {
    this.reading.emit(subject, predicate, object, undefined, this.xml.line);
  }
}

/** Other attributes of `rdf:RDF`, such as a schema location, state no triple. */
function withXmlAttributesOnly(tag: SaxesTagNS): SaxesTagNS {
  const kept = Object.entries(tag.attributes).filter(([, { prefix }]) => prefix === 'xml');
  return { ...tag, attributes: Object.fromEntries(kept) };
}

export function readRdfXml(texts: AsyncIterable<string>, reading: Reading): Promise<void> {
  const xml = new XmlStream(reading);
  return xml.read(texts, new RdfXmlGrammar(xml, reading));
}
