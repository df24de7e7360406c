import { compareCodePoints, iriValue, localName, owl, rdfs, type Term, termValue } from '@concordat/rdf';
import { type Facts, isQueryable } from '../facts.ts';
import { type ClassGraph, readClassGraph } from './class-graph.ts';
import { isBuiltInTerm } from './language-terms.ts';

/** A class, or the classes of a cycle, which have the same members. */
export interface ClassNode {
  readonly classes: readonly Term[];
  /** The direct subclasses, as indexes into the list of all nodes. Following them never leads back. */
  readonly children: number[];
  readonly members: number;
  /** How many members are in no subclass, and the first of them. */
  direct: number;
  instances: Term[];
}

interface TreeOptions {
  readonly mostInstances: number;
  /** Show the classes of RDFS, OWL and OIL too. */
  readonly builtIn?: boolean;
}

const TOP_AND_BOTTOM: readonly Term[] = [rdfs('Resource'), owl('Thing'), owl('Nothing')];
const QUERIES_AT_ONCE = 8;

export function byName(left: Term, right: Term): number {
  return compareCodePoints(localName(left), localName(right)) || compareCodePoints(iriValue(left), iriValue(right));
}

/** One node for each cycle, with the edges that no longer path repeats. */
function reduce({ ancestors, memberCounts }: ClassGraph, classes: readonly Term[]): ClassNode[] {
  const shown = new Set(classes);
  const above = (term: Term): ReadonlySet<Term> => ancestors.get(term) ?? new Set();
  const indexes = new Map<Term, number>();
  const nodes: ClassNode[] = [];
  for (const term of classes) {
    if (indexes.has(term)) continue;
    const cycle = [...above(term)].filter((other) => shown.has(other) && above(other).has(term)).sort(byName);
    for (const member of cycle) indexes.set(member, nodes.length);
    const members = Math.max(...cycle.map((member) => memberCounts.get(member) ?? 0));
    nodes.push({ classes: cycle, children: [], members, direct: members, instances: [] });
  }
  for (const [index, node] of nodes.entries()) {
    const covered = new Set(node.classes);
    // A class has more ancestors than any class above it, so the nearest come first.
    for (const parent of [...above(node.classes[0])].sort((left, right) => above(right).size - above(left).size)) {
      const parentIndex = indexes.get(parent);
      if (parentIndex === undefined || covered.has(parent)) continue;
      nodes[parentIndex].children.push(index);
      for (const ancestor of above(parent)) covered.add(ancestor);
    }
  }
  return nodes;
}

function membersOf(classes: readonly Term[]): string {
  return classes.map((term) => `{ ?x a ${term} }`).join(' UNION ');
}

async function readInstances(facts: Facts, node: ClassNode, nodes: readonly ClassNode[], most: number): Promise<void> {
  const own = node.classes.filter(isQueryable);
  if (own.length === 0) return;
  const below = node.children
    .filter((child) => nodes[child].members > 0)
    .flatMap((child) => nodes[child].classes)
    .filter(isQueryable);
  const where = membersOf(own) + (below.length === 0 ? '' : ` MINUS { ${membersOf(below)} }`);
  if (below.length > 0) node.direct = Number(termValue((await facts.rows(where, '(COUNT(DISTINCT ?x) AS ?n)'))[0].n));
  if (node.direct === 0 || most === 0) return;
  const limit = Number.isFinite(most) ? ` LIMIT ${most}` : '';
  node.instances = (await facts.rows(where, 'DISTINCT ?x', `ORDER BY ?x${limit}`)).map(({ x }) => x);
}

/** The hierarchy of named classes, in order of name. A built-in class is shown where it is a meta-class's parent. */
export async function readClassTree(facts: Facts, { mostInstances, builtIn }: TreeOptions): Promise<ClassNode[]> {
  const graph = await readClassGraph(facts);
  const all = [...graph.ancestors.keys()].sort(byName);
  const isOwn = (term: Term): boolean => !isBuiltInTerm(term);
  const whole = reduce(
    graph,
    all.filter((term) => builtIn || !TOP_AND_BOTTOM.includes(term)),
  );
  const isShown = ({ classes, children }: ClassNode): boolean =>
    classes.some(isOwn) || children.some((child) => whole[child].classes.some(isOwn));
  const nodes = builtIn
    ? whole
    : reduce(
        graph,
        whole
          .filter(isShown)
          .flatMap(({ classes }) => classes)
          .sort(byName),
      );
  const waiting = nodes.filter(({ members }) => members > 0);
  const work = async (): Promise<void> => {
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop())
      await readInstances(facts, node, nodes, mostInstances);
  };
  await Promise.all(Array.from({ length: QUERIES_AT_ONCE }, work));
  return nodes;
}
