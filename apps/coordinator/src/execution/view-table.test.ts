import { DEFAULT_LIMITS } from '@concordat/diagnostics';
import { tableOf } from '@concordat/engine';
import { Dictionary } from '@concordat/rdf';
import { expect, it } from 'vitest';
import { batchesOf } from './batches.ts';
import { Run } from './run.ts';
import { ViewTable } from './view-table.ts';

it('counts the rows that it keeps against rowsHeld', async () => {
  const limits = { ...DEFAULT_LIMITS, rowsHeld: 2 };
  const run = new Run({ gamma: { terms: new Dictionary() }, limits, batchRows: 10 }, 'q');
  const rows = new ViewTable(1, run).read(undefined, () => batchesOf(tableOf(1, [[1], [2], [3]]), run));
  await expect(rows[Symbol.asyncIterator]().next()).rejects.toThrow('limit rowsHeld = 2');
});
