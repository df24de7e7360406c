import { rowNumbers } from '@concordat/engine';

/** Disjoint sets of ids, each known by its least. */
export class UnionFind {
  private readonly parents: Uint32Array;

  constructor(idLimit: number) {
    this.parents = rowNumbers(idLimit);
  }

  find(id: number): number {
    const { parents } = this;
    let at = id;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  union(left: number, right: number): void {
    const leftRoot = this.find(left);
    const rightRoot = this.find(right);
    this.parents[Math.max(leftRoot, rightRoot)] = Math.min(leftRoot, rightRoot);
  }
}

const REMEMBERED_NODES = 1 << 22;

export class Digraph<Node> {
  readonly successors = new Map<Node, Node[]>();
  private readonly reached = new Map<Node, ReadonlySet<Node>>();
  private remembered = 0;

  add(from: Node, to: Node): void {
    const successors = this.successors.get(from);
    if (successors === undefined) this.successors.set(from, [to]);
    else successors.push(to);
  }

  /** The nodes at the end of a path of one arrow or more. */
  reachableFrom(start: Node): ReadonlySet<Node> {
    const known = this.reached.get(start);
    if (known !== undefined) return known;
    const reached = new Set(this.successors.get(start));
    for (const node of reached) for (const next of this.successors.get(node) ?? []) reached.add(next);
    this.remembered += reached.size + 1;
    if (this.remembered > REMEMBERED_NODES) {
      this.reached.clear();
      this.remembered = 0;
    }
    this.reached.set(start, reached);
    return reached;
  }

  /** Calls `join` for pairs of nodes on a common cycle, enough to connect each such set. Path-based, without recursion. */
  forEachCycle(join: (left: Node, right: Node) => void): void {
    const order = new Map<Node, number>();
    const placed = new Set<Node>();
    const open: Node[] = [];
    const roots: Node[] = [];
    const path: { node: Node; next: number }[] = [];
    const enter = (node: Node): void => {
      order.set(node, order.size);
      open.push(node);
      roots.push(node);
      path.push({ node, next: 0 });
    };
    const orderOf = (node: Node): number => order.get(node) as number;
    for (const start of this.successors.keys()) {
      if (!order.has(start)) enter(start);
      while (path.length > 0) {
        const top = path[path.length - 1];
        const successor = this.successors.get(top.node)?.[top.next++];
        if (successor === undefined) {
          path.pop();
          if (roots[roots.length - 1] !== top.node) continue;
          roots.pop();
          for (const member of open.splice(open.lastIndexOf(top.node))) {
            placed.add(member);
            join(top.node, member);
          }
        } else if (!order.has(successor)) enter(successor);
        else if (!placed.has(successor)) while (orderOf(roots[roots.length - 1]) > orderOf(successor)) roots.pop();
      }
    }
  }
}
