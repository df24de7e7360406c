import { expect, it } from 'vitest';
import { brief, federation, lines, total } from './support.ts';

const QUERY = 'SELECT ?name ?age { ?x ex:name ?name ; ex:age ?age }';
const inRegister = (person: number) => `<http://0.example/register/${person}>`;
const people = (source: string, first: number) =>
  lines(10, (n) => `${source}:p${n} ex:name "p${first + n}" . ${inRegister(first + n)} ex:age ${first + n} .`);
const same = (source: string, first: number) =>
  lines(10, (n) => `${source}:${source}:p${n} <=> ${source}:${inRegister(first + n)} .`);

async function ask(moreInB = '') {
  const simulation = await federation({
    sources: { a: people('a', 0), b: `${people('b', 10)} ${moreInB}` },
    rules: { text: `${same('a', 0)} ${same('b', 10)}` },
  });
  return simulation.query(QUERY);
}

it('lets each agent join names from one register, when no two agents have the same', async () => {
  const answer = await ask();
  expect([answer.rows.length, total(answer, 'requests'), total(answer, 'rows')]).toEqual([20, 2, 20]);
});

it.for([
  ['a preferred name', `${inRegister(3)} ex:age 99 .`],
  ['a name that becomes one', 'a:p3 ex:age 99 .'],
])('joins across sources that share %s', async ([, moreInB]) => {
  expect(brief(await ask(moreInB)).filter((row) => row.startsWith('p3 '))).toEqual(['p3 3', 'p3 99']);
});

it('joins across sources on a name of the register that no link mentions', async () => {
  const simulation = await federation({
    sources: {
      a: `${people('a', 0)} ${inRegister(77)} ex:name "late" .`,
      b: `${people('b', 10)} ${inRegister(77)} ex:age 77 .`,
    },
    rules: { text: `${same('a', 0)} ${same('b', 10)}` },
  });
  expect(brief(await simulation.query(QUERY))).toContain('late 77');
});

it('does not trust a list of names that was cut short', async () => {
  const others = (first: number) => lines(1500, (n) => `${inRegister(first + n)} ex:seen 1 .`);
  const simulation = await federation({
    sources: {
      a: `${people('a', 0)} ${others(1000)} ${inRegister(77)} ex:zName "late" .`,
      b: `${people('b', 10)} ${others(5000)} ${inRegister(77)} ex:zAge 77 .`,
    },
    rules: { text: `${same('a', 0)} ${same('b', 10)}` },
  });
  expect(brief(await simulation.query('SELECT ?name ?age { ?x ex:zName ?name ; ex:zAge ?age }'))).toEqual(['late 77']);
});
