import { rdf, type Term, type Triple } from '@concordat/rdf';
import type { Facts } from '../facts.ts';
import type { Finding } from './finding.ts';

const NIL = rdf('nil');

/** One cell of each cycle. Every cell is walked once. */
function cellsOnCycles(rests: ReadonlyMap<Term, readonly Term[]>): Set<Term> {
  const walkOf = new Map<Term, Term>();
  const found = new Set<Term>();
  for (const start of [...rests.keys()].sort()) {
    if (walkOf.has(start)) continue;
    let cell: Term | undefined = start;
    for (; cell !== undefined && !walkOf.has(cell); cell = rests.get(cell)?.[0]) walkOf.set(cell, start);
    if (cell !== undefined && walkOf.get(cell) === start) found.add(cell);
  }
  return found;
}

export async function* checkLists(facts: Facts): AsyncIterable<Finding> {
  const [firsts, rests] = [await facts.pairs(rdf('first')), await facts.pairs(rdf('rest'))];
  const cycles = cellsOnCycles(rests);
  const isCell = (term: Term): boolean => term === NIL || firsts.has(term) || rests.has(term);
  for (const cell of new Set([...firsts.keys(), ...rests.keys()])) {
    const [items = [], tails = []] = [firsts.get(cell), rests.get(cell)];
    const amount = (values: readonly Term[], name: string): string[] =>
      values.length === 1 ? [] : [`has ${values.length === 0 ? 'no' : `${values.length} values for`} rdf:${name}`];
    const faults = [
      ...(cell === NIL ? ['must stay empty'] : [...amount(items, 'first'), ...amount(tails, 'rest')]),
      ...(tails.every(isCell) ? [] : ['goes on with something that is no list']),
      ...(cycles.has(cell) ? ['leads back to itself'] : []),
    ];
    if (faults.length === 0) continue;
    const triples = [
      ...items.map((item): Triple => [cell, rdf('first'), item]),
      ...tails.map((tail): Triple => [cell, rdf('rest'), tail]),
    ];
    const message = `the list is broken: {cell} ${faults.join(', and ')}`;
    yield { kind: 'violation', check: 'broken-list', message, row: { cell }, axiom: [], triples };
  }
}
