import {
  type Atom,
  call,
  type Expression,
  expressionVariables,
  GLOBAL,
  isDeterministic,
  type Operation,
} from '@concordat/language';
import { isIri } from '@concordat/rdf';
import { boundBy, existsPatterns } from './variables.ts';

function conjunctsOf(expression: Expression): Expression[] {
  return expression.type === 'call' && expression.name === '&&' ? expression.args.flatMap(conjunctsOf) : [expression];
}

/** `?x = <iri>` can look the IRI up, where a filter would test every row. */
function atomOf(expression: Expression, cellsGrow: boolean): Atom {
  if (!cellsGrow && expression.type === 'call' && (expression.name === '=' || expression.name === 'sameterm')) {
    const variable = expression.args.find((argument) => argument.type === 'variable');
    const term = expression.args.find((argument) => argument.type === 'term' && isIri(argument.term));
    if (variable && term) return { type: 'bind', label: GLOBAL, variable: variable.variable, expression: term };
  }
  return { type: 'filter', expression };
}

/** The operation with the condition inside its conjunctions, or undefined when it cannot go there. */
function sink(condition: Expression, operation: Operation, cellsGrow: boolean): Operation | undefined {
  const certain = boundBy(operation, true);
  const isMovable = existsPatterns(condition).length === 0 && isDeterministic(condition);
  if (!isMovable || !expressionVariables(condition).every((variable) => certain.includes(variable))) return undefined;
  if (operation.type === 'conjunction')
    return { ...operation, atoms: [...operation.atoms, atomOf(condition, cellsGrow)] };
  const into = (input: Operation): Operation | undefined => sink(condition, input, cellsGrow);
  switch (operation.type) {
    case 'union': {
      const inputs = operation.inputs.map(into);
      return inputs.every((input) => input !== undefined) ? { ...operation, inputs } : undefined;
    }
    case 'join': {
      const inputs = operation.inputs.map((input) => (cellsGrow ? undefined : into(input)));
      return inputs.some(Boolean)
        ? { ...operation, inputs: inputs.map((input, place) => input ?? operation.inputs[place]) }
        : undefined;
    }
    case 'leftJoin':
    case 'minus': {
      const left = cellsGrow && operation.type === 'leftJoin' ? undefined : into(operation.left);
      return left && { ...operation, left };
    }
    case 'filter':
    case 'extend':
    case 'graph':
    case 'service': {
      const input = into(operation.input);
      return input && { ...operation, input };
    }
    default:
      return undefined;
  }
}

/**
 * Moves the parts of a condition into the conjunctions that bind their variables, from where they reach the agents.
 * Where cells can grow, a condition may not pass a join, because it must see each cell's final first term.
 */
export function pushDownFilter(
  condition: Expression,
  input: Operation,
  cellsGrow: boolean,
): { input: Operation; rest: Expression | undefined } {
  let result = input;
  let rest: Expression | undefined;
  for (const conjunct of conjunctsOf(condition)) {
    const sunk = sink(conjunct, result, cellsGrow);
    if (sunk !== undefined) result = sunk;
    else rest = rest === undefined ? conjunct : call('&&', rest, conjunct);
  }
  return { input: result, rest };
}
