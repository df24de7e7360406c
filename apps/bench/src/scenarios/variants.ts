/** The same questions on the same facts, laid out in a harder way. */
import type { Scenario } from '../bench.ts';
import { byUniversity, federationOf, tripleByTriple } from '../data/layouts.ts';
import { lubmQueries } from '../data/lubm.ts';
import { differentVocabularies, withFirstNames } from '../data/vocabularies.ts';
import { startConcordat } from '../engines/concordat.ts';
import { withEngines } from '../engines/engine.ts';
import { type BenchQuery, check, expecting, medians } from '../measure.ts';
import { printTimings, ratio, seconds } from '../report.ts';
import { geometricMean } from '../statistics.ts';

function variant(
  name: string,
  federation: (universities: number) => string,
  atMost: number,
  rename?: BenchQuery['rename'],
): Scenario {
  return {
    title: `LUBM with ${name}`,
    async run(bench) {
      const file = federation(bench.options.universities);
      const queries = lubmQueries(bench.options.universities);
      // Both start afresh, so that neither has had more time to warm up.
      const plainFile = federationOf(byUniversity(bench.options.universities));
      return withEngines(
        [plainFile, file].map((each) => () => startConcordat(each)),
        async ([plainEngine, engine]) => {
          const first = await check(plainEngine, queries);
          const [plain, timings] = await bench.compareOurs([
            first,
            await check(
              engine,
              expecting(queries, first.timings).map((query) => ({ ...query, rename })),
            ),
          ]);
          printTimings(
            queries,
            [
              { name: 'split by university', timings: plain },
              { name, timings },
            ],
            'variants',
          );
          console.log(`Loading took ${seconds(engine.loadMs)}.\n`);
          return [
            ratio(`${name}: geometric mean`, geometricMean(medians(timings)), geometricMean(medians(plain)), atMost),
          ];
        },
      );
    },
  };
}

export const vocabularies = variant('different vocabularies', differentVocabularies, 1.5, withFirstNames);
export const scattered = variant(
  'data dealt out triple by triple',
  (universities) => federationOf(tripleByTriple(universities)),
  5,
);
