/** What `agent` and `serve` share: flags, the log and signals. */
import { constants } from 'node:os';
import type { Limits } from '@concordat/diagnostics';
import { type AccessPolicy, checkBind, type Logger } from '@concordat/protocol';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { pino } from 'pino';
import { readSecret, readTls, type TlsFlags } from './credentials.ts';
import { commaSeparated, limitOption } from './flags.ts';

export interface ServerFlags extends TlsFlags {
  readonly port: number;
  readonly host: string;
  readonly tokenFile?: string;
  readonly allowAnonymous?: boolean;
  readonly allowHost?: string[];
  readonly watch?: boolean;
  readonly limit?: Partial<Limits>;
  readonly logLevel: string;
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

function portNumber(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65_535) throw new InvalidArgumentError('A port is from 0 to 65535.');
  return Number(value);
}

export function addServerFlags(command: Command, defaultPort: number): Command {
  return command
    .option('--port <number>', 'the port to listen on; 0 picks a free one', portNumber, defaultPort)
    .option('--host <address>', 'the address to bind', '127.0.0.1')
    .option('--watch', 'reload files when they change; SIGHUP reloads them too')
    .option('--token-file <file>', 'demand this bearer token; or set CONCORDAT_TOKEN')
    .option('--tls-cert <file>', 'serve over TLS with this certificate (PEM)')
    .option('--tls-key <file>', "the certificate's private key (PEM)")
    .option('--tls-ca <file>', 'demand client certificates signed by this authority (PEM)')
    .option('--allow-anonymous', 'bind beyond loopback without a token')
    .option('--allow-host <name>', "accept this Host header too, such as a reverse proxy's", commaSeparated)
    .addOption(limitOption())
    .addOption(new Option('--log-level <level>', 'how much to log').choices(LOG_LEVELS).default('info'));
}

/** Checked at once, so that a mistake does not wait for the data to load. */
export async function readAccessPolicy(flags: ServerFlags): Promise<AccessPolicy> {
  const { host, allowAnonymous, allowHost: allowedHosts } = flags;
  const token = await readSecret(flags.tokenFile, 'CONCORDAT_TOKEN');
  const policy = { host, token, tls: await readTls(flags), allowAnonymous, allowedHosts };
  checkBind(policy);
  return policy;
}

/** JSON lines on standard error. They leave in batches, so that a slow reader of the log cannot hold up a query. */
export function createLogger({ logLevel }: ServerFlags): Logger {
  const destination = pino.destination({
    dest: 2,
    sync: false,
    minLength: 8192,
    maxLength: 2 ** 26,
    periodicFlush: 50,
  });
  return pino(
    {
      level: logLevel,
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    destination,
  );
}

interface RunningServer {
  reload(): Promise<void>;
  close(options: { drain: boolean }): Promise<void>;
}

/** Prints the line that scripts wait for. SIGHUP reloads, SIGTERM and SIGINT drain, and a second of these ends at once. */
export async function runUntilStopped(server: RunningServer, readyLine: string, logger: Logger): Promise<void> {
  process.on('SIGHUP', () => {
    server.reload().then(
      () => logger.info({}, 'reloaded'),
      (error: Error) => logger.error({ reason: error.message }, 'reload failed, so the last good state keeps serving'),
    );
  });
  const signal = await new Promise<NodeJS.Signals>((resolve) => {
    let isStopping = false;
    const stop = (received: NodeJS.Signals): void => {
      if (isStopping) process.exit(128 + constants.signals[received]);
      isStopping = true;
      resolve(received);
    };
    process.on('SIGTERM', stop).on('SIGINT', stop);
    process.stdout.write(`${readyLine}\n`);
  });
  logger.info({ signal }, 'stopping once the running queries are done');
  await server.close({ drain: true });
}
