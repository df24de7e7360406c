import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { brief, federation, lines } from './support.ts';

const sources = { a: lines(300, (n) => `ex:n${n} ex:value ${n} .`) };

it('refuses a group of too many atoms', async () => {
  const simulation = await federation({ sources }, { limits: { queryAtoms: 5 } });
  const star = (atoms: number) => `SELECT ?x { ${lines(atoms, (n) => `?x ex:value ?v${n} .`)} }`;
  expect((await simulation.query(star(5))).rows).toHaveLength(300);
  await expect(simulation.query(star(6))).rejects.toThrow('queryAtoms');
});

it('refuses a plan that nested GRAPH variables multiply', async () => {
  const simulation = await federation({ sources: { ...sources, b: '', c: '' } }, { limits: { queryAtoms: 10 } });
  const nested = `SELECT * { ${lines(40, (n) => `GRAPH ?g${n} {`)} ?s ?p ?o ${'}'.repeat(40)} }`;
  await expect(simulation.query(nested)).rejects.toThrow('queryAtoms');
});

it('refuses a stream of new values that would fill the memory', async () => {
  const simulation = await federation({ sources }, { limits: { computedBytes: 100_000 } });
  const pairs = 'SELECT (CONCAT(STR(?x), STR(?y)) AS ?both) { ?x ex:value ?v . ?y ex:value ?w }';
  await expect(simulation.query(pairs)).rejects.toThrow('computedBytes');
});

it('gives the same answers after it has dropped the terms that it remembered', async () => {
  const simulation = await federation({ sources }, { limits: { cachedTerms: 100 } });
  const snapshot = () => simulation.coordinator.withSnapshot(async (current) => current);
  const first = await snapshot();
  const before = brief(await simulation.query('SELECT * { ?x ex:value ?v }'));
  await first.closed;
  expect((await snapshot()).cachedTerms).toBe(0);
  expect(brief(await simulation.query('SELECT * { ?x ex:value ?v }'))).toEqual(before);
});

it('lets go of the snapshots that it has retired', async () => {
  const simulation = await federation({ sources }, { limits: { cachedTerms: 100 } });
  const retired: WeakRef<object>[] = [];
  for (let round = 0; round < 4; round++) {
    const [closed] = await simulation.coordinator.withSnapshot(async (snapshot) => {
      retired.push(new WeakRef(snapshot.gamma.terms));
      return [snapshot.closed];
    });
    await simulation.query('SELECT * { ?x ex:value ?v }');
    await closed;
  }
  await simulation.query('ASK { ex:n1 ex:value 1 }');
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  expect(retired.slice(0, 3).map((terms) => terms.deref())).toEqual([undefined, undefined, undefined]);
});

it('sorts more values than it sorts in one turn', async () => {
  const simulation = await federation({ sources });
  const { rows } = await simulation.query(
    'SELECT (?v + 300 * ?w AS ?n) { ?x ex:value ?v . ?y ex:value ?w FILTER(?w < 120) } ORDER BY DESC(?n)',
  );
  expect(rows.map(([cell]) => Number(/\d+/.exec(String(cell))))).toEqual(
    Array.from({ length: 36_000 }, (_, n) => 35_999 - n),
  );
});

it('makes one blank node for a label within a row, and another in each other row', async () => {
  const simulation = await federation({ sources });
  const branch = '{ BIND(BNODE("a") AS ?x) BIND(BNODE("a") AS ?y) }';
  const { rows } = await simulation.query(`SELECT ?x ?y { ${branch} UNION ${branch} }`);
  expect([rows[0][0] === rows[0][1], rows[0][0] === rows[1][0]]).toEqual([true, false]);
});

it('counts a proof or a check as a running query', async () => {
  const simulation = await federation({ sources }, { limits: { concurrentQueries: 1 } });
  await simulation.coordinator.withSnapshot(() =>
    expect(simulation.query('ASK {}')).rejects.toThrow('concurrentQueries'),
  );
  expect((await simulation.query('ASK {}')).rows).toHaveLength(1);
});
