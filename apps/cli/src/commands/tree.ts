import { InputError, nearSpelling } from '@concordat/diagnostics';
import { GLOBAL } from '@concordat/language';
import { type Facts, readClassTree, readLevels } from '@concordat/reasoner';
import { type Command, Option } from 'commander';
import { countOrAll } from '../flags.ts';
import { type Show, withReadableNames } from '../output/readable-names.ts';
import { printable } from '../output/terminal.ts';
import { levelDot, levelLines, treeDot, treeLines } from '../output/tree-text.ts';
import { usageExamples } from '../output/usage-examples.ts';
import { writeJson, writeOutput } from '../output/write-output.ts';
import { TARGET_HELP, type TargetFlags } from '../target/target.ts';
import { addFactsFlags, type TargetFacts, withTargetFacts } from '../target/target-facts.ts';

interface TreeFlags extends TargetFlags {
  readonly format: 'text' | 'dot' | 'json';
  readonly source: string;
  readonly instances: number;
  readonly levels?: boolean;
  readonly builtIn?: boolean;
  readonly iris?: boolean;
}

function factsOf({ facts, sources }: TargetFacts, name: string): Facts {
  if (name === GLOBAL) return facts;
  const source = sources.find((candidate) => candidate.name === name);
  if (source !== undefined) return facts.of(source.graph);
  const names = [...sources.map((candidate) => candidate.name), GLOBAL];
  throw new InputError(
    `there is no source "${name}"; the sources are ${names.join(', ')}`,
    undefined,
    nearSpelling(name, names),
  );
}

async function printTree(target: TargetFacts, flags: TreeFlags): Promise<void> {
  const facts = factsOf(target, flags.source);
  const print = (value: object, render: (show: Show) => string[]): Promise<void> => {
    if (flags.format === 'json') return writeJson(value);
    const lines = flags.iris ? render(printable) : withReadableNames(target.naming, render);
    return writeOutput(lines.map((line) => `${line}\n`));
  };
  if (flags.levels) {
    const levels = await readLevels(facts, flags.instances);
    return print({ levels }, (show) => (flags.format === 'dot' ? levelDot : levelLines)(levels, show));
  }
  const nodes = await readClassTree(facts, { mostInstances: flags.instances, builtIn: flags.builtIn });
  return print({ nodes }, (show) => (flags.format === 'dot' ? treeDot : treeLines)(nodes, show));
}

export function define(command: Command): void {
  command
    .summary('print the class hierarchy')
    .description(
      'Prints the classes, each with its number of members and the instances that are in none of its subclasses.',
    )
    .argument('<target>', TARGET_HELP)
    .option('-s, --source <name>', 'the source to show', GLOBAL)
    .addOption(new Option('-f, --format <format>', 'how to write it').choices(['text', 'dot', 'json']).default('text'))
    .option('--instances <number>', 'how many instances to show for each class, or "all"', countOrAll, 10)
    .option('--levels', 'sort the terms into meta-meta-model, meta-model, model and instances')
    .option('--built-in', 'show the classes of RDFS, OWL and OIL too')
    .option('--iris', 'write whole IRIs');
  addFactsFlags(command)
    .addHelpText(
      'after',
      usageExamples(
        'tree animals.oil',
        'tree federation.yaml --source staff --instances 3',
        'tree federation.yaml --format dot | dot -Tsvg > classes.svg',
      ),
    )
    .action((target: string, flags: TreeFlags) => withTargetFacts(target, flags, (facts) => printTree(facts, flags)));
}
