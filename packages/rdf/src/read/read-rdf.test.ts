import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { DEFAULT_LIMITS, InputError } from '@concordat/diagnostics';
import fc from 'fast-check';
import { Parser } from 'n3';
import { afterAll, describe, expect, it } from 'vitest';
import { Dictionary, decodeText, fromRdfJs, loadRdfFile, readRdfFile, readText } from '../index.ts';

const folder = mkdtempSync(join(tmpdir(), 'rdf é '));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function read(name, content, options?) {
  const lines = [];
  await readRdfFile(save(name, content), (s, p, o, g) => lines.push([s, p, o, g].join(' ').trim()), options);
  return lines;
}

async function load(name, content, options?) {
  const terms = new Dictionary();
  const lines = [];
  await loadRdfFile(
    save(name, content),
    terms,
    (...ids) => lines.push(ids.map((id) => terms.term(id)).join(' ')),
    options,
  );
  return lines;
}

async function failure(name, content, options?) {
  const error = await load(name, content, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error;
}

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const xml = (body, prologue = '') =>
  `${prologue}<rdf:RDF xmlns:rdf="${RDF}" xmlns:e="http://e/">\n${body}\n</rdf:RDF>\n`;
const about = (properties, prologue?) =>
  xml(`<rdf:Description rdf:about="http://e/s">${properties}</rdf:Description>`, prologue);
const limits = (changed) => ({ limits: { ...DEFAULT_LIMITS, ...changed } });
const utf16 = (text) => Buffer.from(text, 'utf16le');

const EXPECTED = ['<http://e/s> <http://e/p> "café 😀\\nline"'];
const SAMPLES = {
  'a.ttl': '@prefix e: <http://e/> .\ne:s e:p """café 😀\nline""" .\n',
  'a.n3': '@prefix e: <http://e/> .\n"""café 😀\nline""" is e:p of e:s .\n',
  'a.nt': '<http://e/s> <http://e/p> "café 😀\\nline" .\n',
  'a.trig': 'PREFIX e: <http://e/>\ne:g { e:s e:p "café 😀\\nline" }\n',
  'a.nq': '<http://e/s> <http://e/p> "café 😀\\nline" <http://e/g> .\n',
  'a.rdf': about('<e:p>café 😀\nline</e:p>'),
  'a.jsonld': '{\n"@id": "http://e/s", "p": "café 😀\\nline", "@context": {"p": "http://e/p"}}\n',
  'a.trix':
    '<!-- c -->\n<TriX xmlns="http://www.w3.org/2004/03/trix/trix-1/"><graph><triple><uri>http://e/s</uri>' +
    '<uri>http://e/p</uri><plainLiteral>café 😀\nline</plainLiteral></triple></graph></TriX>',
};

describe.each(Object.entries(SAMPLES))('%s as people save it', (name, text) => {
  it.each([
    ['clean', text],
    ['with a byte-order mark', `\ufeff${text}`],
    ['in UTF-16LE', utf16(`\ufeff${text}`)],
    ['in UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['in UTF-16 without a mark', utf16(text)],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['without the last line end', text.trimEnd()],
    ['gzipped under its plain name', gzipSync(utf16(`\ufeff${text}`))],
  ])('%s', async (_, content) => expect(await load(name, content)).toEqual(EXPECTED));

  it('under a misleading name', async () => {
    const others = name === 'a.n3' ? ['A.N3'] : ['a.owl', 'a.daml', 'A.JSON', 'a', 'a.txt.gz'];
    for (const other of others) expect(await load(other, text)).toEqual(EXPECTED);
  });

  it('refuses Latin-1 that is not declared, and says where', async () => {
    const { reason, location } = await failure(name, Buffer.from(text.replace('😀', ''), 'latin1'));
    expect(reason).toContain('0xE9 is not valid UTF-8');
    expect(location.text.slice(location.column - 4, location.column)).toBe('caf?');
  });

  it('refuses a literal beyond the limit', async () => {
    expect((await failure(name, text, limits({ literalBytes: 14 }))).message).toContain('limit literalBytes = 14');
    await expect(read(name, text, limits({ literalBytes: 14 }))).rejects.toThrow('limit literalBytes = 14');
    expect(await load(name, text, limits({ literalBytes: 15 }))).toEqual(EXPECTED);
  });

  it('refuses a file that is cut short', async () => {
    expect((await failure(name, text.trimEnd().slice(0, -1))).location.line).toBeGreaterThan(0);
  });
});

it.each(['a.ttl', 'a.nt'])('keeps a literal that is typed rdf:langString in %s', async (name) => {
  const triple = `<http://e/s> <http://e/p> "Fado"^^<${RDF}langString>`;
  expect([await load(name, `${triple} .`), await read(name, `${triple} .`)]).toEqual([[triple], [triple]]);
});

describe('errors', () => {
  it.each([
    ['a.ttl', '@prefix foaf: <http://e/> .\n\nfoaf:s  foa:p 1 .', 3, 9, 'Did you mean foaf:?'],
    ['a.ttl', '<s> <p> <o> .\n<s> <p> <a b> .', 2, 9, 'holds a space'],
    ['a.ttl', '<http://e/s> <http://e/p> <http://e/o> <http://e/x> .', 1, 40, 'expected punctuation'],
    ['a.ttl', '<s> <p> <<( <s> <p> <o> )>> .', 1, 25, 'RDF 1.2'],
    ['a.n3', '<s> <p> { <a> <b> <c> } .', 1, 9, 'a formula'],
    ['a.nt', '\n\r\n<http://e/s> <p> "x" .', 3, 14, 'invalid IRI'],
    ['a.rdf', about('\n<e:p rdf:resource="a" resorce="b"/>'), 3, 35, 'Did you mean rdf:resource?'],
    ['a.rdf', about('\n<e:p>a</e:q>'), 3, 12, 'unexpected close tag'],
    ['a.jsonld', '{"@id": "a",\n "b": nope}', 2, 8, 'unexpected "o"'],
    ['a.jsonld', '{"@id": "a",\n}', 2, 1, 'unexpected "}"'],
  ])('locates a mistake in %s: %s', async (name, text, line, column, words) => {
    const error = await failure(name, gzipSync(text));
    expect(error.location).toMatchObject({ line, column, text: text.split(/\r?\n/)[line - 1] });
    expect(error.message).toContain(words);
  });

  it('names what is wrong with the file itself', async () => {
    await expect(readRdfFile(join(folder, 'none.ttl'), () => {})).rejects.toThrow('none.ttl: no such file');
    await expect(readText(folder)).rejects.toThrow('a folder');
    expect((await failure('a.nt', gzipSync(SAMPLES['a.nt']).subarray(0, 30))).reason).toContain('cut short');
    expect((await failure('a.nt', 'PK\x03\x04....')).reason).toContain('zip');
    expect((await failure('a.rdf', '')).reason).toContain('root element');
    expect((await failure('a.json', '{"name": "x"}')).reason).toContain('no @context');
    expect((await failure('a.owl', '<!DOCTYPE html>\n<html></html>')).reason).toContain('HTML');
  });

  it('counts a line with a literal beyond the limit as a bad line', async () => {
    const errors = [];
    const options = { ...limits({ literalBytes: 3 }), onBadLine: ({ reason }) => errors.push(reason) };
    expect(await load('a.nt', '<http://e/s> <http://e/p> "abcd" .\n', options)).toEqual([]);
    expect(errors).toEqual([expect.stringContaining('limit literalBytes = 3')]);
  });

  it('bounds decompression', async () => {
    const error = await failure('a.nt.gz', gzipSync('\n'.repeat(3e6)), limits({ decompressedBytes: 1e5 }));
    expect(error.message).toContain('limit decompressedBytes');
  });

  it('stops at a literal that never ends in XML', async () => {
    const error = await failure('a.rdf', about(`<e:p>${'x'.repeat(3e6)}`).split('</')[0], limits({ literalBytes: 10 }));
    expect(error.message).toContain('limit literalBytes');
  });

  it.each(['a.nt', 'a.ttl'])('stops at a literal that never ends in %s', async (name) => {
    const error = await failure(name, `<http://e/s> <http://e/p> "${'x'.repeat(3e6)}`, limits({ literalBytes: 10 }));
    expect(error.message).toContain('limit literalBytes');
  });
});

describe('line-based files', () => {
  it('skips and reports each bad line, and keeps no part of it', async () => {
    const good = (n) => `<http://e/s> <http://e/p> "${n}"`;
    const text = `${good(1)} .\n${good(2)} . junk\n<http://e/t> <http://e/p> "\xe9" .\r\n${good(4)} .\n${good(5)}\n${good(6)} .`;
    const lines = [];
    const onBadLine = (error) => lines.push(error.location.line);
    expect(await load('a.nt', Buffer.from(text, 'latin1'), { onBadLine })).toEqual([1, 4, 6].map(good));
    expect(lines).toEqual([2, 3, 5]);
  });

  it('accepts the same lines as n3, with the same terms', async () => {
    const node = fc.constantFrom(
      '<http://e/a>',
      '<http://e/ab>',
      '<u:é>',
      '<u:\\u00e9>',
      '<a>',
      '<u:a b>',
      '<u:{}>',
      '_:a',
      '_:-',
    );
    const text = fc.constantFrom('""', '"a\\"b"', '"\\u0041\\\'"', '"\t"', '"\\x"', '"é\\\\"', '"a');
    const suffix = fc.constantFrom(
      '',
      '@en',
      '@en-GB',
      '@de-1996',
      '@en-',
      '@1',
      '^^<u:t>',
      '^<u:t>',
      `^^<${RDF}HTML>`,
      '^^<http://www.w3.org/2001/XMLSchema#string>',
    );
    const object = fc.oneof(
      node,
      fc.tuple(text, suffix).map((parts) => parts.join('')),
    );
    const line = fc
      .tuple(
        node,
        fc.oneof(fc.constant('<u:p>'), node),
        object,
        fc.constantFrom('.', '.', '. # c', '', '..'),
        fc.constantFrom(' ', ' ', '\t', ''),
      )
      .map((parts) => parts.slice(0, 4).join(parts[4]));
    const lines = fc.sample(line, { seed: 1, numRuns: 6000 });
    const expected = lines.flatMap((one) => {
      try {
        const quads = new Parser({ format: 'N-Triples', blankNodePrefix: '' }).parse(one);
        return quads.map((quad) => [quad.subject, quad.predicate, quad.object].map(fromRdfJs).join(' '));
      } catch {
        return [];
      }
    });
    expect(expected.length).toBeGreaterThan(500);
    expect(await load('a.nt', lines.join('\n'), { syntax: 'ntriples', onBadLine() {} })).toEqual(expected);
  });

  it.each(['a.nt', 'a.ttl'])('counts lines and keeps characters across chunks in %s', async (name) => {
    const lines = Array.from({ length: 20_000 }, (_, n) => `<http://e/${n >> 2}> <http://e/p> "😀é${n}"`);
    lines[7] = `<http://e/s> <http://e/p> "${'é😀'.repeat(100_000)}"`;
    const text = lines.map((line) => `${line} .\r\n`).join('');
    expect(await load(name, text)).toEqual(lines);
    expect((await failure(name, `${text}oops .\n`)).location).toMatchObject({ line: 20_001, text: 'oops .' });
  });
});

describe('RDF/XML', () => {
  it('keeps text on both sides of a comment or CDATA', async () => {
    expect(await read('a.rdf', about('<e:p>a<!-- c -->b<![CDATA[<c>]]>d</e:p>'))).toEqual([
      '<http://e/s> <http://e/p> "ab<c>d"',
    ]);
  });

  it('reads a root node element and the old unqualified attributes', async () => {
    const text = '<e:C xmlns:e="http://e/" about="http://e/s" e:q="1"><e:p resource="http://e/o"/></e:C>';
    expect(await read('a.rdfs', text)).toEqual([
      `<http://e/s> <${RDF}type> <http://e/C>`,
      '<http://e/s> <http://e/q> "1"',
      '<http://e/s> <http://e/p> <http://e/o>',
    ]);
  });

  it('reads a DAML node that is itself a list', async () => {
    const text = xml('<e:D rdf:parseType="daml:collection"><rdf:Description rdf:about="u:a"/></e:D>');
    expect(await read('a.daml', text)).toEqual([
      `_:_g0 <${RDF}type> <http://e/D>`,
      `_:_g0 <${RDF}first> <u:a>`,
      `_:_g0 <${RDF}rest> <${RDF}nil>`,
    ]);
  });

  it('decodes the declared encoding', async () => {
    const bytes = Buffer.from(about('<e:p>\xe9\x80</e:p>', '<?xml version="1.0" encoding="windows-1252"?>'), 'latin1');
    expect(await read('a.rdf', bytes)).toEqual(['<http://e/s> <http://e/p> "é€"']);
    expect(decodeText(bytes, 'a.rdf')).toContain('é€');
  });

  it('expands nested entities, however often they are used', async () => {
    const doctype = `<!DOCTYPE rdf:RDF [<!-- <!ENTITY e "no"> --><!ENTITY e 'http://e/'><!ENTITY o "&e;o&#35;">]>`;
    const lines = await read(
      'a.owl',
      about('<e:p rdf:resource="&o;x"/>'.repeat(500), doctype),
      limits({ xmlEntityBytes: 100 }),
    );
    expect(lines).toEqual(Array(500).fill('<http://e/s> <http://e/p> <http://e/o#x>'));
  });

  it.each([
    ['is long', `<!ENTITY e "${'x'.repeat(1500)}">`],
    ['would outgrow the longest string', `<!ENTITY a "${'x'.repeat(1000)}"><!ENTITY e "${'&a;'.repeat(600_000)}">`],
    [
      'nests too deep',
      `<!ENTITY e "&e0;">${Array.from({ length: 9000 }, (_, n) => `<!ENTITY e${n} "&e${n + 1};">`).join('')}`,
    ],
  ])('refuses one entity that %s', async (_, entities) => {
    const text = about('<e:p>&e;</e:p>', `<!DOCTYPE r [${entities}]>`);
    expect((await failure('a.rdf', text, limits({ xmlEntityBytes: 1000 }))).message).toContain('limit xmlEntityBytes');
  });

  it('bounds entities, and fetches none', async () => {
    const nested = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');
    const withEntities = (text) =>
      about(
        `<e:p>${text}</e:p>`,
        `<!DOCTYPE r [<!ENTITY e0 "ha">${nested}<!ENTITY x SYSTEM "a.ttl"><!ENTITY l "&l;">]>`,
      );
    expect((await failure('a.rdf', withEntities('&e12;'))).message).toContain('limit xmlEntityBytes');
    expect((await failure('a.rdf', withEntities('&e5;'.repeat(1000)))).message).toContain('limit xmlEntityBytes');
    expect((await failure('a.rdf', withEntities('&x;'))).message).toContain('never fetched');
    expect((await failure('a.rdf', withEntities('&l;'))).message).toContain('refers to itself');
  });
});

describe('JSON-LD', () => {
  it('gives up a remote context that stays silent', async () => {
    const server = createServer(() => {});
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const text = JSON.stringify({ '@context': `http://127.0.0.1:${server.address().port}/c`, '@id': 'urn:a' });
    const error = await failure('a.jsonld', text, { remoteContexts: true, ...limits({ sourceSeconds: 0.2 }) });
    server.close();
    expect(error.message).toMatch(/timeout|sourceSeconds/);
  });

  it('fetches a remote context only when allowed, and once', async () => {
    let requests = 0;
    const server = createServer((_, response) => response.end(`{"@context": {"p": "http://e/p${++requests}"}}`));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const nodes = Array.from({ length: 250 }, (_, n) => ({ '@id': '_:a', p: `${n}` }));
    const text = JSON.stringify(
      { '@context': `http://127.0.0.1:${server.address().port}/c`, '@graph': nodes },
      null,
      1,
    );
    const refusal = await failure('a.jsonld', text);
    expect(refusal.message).toContain('remoteContexts');
    expect(refusal.location.line).toBe(2);
    expect(await read('a.jsonld', text, { remoteContexts: true })).toEqual(
      nodes.map(({ p }) => `_:a <http://e/p1> "${p}"`),
    );
    expect(requests).toBe(1);
    server.close();
  });
});

it('keeps spellings, takes the file as the base, and gives lines, prefixes and safe labels', async () => {
  const path = save('b.ttl', '@prefix e: <#> .\n_:a-b e:p 040 ;\n  e:p [] .\n_:a_b e:p "x"@EN .');
  const quads = [];
  const prefixes = [];
  await readRdfFile(path, (...quad) => quads.push(quad), {
    blankPrefix: 'f1_',
    onPrefix: (...pair) => prefixes.push(pair),
  });
  const base = pathToFileURL(path).href;
  expect(prefixes).toEqual([['e', `${base}#`]]);
  expect(quads).toEqual([
    ['_:f1_a_2d_b', `<${base}#p>`, '"040"^^<http://www.w3.org/2001/XMLSchema#integer>', undefined, 2],
    ['_:f1_a_2d_b', `<${base}#p>`, '_:f1__g0', undefined, 3],
    ['_:f1_a_5f_b', `<${base}#p>`, '"x"@en', undefined, 4],
  ]);
});

it('resolves a relative IRI with a colon in TriX', async () => {
  const text =
    '<TriX xml:base="http://e/"><graph><triple><uri>at/12:30</uri><uri>p</uri><uri>#o</uri></triple></graph></TriX>';
  expect(await read('colon.trix', text)).toEqual(['<http://e/at/12:30> <http://e/p> <http://e/#o>']);
});
