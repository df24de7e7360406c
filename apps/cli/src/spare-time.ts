import { performance } from 'node:perf_hooks';

const WATCH_MILLISECONDS = 40;
const IDLE_SHARE = 0.2;

/** Awaits `main`, and does `side` while that waits for other processes, or else after it. */
export async function withSpareTime<Result>(main: Promise<Result>, side: () => Promise<void>): Promise<Result> {
  let started: Promise<void> | undefined;
  let before = performance.eventLoopUtilization();
  const watch = setInterval(() => {
    if (performance.eventLoopUtilization(before).utilization < IDLE_SHARE) started ??= side();
    before = performance.eventLoopUtilization();
  }, WATCH_MILLISECONDS);
  const result = await main.finally(() => clearInterval(watch));
  await (started ?? side());
  return result;
}
