import type { Expression, Variable } from '../algebra.ts';
import { type Argument, isVariable } from '../algebra.ts';
import { NON_DETERMINISTIC } from './signatures.ts';

/** An argument may be given as a bare term or variable. */
export function call(name: string, ...args: readonly (Expression | Argument)[]): Expression {
  return { type: 'call', name, args: args.map((arg) => (typeof arg === 'string' ? expressionOf(arg) : arg)) };
}

function expressionOf(argument: Argument): Expression {
  return isVariable(argument) ? { type: 'variable', variable: argument } : { type: 'term', term: argument };
}

/** Each once, in order of appearance. Those inside EXISTS are left out. */
export function expressionVariables(expression: Expression): Variable[] {
  const variables = new Set<Variable>();
  const visit = (node: Expression): void => {
    if (node.type === 'variable') variables.add(node.variable);
    else if (node.type === 'call') node.args.forEach(visit);
  };
  visit(expression);
  return [...variables];
}

function calls(expression: Expression, test: (name: string) => boolean): boolean {
  return expression.type === 'call' && (test(expression.name) || expression.args.some((arg) => calls(arg, test)));
}

export function isDeterministic(expression: Expression): boolean {
  return !calls(expression, (name) => NON_DETERMINISTIC.has(name));
}

/** Whether the same terms give the same value in every query. */
export function isTimeless(expression: Expression): boolean {
  return !calls(expression, (name) => name === 'now' || NON_DETERMINISTIC.has(name));
}
