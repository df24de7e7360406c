import { formatLocation, LimitError, type Limits, type Location } from '@concordat/diagnostics';

/** The SPARQL parser passes a group's triples as arguments, and the stack holds about 60,000 of them. */
export const MOST_TRIPLES = 50_000;

export function checkQueryBytes(text: string, limits: Limits): void {
  const bytes = Buffer.byteLength(text);
  if (bytes > limits.queryBytes) throw new LimitError('queryBytes', limits.queryBytes, `the query has ${bytes} bytes`);
}

export function tooDeep(location: Location, limits: Limits): LimitError {
  return new LimitError('queryDepth', limits.queryDepth, `${formatLocation(location)}: the nesting is too deep`);
}

export function beyondStack(location: Location, limits: Limits): LimitError {
  const reason = `${formatLocation(location)}: the nesting is too deep for the parser's stack, which no higher limit helps`;
  return new LimitError('queryDepth', limits.queryDepth, reason);
}

export function tooWide(location: Location, limits: Limits): LimitError {
  const reason = `${formatLocation(location)}: this group has too many triple patterns`;
  return new LimitError('queryAtoms', Math.min(limits.queryAtoms, MOST_TRIPLES), reason);
}
