import { expect, it } from 'vitest';
import { brief, federation } from './support.ts';

it.for([
  ['a literal, which is no member', '"m"', ['Adult']],
  ['a member', 'b:bo', []],
] as const)(
  "takes a rule into G's hierarchy or not, when another source's range gives the class %s",
  async ([, value, above]) => {
    const simulation = await federation({
      sources: { a: 'a:ann a ex:Person .', b: `b:x ex:knows ${value} . ex:knows rdfs:range ex:Person .` },
      rules: { text: 'a:ex:Person => G:ex:Adult .' },
    });
    expect(brief(await simulation.query('q(x) <- tri(ex:Person, subclass, x)'))).toEqual(above);
  },
);
