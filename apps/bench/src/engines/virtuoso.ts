import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { availableParallelism, tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { startServer, stop } from '../processes.ts';
import type { HttpEngine } from './engine.ts';
import { askEndpoint } from './sparql-client.ts';

/** The folder with the server, and the name of the SQL client beside it, which Debian changes. */
function installation(): { server: string; client: string } | undefined {
  const folder = (process.env.PATH ?? '')
    .split(delimiter)
    .find((candidate) => existsSync(join(candidate, 'virtuoso-t')));
  if (folder === undefined) return undefined;
  const client = ['isql-vt', 'isql-v', 'isql'].map((name) => join(folder, name)).find(existsSync);
  return client === undefined ? undefined : { server: join(folder, 'virtuoso-t'), client };
}

export const hasVirtuoso = (): boolean => installation() !== undefined;

async function freeAddresses(count: number): Promise<string[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const addresses = servers.map((server) => `127.0.0.1:${(server.address() as AddressInfo).port}`);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return addresses;
}

/** The whole database fits in its buffers, a query may use every core, and no answer is cut short. */
function settings(sqlAddress: string, httpAddress: string, dataFolder: string): string {
  return `[Database]
DatabaseFile = store.db
TransactionFile = store.trx
ErrorLogFile = store.log
[Parameters]
ServerPort = ${sqlAddress}
DisableUnixSocket = 1
DirsAllowed = ${dataFolder}
NumberOfBuffers = 170000
MaxDirtyBuffers = 130000
MaxQueryMem = 1G
CheckpointInterval = 0
ServerThreads = 64
ThreadsPerQuery = ${availableParallelism()}
AsyncQueueMaxThreads = ${Math.ceil(1.5 * availableParallelism())}
[HTTPServer]
ServerPort = ${httpAddress}
ServerThreads = 32
MaxClientConnections = 32
MaxKeepAlives = 64
KeepAliveTimeout = 60
[SPARQL]
ResultSetMaxRows = 10000000
MaxQueryExecutionTime = 0
MaxQueryCostEstimationTime = 0
`;
}

export const graphName = (index: number): string => `urn:graph:${index}`;

/** A new database with the files, which share a folder, in one graph or in one each. Its endpoint asks the first graph. */
export async function startVirtuoso(files: readonly string[], graphs: 'one' | 'each'): Promise<HttpEngine> {
  const programs = installation();
  if (programs === undefined) throw new Error('Virtuoso is not installed');
  const folder = mkdtempSync(join(tmpdir(), 'concordat-bench-virtuoso-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  const [sqlAddress, httpAddress] = await freeAddresses(2);
  writeFileSync(join(folder, 'virtuoso.ini'), settings(sqlAddress, httpAddress, dirname(files[0])));
  const server = await startServer(
    programs.server,
    ['+foreground', '+configfile', 'virtuoso.ini'],
    /(Server online)/,
    folder,
  );

  async function sql(statements: string): Promise<void> {
    // Every new database has this account.
    const { stdout, stderr } = await promisify(execFile)(programs?.client ?? '', [
      sqlAddress,
      'dba',
      'dba',
      `exec=${statements}`,
    ]);
    if (`${stdout}${stderr}`.includes('*** Error'))
      throw new Error(`Virtuoso refused ${statements}\n${stdout}${stderr}`);
  }

  const start = performance.now();
  await sql(
    files
      .map((file, index) => `ld_add('${file.replaceAll("'", "''")}', '${graphName(graphs === 'one' ? 0 : index)}');`)
      .join(' '),
  );
  await Promise.all(
    Array.from({ length: Math.min(files.length, availableParallelism()) }, () => sql('rdf_loader_run();')),
  );
  await sql('checkpoint;');
  const endpoint = `http://${httpAddress}/sparql?default-graph-uri=${graphName(0)}`;
  return {
    process: server.process,
    loadMs: performance.now() - start,
    endpoint,
    run: (query, onlySize) => askEndpoint(endpoint, query, onlySize),
    // On a kept connection, its longer answers stall for 40 ms on the client's delayed acknowledgement.
    runOtherwise: (query, onlySize) => askEndpoint(endpoint, query, onlySize, false),
    close: () => stop(server.process, 'SIGKILL'),
  };
}
