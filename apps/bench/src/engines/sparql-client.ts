/** The one HTTP client for all servers: the SPARQL protocol, TSV, and connections kept alive unless told otherwise. */
import { once } from 'node:events';
import { Agent, type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Answer } from './engine.ts';

// Idle connections are dropped before any server would drop them under a request.
const agent = new Agent({ keepAlive: true, timeout: 4000 });
const HEADERS = { 'content-type': 'application/x-www-form-urlencoded', accept: 'text/tab-separated-values' };

export async function openResponse(endpoint: string, query: string, keepAlive = true): Promise<IncomingMessage> {
  const { origin, pathname, searchParams } = new URL(endpoint);
  searchParams.set('query', query);
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(origin + pathname, { method: 'POST', agent: keepAlive && agent, headers: HEADERS }, resolve)
      .on('error', reject)
      .end(searchParams.toString());
  });
  if (response.statusCode !== 200) throw new Error(`HTTP ${response.statusCode}: ${await text(response)}`);
  return response;
}

export async function askEndpoint(
  endpoint: string,
  query: string,
  onlySize = false,
  keepAlive = true,
): Promise<Answer> {
  const start = performance.now();
  const chunks: Buffer[] = [];
  let bytes = 0;
  const response = await openResponse(endpoint, query, keepAlive);
  response.on('data', (chunk: Buffer) => {
    bytes += chunk.length;
    if (!onlySize) chunks.push(chunk);
  });
  await once(response, 'end');
  return { milliseconds: performance.now() - start, bytes, tsv: Buffer.concat(chunks) };
}
