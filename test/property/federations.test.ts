/**
 * Random federations must give the reference evaluator's answers. CONCORDAT_PROPERTY_SEED is the first seed, and
 * CONCORDAT_PROPERTY_RUNS says how many follow from it.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectations, firstDisagreement } from './compare.ts';
import { reportFailure } from './minimise.ts';
import { generateScenario, writeScenario } from './scenario.ts';

const FIRST_SEED = Number(process.env.CONCORDAT_PROPERTY_SEED ?? 1);
const RUNS = Number(process.env.CONCORDAT_PROPERTY_RUNS ?? 80);

describe('a random federation', () => {
  it.for(Array.from({ length: RUNS }, (_, run) => FIRST_SEED + run))(
    'agrees with the reference, seed %i',
    async (seed, { skip }) => {
      const scenario = generateScenario(seed);
      const folder = mkdtempSync(join(tmpdir(), `concordat-seed-${seed}-`));
      const file = writeScenario(scenario, folder);
      const all = expectations(file, [...scenario.notationQueries, ...scenario.sparqlQueries]);
      // Most random joins are empty, and those show the least.
      const asked = all.filter(({ rows }, index) => rows.length > 0 || index % 4 === 0);
      const failure = await firstDisagreement(file, scenario.batchRows, asked);
      if (failure !== undefined) expect.fail(await reportFailure(scenario, failure, folder));
      rmSync(folder, { recursive: true });
      skip(asked.length === 0, 'too large for the reference evaluator');
    },
  );
});
