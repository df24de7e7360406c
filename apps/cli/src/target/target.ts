/** TARGET is a federation file, one RDF file, or a coordinator's URL. */
import type { Coordinator } from '@concordat/coordinator';
import { InputError, type Limits } from '@concordat/diagnostics';
import type { Logger } from '@concordat/protocol';
import type { Command } from 'commander';
import { readSecret, readTls, type TlsFlags } from '../credentials.ts';
import { entailmentOption, limitOption } from '../flags.ts';
import { warn } from '../output/terminal.ts';
import type { RemoteCoordinator } from './remote-coordinator.ts';

export const TARGET_HELP = "a federation file, one RDF file, or a coordinator's URL";

export interface TargetFlags extends TlsFlags {
  readonly limit?: Partial<Limits>;
  readonly entailment?: string[];
  readonly skipBadLines?: boolean;
  readonly tokenFile?: string;
}

interface TargetWork<Result> {
  local(coordinator: Coordinator): Promise<Result>;
  remote(coordinator: RemoteCoordinator): Promise<Result>;
}

function logAsWarning(fields: object, message: string): void {
  const details = Object.entries(fields)
    .filter(([name, value]) => name !== 'source' || !message.startsWith(`source ${value} `))
    .map(([, value]) => value)
    .filter((value) => typeof value === 'string' || typeof value === 'number');
  warn([message, ...details].join(': '));
}

/** A command that runs once has no log, but what was skipped must still be said. */
const WARNINGS_ONLY: Logger = {
  level: 'warn',
  debug: () => {},
  info: () => {},
  warn: logAsWarning,
  error: logAsWarning,
};

export function isUrl(target: string): boolean {
  return /^https?:\/\//i.test(target);
}

/** Adds the flags of `TargetFlags`. */
export function addTargetFlags(command: Command): Command {
  return command
    .addOption(limitOption())
    .addOption(entailmentOption('for one RDF file, its regime (default: rdfs)'))
    .option('--skip-bad-lines', 'for one line-based RDF file, report bad lines and go on')
    .option('--token-file <file>', 'for a URL, the bearer token; or set CONCORDAT_TOKEN')
    .option('--tls-ca <file>', 'for a URL, the authority that signed its certificate (PEM)')
    .option('--tls-cert <file>', 'for a URL, a client certificate (PEM)')
    .option('--tls-key <file>', "the client certificate's private key (PEM)");
}

/** Opens a federation file or one RDF file, and stops its agents after the work. */
export async function withCoordinator<Result>(
  file: string,
  { limit: limits, entailment, skipBadLines }: TargetFlags,
  work: (coordinator: Coordinator) => Promise<Result>,
): Promise<Result> {
  if (/^[a-z]{2,}:\/\//i.test(file)) {
    const hint = /^ws/i.test(file) ? "An agent's address goes under `url:` in a federation file" : 'Give a file';
    throw new InputError(`this command cannot work on that URL. ${hint}`);
  }
  const { openCoordinator } = await import('./open-coordinator.ts');
  const coordinator = await openCoordinator(file, { limits, entailment, skipBadLines }, { logger: WARNINGS_ONLY });
  try {
    return await work(coordinator);
  } finally {
    await coordinator.close();
  }
}

/** Does the work on a coordinator in this process, or on the one at the URL. */
export async function withTarget<Result>(
  target: string,
  flags: TargetFlags,
  work: TargetWork<Result>,
): Promise<Result> {
  if (!isUrl(target)) return withCoordinator(target, flags, work.local);
  if (flags.limit || flags.entailment || flags.skipBadLines) {
    throw new InputError('--limit, --entailment and --skip-bad-lines do not apply to a URL: its coordinator sets them');
  }
  const { RemoteCoordinator } = await import('./remote-coordinator.ts');
  const access = { token: await readSecret(flags.tokenFile, 'CONCORDAT_TOKEN'), tls: await readTls(flags) };
  return work.remote(new RemoteCoordinator(target, access));
}
