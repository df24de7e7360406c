import type { Explanation, PlanStep, StepWork } from '@concordat/coordinator';
import { counted, formatBytes } from './figures.ts';
import { printable, style } from './terminal.ts';

function formatWork({ rows, requests, bytes, milliseconds }: StepWork, withTraffic: boolean): string {
  const traffic = withTraffic ? [counted(requests, 'request'), formatBytes(bytes)] : [];
  return [counted(rows, 'row'), ...traffic, `${milliseconds.toFixed(1)} ms`].join(', ');
}

function* linesOf(step: PlanStep, lead: string, indent: string): Iterable<string> {
  const { operator, source, via = [], work, inputs } = step;
  const [detail, ...moreDetail] = step.detail.split('\n').map(printable);
  const title = style.bold(source === undefined ? operator : `${operator} @${source}`);
  const figures = work && style.dim(` [${formatWork(work, work.requests > 0 || work.bytes > 0)}]`);
  yield `${lead}${title}${detail && ` ${detail}`}${figures ?? ''}`;
  const margin = `${indent}${inputs.length > 0 ? '│' : ' '}  `;
  for (const line of moreDetail) yield margin + line;
  for (const reason of via) yield margin + style.dim(`via ${printable(reason)}`);
  for (const [index, input] of inputs.entries()) {
    const isLast = index === inputs.length - 1;
    yield* linesOf(input, `${indent}${isLast ? '└─' : '├─'} `, `${indent}${isLast ? ' ' : '│'}  `);
  }
}

/** The plan as a tree. Without analysis, the same plan always gives the same text. */
export function formatExplanation({ plan, missingSources, total }: Explanation): string {
  const lines = [...linesOf(plan, '', '')];
  if (total !== undefined) lines.push('', `total: ${formatWork(total, true)}`);
  if (missingSources.length > 0)
    lines.push('', style.yellow(`unavailable, and left out: ${missingSources.join(', ')}`));
  return `${lines.join('\n')}\n`;
}
