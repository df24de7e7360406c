import type { EmptyAnswer, ProofStep, Proofs } from '@concordat/coordinator';
import { counted } from './figures.ts';
import { printable, style } from './terminal.ts';

function* linesOf(steps: readonly ProofStep[], indent: string): Iterable<string> {
  for (const [index, { kind, claim, reason, rule, premises }] of steps.entries()) {
    const isLast = index === steps.length - 1;
    const inner = `${indent}${isLast ? ' ' : '│'}  `;
    const mark = kind === 'unproved' ? style.yellow : style.dim;
    yield `${indent}${isLast ? '└─' : '├─'} ${printable(claim)}  ${mark(`[${printable(reason)}]`)}`;
    if (rule !== undefined && (kind === 'rule' || kind === 'hierarchy'))
      yield `${inner}${premises.length > 0 ? '│' : ' '}  ${style.dim(printable(rule.text))}`;
    yield* linesOf(premises, inner);
  }
}

function emptyLines({ message, notes, suggestions }: EmptyAnswer): string[] {
  const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${printable(line)}`);
  const advice = suggestions.length === 0 ? [] : ['Γ may be missing:', ...indented(suggestions)];
  return [`${style.bold('No answer:')} ${printable(message)}.`, ...indented(notes), ...advice];
}

/** Each answer with its proof as a tree. */
export function formatProofs({ answers, hasMore, empty, missingSources }: Proofs): string {
  const blocks = answers.map(({ claim, steps }) => [style.bold(printable(claim)), ...linesOf(steps, '')]);
  if (empty !== undefined) blocks.push(emptyLines(empty));
  if (hasMore)
    blocks.push([`Proved ${counted(answers.length, 'answer')}. There are more: raise --answers, or give --row.`]);
  if (missingSources.length > 0) blocks.push([style.yellow(`unavailable, and left out: ${missingSources.join(', ')}`)]);
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
