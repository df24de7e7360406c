import { buildDataset } from '@concordat/agent';
import { rowsOf, tableOf } from '@concordat/engine';
import { Guard, NO_IDENTITY } from '@concordat/protocol';
import { Dictionary, literal, rdf, readRdfFile, xsd } from '@concordat/rdf';
import { NO_REGIME } from '@concordat/reasoner';
import { expect } from 'vitest';

export const e = (name) => `<http://e/${name}>`;
export const conjunction = (head, ...triples) => ({
  head,
  atoms: triples.map((triple) => ({ triple })),
  guards: [],
  conditions: [],
});
export const turtleOf = (triples) => triples.map((triple) => `${triple.join(' ')} .\n`).join('');

/** The sorted rows of a request that is written with terms, and with negative numbers for variables. */
export async function ask(
  view,
  query,
  { given, positions = [0], signal = new AbortController().signal, ...rest } = {},
) {
  const intern = (term) => view.terms.intern(term);
  const withIds = JSON.parse(JSON.stringify(query), (key, value) =>
    typeof value === 'string' && /^\d+$/.test(key) && value[0] !== '?' ? intern(value) : value,
  );
  const bindings = given && {
    positions,
    table: tableOf(
      positions.length,
      given.map((row) => row.map(intern)),
    ),
  };
  const rows = [];
  for await (const table of view.evaluate({ query: withIds, bindings, distinct: true, now: 0, ...rest }, signal)) {
    for (const row of rowsOf(table)) rows.push(row.map((id) => (id === 0 ? '-' : view.terms.term(id))).join(' '));
  }
  return rows.sort();
}

export function localDataset(triples, more = {}) {
  const terms = new Dictionary();
  const stated = tableOf(
    3,
    triples.map((triple) => triple.map((term) => terms.intern(term))),
  );
  return buildDataset({ terms, stated, regime: NO_REGIME, version: '1', ...more });
}

function randomness(seed) {
  let state = seed;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const ENTITIES = [...'abcdé'].map(e).concat('<http://other/a>', '<http://other/f>');
const CLASSES = [...'CDE'].map(e);
const PROPERTIES = [...'pqr'].map(e);
/** Spelled as both stores give them back. Virtuoso takes several of them to be equal. */
const LITERALS = [
  literal('40', xsd('integer')),
  literal('40', xsd('decimal')),
  literal('1', xsd('integer')),
  literal('true', xsd('boolean')),
  literal('1.23456789', xsd('double')),
  literal('2008-01-01', xsd('date')),
  literal('é', e('type')),
  ...['40', '', 'é "}\n\\', 'a\\u0022 }', 'http://e/a'].map((text) => literal(text)),
  '"40"@en-gb',
];

export const IDENTITY = {
  namespaces: [['http://other/', 'http://e/']],
  except: [],
  names: Buffer.from(`${e('b')}\n${e('a')}\n${e('f')}\n${e('c')}\n`),
};

export function randomTriples(seed) {
  const { pick, below } = randomness(seed);
  const nodes = [...ENTITIES, '_:x', '_:y'];
  const numbered = new Set();
  return Array.from({ length: 90 }, () => {
    if (below(5) === 0) return [pick(nodes), rdf('type'), pick(CLASSES)];
    const predicate = pick(PROPERTIES);
    // Only p has blank nodes, so that the others can be joined inside the store.
    const ends = predicate === e('p') ? nodes : ENTITIES;
    return [pick(ends), predicate, pick(below(2) ? ends : LITERALS)];
  }).filter(([s, p, o]) => {
    // Virtuoso keeps only one of the equal numbers that a subject has for a predicate.
    if (!o.includes('XMLSchema')) return true;
    return !numbered.has(s + p) && numbered.add(s + p);
  });
}

function randomRequest(seed) {
  const { pick, below } = randomness(seed);
  const variable = () => -1 - below(4);
  const triple = () => {
    const subject = below(6) ? variable() : pick(ENTITIES);
    if (below(5) === 0) return [subject, rdf('type'), below(4) ? pick(CLASSES) : variable()];
    return [subject, below(8) ? pick(PROPERTIES) : -5, below(4) ? variable() : pick([...ENTITIES, ...LITERALS])];
  };
  const variablesOf = (atoms) => [
    ...new Set(atoms.flatMap((atom) => atom.triple ?? atom.args).filter((slot) => slot < 0)),
  ];
  const query = (width, size, nests) => {
    const atoms = Array.from({ length: size }, () =>
      nests && below(3) === 0 ? union([variable(), variable()].slice(below(2))) : { triple: triple() },
    );
    const variables = variablesOf(atoms);
    const head = Array.from({ length: width }, () =>
      variables.length > 0 && below(8) ? pick(variables) : pick(CLASSES),
    );
    const guards =
      variables.length > 0 && below(5) === 0 ? [[pick(variables), pick([Guard.iri, Guard.notLiteral])]] : [];
    const [name, term] = pick([
      ['>', LITERALS[2]],
      ['=', LITERALS[0]],
      ['<=', LITERALS[4]],
      ['contains', '"4"'],
      ['!=', e('a')],
    ]);
    const expression = {
      type: 'call',
      name,
      args: [
        { type: 'variable', variable: '?x' },
        { type: 'term', term },
      ],
    };
    const conditions =
      variables.length > 0 && below(5) === 0 ? [{ expression, inputs: [['?x', pick(variables)]] }] : [];
    return { head, atoms, guards, conditions };
  };
  const union = (args) => ({
    args,
    anyOf: Array.from({ length: 1 + below(4) }, () => query(args.length, below(4) ? 1 : 2, false)),
  });
  const top = query(below(8) ? 1 + below(2) : 0, 1 + below(3), true);
  const shared = variablesOf(top.atoms);
  const terms = [...new Set(Array.from({ length: 1 + below(9) }, () => pick([...ENTITIES, ...LITERALS, '_:foreign'])))];
  const given = top.head.length > 0 && below(2) ? terms.map((term) => [term]) : undefined;
  const hasOptional = shared.length > 0 && below(5) === 0;
  const full = hasOptional ? { ...top, head: [...top.head, -6], optionals: [union([pick(shared), -6])] } : top;
  return [full, { given, distinct: below(3) > 0, count: below(6) === 0 }];
}

/** Random requests must give the rows that the same triples give when an agent holds them itself. */
export async function expectSameAsLocal(dataset, triples, firstSeed, runs) {
  const local = await localDataset(triples);
  const unlabelled = (rows) => rows.map((row) => row.replace(/_:\w+/g, '_:')).sort();
  let answered = 0;
  for (const identity of [NO_IDENTITY, IDENTITY]) {
    const views = [await dataset.openView(identity), await local.openView(identity)];
    for (let seed = firstSeed; seed < firstSeed + runs; seed++) {
      const [query, options] = randomRequest(Math.imul(seed, 2654435761));
      const expected = unlabelled(await ask(views[1], query, options));
      expect(
        unlabelled(await ask(views[0], query, options)),
        `seed ${seed}: ${JSON.stringify([query, options])}`,
      ).toEqual(expected);
      if (expected.length > 0) answered++;
    }
  }
  expect(answered).toBeGreaterThan(runs / 2);
}

export async function turtleOfFiles(files) {
  const triples = [];
  for (const [index, file] of files.entries()) {
    await readRdfFile(file, (s, p, o) => triples.push([s, p, o]), { blankPrefix: `f${index}_` });
  }
  return turtleOf(triples);
}
