import { setImmediate } from 'node:timers/promises';
import type { Steps } from '@concordat/engine';

const TURN_MILLISECONDS = 10;

/** Does the work while the agent goes on serving the versions that it has. */
export async function inTurns<Result>(steps: Steps<Result>): Promise<Result> {
  for (let turnEnd = performance.now() + TURN_MILLISECONDS; ; ) {
    const { done, value } = steps.next();
    if (done) return value;
    if (performance.now() < turnEnd) continue;
    await setImmediate();
    turnEnd = performance.now() + TURN_MILLISECONDS;
  }
}
