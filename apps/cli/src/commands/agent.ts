import { type EndpointOptions, startAgent } from '@concordat/agent';
import { InputError } from '@concordat/diagnostics';
import { BUILT_IN_PREFIXES, iri, type Term } from '@concordat/rdf';
import { type Command, InvalidArgumentError } from 'commander';
import { readSecret } from '../credentials.ts';
import { entailmentOption, positiveNumber, repeated, wholeNumber } from '../flags.ts';
import { ProgressBar } from '../output/progress-bar.ts';
import { usageExamples } from '../output/usage-examples.ts';
import {
  addServerFlags,
  createLogger,
  readAccessPolicy,
  runUntilStopped,
  type ServerFlags,
} from '../server-process.ts';

interface EndpointFlags {
  readonly endpoint?: string;
  readonly endpointTokenFile?: string;
  readonly endpointUser?: string;
  readonly endpointPasswordFile?: string;
  readonly defaultGraph?: string[];
  readonly refreshSeconds?: number;
  readonly pageSize?: number;
}

interface AgentFlags extends ServerFlags, EndpointFlags {
  readonly entailment?: string[];
  readonly skipBadLines?: boolean;
  readonly remoteContexts?: boolean;
  readonly hideClass?: Term[];
  readonly hideProperty?: Term[];
  readonly auditLog?: string;
  readonly join?: string;
}

const DEFAULT_PORT = 7401;

/** A name with an unknown prefix would pass for an IRI, and then hide nothing. */
function addHidden(written: string, earlier: Term[] = []): Term[] {
  const [, prefix, name] = /^(\w+):(?!\/)(.*)$/.exec(written) ?? [];
  const namespace = Object.entries(BUILT_IN_PREFIXES).find(([known]) => known === prefix)?.[1];
  if (namespace !== undefined) return [...earlier, iri(namespace + name)];
  if (/^(<[a-z][^\s:]*:\S+>|([a-z][^\s:]*:\/\/|urn:)\S+)$/i.test(written))
    return [...earlier, iri(written.replace(/^<|>$/g, ''))];
  throw new InvalidArgumentError('Give the whole IRI, such as http://xmlns.com/foaf/0.1/mbox.');
}

async function endpointOf(flags: EndpointFlags): Promise<EndpointOptions | undefined> {
  const { endpoint: url, endpointUser: username, defaultGraph: defaultGraphs, refreshSeconds, pageSize } = flags;
  if (url === undefined) {
    const given = [
      username,
      defaultGraphs,
      refreshSeconds,
      pageSize,
      flags.endpointTokenFile,
      flags.endpointPasswordFile,
    ];
    if (given.some(Boolean)) throw new InputError('the flags for a SPARQL store need --endpoint');
    return undefined;
  }
  const token = await readSecret(flags.endpointTokenFile, 'CONCORDAT_ENDPOINT_TOKEN');
  const password = await readSecret(flags.endpointPasswordFile, 'CONCORDAT_ENDPOINT_PASSWORD');
  return { url, token, username, password, defaultGraphs, refreshSeconds, pageSize };
}

async function runAgent(files: string[], flags: AgentFlags, command: Command): Promise<void> {
  const { entailment, skipBadLines, remoteContexts, watch, auditLog, join, limit: limits } = flags;
  const endpoint = await endpointOf(flags);
  if (files.length > 0 === (endpoint !== undefined)) throw new InputError('give either RDF files or --endpoint URL');
  const port = join !== undefined && command.getOptionValueSource('port') === 'default' ? undefined : flags.port;
  const logger = createLogger(flags);
  const progress = new ProgressBar();
  const agent = await startAgent({
    ...(await readAccessPolicy(flags)),
    ...(endpoint === undefined ? { files } : { endpoint }),
    ...{ entailment, skipBadLines, remoteContexts, watch, auditLog, join, limits, port, logger },
    hide: { classes: flags.hideClass, properties: flags.hideProperty },
    onProgress: (state) => progress.update(state),
  }).finally(() => progress.end());
  await runUntilStopped(agent, `${port === undefined ? 'joining' : 'listening on'} ${agent.url}`, logger);
}

export function define(command: Command): void {
  command
    .summary("serve one owner's source")
    .description("Serves one owner's source to coordinators. The data stays here: only answers to sub-queries leave.")
    .argument('[files...]', 'RDF or OIL files in any syntax, gzipped or not')
    .addOption(entailmentOption("the source's regime (default: rdfs)"))
    .option('--skip-bad-lines', 'in N-Triples and N-Quads, report each bad line and go on')
    .option('--remote-contexts', 'let JSON-LD fetch its contexts')
    .option('--hide-class <iri>', 'keep a class from all who ask; may be repeated', addHidden)
    .option('--hide-property <iri>', 'keep a property from all who ask; may be repeated', addHidden)
    .option('--audit-log <file>', 'log who asked what, as JSON lines; - for standard error')
    .option('--join <url>', 'dial this coordinator with the token, and listen only if --port is given');
  addServerFlags(command, DEFAULT_PORT)
    .optionsGroup('A SPARQL store instead of files:')
    .option('--endpoint <url>', "the store's query URL")
    .option('--endpoint-token-file <file>', 'its bearer token; or set CONCORDAT_ENDPOINT_TOKEN')
    .option('--endpoint-user <name>', 'its user, for basic authentication')
    .option('--endpoint-password-file <file>', "that user's password; or set CONCORDAT_ENDPOINT_PASSWORD")
    .option('--default-graph <iri>', 'serve only this graph of the store; may be repeated', repeated)
    .option('--refresh-seconds <number>', "how often to renew the store's summary; 0 for never", (value) =>
      value === '0' ? 0 : positiveNumber(value),
    )
    .option('--page-size <rows>', 'how many rows to ask the store for at once', wholeNumber)
    .addHelpText(
      'after',
      usageExamples(
        'agent staff.ttl more/*.rdf --port 7401 --watch',
        'agent staff.ttl --hide-property http://example.org/staff#salary --audit-log audit.jsonl',
        'agent staff.ttl --join https://coordinator.example.org --token-file token.txt',
        'agent --endpoint http://127.0.0.1:8890/sparql',
      ),
    )
    .action(runAgent);
}
