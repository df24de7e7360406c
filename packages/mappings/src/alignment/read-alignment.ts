/** The Alignment format in XML. It is read as a tree and not as RDF/XML, which many tools' files are not. */

import { InputError, type Limits } from '@concordat/diagnostics';
import { resolveIri } from '@concordat/language';
import { readText } from '@concordat/rdf';
import type { Collector } from '../collector.ts';
import { type AlignmentNode, addValue, type NodeValue } from './node.ts';
import { readCells } from './read-cells.ts';
import { parseXml, type XmlElement } from './xml-tree.ts';

const SYNTAX_ATTRIBUTES: ReadonlySet<string> = new Set(['about', 'resource', 'parseType', 'base', 'nodeID', 'ID']);

export async function readAlignment(file: string, collector: Collector, limits: Limits): Promise<void> {
  const document = parseXml(await readText(file), file, limits);
  const cells: AlignmentNode[] = [];
  let isAlignment = false;
  const search = (element: XmlElement, outerBase: string | undefined): void => {
    const base = element.attributes.get('base') ?? outerBase;
    isAlignment ||= element.name === 'Alignment';
    if (element.name === 'Cell' || element.children.some(({ name }) => name === 'entity1'))
      cells.push(toNode(element, base));
    else for (const child of element.children) search(child, base);
  };
  search(document, undefined);
  if (!isAlignment && cells.length === 0) throw new InputError('the file has no Alignment element', { file, line: 1 });
  readCells(cells, file, collector);
}

function toNode({ name, attributes, line, children }: XmlElement, outerBase: string | undefined): AlignmentNode {
  const base = attributes.get('base') ?? outerBase;
  const about = attributes.get('about') ?? attributes.get('resource');
  const node: AlignmentNode = { type: name, iri: about ? resolve(about, base) : undefined, line, values: new Map() };
  for (const [key, value] of attributes) if (!SYNTAX_ATTRIBUTES.has(key)) addValue(node, key, value);
  for (const property of children) {
    for (const value of valuesOf(property, base)) addValue(node, property.name, value);
  }
  return node;
}

function valuesOf(property: XmlElement, base: string | undefined): NodeValue[] {
  const { attributes, children, line, text } = property;
  if (attributes.has('resource') || attributes.has('about') || attributes.get('parseType') === 'Resource') {
    return [{ ...toNode(property, base), type: '' }];
  }
  if (children.length > 0) return children.map((child) => toNode(child, base));
  const datatype = attributes.get('datatype');
  if (property.name !== 'value' || datatype === undefined) return [text];
  return [
    {
      type: 'Literal',
      line,
      values: new Map([
        ['string', [text]],
        ['type', [datatype]],
      ]),
    },
  ];
}

function resolve(reference: string, base: string | undefined): string {
  return base === undefined ? reference.trim() : resolveIri(reference.trim(), base);
}
