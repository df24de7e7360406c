import type { ClassNode, Level } from '@concordat/reasoner';
import { counted } from './figures.ts';
import type { Show } from './readable-names.ts';
import { style } from './terminal.ts';

function title({ classes, members }: ClassNode, show: Show): string {
  return classes.map(show).join(' = ') + (members === 0 ? '' : ` (${members})`);
}

function instanceLines({ instances, direct }: ClassNode, show: Show): string[] {
  const more = direct - instances.length;
  return [...instances.map(show), ...(more > 0 && instances.length > 0 ? [`… and ${more} more`] : [])];
}

/** A class with several parents is shown under each, and what it holds only under the first. */
export function treeLines(nodes: readonly ClassNode[], show: Show): string[] {
  const below = new Set(nodes.flatMap(({ children }) => children));
  const roots = [...nodes.keys()].filter((index) => !below.has(index));
  const waiting = roots.map((index) => ({ index, lead: '', indent: '' })).reverse();
  const expanded = new Set<number>();
  const lines: string[] = [];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const { index, lead, indent } = next;
    const node = nodes[index];
    const isRepeat = expanded.has(index) && node.children.length + node.instances.length > 0;
    lines.push(`${lead}${style.bold(title(node, show))}${isRepeat ? style.dim(' (see above)') : ''}`);
    if (isRepeat) continue;
    expanded.add(index);
    for (const line of instanceLines(node, show))
      lines.push(`${indent}${node.children.length > 0 ? '│' : ' '}   · ${line}`);
    for (const [fromEnd, child] of node.children.toReversed().entries()) {
      const [branch, trunk] = fromEnd === 0 ? ['└── ', '    '] : ['├── ', '│   '];
      waiting.push({ index: child, lead: indent + branch, indent: indent + trunk });
    }
  }
  return lines.length > 0 ? lines : ['no classes'];
}

function dotLabel(lines: readonly string[]): string {
  return `label="${lines.map((line) => line.replace(/[\\"]/g, '\\$&').replaceAll('&', '&amp;')).join('\\n')}"`;
}

/** Arrows lead from a subclass up, and dashed ones from instances to their class. */
export function treeDot(nodes: readonly ClassNode[], show: Show): string[] {
  const statements = nodes.flatMap((node, index) => [
    `c${index} [${dotLabel([title(node, show)])}]`,
    ...node.children.map((child) => `c${child} -> c${index}`),
    ...(node.instances.length === 0
      ? []
      : [`i${index} [shape=note, ${dotLabel(instanceLines(node, show))}]`, `i${index} -> c${index} [style=dashed]`]),
  ]);
  return ['digraph classes {', ...['rankdir=BT', 'node [shape=box]', ...statements].map((line) => `  ${line};`), '}'];
}

function termLines({ terms, count }: Level, show: Show): string[] {
  return [...terms.map(show), ...(count > terms.length ? [`… and ${count - terms.length} more`] : [])];
}

export function levelLines(levels: readonly Level[], show: Show): string[] {
  return levels.flatMap((level) => [
    `${style.bold(level.name)} (${counted(level.count, 'term')})`,
    ...termLines(level, show).map((line) => `  ${line}`),
  ]);
}

export function levelDot(levels: readonly Level[], show: Show): string[] {
  const statements = levels.flatMap((level, index) => [
    `l${index} [${dotLabel([level.name, '', ...termLines(level, show)])}]`,
    ...(index === 0 ? [] : [`l${index} -> l${index - 1} [label="instance of"]`]),
  ]);
  return ['digraph levels {', ...['rankdir=BT', 'node [shape=box]', ...statements].map((line) => `  ${line};`), '}'];
}
