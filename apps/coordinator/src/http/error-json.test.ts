import { expect, it } from 'vitest';
import { describeError } from './error-json.ts';

it('keeps the words of an internal error from the client', () => {
  expect(JSON.stringify(describeError(new TypeError('secret')))).not.toContain('secret');
});
