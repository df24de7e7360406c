import { type Asker, TimedOut, waysToAsk } from './engines/engine.ts';
import { differenceFrom, type Rows, rowsOf } from './rows.ts';
import { median } from './statistics.ts';

export interface BenchQuery {
  readonly name: string;
  readonly text: string;
  readonly expected?: Rows;
  rename?(answer: string): string;
}

/** Times are NaN after a failure, so that no mean or ratio can hide one. After a time-out they are the time-out. */
export interface Timing {
  readonly firstMs: number;
  readonly medianMs: number;
  readonly rows?: Rows;
  readonly timedOut?: boolean;
  readonly failure?: string;
}

const WARM_UP_MS = 300;
const TIMED_MS = 1000;
const TURN_MS = 20;
const LEAST_RUNS = 3;
/** A query slower than this is run only once. */
const SLOW_MS = 2000;

function failed(error: unknown): Timing {
  if (error instanceof TimedOut) return { firstMs: error.afterMs, medianMs: error.afterMs, timedOut: true };
  const [failure] = (error instanceof Error ? error.message : String(error)).split('\n');
  return { firstMs: Number.NaN, medianMs: Number.NaN, failure: failure.slice(0, 200) };
}

/** An engine's queries, each run and checked once. */
export interface Checked {
  readonly engine: Asker;
  readonly queries: readonly BenchQuery[];
  readonly timings: (Timing & { readonly bytes?: number })[];
}

async function firstRun(engine: Asker, { text, expected, rename }: BenchQuery): Promise<Timing & { bytes: number }> {
  const { milliseconds, bytes, tsv } = await engine.run(text);
  const rows = rowsOf(tsv, rename);
  const difference = differenceFrom(expected, rows);
  if (difference !== undefined) throw new Error(difference);
  return { firstMs: milliseconds, medianMs: milliseconds, rows, bytes };
}

export async function check(engine: Asker, queries: readonly BenchQuery[]): Promise<Checked> {
  const timings: Checked['timings'] = [];
  for (const query of queries) timings.push(await firstRun(engine, query).catch(failed));
  return { engine, queries, timings };
}

/** One way of asking one engine one query. */
interface Series {
  readonly of: Checked;
  readonly way: Asker;
  readonly times: number[];
  spentMs: number;
}

/** The series take short turns, so that a slow spell of the machine falls on all of them. */
async function repeat(
  all: readonly Checked[],
  index: number,
  runs: number,
  budgetMs: number,
  least: number,
): Promise<void> {
  const isSound = ({ timings }: Checked): boolean => timings[index].bytes !== undefined;
  const series = all
    .filter((each) => isSound(each) && each.timings[index].medianMs <= SLOW_MS)
    .flatMap((of) => waysToAsk(of.engine).map((way): Series => ({ of, way, times: [], spentMs: 0 })));
  const goesOn = ({ of, times, spentMs }: Series): boolean =>
    isSound(of) && times.length < runs && (times.length < least || spentMs < budgetMs);
  while (series.some(goesOn)) {
    for (const each of series) {
      const { queries, timings } = each.of;
      for (const turnEnd = performance.now() + TURN_MS; goesOn(each) && performance.now() < turnEnd; ) {
        try {
          const { milliseconds, bytes } = await each.way.run(queries[index].text, true);
          if (bytes !== timings[index].bytes) throw new Error('a later run gave another answer');
          each.times.push(milliseconds);
          each.spentMs += milliseconds;
        } catch (error) {
          timings[index] = failed(error);
        }
      }
    }
  }
  for (const checked of new Set(series.map(({ of }) => of).filter(isSound))) {
    const found = series.filter(({ of }) => of === checked).map(({ times }) => median(times));
    checked.timings[index] = { ...checked.timings[index], medianMs: Math.min(...found) };
  }
}

/** Warms all queries up, and then times each, on all the engines in turn. Each engine has as many queries. */
export async function measureTogether(all: readonly Checked[], runs: number): Promise<Timing[][]> {
  const indexes = [...all[0].queries.keys()];
  for (const index of indexes) await repeat(all, index, runs, WARM_UP_MS, 1);
  for (const index of indexes) await repeat(all, index, runs, TIMED_MS, LEAST_RUNS);
  return all.map(({ timings }) => timings);
}

export async function measure(engine: Asker, queries: readonly BenchQuery[], runs: number): Promise<Timing[]> {
  return (await measureTogether([await check(engine, queries)], runs))[0];
}

export function medians(timings: readonly Timing[]): number[] {
  return timings.map(({ medianMs }) => medianMs);
}

/** The queries, now expecting the rows that were seen. */
export function expecting(queries: readonly BenchQuery[], timings: readonly Timing[]): BenchQuery[] {
  return queries.map((query, index) => ({ ...query, expected: timings[index].rows ?? query.expected }));
}
