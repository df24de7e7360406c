import type { Table } from '@concordat/engine';
import type { SourceSession, SubRequest } from '@concordat/protocol';

/**
 * The rows of a request that belongs to no query. `purpose` stands for the query's id in the agent's logs.
 * With `stop`, they end early.
 */
export async function* readAlone(
  session: SourceSession,
  request: Omit<SubRequest, 'now'>,
  purpose: string,
  stop?: Promise<void>,
): AsyncGenerator<Table> {
  const stream = session.request({ ...request, now: Date.now() }, purpose, { requests: 0, rows: 0, bytes: 0 });
  void stop?.then(() => stream.cancel());
  try {
    for (let batch = await stream.next(); batch !== undefined; batch = await stream.next()) yield batch;
  } finally {
    stream.cancel();
  }
}
