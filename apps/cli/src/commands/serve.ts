import { federationOf, prepareToServe, withSpareTime } from '@concordat/coordinator';
import { type Command, InvalidArgumentError } from 'commander';
import { commaSeparated, entailmentOption } from '../flags.ts';
import { usageExamples } from '../output/usage-examples.ts';
import {
  addServerFlags,
  createLogger,
  readAccessPolicy,
  runUntilStopped,
  type ServerFlags,
} from '../server-process.ts';

import { openCoordinator } from '../target/open-coordinator.ts';

interface ServeFlags extends ServerFlags {
  readonly cors?: string[];
  readonly entailment?: string[];
  readonly skipBadLines?: boolean;
}

const DEFAULT_PORT = 7400;

function addOrigins(value: string, earlier: string[] = []): string[] {
  const origins = commaSeparated(value).map((origin) => {
    if (origin === '*') return origin;
    if (/^https?:/i.test(origin) && URL.canParse(origin)) return new URL(origin).origin;
    throw new InvalidArgumentError('An origin is like https://app.example.org, or *.');
  });
  return [...earlier, ...origins];
}

async function serve(file: string, flags: ServeFlags): Promise<void> {
  const { port, watch, entailment, skipBadLines, limit: limits } = flags;
  const policy = await readAccessPolicy(flags);
  const logger = createLogger(flags);
  const opening = openCoordinator(file, { limits, entailment, skipBadLines }, { logger, watch });
  const federation = federationOf(await withSpareTime(opening, prepareToServe), { logger, watch });
  const server = await federation
    .serve({ ...policy, port, allowedOrigins: flags.cors })
    .catch(async (error: unknown) => {
      await federation.close();
      throw error;
    });
  await runUntilStopped(federation, `listening on ${server.url}`, logger);
}

export function define(command: Command): void {
  command
    .summary('run the coordinator')
    .description(
      'Runs the coordinator: the SPARQL Protocol at /sparql, both notations at /query, and the console at /.',
    )
    .argument('<federation>', 'a federation file, or one RDF file');
  addServerFlags(command, DEFAULT_PORT)
    .option('--cors <origin>', 'let web pages of this origin send queries; * for all; may be repeated', addOrigins)
    .addOption(entailmentOption('for one RDF file, its regime (default: rdfs)'))
    .option('--skip-bad-lines', 'for one line-based RDF file, report bad lines and go on')
    .addHelpText(
      'after',
      usageExamples(
        'serve federation.yaml --watch',
        'serve federation.yaml --host 0.0.0.0 --token-file token.txt --tls-cert cert.pem --tls-key key.pem',
      ),
    )
    .action(serve);
}
