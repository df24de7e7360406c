import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { TLSSocket } from 'node:tls';
import { LimitError } from '@concordat/diagnostics';
import { recycleChunk } from '@concordat/rdf';

/** Held back before the status is sent: an answer this small leaves in one write, and its failure gets a status. */
const HELD_BYTES = 256 * 1024;

/** Waits for the client to read on. A client that stalls for a query's whole time loses the response. */
function drained(response: ServerResponse, querySeconds: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const settle = (error?: Error): void => {
      clearTimeout(timer);
      response.off('drain', settle).off('close', onClose);
      if (error === undefined) resolve();
      else reject(error);
    };
    const onClose = (): void => settle(new Error('the client went away'));
    const onStall = (): void => settle(new LimitError('querySeconds', querySeconds, 'the client stopped reading'));
    const timer = setTimeout(onStall, Math.min(querySeconds * 1000, 2 ** 31 - 1));
    if (response.destroyed) onClose();
    else response.on('drain', settle).on('close', onClose);
  });
}

/** Ends a response so that no client can take it for whole. Without chunks, as in HTTP/1.0, that takes a reset. */
export function breakResponse(response: ServerResponse): void {
  const { socket } = response;
  if (socket && !response.chunkedEncoding && !(socket instanceof TLSSocket)) socket.resetAndDestroy();
  else response.destroy();
}

/** Sends a 200 response, asking for chunks no faster than the client reads. Rejects with what the chunks throw. */
export async function sendStream(
  response: ServerResponse,
  headers: OutgoingHttpHeaders,
  chunks: AsyncIterable<string | Uint8Array>,
  querySeconds: number,
): Promise<void> {
  const held: Uint8Array[] = [];
  let length = 0;
  const writeHeld = (): void => {
    for (const bytes of held.splice(0)) response.write(bytes, (error) => error || recycleChunk(bytes));
  };
  for await (const chunk of chunks) {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    held.push(bytes);
    length += bytes.length;
    if (!response.headersSent) {
      if (length < HELD_BYTES) continue;
      response.writeHead(200, headers);
    }
    writeHeld();
    if (response.writableNeedDrain || response.destroyed) await drained(response, querySeconds);
    // A fast reader never makes this loop wait, and other requests need their turn.
    await setImmediate();
  }
  if (!response.headersSent) {
    headers['content-length'] = length;
    response.writeHead(200, headers);
  }
  response.cork();
  writeHeld();
  response.end();
}
