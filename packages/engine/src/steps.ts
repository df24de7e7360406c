/** Long work that yields now and then, so that a server can answer requests in between. */
export type Steps<Result = void> = Generator<void, Result>;

/** About as many rows as take a few milliseconds. */
export const ROWS_PER_STEP = 1 << 14;

/** Does all of the work now. */
export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}
