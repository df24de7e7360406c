import {
  type Atom,
  type Expression,
  expressionVariables,
  isVariable,
  type Operation,
  type Variable,
} from '@concordat/language';

export function existsPatterns(expression: Expression | undefined): Operation[] {
  if (expression?.type === 'exists') return [expression.pattern];
  return expression?.type === 'call' ? expression.args.flatMap(existsPatterns) : [];
}

export function inputsOf(operation: Operation): readonly Operation[] {
  if ('inputs' in operation) return operation.inputs;
  if ('left' in operation) return [operation.left, operation.right];
  return 'input' in operation ? [operation.input] : [];
}

function expressionsOf(operation: Operation): Expression[] {
  switch (operation.type) {
    case 'conjunction':
      return operation.atoms.flatMap((atom) => (atom.type === 'triple' ? [] : [atom.expression]));
    case 'filter':
    case 'leftJoin':
      return operation.condition === undefined ? [] : [operation.condition];
    case 'extend':
      return [operation.expression];
    case 'group':
      return operation.aggregates.flatMap(({ expression }) => expression ?? []);
    case 'order':
      return operation.keys.map(({ expression }) => expression);
    default:
      return [];
  }
}

/** The operation and all under it, the patterns of EXISTS too. */
export function descendantsOf(operation: Operation): Operation[] {
  return [
    operation,
    ...[...inputsOf(operation), ...expressionsOf(operation).flatMap(existsPatterns)].flatMap(descendantsOf),
  ];
}

function boundByAtom(atom: Atom): Variable[] {
  if (atom.type === 'triple') return [atom.subject, atom.predicate, atom.object].filter(isVariable);
  return atom.type === 'bind' ? [atom.variable] : [];
}

/** The variables that some row may bind, or with `always`, that every row binds. */
export function boundBy(operation: Operation, always = false): Variable[] {
  const below = (input: Operation): Variable[] => boundBy(input, always);
  switch (operation.type) {
    case 'conjunction':
      return [...new Set(operation.atoms.flatMap(boundByAtom))];
    case 'path':
      return [operation.subject, operation.object].filter(isVariable);
    case 'values':
      return operation.variables.filter((_, column) => !always || operation.rows.every((row) => row[column] !== null));
    case 'union': {
      const branches = operation.inputs.map(below);
      return branches.flat().filter((variable) => !always || branches.every((branch) => branch.includes(variable)));
    }
    case 'leftJoin':
      return [...below(operation.left), ...(always ? [] : below(operation.right))];
    case 'minus':
      return below(operation.left);
    case 'extend':
      return [...below(operation.input), ...(always ? [] : [operation.variable])];
    case 'graph':
      return [...below(operation.input), ...[operation.name].filter(isVariable)];
    case 'group':
      return always ? [] : [...operation.keys, ...operation.aggregates.map(({ variable }) => variable)];
    case 'project':
      return below(operation.input).filter((variable) => operation.variables.includes(variable));
    default:
      return inputsOf(operation).flatMap(below);
  }
}

/** The variables whose values an expression depends on, through its EXISTS too. */
export function readBy(expression: Expression | undefined): Variable[] {
  if (expression === undefined) return [];
  const inner = existsPatterns(expression).flatMap(descendantsOf);
  return [
    ...[expression, ...inner.flatMap(expressionsOf)].flatMap(expressionVariables),
    ...inner.flatMap((each) => boundBy(each)),
  ];
}
