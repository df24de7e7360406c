import { iriValue, isIri, isLiteral, localName, rdf, type Term, termValue } from '@concordat/rdf';
import { type AlignmentNode, addValue, type NodeValue } from './node.ts';

const VOCABULARY =
  /^<http:\/\/(?:knowledgeweb\.semanticweb\.org\/heterogeneity\/alignment|ns\.inria\.org\/edoal\/1\.0\/?)#?(\w+)>$/;
const [TYPE, FIRST, REST] = ['type', 'first', 'rest'].map(rdf);

/** Gathers an alignment from its triples, for one that is written in Turtle or another RDF syntax. */
export class AlignmentGraph {
  private readonly nodes = new Map<Term, AlignmentNode>();
  private readonly statements: (readonly [AlignmentNode, string, Term])[] = [];
  private readonly firsts = new Map<Term, Term>();
  private readonly rests = new Map<Term, Term>();

  /** Whether the triple can be part of an alignment. */
  take(subject: Term, predicate: Term, object: Term, line: number): boolean {
    if (predicate === FIRST || predicate === REST) {
      (predicate === FIRST ? this.firsts : this.rests).set(subject, object);
      return true;
    }
    const name = VOCABULARY.exec(predicate === TYPE ? object : predicate)?.[1];
    if (name === undefined) return false;
    const node = this.nodeOf(subject, line);
    if (predicate === TYPE) node.type = localName(object).replace(/^alignment/, '');
    else this.statements.push([node, name, object]);
    return true;
  }

  cells(): AlignmentNode[] {
    for (const [node, property, object] of this.statements) {
      for (const item of this.itemsOf(object)) addValue(node, property, this.nodeOrText(item, node.line));
    }
    return [...this.nodes.values()].filter(({ type, values }) => type === 'Cell' || values.has('entity1'));
  }

  private itemsOf(object: Term): Term[] {
    const items: Term[] = [];
    for (let cell: Term | undefined = object; cell !== undefined; cell = this.rests.get(cell)) {
      const item = this.firsts.get(cell);
      if (item === undefined || items.length > this.firsts.size) break;
      items.push(item);
    }
    return items.length > 0 ? items : [object];
  }

  private nodeOrText(term: Term, line: number): NodeValue {
    return isLiteral(term) ? termValue(term) : this.nodeOf(term, line);
  }

  private nodeOf(term: Term, line: number): AlignmentNode {
    let node = this.nodes.get(term);
    if (node === undefined) {
      node = { type: '', iri: isIri(term) ? iriValue(term) : undefined, line, values: new Map() };
      this.nodes.set(term, node);
    }
    return node;
  }
}
