import { QueryError } from '@concordat/diagnostics';
import { CORRESPONDENCE } from '@concordat/federation';
import { type Atom, call, formatAtom, isVariable, type Rule } from '@concordat/language';
import { isIri, isLiteral } from '@concordat/rdf';
import { groupBy } from '../maps.ts';
import { placeKey, triplesOf } from './concept-use.ts';
import { counted, type Finding, listed } from './finding.ts';
import type { Inspection } from './inspection.ts';

const AT_ONCE = 8;

/** Rules that derive nothing from the facts of the federation. Each costs a query for one row. */
export async function findIdleRules(inspection: Inspection, untried: ReadonlySet<Rule>): Promise<Finding[]> {
  const rules = inspection.gamma.rules.filter((rule) => rule.name !== CORRESPONDENCE && !untried.has(rule));
  const [written, linked] = [true, false].map((wanted) =>
    rules.filter(({ location }) => inspection.isWritten(location) === wanted),
  );
  const findings = await inTurn(written, (rule) => examine(inspection, rule));

  // One mapping makes several rules, and it is of use if any of them fires. Plain renamings are left to unknown-term.
  const cells = [...groupBy(linked, ({ location }) => placeKey(location)).values()];
  const complex = cells.filter((cell) => cell.some(({ body }) => body.length > 1) || cell.length > 1);
  const idle = await inTurn(complex, async (cell) => {
    for (const rule of cell) if (await mayFire(inspection, rule)) return [];
    return [cell[0].location];
  });
  for (const locations of groupBy(idle, ({ file }) => file).values()) {
    const lines = listed(locations.map(({ line }) => `line ${line}`));
    const message = `the rules of ${counted(locations.length, 'mapping')} never fire on these sources: ${lines}`;
    findings.push({ kind: 'never-fires', severity: 'note', message, location: locations[0] });
  }
  return findings;
}

async function examine(inspection: Inspection, rule: Rule): Promise<Finding[]> {
  const { head, location } = rule;
  if (isLiteral(head.subject) || isLiteral(head.predicate)) {
    const message =
      'the rule can never fire: its head is not an RDF triple, because of a literal as subject or predicate';
    return [{ kind: 'never-fires', severity: 'error', message, location }];
  }
  try {
    if (await fires(inspection, rule)) return [];
    return [
      {
        kind: 'never-fires',
        severity: 'warning',
        message: `the rule can never fire: ${await reasonFor(inspection, rule)}`,
        location,
      },
    ];
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    return [
      {
        kind: 'not-checked',
        severity: 'warning',
        message: `the rule could not be tried: ${error.message}`,
        location,
      },
    ];
  }
}

function fires(inspection: Inspection, { body, head }: Rule): Promise<boolean> {
  const guards: Atom[] = [];
  const isSubject = triplesOf({ body }).some(({ subject }) => subject === head.subject);
  if (isVariable(head.subject) && !isSubject)
    guards.push({ type: 'filter', expression: call('!', call('isliteral', head.subject)) });
  if (!isIri(head.predicate)) guards.push({ type: 'filter', expression: call('isiri', head.predicate) });
  return inspection.holds([...body, ...guards]);
}

/** Gives a rule that is too costly to try the benefit of the doubt. */
async function mayFire(inspection: Inspection, rule: Rule): Promise<boolean> {
  try {
    return await fires(inspection, rule);
  } catch (error) {
    if (error instanceof QueryError) return true;
    throw error;
  }
}

async function reasonFor(inspection: Inspection, rule: Rule): Promise<string> {
  const write = (atom: Atom): string =>
    formatAtom(atom, (term) => inspection.writer.term(term, atom.type === 'filter' ? undefined : atom.label));
  const triples = triplesOf(rule);
  for (const atom of triples) if (!(await inspection.holds([atom]))) return `nothing matches ${write(atom)}`;
  const atoms = [
    ...triples,
    ...rule.body.filter(({ type }) => type === 'bind'),
    ...rule.body.filter(({ type }) => type === 'filter'),
  ];
  for (const [index, atom] of atoms.entries()) {
    if (await inspection.holds(atoms.slice(0, index + 1))) continue;
    if (atom.type === 'triple')
      return `${write(atom)} joins no match of the atoms before it; a correspondence may be missing`;
    return `${write(atom)} holds for no match`;
  }
  return 'for every match its head is not an RDF triple, because its subject is a literal or its predicate is no IRI';
}

async function inTurn<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result[]>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += AT_ONCE) {
    results.push(...(await Promise.all(items.slice(start, start + AT_ONCE).map(work))).flat());
  }
  return results;
}
