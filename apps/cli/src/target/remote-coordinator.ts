import { type IncomingMessage, request as requestPlain } from 'node:http';
import { request as requestSecure } from 'node:https';
import { text } from 'node:stream/consumers';
import { ERROR_TAIL_HEADER, ERROR_TAIL_MARK, type ErrorJson, errorFromJson } from '@concordat/coordinator';
import { InputError, QueryError } from '@concordat/diagnostics';
import { checkToken, type TlsOptions } from '@concordat/protocol';
import { UnreachableError } from '../exit.ts';

const BROKE_OFF = "the answer broke off: the query failed while it was being sent. The coordinator's log says why";

interface RemoteRequest {
  /** Makes it a POST. */
  readonly body?: string;
  /** Those that are undefined are left out. */
  readonly parameters?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly accept?: string;
}

interface RemoteResponse {
  readonly headers: IncomingMessage['headers'];
  /** Throws if the response breaks off. */
  readonly body: AsyncIterable<Uint8Array>;
}

async function* wholeBody(response: IncomingMessage): AsyncIterable<Uint8Array> {
  const tail: Buffer[] = [];
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      const mark = tail.length > 0 ? 0 : chunk.indexOf(ERROR_TAIL_MARK);
      if (mark >= 0) tail.push(chunk.subarray(mark));
      if (mark !== 0) yield mark < 0 ? chunk : chunk.subarray(0, mark);
    }
  } catch {
    throw new QueryError(BROKE_OFF);
  }
  if (tail.length === 0) return;
  throw errorIn(Buffer.concat(tail).toString('utf8', 1)) ?? new QueryError(BROKE_OFF);
}

function errorIn(json: string): Error | undefined {
  const body = parsed(json) as ErrorJson | null | undefined;
  return typeof body?.kind === 'string' ? errorFromJson(body) : undefined;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** A coordinator that runs elsewhere. Its errors are thrown here as what they were there. */
export class RemoteCoordinator {
  private readonly root: URL;

  constructor(
    url: string,
    private readonly access: { readonly token?: string; readonly tls?: TlsOptions },
  ) {
    if (!URL.canParse(url)) throw new InputError('the target is not a valid URL');
    checkToken(access.token);
    this.root = new URL(url);
    this.root.pathname = this.root.pathname.replace(/(\/sparql|\/query)?\/?$/, '/');
  }

  /** `route` has no leading slash, because a proxy may serve the coordinator under a path. */
  async request(route: string, { body, parameters = {}, accept = '*/*' }: RemoteRequest = {}): Promise<RemoteResponse> {
    const url = new URL(route, this.root);
    for (const [name, value] of Object.entries(parameters))
      if (value !== undefined) url.searchParams.set(name, String(value));
    const { token, tls } = this.access;
    const headers = {
      accept,
      [ERROR_TAIL_HEADER]: 'true',
      ...(token !== undefined && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && { 'content-type': 'text/plain; charset=utf-8' }),
    };
    const send = url.protocol === 'https:' ? requestSecure : requestPlain;
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      send(url, { method: body === undefined ? 'GET' : 'POST', headers, ...tls }, resolve)
        .on('error', reject)
        .end(body);
    }).catch((error: NodeJS.ErrnoException) => {
      throw new UnreachableError(
        `cannot reach the coordinator at ${url.origin}: ${error.message.trim() || error.code}`,
      );
    });
    if (response.statusCode !== 200) throw await this.refusal(response);
    return { headers: response.headers, body: wholeBody(response) };
  }

  async json<Result>(route: string, request?: RemoteRequest): Promise<Result> {
    const { body } = await this.request(route, { accept: 'application/json', ...request });
    const result = parsed(await text(body));
    if (result === undefined) throw new InputError(`${this.root.origin} does not answer as a coordinator does`);
    return result as Result;
  }

  private async refusal(response: IncomingMessage): Promise<Error> {
    const { statusCode = 0, statusMessage } = response;
    const { origin } = this.root;
    const error = errorIn(await text(response).catch(() => ''));
    if (statusCode === 401)
      return new InputError(`${origin} wants a valid token: set CONCORDAT_TOKEN, or give --token-file`);
    if (error !== undefined) return error;
    const answer = `${origin} answered ${statusCode} ${statusMessage}`;
    return statusCode >= 500 ? new UnreachableError(answer) : new InputError(`${answer}. Is it a coordinator's URL?`);
  }
}
