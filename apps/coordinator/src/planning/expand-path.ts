import { type Argument, call, GLOBAL, type Operation, type Path, type Variable } from '@concordat/language';

export function triplePattern(
  subject: Argument,
  predicate: Argument,
  object: Argument,
): Operation & { type: 'conjunction' } {
  return { type: 'conjunction', atoms: [{ type: 'triple', label: GLOBAL, subject, predicate, object }] };
}

/** A path as joins and unions of triple patterns. Only `*`, `+` and `?` stay paths. */
export function expandPath(subject: Argument, path: Path, object: Argument, fresh: () => Variable): Operation {
  switch (path.type) {
    case 'link':
      return triplePattern(subject, path.predicate, object);
    case 'inverse':
      return expandPath(object, path.path, subject, fresh);
    case 'alternative':
      return { type: 'union', inputs: path.paths.map((each) => expandPath(subject, each, object, fresh)) };
    case 'sequence': {
      const stops = [subject, ...path.paths.slice(1).map(fresh), object];
      const steps = path.paths.map((each, place) => expandPath(stops[place], each, stops[place + 1], fresh));
      const atoms = steps.flatMap((step) => (step.type === 'conjunction' ? step.atoms : []));
      const others = steps.filter(({ type }) => type !== 'conjunction');
      return { type: 'join', inputs: atoms.length === 0 ? others : [{ type: 'conjunction', atoms }, ...others] };
    }
    case 'negated': {
      const variable = fresh();
      const filters = path.predicates.map(
        (term) => ({ type: 'filter', expression: call('!=', variable, term) }) as const,
      );
      return { type: 'conjunction', atoms: [...triplePattern(subject, variable, object).atoms, ...filters] };
    }
    default:
      return { type: 'path', subject, path, object };
  }
}
