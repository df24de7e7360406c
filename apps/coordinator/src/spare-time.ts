import { performance } from 'node:perf_hooks';

const WATCH_MILLISECONDS = 60;
const IDLE_SHARE = 0.2;

/** Awaits `main`, and does `side` while that waits for other processes, or else after it. */
export async function withSpareTime<Result>(main: Promise<Result>, side: () => unknown): Promise<Result> {
  let started: Promise<unknown> | undefined;
  const start = async (): Promise<unknown> => side();
  let before = performance.eventLoopUtilization();
  const watch = setInterval(() => {
    if (performance.eventLoopUtilization(before).utilization < IDLE_SHARE) {
      started ??= start();
      // Its failure is thrown below.
      started.catch(() => {});
    }
    before = performance.eventLoopUtilization();
  }, WATCH_MILLISECONDS);
  const result = await main.finally(() => clearInterval(watch));
  await (started ?? start());
  return result;
}
