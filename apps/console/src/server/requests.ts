import type { ErrorJson } from '@concordat/coordinator';

const TOKEN_KEY = 'concordat-token';

/** Fired on the window when the coordinator wants a token. */
export const TOKEN_WANTED = 'concordat-token-wanted';

export interface Call {
  /** Makes it a POST. */
  readonly body?: string;
  readonly parameters?: Readonly<Record<string, string | boolean | undefined>>;
  readonly accept?: string;
  readonly signal?: AbortSignal;
}

class Refusal extends Error {
  constructor(readonly body: ErrorJson) {
    super(body.message);
  }
}

export function failureOf(error: unknown): ErrorJson {
  if (error instanceof Refusal) return error.body;
  return { kind: 'request', message: 'The coordinator did not answer, or its answer broke off.' };
}

export function hasToken(): boolean {
  return sessionStorage.getItem(TOKEN_KEY) !== null;
}

/** It lasts as long as the tab, and is never put in a URL. */
export function keepToken(token: string): void {
  sessionStorage.setItem(TOKEN_KEY, token);
}

/** `route` is relative, because a proxy may serve the coordinator under a path. */
export async function request(route: string, { body, parameters = {}, accept, signal }: Call = {}): Promise<Response> {
  const url = new URL(route, location.href);
  for (const [name, value] of Object.entries(parameters)) if (value) url.searchParams.set(name, String(value));
  const token = sessionStorage.getItem(TOKEN_KEY);
  const headers = { accept: accept ?? 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
  const response = await fetch(url, { method: body === undefined ? 'GET' : 'POST', body, headers, signal });
  if (response.ok) return response;
  if (response.status === 401) dispatchEvent(new Event(TOKEN_WANTED));
  const refusal = await response.json().catch(() => undefined);
  throw new Refusal(refusal?.kind ? refusal : { kind: 'request', message: `The server answered ${response.status}.` });
}

export async function requestJson<Result>(route: string, call?: Call): Promise<Result> {
  return (await request(route, call)).json();
}
