import { Command } from 'commander';
import { expect, it } from 'vitest';
import { define } from './commands/agent.ts';

it('takes only a whole number for a page size, which goes into a LIMIT', () => {
  const command = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  define(command);
  command.parseOptions(['--page-size', '10_000']);
  expect(command.opts().pageSize).toBe(10_000);
  expect(() => command.parseOptions(['--page-size', '2.5'])).toThrow('whole number');
});
