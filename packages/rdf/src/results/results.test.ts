import { tableOf } from '@concordat/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  Dictionary,
  FIRST_CELL_ID,
  iri,
  languageLiteral,
  literal,
  readResults,
  writeBoolean,
  writeResults,
  xsd,
} from '../index.ts';

async function write(variables, rows, format, { missingSources = [], ...options } = {}) {
  const terms = new Dictionary();
  const cells = [];
  const idOf = (cell) => {
    const ids = (cell ?? []).map((term) => terms.intern(term));
    return ids.length > 1 ? FIRST_CELL_ID + cells.push(ids) - 1 : (ids[0] ?? 0);
  };
  async function* batches() {
    for (let start = 0; start <= rows.length; start += 3) {
      yield tableOf(
        variables.length,
        rows.slice(start, start + 3).map((row) => row.map(idOf)),
      );
    }
  }
  const results = {
    variables,
    terms,
    missingSources,
    batches: batches(),
    cellTerms: (id) => cells[id - FIRST_CELL_ID],
  };
  const chunks = [];
  for await (const chunk of writeResults(results, format, options)) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

const text = fc.string({ unit: fc.constantFrom(...'a "\\<>&@^,/\n\r\té😀\x7f'), maxLength: 400, size: 'medium' });
const term = fc.oneof(
  text.map((value) => iri(`u:${value}`)),
  text.map((value) => literal(value)),
  text.map((value) => languageLiteral(value, 'en')),
  text.map((value) => literal(value, xsd('token'))),
  text.map((value) => literal('a', iri(`u:${value}`))),
  fc.constant('_:b1'),
);
const cell = fc.option(fc.array(term, { minLength: 1, maxLength: 3 }), { nil: undefined });

it.each(['json', 'xml', 'tsv'])('reads back terms, cells and missing sources from %s', async (format) => {
  const answer = fc.record({ rows: fc.array(fc.tuple(cell, cell)), missingSources: fc.subarray(['a', 'b']) });
  for (const { rows, missingSources } of fc.sample(answer, { seed: 3, numRuns: 100 })) {
    const written = await write(['x', 'y′'], rows, format, { missingSources, joinCells: true });
    expect(readResults(written, format)).toEqual({ variables: ['x', 'y′'], rows, missingSources });
  }
  expect(readResults(writeBoolean(false, format, ['a']), format)).toEqual({ boolean: false, missingSources: ['a'] });
  expect(readResults(await write([], [[]], format), format).rows).toEqual([[]]);
});

it('puts the rest of a cell under also', async () => {
  expect(JSON.parse(await write(['x'], [[['<u:a>', '<u:b>']]], 'json'))).toEqual({
    head: { vars: ['x'] },
    results: { bindings: [{ x: { type: 'uri', value: 'u:a', also: [{ type: 'uri', value: 'u:b' }] } }] },
  });
});

it('writes exact CSV and TSV with the first term of a cell', async () => {
  const rows = [
    [['<u:a,b>', '<u:c>'], [literal('=1 "a"\n')]],
    [['_:b'], undefined],
    [['"é"@fr'], [literal('4', xsd('integer'))]],
  ];
  expect(await write(['x', 'y'], rows, 'csv')).toBe('x,y\r\n"u:a,b","=1 ""a""\n"\r\n_:b,\r\né,4\r\n');
  expect(await write(['x', 'y'], rows.slice(0, 2), 'tsv')).toBe('?x\t?y\n<u:a,b>\t"=1 \\"a\\"\\n"\n_:b\t\n');
  expect(
    await write(['x'], [[['<u:a>', '<u:b>']], [undefined]], 'csv', { joinCells: true, missingSources: ['s'] }),
  ).toBe('x\r\nu:a / u:b\r\n""\r\n# partial answer; missing sources: s\r\n');
});

it('keeps formulas from running in a spreadsheet, and leaves numbers alone', async () => {
  const rows = ['=1+1', '-1+1', '@a', ' +a', '\ta', 'a;=1', '-5'].map((value) => [[literal(value)]]);
  const lines = (await write(['x'], rows, 'csv', { spreadsheetSafe: true })).split('\r\n');
  expect(lines).toEqual(['x', "'=1+1", "'-1+1", "'@a", "' +a", `"'\ta"`, '"a;=1"', '-5', '']);
});

it('refuses a character that XML cannot carry, which JSON keeps', async () => {
  const rows = [[[literal('a\x1b')]]];
  await expect(write(['x'], rows, 'xml')).rejects.toThrow('XML cannot carry the character U+001B');
  expect(readResults(await write(['x'], rows, 'json'), 'json').rows).toEqual(rows);
});

it.each([
  ['json', '{"head": {}}'],
  ['json', '{"head": {"vars": ["x"]}, "results": {"bindings": ['],
  ['xml', '<sparql><results>'],
  ['tsv', '?x\n<a> b'],
])('refuses broken %s', (format, broken) =>
  expect(() => readResults(broken, format)).toThrow('not valid SPARQL results'),
);
