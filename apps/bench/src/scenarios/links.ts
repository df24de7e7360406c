import { join } from 'node:path';
import type { Bench, Scenario } from '../bench.ts';
import { writeFederation } from '../data/cache.ts';
import { LINKS, manyLinks, RULES, SELECTIVE_QUERY } from '../data/many-links.ts';
import { startAgent, startConcordat } from '../engines/concordat.ts';
import { withEngine } from '../engines/engine.ts';
import { parseAlone } from '../engines/parse-alone.ts';
import type { Timing } from '../measure.ts';
import { residentBytes, stop } from '../processes.ts';
import { figure, megabytes, printTable, printTimings, ratio, seconds } from '../report.ts';
import { median } from '../statistics.ts';

/** One start takes seconds, and so does a slow spell of the machine. */
const ROUNDS = 5;

interface Started {
  readonly name: string;
  readonly timings: Timing[];
  readonly loadMs: number;
  readonly resident: number;
}

const QUERIES = [{ name: 'selective', text: SELECTIVE_QUERY, expected: { count: 1 } }];

/** The agents run already, so that their loading is no part of the start. They are new, so that they must rename. */
async function measureRound(bench: Bench, folder: string): Promise<{ parseMs: number; used: Started; all: Started }> {
  const parsed = await parseAlone([join(folder, 'all.nt'), join(folder, 'all.gamma')]);
  if (parsed.statements !== LINKS + RULES) throw new Error(`${parsed.statements} links and rules were parsed`);
  const [a, b] = await Promise.all(['a.nt', 'b.nt'].map((file) => startAgent([join(folder, file)], 'rdfs')));

  function measureWith(part: string, name: string): Promise<Started> {
    const file = writeFederation(folder, part, {
      sources: { a: { url: a.address }, b: { url: b.address } },
      rules: [`${part}.gamma`],
      links: [{ file: `${part}.nt`, from: 'a', to: 'b' }],
    });
    return withEngine(startConcordat(file), async (engine) => {
      const timings = await bench.measureOurs(engine, QUERIES);
      return { name, timings, loadMs: engine.loadMs, resident: residentBytes(engine.process).own };
    });
  }

  try {
    const used = await measureWith('used', 'only the links and rules that it uses');
    return { parseMs: parsed.milliseconds, used, all: await measureWith('all', 'all links and rules') };
  } finally {
    await Promise.all([stop(a.process), stop(b.process)]);
  }
}

function medianOf(starts: readonly Started[]): Started {
  const of = (pick: (start: Started) => number): number => median(starts.map(pick));
  const timing = {
    firstMs: of(({ timings }) => timings[0].firstMs),
    medianMs: of(({ timings }) => timings[0].medianMs),
  };
  const [{ name, timings }] = starts;
  return {
    name,
    timings: [{ ...timings[0], ...timing }],
    loadMs: of(({ loadMs }) => loadMs),
    resident: of(({ resident }) => resident),
  };
}

export const links: Scenario = {
  title: 'A million identity links and 10,000 rules',
  async run(bench) {
    const rounds: Awaited<ReturnType<typeof measureRound>>[] = [];
    while (rounds.length < ROUNDS) rounds.push(await measureRound(bench, manyLinks()));
    const parseMs = median(rounds.map((round) => round.parseMs));
    const [used, all] = [medianOf(rounds.map((round) => round.used)), medianOf(rounds.map((round) => round.all))];
    printTimings(QUERIES, [used, all], 'variants');
    printTable(
      ['', `median of ${ROUNDS}`, "the coordinator's memory"],
      [
        ['parsing all links and rules', seconds(parseMs), ''],
        ...[used, all].map(({ name, loadMs, resident }) => [
          `start to first answer, ${name}`,
          seconds(loadMs),
          megabytes(resident),
        ]),
      ],
    );
    console.log(
      `Each round's start, against its parsing: ${rounds.map((round) => figure(round.all.loadMs / round.parseMs)).join(', ')}.\n`,
    );
    return [
      ratio('a million links: start, against parsing', all.loadMs, parseMs, 3),
      ratio('a million links: a selective query', all.timings[0].medianMs, used.timings[0].medianMs, 1.5),
    ];
  },
};
