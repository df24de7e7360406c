import type { Bench, Scenario } from '../bench.ts';
import { byUniversity, federationOf } from '../data/layouts.ts';
import { LARGE_QUERIES, lubmQueries } from '../data/lubm.ts';
import { startConcordat } from '../engines/concordat.ts';
import { type Engine, withEngines } from '../engines/engine.ts';
import { type BenchQuery, check, expecting, type Timing } from '../measure.ts';
import { residentBytes } from '../processes.ts';
import { megabytes, printTable, printTimings, ratio, seconds, type Target } from '../report.ts';

const COPIES = 10;

interface Size {
  readonly name: string;
  readonly timings: Timing[];
  readonly loadMs: number;
  readonly coordinatorAtStart: number;
  readonly afterwards: { own: number; children: number };
}

function measureSizes(bench: Bench, queries: readonly BenchQuery[]): Promise<Size[]> {
  const files = [1, COPIES].map((copies) => federationOf(byUniversity(bench.options.universities, copies)));
  const atStart: number[] = [];
  const start = async (file: string): Promise<Engine> => {
    const engine = await startConcordat(file);
    atStart.push(residentBytes(engine.process).own);
    return engine;
  };
  return withEngines(
    files.map((file) => () => start(file)),
    async (engines) => {
      const small = await check(engines[0], queries);
      const grown = expecting(queries, small.timings).map((query) =>
        LARGE_QUERIES.includes(query.name) && query.expected
          ? { ...query, expected: { count: COPIES * query.expected.count } }
          : query,
      );
      const timings = await bench.compareOurs([small, await check(engines[1], grown)]);
      return engines.map((engine, size) => ({
        name: ['the data', 'ten times the data'][size],
        timings: timings[size],
        loadMs: engine.loadMs,
        coordinatorAtStart: atStart[size],
        afterwards: residentBytes(engine.process),
      }));
    },
  );
}

export const scale: Scenario = {
  title: 'Ten times the data',
  async run(bench) {
    const queries = lubmQueries(bench.options.universities);
    const [small, large] = await measureSizes(bench, queries);
    printTimings(queries, [small, large], 'variants');
    printTable(
      ['size', 'load', 'coordinator at the start', 'coordinator after the queries', 'agents after the queries'],
      [small, large].map(({ name, loadMs, coordinatorAtStart, afterwards }) => [
        name,
        seconds(loadMs),
        ...[coordinatorAtStart, afterwards.own, afterwards.children].map(megabytes),
      ]),
    );
    const worst = (kind: 'large' | 'selective', atMost: number): Target => {
      const ratios = queries.flatMap(({ name }, index) =>
        LARGE_QUERIES.includes(name) === (kind === 'large')
          ? large.timings[index].medianMs / small.timings[index].medianMs
          : [],
      );
      return ratio(`ten times the data: the worst ${kind} query`, Math.max(...ratios), 1, atMost);
    };
    return [
      ratio('ten times the data: load', large.loadMs, small.loadMs, 12),
      worst('large', 12),
      worst('selective', 1.5),
      ratio(
        "ten times the data: the coordinator's memory at the start",
        large.coordinatorAtStart,
        small.coordinatorAtStart,
        1.5,
      ),
      ratio(
        "ten times the data: the coordinator's memory after the queries",
        large.afterwards.own,
        small.afterwards.own,
        3,
      ),
    ];
  },
};
