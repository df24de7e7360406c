import type { ChildProcess } from 'node:child_process';

export interface Answer {
  /** From the request to the last byte. */
  readonly milliseconds: number;
  readonly bytes: number;
  /** May be empty when only the size was asked for. */
  readonly tsv: Uint8Array;
}

export interface Asker {
  /** Keeping a large answer costs the client more than the server, so timed runs ask `onlySize`. */
  run(query: string, onlySize?: boolean): Promise<Answer>;
  /** Another way to ask, which is faster for some queries. The better time counts. */
  runOtherwise?(query: string, onlySize?: boolean): Promise<Answer>;
}

export interface Engine extends Asker {
  readonly process: ChildProcess;
  /** Until it could answer. */
  readonly loadMs: number;
  close(): Promise<void>;
}

export interface HttpEngine extends Engine {
  readonly endpoint: string;
}

export function waysToAsk(engine: Asker): Asker[] {
  return engine.runOtherwise === undefined ? [engine] : [engine, { run: engine.runOtherwise }];
}

export class TimedOut extends Error {
  constructor(readonly afterMs: number) {
    super(`no answer in ${afterMs} ms`);
  }
}

export async function withEngine<E extends Pick<Engine, 'close'>, T>(
  starting: Promise<E>,
  use: (engine: E) => Promise<T>,
): Promise<T> {
  const engine = await starting;
  try {
    return await use(engine);
  } finally {
    await engine.close();
  }
}

/** Starts them one after the other, so that each has the machine to itself while it loads. */
export function withEngines<E extends Pick<Engine, 'close'>, T>(
  [first, ...rest]: readonly (() => Promise<E>)[],
  use: (engines: E[]) => Promise<T>,
): Promise<T> {
  if (first === undefined) return use([]);
  return withEngine(first(), (engine) => withEngines(rest, (others) => use([engine, ...others])));
}
