import type { Digraph } from '@concordat/federation';

/** For each node, one node of those that share a cycle with it. */
export function componentsOf<Node>(graph: Digraph<Node>): Map<Node, Node> {
  const roots = new Map<Node, Node>();
  graph.forEachCycle((root, member) => roots.set(member, root));
  return roots;
}

/** The edges of a shortest path. It is empty if there is none, or if the two nodes are one. */
export function pathBetween<Node, Edge extends { readonly from: Node; readonly to: Node }>(
  start: Node,
  end: Node,
  edgesFrom: ReadonlyMap<Node, readonly Edge[]>,
): Edge[] {
  const arrivals = new Map<Node, Edge | undefined>([[start, undefined]]);
  for (const node of arrivals.keys()) {
    if (arrivals.has(end)) break;
    for (const edge of edgesFrom.get(node) ?? []) if (!arrivals.has(edge.to)) arrivals.set(edge.to, edge);
  }
  const path: Edge[] = [];
  for (let edge = arrivals.get(end); edge !== undefined; edge = arrivals.get(edge.from)) path.push(edge);
  return path.reverse();
}
