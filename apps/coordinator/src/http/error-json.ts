/** Errors as JSON and back, so that a client can throw the very error that the coordinator did. */
import {
  type ConcordatError,
  InputError,
  LimitError,
  type LimitName,
  type Location,
  QueryError,
  SourceUnavailableError,
} from '@concordat/diagnostics';
import { HttpError } from './http-error.ts';

/** `message` is complete. The other fields are its parts. */
export type ErrorJson = { readonly message: string } & (
  | { readonly kind: 'input'; readonly reason: string; readonly location?: Location; readonly suggestion?: string }
  | { readonly kind: 'source-unavailable'; readonly reason?: string; readonly sources: readonly string[] }
  | { readonly kind: 'limit'; readonly reason: string; readonly setting: LimitName; readonly limit: number }
  | { readonly kind: 'query' | 'request' | 'internal' }
);

/**
 * Limits on the query's text are the client's mistake. The SPARQL Protocol gives 500 to any other query that is refused:
 * https://www.w3.org/TR/sparql11-protocol/#query-failure
 */
const LIMIT_STATUS: Readonly<Record<LimitName, number>> = {
  queryBytes: 413,
  queryDepth: 400,
  queryAtoms: 400,
  concurrentQueries: 429,
  querySeconds: 504,
  sourceSeconds: 500,
  rules: 500,
  frameBytes: 500,
  xmlEntityBytes: 500,
  decompressedBytes: 500,
  literalBytes: 500,
  numberDigits: 500,
  rowsHeld: 500,
  computedRounds: 500,
  computedBytes: 500,
  storeBlankTriples: 500,
  cachedTerms: 500,
};

export function describeError(error: unknown): { status: number; body: ErrorJson } {
  const message = error instanceof Error ? error.message : '';
  if (error instanceof InputError) {
    const { reason, location, suggestion } = error;
    return { status: 400, body: { kind: 'input', message, reason, location, suggestion } };
  }
  if (error instanceof SourceUnavailableError) {
    return { status: 503, body: { kind: 'source-unavailable', message, reason: error.reason, sources: error.sources } };
  }
  if (error instanceof LimitError) {
    const { reason, setting, limit } = error;
    return { status: LIMIT_STATUS[setting], body: { kind: 'limit', message, reason, setting, limit } };
  }
  if (error instanceof QueryError) return { status: 500, body: { kind: 'query', message } };
  if (error instanceof HttpError) return { status: error.status, body: { kind: 'request', message } };
  return {
    status: 500,
    body: { kind: 'internal', message: "an internal error, which the coordinator's log describes" },
  };
}

export function errorFromJson(body: ErrorJson): ConcordatError {
  switch (body.kind) {
    case 'input':
      return new InputError(body.reason, body.location, body.suggestion);
    case 'source-unavailable':
      return new SourceUnavailableError(body.sources, body.reason);
    case 'limit':
      return new LimitError(body.setting, body.limit, body.reason);
    case 'request':
      return new InputError(body.message);
    default:
      return new QueryError(body.message);
  }
}
