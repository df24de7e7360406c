import type { Limits } from '@concordat/diagnostics';
import { blankNode, type Term } from '@concordat/rdf';
import type * as Ast from '@traqula/rules-sparql-1-1';
import type { Argument, NameScope, Query } from '../algebra.ts';
import { beyondStack, tooDeep } from '../text/query-limits.ts';
import { QueryText } from './query-text.ts';
import { parseSyntaxTree } from './syntax-tree.ts';
import { Terms } from './terms.ts';
import { slice, translateSelect, translateSolutions } from './translate-select.ts';
import { forEachTriple } from './translate-triples.ts';

export function parseSparql(
  text: string,
  file: string,
  scope: NameScope,
  base: string | undefined,
  limits: Limits,
): Query {
  const source = new QueryText(text, file);
  source.checkShape(limits);
  try {
    const tree = parseSyntaxTree(source);
    const terms = new Terms(source, scope, base, tree.context);
    const query = { ...translateForm(tree, terms), ...translateDataset(tree.datasets, terms) };
    if (isDeeperThan(query.operation, limits.queryDepth)) throw tooDeep({ file }, limits);
    return query;
  } catch (error) {
    // The stack can run out within the limit: each bracket of an expression takes many frames.
    throw error instanceof RangeError ? beyondStack({ file }, limits) : error;
  }
}

function translateForm(tree: Ast.Query, terms: Terms): Query {
  if (tree.subType === 'select') return { form: 'select', ...translateSelect(tree, terms) };
  const solutions = translateSolutions(tree, terms);
  const operation = slice(solutions.operation, tree);
  if (tree.subType === 'ask') return { form: 'ask', operation };
  if (tree.subType === 'construct') return { form: 'construct', operation, template: translateTemplate(tree, terms) };
  const resources = tree.variables.flatMap((node) =>
    node.type === 'wildcard' ? solutions.variables : [terms.argument(node)],
  );
  return { form: 'describe', operation, resources };
}

function translateTemplate({ template }: Ast.QueryConstruct, terms: Terms): [Argument, Argument, Argument][] {
  const triples: [Argument, Argument, Argument][] = [];
  const blankNodes = new Map<string, Term>();
  const blank = ({ label }: Ast.TermBlank): Term => {
    const term = blankNodes.get(label) ?? blankNode(`t${blankNodes.size}`);
    blankNodes.set(label, term);
    return term;
  };
  // The grammar allows no path in a template.
  forEachTriple(template.triples, terms, blank, (subject, predicate, object) => {
    triples.push([subject, terms.argument(predicate as Ast.TermIri | Ast.TermVariable), object]);
  });
  return triples;
}

function translateDataset({ clauses }: Ast.DatasetClauses, terms: Terms): Pick<Query, 'dataset'> {
  const graphs = (kind: 'default' | 'named'): Term[] => [
    ...new Set(clauses.filter(({ clauseType }) => clauseType === kind).map(({ value }) => terms.iri(value))),
  ];
  return clauses.length === 0 ? {} : { dataset: { default: graphs('default'), named: graphs('named') } };
}

/** A run of OPTIONALs or BINDs nests in the algebra without any brackets, and every later pass recurses into it. */
function isDeeperThan(node: unknown, depth: number): boolean {
  if (typeof node !== 'object' || node === null) return false;
  const left = 'type' in node ? depth - 1 : depth;
  return left < 0 || Object.values(node).some((child) => isDeeperThan(child, left));
}
