import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/needs.ts';
import { brief, federation, lines, stepsOf, total } from './support.ts';

const UNIVERSITY = join(ROOT, 'test/cases/university/federation.yaml');
const Q1 = 'q(x, y) <- 1:relation(belongto, x, Uxxx), 3:class(Teacher, x), relation(old, x, y)';

describe('rewriting and source selection', () => {
  it('sends source 1 its two atoms of Q1 as one sub-query, and source 3 nothing', async () => {
    const university = await federation(UNIVERSITY);
    const answer = await university.query(Q1);
    expect(brief(answer)).toEqual(['Smith 40']);
    expect(answer.traffic).toMatchObject({ 1: { requests: 1, rows: 1 }, 2: { requests: 1 }, 3: { requests: 0 } });
    const steps = stepsOf((await university.coordinator.explain(Q1)).plan);
    expect(steps.filter(({ source }) => source === '1').map(({ detail }) => detail)).toEqual([
      expect.stringMatching(/belongto.*birthyear/),
    ]);
    expect(steps.flatMap(({ via = [] }) => via)).toEqual(['rules.gamma:1', 'rules.gamma:5']);
  });

  it('asks no source that lacks the property, or the namespace of a constant or a join', async () => {
    const sources = {
      a: 'a:ann ex:name "Ann" ; ex:age 30 .',
      b: 'b:bo ex:name "Bo" .',
      other: 'ex:cy ex:height 170 .',
    };
    const simulation = await federation({ sources });
    for (const query of ['SELECT ?n { a:ann ex:name ?n }', 'SELECT ?n { ?x ex:name ?n ; ex:age ?a }']) {
      const answer = await simulation.query(query);
      expect(brief(answer)).toEqual(['Ann']);
      expect(answer.traffic).toMatchObject({ a: { requests: 1 }, b: { requests: 0 }, other: { requests: 0 } });
    }
  });

  it('keeps a source whose names join only through a correspondence', async () => {
    const simulation = await federation({
      sources: { a: 'a:ann ex:age 30 .', b: 'b:p1 ex:name "Ann" .' },
      rules: { text: 'a:a:ann => b:b:p1 .' },
    });
    expect(brief(await simulation.query('q(x, y, z) <- relation(ex:age, x, y), relation(ex:name, x, z)'))).toEqual([
      'ann/p1 30 Ann',
    ]);
  });

  it('plans ten atoms with ten rules each as a hundred branches', async () => {
    const sources = Object.fromEntries(
      Array.from({ length: 10 }, (_, source) => [
        `s${source}`,
        lines(10, (atom) => `ex:n${atom} ex:p${atom}_${source} ex:n${atom + 1} .`),
      ]),
    );
    const text = lines(
      100,
      (n) =>
        `s${n % 10}:relation(ex:p${Math.floor(n / 10)}_${n % 10}, x, y) -> target:relation(ex:q${Math.floor(n / 10)}, x, y) .`,
    );
    const simulation = await federation({ sources: { ...sources, target: '' }, rules: { text } });
    const query = `q(x0, x10) <- ${Array.from({ length: 10 }, (_, atom) => `target:relation(ex:q${atom}, x${atom}, x${atom + 1})`)}`;
    const answer = await simulation.query(query);
    expect(brief(answer)).toEqual(['n0 n10']);
    expect(total(answer, 'requests')).toBeLessThanOrEqual(100);
    const steps = stepsOf((await simulation.coordinator.explain(query)).plan);
    expect(steps.filter(({ operator }) => operator === 'sub-query')).toHaveLength(100);
  });

  it('shares a rule that many others use, through thirty levels', async () => {
    const text = lines(
      30,
      (n) => `a:relation(ex:p${n}, x, y), relation(ex:p${n}, y, x) -> a:relation(ex:p${n + 1}, x, y) .`,
    );
    const simulation = await federation({
      sources: { a: 'ex:u ex:p0 ex:v . ex:v ex:p0 ex:u , ex:w .' },
      rules: { text },
    });
    const answer = await simulation.query('q(x, y) <- a:relation(ex:p30, x, y)');
    expect(brief(answer)).toEqual(['u v', 'v u']);
    expect(total(answer, 'requests')).toBeLessThan(200);
  });
});

describe('recursion', () => {
  const sources = {
    a: lines(3000, (n) => (n % 2 === 0 && n % 10 !== 9 ? `ex:n${n} ex:parent ex:n${n + 1} .` : '')),
    b: lines(3000, (n) => (n % 2 === 1 && n % 10 !== 9 ? `ex:n${n} ex:parent ex:n${n + 1} .` : '')),
  };
  const base = 'G:relation(ex:parent, x, y) -> G:relation(ex:ancestor, x, y) .';
  const step = (first: string, second: string) =>
    `${base}\nG:relation(ex:${first}, x, y), relation(ex:${second}, y, z) -> G:relation(ex:ancestor, x, z) .`;

  it.each([
    ['ancestor', 'ancestor'],
    ['parent', 'ancestor'],
    ['ancestor', 'parent'],
  ])('fetches only what a bound end reaches, by %s then %s', async (first, second) => {
    const simulation = await federation({ sources, rules: { text: step(first, second) } });
    for (const query of ['q(x) <- relation(ex:ancestor, ex:n20, x)', 'q(x) <- relation(ex:ancestor, x, ex:n29)']) {
      const answer = await simulation.query(query);
      expect(answer.rows).toHaveLength(9);
      expect(total(answer, 'rows')).toBeLessThan(50);
    }
    expect((await simulation.query('q(x, y) <- relation(ex:ancestor, x, y)')).rows).toHaveLength(300 * 45);
  });

  it('walks a path from whichever end is bound', async () => {
    const simulation = await federation({ sources });
    for (const query of ['SELECT ?x { ex:n20 ex:parent+ ?x }', 'SELECT ?x { VALUES ?y { ex:n28 } ?x ex:parent* ?y }']) {
      const answer = await simulation.query(query);
      expect(answer.rows).toHaveLength(9);
      expect(total(answer, 'rows')).toBeLessThan(20);
    }
  });

  it('ends a runaway rule in an error that names it, and goes on serving', async () => {
    const text = '# counts for ever\na:relation(ex:n, x, y), z = y + 1 -> a:relation(ex:n, x, z) .';
    const simulation = await federation({ sources: { a: 'ex:c ex:n 0 ; ex:m 1 .' }, rules: { text } });
    await expect(simulation.query('q(y) <- a:relation(ex:n, x, y)')).rejects.toThrow(/rule at .*:2.*computedRounds/);
    expect(brief(await simulation.query('q(y) <- a:relation(ex:m, x, y)'))).toEqual(['1']);
  });

  it.each([
    ['CONCAT(y, y)', '"a"', 'literalBytes'],
    ['y * y', '2', 'numberDigits'],
  ])('names a rule whose values outgrow their limit: %s', async (expression, start, limit) => {
    const text = `a:relation(ex:n, x, y), z = ${expression} -> a:relation(ex:n, x, z) .`;
    const simulation = await federation({ sources: { a: `ex:c ex:n ${start} .` }, rules: { text } });
    await expect(simulation.query('q(y) <- a:relation(ex:n, x, y)')).rejects.toThrow(
      new RegExp(`rule at .*:1.*${limit}`),
    );
  });

  it('lets a rule count up to its own bound', async () => {
    const text = 'a:relation(ex:n, x, y), y < 5000, z = y + 1 -> a:relation(ex:n, x, z) .';
    const simulation = await federation({ sources: { a: 'ex:c ex:n 0 .' }, rules: { text } });
    expect((await simulation.query('q(y) <- a:relation(ex:n, x, y)')).rows).toHaveLength(5001);
  });
});

describe('work that goes to the agents', () => {
  const people = (prefix: string) =>
    lines(30_000, (n) => `${prefix}:p${n} ex:age ${n} ${n % 3 === 0 ? `; ex:mail "${prefix}${n}"` : ''} .`);

  it('covers filters, counts, optional parts, limits and ASK', async () => {
    const simulation = await federation({ sources: { a: people('a'), b: people('b') } });
    const work = async (query: string) => {
      const answer = await simulation.query(query);
      return {
        answer: answer.rows.length > 2 ? answer.rows.length : brief(answer),
        requests: total(answer, 'requests'),
        rows: total(answer, 'rows'),
      };
    };
    expect(await work('SELECT ?x { ?x ex:age ?n FILTER(?n > 29990) }')).toEqual({ answer: 18, requests: 2, rows: 18 });
    expect(await work('SELECT (COUNT(*) AS ?n) { ?x ex:age ?a ; ex:mail ?m }')).toEqual({
      answer: ['20000'],
      requests: 2,
      rows: 2,
    });
    expect(await work('SELECT * { ?x ex:age ?n OPTIONAL { ?x ex:mail ?m } FILTER(?n < 6) }')).toEqual({
      answer: 12,
      requests: 2,
      rows: 12,
    });
    expect(await work('SELECT ?n { ?x ex:age ?n FILTER(?x = a:p7) }')).toEqual({ answer: ['7'], requests: 1, rows: 1 });
    expect((await work('SELECT ?x { ?x ex:age ?n } LIMIT 5')).rows).toBeLessThanOrEqual(10);
    expect((await work('SELECT DISTINCT ?n { ?x ex:age ?n } LIMIT 5')).rows).toBeLessThanOrEqual(20);
    expect((await work('ASK { ?x ex:age ?n }')).rows).toBeLessThanOrEqual(12);
  });

  it('gives each agent its own optional parts, when there are several', async () => {
    const simulation = await federation({
      sources: {
        a: 'a:ann ex:name "Ann" ; ex:phone "1" .',
        b: 'b:bo ex:name "Bo" ; ex:mail "bo@" ; ex:phone "2" .',
        c: '<urn:c:cy> ex:name "Cy" ; ex:post "cy@" .',
      },
      rules: { text: 'c:ex:post => G:ex:mail .' },
    });
    const answer = await simulation.query(
      'SELECT ?n ?m ?p { ?x ex:name ?n OPTIONAL { ?x ex:mail ?m } OPTIONAL { ?x ex:phone ?p } }',
    );
    expect([brief(answer), total(answer, 'requests')]).toEqual([['Ann - 1', 'Bo bo@ 2', 'Cy cy@ -'], 3]);
  });

  it('stops a join across sources once its limit is met', async () => {
    const sources = {
      a: lines(200_000, (n) => `ex:p${n} ex:age ${n % 90} .`),
      b: lines(200_000, (n) => `ex:p${n} ex:size ${n % 50} .`),
    };
    const answer = await (await federation({ sources })).query('SELECT * { ?x ex:age ?a ; ex:size ?s } LIMIT 3');
    expect(answer.rows).toHaveLength(3);
    expect(total(answer, 'rows')).toBeLessThan(100_000);
  });
});

describe('a partial answer', () => {
  it.each([
    'SELECT ?x { ?x ex:name ?n MINUS { ?x ex:banned ?b } }',
    'SELECT ?x { ?x ex:name ?n FILTER NOT EXISTS { ?x ex:banned ?b } }',
    'SELECT ?x { ?x ex:name ?n OPTIONAL { ?x ex:banned ?b } FILTER(!BOUND(?b)) }',
    'SELECT (COUNT(*) AS ?n) { ?x ex:banned ?b }',
  ])('is refused where missing facts would add rows: %s', async (query) => {
    const simulation = await federation({ sources: { a: 'ex:ann ex:name "Ann" .', b: 'ex:ann ex:banned true .' } });
    await simulation.source('b').stop();
    await expect(simulation.query(query, { partial: true })).rejects.toMatchObject({ sources: ['b'] });
  });

  it('is given for an OPTIONAL that each agent decides for its own rows', async () => {
    const simulation = await federation({
      sources: { a: 'a:ann ex:name "Ann" .', b: 'b:bo ex:name "Bo" ; ex:mail "bo" .' },
    });
    await simulation.source('b').stop();
    const answer = await simulation.query('SELECT ?n ?m { ?x ex:name ?n OPTIONAL { ?x ex:mail ?m } }', {
      partial: true,
    });
    expect([brief(answer), answer.missingSources]).toEqual([['Ann -'], ['b']]);
  });
});
