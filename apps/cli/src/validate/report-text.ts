import { formatLocation } from '@concordat/diagnostics';
import { rdf } from '@concordat/rdf';
import { fillMessage } from '@concordat/reasoner';
import { counted } from '../output/figures.ts';
import type { Show } from '../output/readable-names.ts';
import { printable, style } from '../output/terminal.ts';
import type { Evidence } from './evidence.ts';
import type { Report, ReportedFinding } from './report.ts';

const HEADINGS: Readonly<Record<string, string>> = {
  violation: style.red('violation'),
  warning: style.yellow('warning'),
  partlyUsed: style.dim('partly used'),
};

/** `describe` names a term, and spells out a class expression. */
interface Wording {
  readonly describe: Show;
  readonly namesSources: boolean;
}

function findingLines(finding: ReportedFinding, { describe, namesSources }: Wording): string[] {
  const { kind, check, location, sources } = finding;
  const line =
    (label: string) =>
    ({ triple: [subject, predicate, object], sources: holders }: Evidence): string => {
      const place = namesSources ? style.dim(`  [${holders.join(', ') || 'G'}]`) : '';
      return `  ${label}  ${describe(subject)} ${predicate === rdf('type') ? 'a' : describe(predicate)} ${describe(object)}${place}`;
    };
  const message = fillMessage(printable(finding.message), finding.row, describe);
  if (kind === 'partlyUsed') return [`${HEADINGS[kind]}: ${message}`];
  const origin = printable(
    location === undefined ? check : `${check}, ${formatLocation({ ...location, column: undefined })}`,
  );
  return [
    `${HEADINGS[kind]}: ${message} ${style.dim(`[${origin}]`)}`,
    ...finding.axiom.map(line('axiom ')),
    ...finding.triples.map(line('triple')),
    ...(namesSources ? [`  sources ${sources.join(', ') || 'G'}`] : []),
    '',
  ];
}

export function reportLines(report: Report, wording: Wording): string[] {
  const { violation, warning, partlyUsed } = report.counts;
  const totals = [
    violation === 0 ? 'no violations' : counted(violation, 'violation'),
    ...(warning === 0 ? [] : [counted(warning, 'warning')]),
    ...(partlyUsed === 0 ? [] : [counted(partlyUsed, 'partly used axiom')]),
  ];
  return [
    ...report.findings.flatMap((finding) => findingLines(finding, wording)),
    ...report.omitted.map(([check, count]) => `… and ${count} more of ${printable(check)}; --findings all shows them`),
    totals.join(', '),
  ];
}
