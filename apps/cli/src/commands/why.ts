import { DEFAULT_PROVED_ANSWERS, type Proofs, proveQuery, readRow } from '@concordat/coordinator';
import { type Command, Option } from 'commander';
import { wholeNumber } from '../flags.ts';
import { formatProofs } from '../output/proof-text.ts';
import { usageExamples } from '../output/usage-examples.ts';
import { writeJson, writeOutput } from '../output/write-output.ts';
import { QUERY_HELP, readQuery } from '../target/read-query.ts';
import { addTargetFlags, TARGET_HELP, type TargetFlags, withTarget } from '../target/target.ts';

interface WhyFlags extends TargetFlags {
  readonly format: 'text' | 'json';
  readonly answers: number;
  readonly row?: string;
  readonly partial?: boolean;
}

export function define(command: Command): void {
  command
    .summary('prove each answer, or say why there is none')
    .description(
      "Proves each answer, down to the sources' triples and the lines of Γ. " +
        'For an empty answer, names the first atom or join that came up empty.',
    )
    .argument('<target>', TARGET_HELP)
    .argument('<query>', QUERY_HELP)
    .option('-n, --answers <count>', 'how many answers to prove', wholeNumber, DEFAULT_PROVED_ANSWERS)
    .option('--row <json>', 'prove this row alone: a JSON list with a term for each variable')
    .option('--partial', 'go on without the sources that are down')
    .addOption(
      new Option('-f, --format <format>', 'how to write the proofs').choices(['text', 'json']).default('text'),
    );
  addTargetFlags(command)
    .addHelpText(
      'after',
      usageExamples(
        "why federation.yaml 'q(x) <- 3:class(Person, x)'",
        `why http://127.0.0.1:7400 @ages.rq --row '["ex:smith", "40"]' --format json`,
      ),
    )
    .action(async (target: string, argument: string, flags: WhyFlags) => {
      const { text, file, base } = await readQuery(argument);
      const { answers, partial } = flags;
      const proofs = await withTarget<Proofs>(target, flags, {
        local: (coordinator) => {
          const row = flags.row === undefined ? undefined : readRow(flags.row, coordinator.config);
          return coordinator.withSnapshot((snapshot) =>
            proveQuery(snapshot, text, { file, base, answers, row, partial }),
          );
        },
        remote: (coordinator) =>
          coordinator.json('why', { body: text, parameters: { file, answers, row: flags.row, partial } }),
      });
      await (flags.format === 'json' ? writeJson(proofs) : writeOutput([formatProofs(proofs)]));
    });
}
