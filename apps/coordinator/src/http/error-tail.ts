/**
 * An answer that fails after its status was sent is broken off, which tells a client nothing of the cause. A client that
 * sends the header gets the error at the end of the body instead. Proxies drop trailers, so those cannot carry it.
 */
import type { ServerResponse } from 'node:http';
import type { ErrorJson } from './error-json.ts';

export const ERROR_TAIL_HEADER = 'x-error-tail';
/** Stands between the answer and the error's JSON. It occurs in no UTF-8 text. */
export const ERROR_TAIL_MARK = 0xff;

/** Only for a POST, so that no cache hands such a body to another client, and not for a client that has stopped reading. */
export function takesErrorTail({ req, writableNeedDrain }: ServerResponse): boolean {
  return req.method === 'POST' && req.headers[ERROR_TAIL_HEADER] === 'true' && !writableNeedDrain;
}

export function errorTail(body: ErrorJson): Buffer {
  return Buffer.concat([Buffer.of(ERROR_TAIL_MARK), Buffer.from(JSON.stringify(body))]);
}
