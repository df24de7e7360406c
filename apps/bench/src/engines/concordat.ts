/** The built command, driven as a user would. */
import { execFileSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, type Server, startServer, stop } from '../processes.ts';
import type { HttpEngine } from './engine.ts';
import { askEndpoint } from './sparql-client.ts';

const COMMAND = join(ROOT, 'dist', 'lib', 'cli.js');
const READY = /^listening on (\S+)\n/m;

export function startAgent(files: readonly string[], entailment: string): Promise<Server> {
  return startServer(process.execPath, [COMMAND, 'agent', ...files, '--entailment', entailment, '--port', '0'], READY);
}

export async function startConcordat(federationFile: string): Promise<HttpEngine> {
  const start = performance.now();
  const server = await startServer(process.execPath, [COMMAND, 'serve', federationFile, '--port', '0'], READY);
  const endpoint = `${server.address}/sparql`;
  const close = (): Promise<void> => stop(server.process);
  // Loading counts until an answer comes, so that work put off until the first query is not hidden.
  await askEndpoint(endpoint, 'SELECT ?o { <urn:nothing> <urn:nothing> ?o }').catch(async (error) => {
    await close();
    throw error;
  });
  return {
    process: server.process,
    loadMs: performance.now() - start,
    endpoint,
    run: (query, onlySize) => askEndpoint(endpoint, query, onlySize),
    close,
  };
}

export function convertToNTriples(input: string, output: string, entailment: string): void {
  const file = openSync(output, 'w');
  try {
    const args = [COMMAND, 'convert', input, '--to', 'ntriples', '--entailment', entailment];
    execFileSync(process.execPath, args, { stdio: ['ignore', file, 'inherit'] });
  } finally {
    closeSync(file);
  }
}
