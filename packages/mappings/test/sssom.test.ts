import { InputError } from '@concordat/diagnostics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { read, write } from './support.ts';

const METADATA = ['#curie_map:', '#  A: http://a/', '#  B: "http://b/"', '#comment: one, two; three'];
const HEADER = 'subject_id\tpredicate_id\tobject_id\tconfidence\tpredicate_modifier\tcomment';
const ROWS = [
  'A:1\tskos:exactMatch\tB:1\t0.9\t\t"two\nlines, ""quoted"""',
  'A:2\tskos:broadMatch\tB:2\t\t\t',
  'A:3\tskos:narrowMatch\tB:3\t1\t\t',
  'A:4\tskos:exactMatch\tB:4\t0.4\t\t',
  'A:5\tskos:exactMatch\tB:5\t\tNot\t',
  'A:6\tskos:exactMatch\tsssom:NoTermFound\t\t\t',
  'A:7\tskos:closeMatch\tB:7\t\t\t',
  'A:8\trdfs:seeAlso\tB:8\t\t\t',
];
const SAMPLE = [...METADATA, HEADER, ...ROWS, ''].join('\n');
const ARROWS = ['a:1 <=> b:1', 'a:2 => b:2', 'b:3 => a:3'];
const sssom = (content, options = {}, name = 'set.sssom.tsv') =>
  read({ file: write(name, content), from: 'a', to: 'b', confidence: 0.5, ...options });
const table = (...lines) => [...METADATA, ...lines].join('\n');

it('reads directions, and explains each row that it skips', async () => {
  const { arrows, skipped, lines } = await sssom(SAMPLE);
  expect(arrows).toEqual(ARROWS);
  expect(lines).toEqual([6, 8, 9]);
  expect(skipped).toEqual([
    '1 the confidence is below 0.5',
    '1 the modifier Not says that the mapping does not hold',
    '1 sssom:NoTermFound says that there is no match',
    '1 skos:closeMatch counts only when the link has "include: [closeMatch]"',
    '1 rdfs:seeAlso is no correspondence',
  ]);
});

describe('a file that went through a spreadsheet', () => {
  const quoted = (line) => `"${line.replaceAll('"', '""')}"`;
  const delimited = (delimiter) =>
    [...METADATA.map((line) => quoted(line) + delimiter.repeat(5)), HEADER, ...ROWS]
      .join('\n')
      .replaceAll('\t', delimiter);
  it.each([
    ['a byte order mark and CRLF', `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`],
    ['CR', SAMPLE.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
    ['padded metadata', [...METADATA.map((line) => `${line}\t\t\t`), HEADER, ...ROWS].join('\n')],
    ['quoted metadata', delimited('\t')],
    ['commas', delimited(',')],
    ['semicolons and decimal commas', `sep=;\n${delimited(';').replace(/0\.(\d)/g, '0,$1')}`],
    ['percentages', SAMPLE.replace(/0\.(\d)/g, '$10%')],
    ['empty rows', [...METADATA, '\t\t', HEADER, '', ...ROWS, '\t\t\t', ''].join('\n')],
    ['a restyled header', SAMPLE.replace('subject_id', ' Subject ID ')],
  ])('%s', async (_, content) => {
    expect((await sssom(content)).arrows).toEqual(ARROWS);
    expect((await sssom(content, {}, 'set.txt')).arrows).toEqual(ARROWS);
  });
});

it('finds external metadata beside the file, or where the link says', async () => {
  const yaml = METADATA.map((line) => line.slice(1)).join('\n');
  const rows = [HEADER, ...ROWS].join('\n');
  await expect(sssom(rows, {}, 'bare.sssom.tsv')).rejects.toThrow(/bare.sssom.tsv:2:1: the prefix A is not declared/);
  expect((await sssom(rows, { metadata: write('other.yml', yaml) }, 'bare.sssom.tsv')).arrows).toEqual(ARROWS);
  write('bare.sssom.yml', yaml);
  expect((await sssom(rows, {}, 'bare.sssom.tsv')).arrows).toEqual(ARROWS);
});

it('takes types from columns, from the set, and from the columns of before 1.0', async () => {
  const old = await sssom(
    table(
      'subject_id\tsubject_label\tpredicate_id\tobject_id\tobject_label\tmatch_type\tmatch_term_type',
      'A:C\t\tskos:exactMatch\tB:D\t\tLexical\tClassMatch',
      'A:1\tred\tskos:exactMatch\tB:1\trouge\tHumanCurated\tTermMatch',
    ),
  );
  expect(old.rules).toEqual(['a:C(?x) -> b:D(?x)']);
  expect(old.arrows[1]).toBe('a:"red" <=> b:"rouge"');
  const typed = await sssom(table('#subject_type: owl object property', HEADER, 'A:p\tskos:narrowMatch\tB:q'));
  expect(typed.rules).toEqual(['b:q(?x,?y) -> a:p(?x,?y)']);
});

it('lets Not overrule the same mapping', async () => {
  const { arrows, skipped } = await sssom(table(HEADER, 'A:5\tskos:exactMatch\tB:5', ROWS[4]));
  expect(arrows).toEqual([]);
  expect(skipped[0]).toBe('1 another row denies the mapping with Not');
});

it.each([
  [table(HEADER, 'A:1\tskos:exactMatch\tsko:1'), /:6:21: the prefix sko is not declared.*Did you mean skos\?/],
  [table(HEADER, 'A:1\tskos:exactMatch\thttp://b/1'), /:6:21: SSSOM\/TSV needs a CURIE/],
  [table(HEADER, 'A:1\tskos:exactMatch'), /:6: the mapping has no object_id/],
  [table(HEADER, 'A:1\tskos:exactMatch\tB:1\thigh'), /:6:25: confidence must be a number/],
  [table(HEADER, 'A:1\tskos:exactMatch\tB:1\t\tNo'), /:6:26: predicate_modifier.*Did you mean Not\?/],
  [table(HEADER, 'A:1\tskos:exactMatch\tB:1\t\t\t"open', ROWS[1]), /:6: a value that starts with a quote/],
  [table(HEADER, 'A:1\tskos:exactMatch\tB:1\t\t\t\textra'), /:6:28: the row has more values/],
  [table(HEADER.replace('modifier', 'modifer')), /:5:46: .*Did you mean predicate_modifier\?/],
  [table('subject_id\tobject_id'), /:5: .*no column predicate_id/],
  [table('subject_id\tpredicate_id\tobject_id\tmatch_type', 'A:1\tskos:exactMatch\tB:1\tGuess'), /:6:25: match_type/],
  [SAMPLE.replace('A: http', 'skos: http'), /:2:4: SSSOM fixes the prefix skos/],
  [SAMPLE.replace('#  B', '# B'), /:3:\d+: the SSSOM metadata is not YAML/],
  [table(), /no header line/],
])('refuses a mistake with its place (%#)', async (content, message) => {
  await expect(sssom(content)).rejects.toThrow(message);
});

it('gives only located errors for damaged files', async () => {
  const piece = fc.constantFrom(
    '',
    '\t',
    '\n',
    '"',
    '#',
    ':',
    ' ',
    '[',
    '{',
    '*a',
    '&a ',
    '- ',
    '? ',
    '|',
    '\0',
    '!!x ',
    ',',
  );
  const edits = fc.array(fc.tuple(fc.nat(SAMPLE.length), fc.nat(12), piece), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const damaged = changes.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), SAMPLE);
      const outcome = await sssom(damaged).catch((error) => error);
      if (!(outcome instanceof Error)) return;
      expect(outcome).toBeInstanceOf(InputError);
      expect(outcome.location.line).toBeGreaterThan(0);
    }),
    { seed: 5, numRuns: 600 },
  );
});
