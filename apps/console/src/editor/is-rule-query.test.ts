import { expect, it } from 'vitest';
import { isRuleQuery } from './is-rule-query.ts';

it.each([
  ['q(x) <- ', true],
  ['asked(x) <- ', true],
  ['# who\n@prefix a: <http://a/#> .\nPREFIX b: <http://b/> q(x) <- ', true],
  ['SELECT (COUNT(', false],
  ['PREFIX a: <http://a/> SELECT (COUNT(?x) AS ?n) { ', false],
  ['# people (all)\nSELECT * { ', false],
  [`${'#'.repeat(80)}\nSELECT * { `, false],
])('tells the notation of %j', (text, expected) => expect(isRuleQuery(text)).toBe(expected));
