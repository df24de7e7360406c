import { groupBy } from '../maps.ts';

export type DrawingFormat = 'dot' | 'mermaid';

export interface DrawnNode {
  readonly text: string;
  /** The title of the box that it is drawn in. */
  readonly group: string;
  readonly rounded: boolean;
}

export interface DrawnEdge {
  readonly from: DrawnNode;
  readonly to: DrawnNode;
  readonly text?: string;
  readonly dashed?: boolean;
}

interface Drawing {
  readonly title: string;
  readonly nodes: readonly DrawnNode[];
  readonly edges: readonly DrawnEdge[];
}

/** Nodes get made-up ids, so that users' text stands only inside escaped labels. */
export function draw({ title, nodes, edges }: Drawing, format: DrawingFormat): string {
  const ids = new Map(nodes.map((node, index) => [node, `n${index}`]));
  const groups = [...groupBy(nodes, ({ group }) => group)];
  const lines =
    format === 'dot'
      ? [
          `digraph ${dotText(title)} {`,
          '  rankdir=LR;',
          ...groups.flatMap(([group, members], index) => [
            `  subgraph cluster_${index} {`,
            `    label=${dotText(group)};`,
            ...members.map(
              (node) =>
                `    ${ids.get(node)} [label=${dotText(node.text)}, shape=${node.rounded ? 'ellipse' : 'box'}];`,
            ),
            '  }',
          ]),
          ...edges.map(
            ({ from, to, text = '', dashed }) =>
              `  ${ids.get(from)} -> ${ids.get(to)} [label=${dotText(text)}${dashed ? ', style=dashed' : ''}];`,
          ),
          '}',
        ]
      : [
          'flowchart LR',
          ...groups.flatMap(([group, members], index) => [
            `  subgraph g${index} [${mermaidText(group)}]`,
            ...members.map(
              (node) =>
                `    ${ids.get(node)}${node.rounded ? `([${mermaidText(node.text)}])` : `[${mermaidText(node.text)}]`}`,
            ),
            '  end',
          ]),
          ...edges.map(
            ({ from, to, text, dashed }) =>
              `  ${ids.get(from)} ${dashed ? '-.->' : '-->'}${text ? `|${mermaidText(text)}|` : ''} ${ids.get(to)}`,
          ),
        ];
  return `${lines.join('\n')}\n`;
}

/** Graphviz reads backslash escapes and HTML entities inside a quoted label. */
function dotText(text: string): string {
  return `"${text
    .replace(/["\\]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replace(/\p{Cc}/gu, ' ')}"`;
}

/** Mermaid reads HTML and Markdown inside a quoted label, and `#60;` as the character with that code. */
function mermaidText(text: string): string {
  return `"${text.replace(/[^\p{L}\p{N} _.,:/()-]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}
