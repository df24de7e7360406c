import { describe, expect, it } from 'vitest';
import { type Asker, TimedOut } from './engines/engine.ts';
import { measure } from './measure.ts';

const engineOf = (run: Asker['run']) => ({ run });
const answer = (milliseconds: number, text = '?x\n1\n') => ({
  milliseconds,
  bytes: text.length,
  tsv: Buffer.from(text),
});
const queries = [{ name: 'one row', text: '', expected: { count: 1 } }];

describe('measure', () => {
  it('keeps the first run and the warm-up out of the median', async () => {
    const times = [100, 50, 50, 50, 3, 1, 2];
    const [timing] = await measure(
      engineOf(async () => answer(times.shift() ?? 0)),
      queries,
      3,
    );
    expect(timing).toMatchObject({ firstMs: 100, medianMs: 2 });
  });

  it('gives no time for wrong rows', async () => {
    const [timing] = await measure(
      engineOf(async () => answer(1, '?x\n')),
      queries,
      3,
    );
    expect(timing).toMatchObject({ medianMs: Number.NaN, failure: '0 rows instead of 1' });
  });

  it('counts a time-out as the time waited', async () => {
    const [timing] = await measure(
      engineOf(() => Promise.reject(new TimedOut(500))),
      queries,
      3,
    );
    expect(timing).toMatchObject({ medianMs: 500, timedOut: true });
  });
});
