import { groupBy } from '../maps.ts';
import { placeKey } from './concept-use.ts';
import type { Finding, FindingKind, Severity } from './finding.ts';
import type { Inspection } from './inspection.ts';

export interface ReportedFinding {
  readonly kind: FindingKind;
  readonly severity: Severity;
  readonly file: string;
  readonly line: number;
  readonly message: string;
  readonly suggestion?: string;
  /** The line of the rule file. */
  readonly text?: string;
}

/** Plain JSON data. */
export interface CheckReport {
  readonly errors: number;
  readonly warnings: number;
  readonly notes: number;
  /** By file and line. */
  readonly findings: readonly ReportedFinding[];
  readonly links: readonly {
    readonly name: string;
    readonly format: string;
    readonly used: number;
    readonly skipped: number;
  }[];
}

export function reportOf(all: readonly Finding[], { config, linkReports }: Inspection): CheckReport {
  // The federation file may hold rules too, but its lines are not shown: they may hold secrets.
  const ruleFiles = config.declarations.ruleTexts.filter(({ file }) => file !== config.file);
  const lines = new Map(ruleFiles.map(({ file, text }) => [file, text.split(/\r\n?|\n/)]));
  const distinct = groupBy(all, ({ message, location }) => `${placeKey(location)} ${message}`);
  const findings = [...distinct.values()]
    .map(
      ([
        {
          kind,
          severity,
          location: { file, line = 1 },
          message,
          suggestion,
        },
      ]): ReportedFinding => {
        return { kind, severity, file, line, message, suggestion, text: lines.get(file)?.[line - 1] };
      },
    )
    .sort((one, other) => (one.file === other.file ? one.line - other.line : one.file < other.file ? -1 : 1));
  const count = (wanted: Severity): number => findings.filter(({ severity }) => severity === wanted).length;
  const links = linkReports.map(({ name, format, used, skipped }) => ({
    name,
    format,
    used,
    skipped: skipped.reduce((sum, each) => sum + each.count, 0),
  }));
  return { errors: count('error'), warnings: count('warning'), notes: count('note'), findings, links };
}
