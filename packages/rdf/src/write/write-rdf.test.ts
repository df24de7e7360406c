import fc from 'fast-check';
import { expect, it } from 'vitest';
import { iri, languageLiteral, literal, RDF_SYNTAXES, rdf, readRdfText, shorten, writeRdf, xsd } from '../index.ts';

const prefixes = { '': 'http://e/', e: 'http://e/ns#', xsd: 'http://www.w3.org/2001/XMLSchema#', 'not a name': 'u:' };

async function write(quads, syntax) {
  let text = '';
  for await (const chunk of writeRdf(quads, syntax, { prefixes })) text += chunk;
  return text;
}

const text = fc.string({ unit: fc.constantFrom(...'a "\'\\<>&\n\r\t]é😀\u0085\u2028') });
const name = fc.constantFrom('http://e/a', 'http://e/ns#b.', 'http://e/?a=1&b=%20', 'e:x', 'http://e/é').map(iri);
const object = fc.oneof(
  name,
  text.map((value) => literal(value)),
  text.map((value) => languageLiteral(value, 'en-gb')),
  fc
    .tuple(
      fc.constantFrom('040', '1.', '1.0', '1e0', 'true', '1', ''),
      fc.constantFrom('integer', 'decimal', 'double', 'boolean'),
    )
    .map(([value, type]) => literal(value, xsd(type))),
);
const predicate = fc.constantFrom(rdf('type'), rdf('_1'), '<http://e/p>', '<http://other/1p>', '<e:y>');

it.each(RDF_SYNTAXES)('reads back what it writes as $name', async ({ name: syntax, hasGraphs }) => {
  for (const quads of fc.sample(
    fc.array(fc.tuple(name, predicate, object, fc.option(name, { nil: undefined, freq: 2 }))),
    { seed: 2, numRuns: 60 },
  )) {
    const reread = new Set();
    const written = await write(quads, syntax);
    await readRdfText(written, `a.${syntax}`, (s, p, o, g) => reread.add([s, p, o, g].join(' ')), { syntax });
    expect(reread).toEqual(new Set(quads.map(([s, p, o, g]) => [s, p, o, hasGraphs ? g : undefined].join(' '))));
  }
});

it.each(RDF_SYNTAXES)('keeps blank nodes joined in $name', async ({ name: syntax }) => {
  const quads = [];
  const written = await write(
    [
      ['_:1', '<u:p>', '_:_g0'],
      ['_:_g0', '<u:p>', '_:1'],
    ],
    syntax,
  );
  await readRdfText(written, 'a', (s, _, o) => quads.push([s, o]));
  expect(quads[1]).toEqual(quads[0].toReversed());
  expect(quads[0][0]).not.toBe(quads[0][1]);
});

it.each([{}, { q: 'http://e/?a&b=' }])('escapes a namespace in RDF/XML, with the prefixes %j', async (prefixes) => {
  let text = '';
  for await (const chunk of writeRdf([['<u:s>', '<http://e/?a&b=p>', '"o"']], 'rdfxml', { prefixes })) text += chunk;
  expect(text).toContain('="http://e/?a&amp;b="');
});

it('refuses what XML cannot carry', async () => {
  await expect(write([['<u:s>', '<u:p>', literal('a\0')]], 'trix')).rejects.toThrow('U+0000');
  await expect(write([['<u:s>', '<http://e/1>', '"a"']], 'rdfxml')).rejects.toThrow('<http://e/1>');
});

it('shortens only where the short form is the same term', () => {
  const terms = ['<http://e/ns#a>', '<http://e/a/b>', literal('040', xsd('integer')), literal('1', xsd('decimal'))];
  expect(terms.map((term) => shorten(term, prefixes))).toEqual(['e:a', '<http://e/a/b>', '040', '"1"^^xsd:decimal']);
});
