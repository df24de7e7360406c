import { DEFAULT_LIMITS } from '@concordat/diagnostics';
import { atOnce, rowsOf, type Table, tableOf } from '@concordat/engine';
import { type Identity, NO_IDENTITY } from '@concordat/protocol';
import { Dictionary, readRdfText, type Triple } from '@concordat/rdf';
import { loadRegime } from '@concordat/reasoner';
import { expect, it } from 'vitest';
import { buildDataset } from './build-dataset.ts';
import { type Hidden, withoutHidden } from './hide.ts';

const PREFIXES =
  '@prefix : <x:> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .';

async function served(turtle: string, hidden?: Hidden, identity: Identity = NO_IDENTITY) {
  const terms = new Dictionary();
  const rows: number[][] = [];
  await readRdfText(PREFIXES + turtle, 'data.ttl', (s, p, o) => rows.push([s, p, o].map((term) => terms.intern(term))));
  const whole = { stated: tableOf(3, rows), regime: await loadRegime(['ontology']) };
  const shown = hidden ? atOnce(withoutHidden(whole.stated, whole.regime, hidden, terms, DEFAULT_LIMITS)) : whole;
  const dataset = await buildDataset({ ...shown, terms, version: '1' });
  const view = await dataset.openView(identity);
  const query = { head: [-1, -2, -3], atoms: [{ triple: [-1, -2, -3] as const }], guards: [], conditions: [] };
  const batches = view.evaluate({ query, distinct: true, now: 0 }, new AbortController().signal) as Iterable<Table>;
  const triples = [...batches].flatMap(rowsOf).map((row) => row.map((id) => view.terms.term(id)) as unknown as Triple);
  return {
    summary: view.summary,
    triples: triples.map((triple) => triple.join(' ').replace(/<[^>]*[:#](\w+)>/g, '$1')),
  };
}

it('applies schema that a rule derives, through a sub-property of rdfs:subClassOf', async () => {
  const { triples } = await served(
    ':below rdfs:subPropertyOf rdfs:subClassOf . :Cat :below :Pet . :Pet :below :Animal . :tom a :Cat .',
  );
  expect(triples).toEqual(expect.arrayContaining(['tom type Animal', 'Cat subClassOf Animal']));
});

it('closes a transitive property over a long chain', async () => {
  const chain = Array.from({ length: 200 }, (_, n) => `:n${(n * 77) % 200} :next :n${((n * 77) % 200) + 1} .`).join('');
  const { triples } = await served(`:next a owl:TransitiveProperty . ${chain}`);
  expect(triples.filter((triple) => triple.includes(' next '))).toHaveLength((201 * 200) / 2);
});

it('closes afresh when identity merges two names', async () => {
  const identity = { namespaces: [['x:old', 'x:new']] as const, except: [], names: Buffer.from('<x:new2>\n<x:b>\n') };
  const { triples } = await served(':in a owl:TransitiveProperty . :a :in :b . :old2 :in :old3 .', undefined, identity);
  expect(triples.filter((triple) => triple.includes(' in ')).sort()).toEqual(['a in b', 'a in new3', 'b in new3']);
});

it('serves the same with a hidden term as if its triples had never been there', async () => {
  const open = ':ann :name "Ann" . :Staff rdfs:subClassOf :Person .';
  const secret =
    ':salary rdfs:domain :Staff . :bonus rdfs:subPropertyOf :salary . :ann :bonus 5 ; a :Chief . :Chief rdfs:subClassOf :Ill .';
  const hiding = await served(open + secret, { classes: ['<x:Ill>'], properties: ['<x:salary>'] });
  const plain = await served(open);
  expect(hiding.triples.sort()).toEqual(plain.triples.sort());
  expect(hiding.summary).toEqual(plain.summary);
});
