import { expect, it } from 'vitest';
import { draw } from './drawing.ts';

it('keeps quotes, backslashes and line ends inside a DOT label', () => {
  const nodes = [{ text: 'a"];\n\\N', group: 'g', rounded: false }];
  expect(draw({ title: 't', nodes, edges: [] }, 'dot')).toContain(String.raw`n0 [label="a\"]; \\N", shape=box];`);
});
