import type { Scenario } from '../bench.ts';
import { lubmQueries, range } from '../data/lubm.ts';
import { type Asker, waysToAsk } from '../engines/engine.ts';
import { type BenchQuery, expecting } from '../measure.ts';
import { figure, printTable, ratio } from '../report.ts';
import { differenceFrom, rowsOf } from '../rows.ts';
import { median, quantile } from '../statistics.ts';
import { LONG_QUERY } from './stream.ts';

const CLIENTS = 16;
const THROUGHPUT_MS = 8000;
const MIXED_MS = 4000;

/** Each client goes round the queries from its own starting point, and finishes its round, so all get the same mix. */
async function queriesPerSecond(engine: Asker, queries: readonly BenchQuery[]): Promise<number> {
  const sizes: number[] = [];
  for (const { name, text, expected } of queries) {
    const { tsv } = await engine.run(text);
    const difference = differenceFrom(expected, rowsOf(tsv));
    if (difference !== undefined) throw new Error(`${name}: ${difference}`);
    sizes.push(tsv.length);
  }
  const start = performance.now();
  let answered = 0;
  async function client(first: number): Promise<void> {
    while (performance.now() < start + THROUGHPUT_MS) {
      for (const step of queries.keys()) {
        const index = (first + step) % queries.length;
        const { bytes } = await engine.run(queries[index].text, true);
        if (bytes !== sizes[index]) throw new Error(`${queries[index].name} gave another answer under load`);
        answered++;
      }
    }
  }
  await Promise.all(range(CLIENTS).map(client));
  return (1000 * answered) / (performance.now() - start);
}

async function bestRate(engine: Asker, queries: readonly BenchQuery[]): Promise<number> {
  let best = 0;
  for (const way of waysToAsk(engine)) best = Math.max(best, await queriesPerSecond(way, queries));
  return best;
}

async function timesUntil(deadline: number, engine: Asker, query: string): Promise<number[]> {
  const times: number[] = [];
  while (performance.now() < deadline) times.push((await engine.run(query, true)).milliseconds);
  return times;
}

export const clients: Scenario = {
  title: `${CLIENTS} clients at once`,
  async run(bench) {
    const concordat = await bench.concordat();
    const written = lubmQueries(bench.options.universities);
    const alone = await bench.measureOurs(concordat, written);
    const queries = expecting(written, alone);
    const ours = await bestRate(concordat, queries);
    const virtuoso = await bench.peer('virtuoso');
    const theirs = typeof virtuoso === 'string' ? virtuoso : await bestRate(virtuoso, queries);
    printTable(
      ['engine', 'LUBM queries a second'],
      [
        ['Concordat', figure(ours)],
        ['Virtuoso', typeof theirs === 'string' ? theirs : figure(theirs)],
      ],
    );

    const deadline = performance.now() + MIXED_MS;
    const [long, short] = await Promise.all(
      [LONG_QUERY, queries[0].text].map((text) => timesUntil(deadline, concordat, text)),
    );
    printTable(
      ['Q1 alone', 'Q1 beside a query of a million rows', 'its 95th percentile', 'its slowest', 'the long query'],
      [
        [alone[0].medianMs, median(short), quantile(short, 0.95), Math.max(...short), median(long)].map(
          (time) => `${figure(time)} ms`,
        ),
      ],
    );
    return [
      ratio(
        `${CLIENTS} clients: time per query, against Virtuoso`,
        1 / ours,
        typeof theirs === 'string' ? theirs : 1 / theirs,
        1,
      ),
      ratio(
        "a short query's 95th percentile beside a long query, against the long one",
        quantile(short, 0.95),
        median(long),
        0.1,
      ),
    ];
  },
};
