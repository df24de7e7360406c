import { ClassExpressions, combineRegimes, fillMessage, loadRegime, validateOpenWorld } from '@concordat/reasoner';
import { type Command, Option } from 'commander';
import { EXIT_STATUS } from '../exit.ts';
import { countOrAll, repeated } from '../flags.ts';
import { type Show, withReadableNames } from '../output/readable-names.ts';
import { usageExamples } from '../output/usage-examples.ts';
import { writeJson, writeOutput } from '../output/write-output.ts';
import { TARGET_HELP, type TargetFlags } from '../target/target.ts';
import { addFactsFlags, type TargetFacts, withTargetFacts } from '../target/target-facts.ts';
import { addClosedWorld } from '../validate/closed-world.ts';
import { Report } from '../validate/report.ts';
import { reportLines } from '../validate/report-text.ts';

interface ValidateFlags extends TargetFlags {
  readonly format: 'text' | 'json';
  readonly closed?: boolean;
  readonly constraints?: string[];
  readonly findings: number;
}

async function validate(target: TargetFacts, flags: ValidateFlags): Promise<void> {
  const { facts, sources, naming } = target;
  const regime = combineRegimes([target.globalRegime, await loadRegime(flags.constraints ?? [])]);
  const expressions = await ClassExpressions.read(facts);
  const report = new Report(flags.findings);
  await report.add(validateOpenWorld(facts, expressions, regime, sources), target);
  if (flags.closed) await addClosedWorld(report, target);

  const describing =
    (show: Show): Show =>
    (term) =>
      expressions.describe(term, show);
  if (flags.format === 'json') {
    const findings = withReadableNames(naming, (show) =>
      report.findings.map(({ row, message, ...rest }) => ({
        ...rest,
        message: fillMessage(message, row, describing(show)),
        bindings: row,
      })),
    );
    await writeJson({ counts: report.counts, findings });
  } else {
    const lines = withReadableNames(naming, (show) =>
      reportLines(report, { describe: describing(show), namesSources: sources.length > 1 }),
    );
    await writeOutput(lines.map((line) => `${line}\n`));
  }
  if (report.counts.violation > 0) process.exitCode = EXIT_STATUS.failed;
}

export function define(command: Command): void {
  command
    .summary('report violated constraints')
    .description(
      'Reports violations with the axiom and triples behind each, and axioms that are only partly used. Exits 1 on a violation.',
    )
    .argument('<target>', TARGET_HELP)
    .option('--closed', 'also read domains, ranges, value types and required values as constraints')
    .option('--constraints <file>', "also check this extension's constraints in G; may be repeated", repeated)
    .option('--findings <number>', 'how many findings to show for each constraint, or "all"', countOrAll, 20)
    .addOption(
      new Option('-f, --format <format>', 'how to write the report').choices(['text', 'json']).default('text'),
    );
  addFactsFlags(command)
    .addHelpText(
      'after',
      usageExamples(
        'validate animals.oil',
        'validate federation.yaml --closed',
        'validate http://127.0.0.1:7400 --constraints house-rules.gamma',
      ),
    )
    .action((target: string, flags: ValidateFlags) =>
      withTargetFacts(target, flags, (facts) => validate(facts, flags)),
    );
}
