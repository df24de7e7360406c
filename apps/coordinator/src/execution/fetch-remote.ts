import type { Table } from '@concordat/engine';
import type { Part, Remote } from '@concordat/federation';
import type { RowStream, SubRequest } from '@concordat/protocol';
import { type Batches, withoutRepeats } from './batches.ts';
import { routeBindings } from './route-bindings.ts';
import { goWithout, type Scope } from './run.ts';

/** A request carries at most this many batches of bindings. */
const BINDING_BATCHES = 8;

type RemoteOptions = Pick<SubRequest, 'bindings' | 'limit' | 'count' | 'stated'>;

/** The agents' rows, as they come. With a `limit`, at least that many if there are so many. */
export function fetchRemote(remote: Remote, scope: Scope, options: RemoteOptions = {}): Batches {
  const batches = interleave(remote, scope, options);
  return remote.overlaps ? withoutRepeats(batches, remote.parts[0].extents.length, scope.run) : batches;
}

interface Arrival {
  readonly stream: RowStream;
  readonly batch?: Table;
  readonly failure?: { readonly error: unknown };
}

async function* interleave({ parts, distinct }: Remote, scope: Scope, options: RemoteOptions): Batches {
  const { run } = scope;
  const open = new Map<RowStream, Part>();
  const arrivals: Arrival[] = [];
  let wake: (() => void) | undefined;
  const arrive = (arrival: Arrival): void => {
    if (arrival.failure) arrivals.unshift(arrival);
    else arrivals.push(arrival);
    wake?.();
  };
  const read = (stream: RowStream): Promise<void> =>
    stream.next().then(
      (batch) => arrive({ stream, batch }),
      (error) => arrive({ stream, failure: { error } }),
    );
  const start = run.profile === undefined ? 0 : performance.now();
  try {
    const doubtful: Promise<void>[] = [];
    const { gamma, batchRows } = run.deployment;
    for (const [part, bindings] of routeBindings(
      parts,
      options.bindings,
      gamma.prefixes,
      batchRows * BINDING_BATCHES,
    )) {
      const stream = run.request(part.source, { ...options, query: part.query, distinct, bindings }, part);
      open.set(stream, part);
      const reading = read(stream);
      if (run.deployment.whyDown(part.source) !== undefined) doubtful.push(reading);
    }
    // A failure that can be foreseen comes before the first row, while the caller can still be told properly.
    if (doubtful.length > 0) await Promise.all(doubtful);
    while (open.size > 0) {
      if (arrivals.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      run.throwIfEnded();
      const { stream, batch, failure } = arrivals.shift() as Arrival;
      if (batch !== undefined) {
        void read(stream);
        if (run.isDue) await run.pause();
        if (batch.length > 0) yield batch;
        continue;
      }
      const work = run.profile?.get(open.get(stream) as Part);
      if (work !== undefined) work.milliseconds += performance.now() - start;
      open.delete(stream);
      run.release(stream);
      if (failure !== undefined) goWithout(scope, failure.error);
    }
  } finally {
    for (const stream of open.keys()) run.release(stream);
  }
}
