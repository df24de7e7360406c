import { basename } from 'node:path';
import { isIri } from '@concordat/rdf';
import type { Coordinator } from '../coordinator.ts';
import { nameOf, readDependencies } from './dependencies.ts';
import { type DrawingFormat, type DrawnEdge, type DrawnNode, draw } from './drawing.ts';
import { type Inspection, inspect } from './inspection.ts';

type NodeMaker = (label: string, text: string, rounded: boolean) => DrawnNode;

/** Classes are boxes and properties are round. A dashed edge is no line of Γ, but comes from a schema or from G. */
export function drawDependencies(coordinator: Coordinator, format: DrawingFormat): Promise<string> {
  return inspect(coordinator, undefined, async (inspection) => {
    const nodes = new Map<string, DrawnNode>();
    const nodeOf: NodeMaker = (label, text, rounded) => {
      const key = `${label} ${rounded} ${text}`;
      const node = nodes.get(key) ?? { text: `${label}:${text}`, group: label, rounded };
      nodes.set(key, node);
      return node;
    };
    const edges = (await readDependencies(inspection)).map(({ from, to, rule }): DrawnEdge => {
      const [start, end] = [from, to].map((facts) => nodeOf(facts.label, nameOf(inspection, facts), !facts.isClass));
      return { from: start, to: end, text: rule && inspection.place(rule.location), dashed: rule === undefined };
    });
    const all = [...edges, ...individualEdges(inspection, nodeOf)];
    return draw({ title: 'dependencies', nodes: [...nodes.values()], edges: all }, format);
  });
}

/** Correspondences of entities and of values can be millions, so each file has one edge between two sources. */
function individualEdges({ gamma }: Inspection, nodeOf: NodeMaker): DrawnEdge[] {
  return gamma.arrows.flatMap((batch) => {
    const counts = new Map<string, number>();
    for (const { from, to, bothWays } of batch) {
      if (gamma.concepts.kinds.has(from.term)) continue;
      const what = isIri(from.term) ? '(entities)' : '(values)';
      const [there, back] = [`${from.label} ${to.label} ${what}`, `${to.label} ${from.label} ${what}`];
      for (const key of bothWays ? [there, back] : [there]) {
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    }
    return [...counts].map(([key, count]) => {
      const [from, to, what] = key.split(' ');
      return {
        from: nodeOf(from, what, true),
        to: nodeOf(to, what, true),
        text: `${count} in ${basename(batch.file)}`,
      };
    });
  });
}
