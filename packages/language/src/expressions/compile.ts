import { QueryError } from '@concordat/diagnostics';
import { isIri } from '@concordat/rdf';
import type { Expression, Variable } from '../algebra.ts';
import { quote } from '../text/source-text.ts';
import { cast } from './casts.ts';
import { areEqual, compareValues } from './compare.ts';
import type { EvaluationContext, StrictFunction } from './context.ts';
import * as numeric from './numeric.ts';
import { effectiveBoolean, parseValue } from './parse-value.ts';
import { CANONICAL, CAST_TYPES } from './signatures.ts';
import { STRING_FUNCTIONS } from './string-functions.ts';
import { TERM_FUNCTIONS } from './term-functions.ts';
import { booleanValue, type Value } from './value.ts';

/** An undefined argument is an unbound variable, and an undefined result is an error. */
type Evaluator = (args: readonly (Value | undefined)[]) => Value | undefined;

function not(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

function ordering(test: (order: number) => boolean): numeric.BinaryOperator {
  return (left, right) => {
    const order = compareValues(left, right);
    return order === undefined ? undefined : booleanValue(test(order));
  };
}

const BINARY: ReadonlyMap<string, numeric.BinaryOperator> = new Map([
  ['+', numeric.add],
  ['-', numeric.subtract],
  ['*', numeric.multiply],
  ['/', numeric.divide],
  ['=', (left, right) => booleanValue(areEqual(left, right))],
  ['!=', (left, right) => booleanValue(not(areEqual(left, right)))],
  ['<', ordering((order) => order < 0)],
  ['<=', ordering((order) => order <= 0)],
  ['>', ordering((order) => order > 0)],
  ['>=', ordering((order) => order >= 0)],
]);

const UNARY: ReadonlyMap<string, (value: Value) => Value | undefined> = new Map([
  ['+', numeric.plus],
  ['-', numeric.negate],
  ['!', (value) => booleanValue(not(effectiveBoolean(value)))],
  ['abs', numeric.absolute],
  ['ceil', numeric.ceiling],
  ['floor', numeric.floor],
  ['round', numeric.round],
  [CANONICAL, numeric.canonical],
]);

const FUNCTIONS: ReadonlyMap<string, StrictFunction> = new Map(
  Object.entries({ ...STRING_FUNCTIONS, ...TERM_FUNCTIONS }),
);

/** `||` when `decisive` is true, and `&&` when it is false: one decisive operand outweighs any error. */
function connective(operands: readonly Evaluator[], decisive: boolean): Evaluator {
  return (args) => {
    let failed = false;
    for (const operand of operands) {
      const truth = effectiveBoolean(operand(args));
      if (truth === decisive) return booleanValue(decisive);
      failed ||= truth === undefined;
    }
    return failed ? undefined : booleanValue(!decisive);
  };
}

function membership([item, ...candidates]: readonly Evaluator[]): Evaluator {
  return (args) => {
    const value = item(args);
    let failed = false;
    for (const candidate of candidates) {
      const other = candidate(args);
      const equal = value && other && areEqual(value, other);
      if (equal) return booleanValue(true);
      failed ||= equal === undefined;
    }
    return failed ? undefined : booleanValue(false);
  };
}

/** The forms that can give a value although an operand is an error. */
function compileForm(name: string, operands: readonly Evaluator[]): Evaluator | undefined {
  const [first, second, third] = operands;
  switch (name) {
    case '||':
    case '&&':
      return connective(operands, name === '||');
    case 'in':
      return membership(operands);
    case 'bound':
      return (args) => booleanValue(first(args) !== undefined);
    case 'if':
      return (args) => {
        const truth = effectiveBoolean(first(args));
        return truth === undefined ? undefined : truth ? second(args) : third(args);
      };
    case 'coalesce':
      return (args) => {
        for (const operand of operands) {
          const value = operand(args);
          if (value !== undefined) return value;
        }
        return undefined;
      };
    default:
      return undefined;
  }
}

function compileFunction(name: string, operands: readonly Evaluator[], context: EvaluationContext): Evaluator {
  const [first, second] = operands;
  const binary = operands.length === 2 ? BINARY.get(name) : undefined;
  if (binary !== undefined) {
    return (args) => {
      const left = first(args);
      const right = left && second(args);
      return left && right && binary(left, right, context);
    };
  }
  const unary = CAST_TYPES.has(name) ? (value: Value): Value | undefined => cast(value, name) : UNARY.get(name);
  if (unary !== undefined && operands.length === 1) {
    return (args) => {
      const value = first(args);
      return value && unary(value);
    };
  }
  // https://www.w3.org/TR/sparql11-query/#extensionFunctions: one that is not known is an error in each row.
  if (isIri(name)) return () => undefined;
  const apply = FUNCTIONS.get(name);
  if (apply === undefined) throw new QueryError(`unknown function ${quote(name)}`);
  const values: Value[] = [];
  return (args) => {
    for (let index = 0; index < operands.length; index++) {
      const value = operands[index](args);
      if (value === undefined) return undefined;
      values[index] = value;
    }
    return apply(values, context);
  };
}

/** The evaluator's arguments are parallel to `variables`. Any other variable is unbound. */
export function compileExpression(
  expression: Expression,
  variables: readonly Variable[],
  context: EvaluationContext,
): Evaluator {
  switch (expression.type) {
    case 'term': {
      const value = parseValue(expression.term);
      return () => value;
    }
    case 'variable': {
      const index = variables.indexOf(expression.variable);
      return index < 0 ? () => undefined : (args) => args[index];
    }
    case 'call': {
      const operands = expression.args.map((arg) => compileExpression(arg, variables, context));
      return compileForm(expression.name, operands) ?? compileFunction(expression.name, operands, context);
    }
    case 'exists':
      throw new QueryError('EXISTS needs a graph, and cannot be evaluated here');
  }
}
