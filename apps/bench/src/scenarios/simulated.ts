/** Deployments that need the simulator: its coordinator runs in this process, so these times hold no HTTP. */
import { readdirSync } from 'node:fs';
import { writeResults } from '@concordat/rdf';
import { type Simulation, simulate } from '@concordat/simulator';
import type { Bench, Scenario } from '../bench.ts';
import { writeFederation } from '../data/cache.ts';
import { AGENTS, byDepartment, byUniversity, federationOf } from '../data/layouts.ts';
import { lubmQueries, ONTOLOGY, UB } from '../data/lubm.ts';
import { type Asker, withEngine } from '../engines/engine.ts';
import { type BenchQuery, expecting, type Timing } from '../measure.ts';
import { figure, printTable, printTimings, ratio } from '../report.ts';
import { sum } from '../statistics.ts';

const MANY = 200;
const CONCERNED = ['Department0.University0', 'Department0.University1'];
const TWO_DEPARTMENTS = `SELECT ?x ?mail {
  ${CONCERNED.map((name) => `{ ?x <${UB}worksFor> <http://www.${name}.edu> }`).join(' UNION ')}
  ?x <${UB}emailAddress> ?mail }`;

/** In each direction. */
const DELAY_MS = 50;

function askerOf({ coordinator }: Simulation): Asker {
  return {
    async run(query) {
      const start = performance.now();
      const chunks: Uint8Array[] = [];
      for await (const chunk of writeResults(await coordinator.execute(query), 'tsv')) chunks.push(chunk);
      const milliseconds = performance.now() - start;
      const tsv = Buffer.concat(chunks);
      return { milliseconds, bytes: tsv.length, tsv };
    },
  };
}

/** The timings, and the agents that got any request during them. */
function measureDepartments(
  bench: Bench,
  count: number,
  queries: readonly BenchQuery[],
): Promise<{ name: string; timings: Timing[]; asked: string[] }> {
  const folder = byDepartment(MANY);
  const all = readdirSync(folder).flatMap((file) => /^(.*)\.nt$/.exec(file)?.[1] ?? []);
  const departments = [...new Set([...CONCERNED, ...all])].slice(0, count);
  const sources = departments.map((name) => [name.replace('.', '_'), { files: [ONTOLOGY, `${name}.nt`] }]);
  const file = writeFederation(folder, `federation-${count}`, {
    entailment: 'ontology',
    sources: Object.fromEntries(sources),
  });
  return withEngine(simulate(file), async (simulation) => {
    const before = simulation.traffic();
    const timings = await bench.measureOurs(askerOf(simulation), queries);
    const asked = Object.entries(simulation.traffic()).filter(
      ([name, { requests }]) => requests > before[name].requests,
    );
    return { name: `${count} agents`, timings, asked: asked.map(([name]) => name.replace('_', '.')) };
  });
}

export const agents: Scenario = {
  title: `${MANY} agents of one department each, and a query that concerns two`,
  async run(bench) {
    const queries = [{ name: 'two departments', text: TWO_DEPARTMENTS }];
    // A first round warms up code that both measurements share, so that the later one has no advantage.
    await measureDepartments(bench, AGENTS.length, queries);
    const few = await measureDepartments(bench, AGENTS.length, queries);
    const many = await measureDepartments(bench, MANY, expecting(queries, few.timings));
    printTimings(queries, [few, many], 'variants');
    const others = many.asked.filter((name) => !CONCERNED.includes(name));
    return [
      { measure: `${MANY} agents: others than the two that got a request`, value: others.length, atMost: 0, unit: '' },
      ratio(`${MANY} agents: time, against four`, many.timings[0].medianMs, few.timings[0].medianMs, 1.5),
    ];
  },
};

export const delay: Scenario = {
  title: `${DELAY_MS} ms of delay each way on every link`,
  run: (bench) =>
    withEngine(
      simulate(federationOf(byUniversity(bench.options.universities)), { processes: true }),
      async (simulation) => {
        const queries = lubmQueries(bench.options.universities);
        const setDelay = (milliseconds: number): void => {
          for (const agent of AGENTS) simulation.source(agent).delay(milliseconds);
        };
        // Delay comes first, so that its first runs show what a coordinator with empty caches asks.
        setDelay(DELAY_MS);
        const delayed = await bench.measureOurs(askerOf(simulation), queries);
        setDelay(0);
        const prompt = await bench.measureOurs(askerOf(simulation), expecting(queries, delayed));
        const roundTrips = queries.map((_, index) =>
          Math.round((delayed[index].medianMs - prompt[index].medianMs) / (2 * DELAY_MS)),
        );
        const rows: string[][] = [];
        for (const [index, { name, text }] of queries.entries()) {
          const links = Object.values((await simulation.query(text)).traffic);
          const traffic = (['requests', 'rows', 'bytes'] as const).map((kind) => sum(links.map((link) => link[kind])));
          const { medianMs, firstMs } = delayed[index];
          rows.push([name, ...[prompt[index].medianMs, medianMs, firstMs, roundTrips[index], ...traffic].map(figure)]);
        }
        console.log(
          'Round trips are the time that the delay adds, over the time of one. Traffic is that of a later run.\n',
        );
        printTable(
          ['query', 'ms without', 'ms with delay', 'its first run', 'round trips', 'requests', 'rows sent', 'bytes'],
          rows,
        );
        return [
          { measure: 'delay: the most round trips in sequence', value: Math.max(...roundTrips), atMost: 4, unit: '' },
        ];
      },
    ),
};
