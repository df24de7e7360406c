import { isUtf8 } from 'node:buffer';
import type { DatasetClause } from '@concordat/language';
import { decodeText, iri } from '@concordat/rdf';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { QueryOptions } from '../query-service.ts';
import { describeError } from './error-json.ts';
import { HttpError } from './http-error.ts';
import { Parameters } from './parameters.ts';
import type { ServerContext } from './route.ts';

export const FORM_TYPE = 'application/x-www-form-urlencoded';

interface QueryRequest {
  readonly text: string;
  readonly parameters: Parameters;
  /** Its signal is aborted when the client goes away, and when the request fails. */
  readonly options: QueryOptions;
}

export function mediaTypeOf(request: FastifyRequest): string {
  return (request.headers['content-type'] ?? '').split(';', 1)[0].trim().toLowerCase();
}

function bodyOf(request: FastifyRequest): string {
  const bytes = request.body as Buffer | undefined;
  if (bytes === undefined) return '';
  const isPlain = bytes[0] !== 0xef && !bytes.includes(0) && isUtf8(bytes);
  return isPlain ? bytes.toString() : decodeText(bytes, 'query');
}

/** `curl -d` labels any body a form, so a form counts as one only if it starts with a parameter. */
function textOf(request: FastifyRequest, parameters: Parameters): string {
  let body = bodyOf(request);
  if (mediaTypeOf(request) === FORM_TYPE && /^[\w-]+=/.test(body)) {
    parameters.add(body);
    body = '';
  }
  if (parameters.all('update').length > 0 || mediaTypeOf(request) === 'application/sparql-update') {
    throw new HttpError(400, 'updates are refused: each owner changes their own data');
  }
  const parameter = parameters.one('query');
  if (parameter !== undefined && body !== '') throw new HttpError(400, 'the query is given twice');
  if (!parameter && body === '') throw new HttpError(400, 'the request holds no query');
  return parameter ?? body;
}

function datasetOf(parameters: Parameters): DatasetClause | undefined {
  // Query forms send an empty default-graph-uri for "none".
  const defaults = parameters.all('default-graph-uri').filter(Boolean);
  const named = parameters.all('named-graph-uri').filter(Boolean);
  return defaults.length + named.length === 0 ? undefined : { default: defaults.map(iri), named: named.map(iri) };
}

/** Runs `work` on the request's query, and logs and counts how that ends. */
export async function withQuery<Result>(
  request: FastifyRequest,
  reply: FastifyReply,
  { logger, metrics, scheme }: ServerContext,
  work: (query: QueryRequest) => Promise<Result>,
): Promise<Result | undefined> {
  const started = performance.now();
  const controller = new AbortController();
  const response = reply.raw;
  response.on('close', () => response.writableFinished || controller.abort());
  response.setHeader('x-query-id', request.id);
  let outcome = 'answered';
  let reason: string | undefined;
  try {
    const parameters = new Parameters(request.url);
    const text = textOf(request, parameters);
    logger?.debug({ queryId: request.id, query: text }, 'query started');
    const options: QueryOptions = {
      signal: controller.signal,
      queryId: request.id,
      partial: parameters.flag('partial'),
      dataset: datasetOf(parameters),
      file: parameters.one('file'),
      base: `${scheme}://${request.headers.host ?? 'localhost'}/sparql`,
    };
    return await work({ text, parameters, options });
  } catch (error) {
    if (controller.signal.aborted) {
      outcome = 'cancelled';
      reply.hijack();
      return undefined;
    }
    controller.abort();
    ({ kind: outcome, message: reason } = describeError(error).body);
    throw error;
  } finally {
    const milliseconds = performance.now() - started;
    metrics.countQuery(outcome, milliseconds);
    const route = request.routeOptions.url;
    const rounded = Math.round(milliseconds * 10) / 10;
    logger?.info({ queryId: request.id, route, client: request.ip, outcome, reason, milliseconds: rounded }, 'query');
  }
}
