// biome-ignore-all lint/a11y/useSemanticElements: SVG has no button element
import type { SourceArrow, SourceHealth } from '@concordat/coordinator';
import { graphlib, layout } from '@dagrejs/dagre';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '../parts/figures.ts';

const NODE_HEIGHT = 58;
const CHARACTER_WIDTH = 7;

interface Point {
  readonly x: number;
  readonly y: number;
}

interface SourceGraphProps {
  readonly names: readonly string[];
  readonly arrows: readonly SourceArrow[];
  readonly health: readonly SourceHealth[];
  readonly chosen: SourceArrow | undefined;
  onChoose(arrow: SourceArrow): void;
}

export function labelOf({ rules, correspondences, namespaceLinks }: SourceArrow): string {
  const parts = [
    rules > 0 && counted(rules, 'rule'),
    correspondences > 0 && counted(correspondences, 'correspondence'),
    namespaceLinks > 0 && counted(namespaceLinks, 'namespace link'),
  ];
  return parts.filter(Boolean).join(', ');
}

function widthOf(arrow: SourceArrow): number {
  return labelOf(arrow).length * CHARACTER_WIDTH + 12;
}

/** A Catmull-Rom spline, which passes through each point, and so through the label. */
function curveThrough(points: readonly Point[]): string {
  const pieces = points.slice(1).map((end, at) => {
    const [before, start, after] = [points[at - 1] ?? points[at], points[at], points[at + 2] ?? end];
    const handle = (point: Point, from: Point, to: Point): string =>
      `${point.x + (to.x - from.x) / 6},${point.y + (to.y - from.y) / 6}`;
    return `C${handle(start, before, end)} ${handle(end, after, start)} ${end.x},${end.y}`;
  });
  return `M${points[0].x},${points[0].y} ${pieces.join(' ')}`;
}

/** From the foot of a source, through the label below it, and back. */
function loopUnder({ x, y }: Point): string {
  return `M${x - 24},${y + NODE_HEIGHT / 2} c-16,44 64,44 48,0`;
}

function laidOut(names: readonly string[], arrows: readonly SourceArrow[]): InstanceType<typeof graphlib.Graph> {
  const room = arrows.some(({ from, to }) => from === to) ? 64 : 28;
  const graph = new graphlib.Graph().setGraph({
    rankdir: 'LR',
    nodesep: room,
    edgesep: 24,
    ranksep: 56,
    marginx: 16,
    marginy: room - 12,
  });
  // Ids are indexes, because the layout keeps nodes in plain objects.
  for (const [at, name] of names.entries())
    graph.setNode(`${at}`, { width: Math.max(140, name.length * 9 + 50), height: NODE_HEIGHT });
  for (const arrow of arrows) {
    const label = { width: widthOf(arrow), height: 24, labelpos: 'c' };
    if (arrow.from !== arrow.to) graph.setEdge(`${names.indexOf(arrow.from)}`, `${names.indexOf(arrow.to)}`, label);
  }
  layout(graph);
  return graph;
}

export function SourceGraph({ names, arrows, health, chosen, onChoose }: SourceGraphProps): VNode {
  const graph = useMemo(() => laidOut(names, arrows), [JSON.stringify(names), arrows]);
  const { width, height } = graph.graph();
  return (
    <svg
      class="sources"
      viewBox={`0 0 ${width} ${height}`}
      style={{ maxWidth: `${width}px`, minWidth: `${width * 0.7}px` }}
      aria-label="The sources, with Γ as arrows"
    >
      <marker
        id="tip"
        viewBox="0 0 10 10"
        refX="9"
        refY="5"
        markerWidth="10"
        markerHeight="10"
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path d="M0 1 10 5 0 9z" />
      </marker>
      {arrows.map((arrow) => {
        const [from, to] = [arrow.from, arrow.to].map((name) => `${names.indexOf(name)}`);
        const [node, edge] = [graph.node(from), graph.edge(from, to)];
        const { x, y } = edge ?? { x: node.x, y: node.y + NODE_HEIGHT / 2 + 32 };
        return (
          <g
            key={`${arrow.from} ${arrow.to}`}
            class="arrow"
            role="button"
            tabindex={0}
            aria-label={`From ${arrow.from} to ${arrow.to}: ${labelOf(arrow)}`}
            aria-pressed={arrow === chosen}
            onClick={() => onChoose(arrow)}
            onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && onChoose(arrow)}
          >
            <path d={edge ? curveThrough(edge.points) : loopUnder(node)} marker-end="url(#tip)" />
            <rect x={x - widthOf(arrow) / 2} y={y - 12} width={widthOf(arrow)} height="24" rx="12" />
            <text x={x} y={y + 4}>
              {labelOf(arrow)}
            </text>
          </g>
        );
      })}
      {names.map((name, at) => {
        const node = graph.node(`${at}`);
        const { state = 'up', triples } = health.find((source) => source.name === name) ?? {};
        const size = triples === undefined ? 'global view' : counted(triples, 'triple');
        return (
          <g
            key={name}
            class={`node ${state}`}
            transform={`translate(${node.x - node.width / 2} ${node.y - NODE_HEIGHT / 2})`}
          >
            <rect width={node.width} height={NODE_HEIGHT} rx="10" />
            <circle cx="18" cy="20" r="4" />
            <text x="30" y="25" class="name">
              {name}
            </text>
            <text x="30" y="44">
              {state === 'up' ? size : state}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
