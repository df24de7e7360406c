import { Digraph } from '@concordat/federation';
import { isStandardTerm } from '@concordat/mappings';
import { localName, type Term } from '@concordat/rdf';
import { componentsOf } from '../graph-search.ts';
import { groupBy } from '../maps.ts';
import { conceptOf, triplesOf } from './concept-use.ts';
import { type Finding, listed } from './finding.ts';
import type { Hierarchy } from './hierarchy.ts';
import type { Inspection } from './inspection.ts';

/** Concepts of different sources that share a local name, and that neither Γ nor a hierarchy relates. */
export function findNameClashes(inspection: Inspection, hierarchies: readonly Hierarchy[]): Finding[] {
  const related = new Digraph<Term>();
  for (const rule of inspection.gamma.rules) {
    const derived = conceptOf(rule.head)?.term;
    for (const read of triplesOf(rule).map(conceptOf)) {
      if (read === undefined || derived === undefined) continue;
      if (localName(read.term) !== localName(derived) && rule.body.length > 1) continue;
      related.add(read.term, derived);
      related.add(derived, read.term);
    }
  }
  const roots = componentsOf(related);
  const areRelated = (one: Term, other: Term): boolean =>
    (roots.get(one) ?? one) === (roots.get(other) ?? other) ||
    hierarchies.some((hierarchy) => hierarchy.isUnder(one, other) || hierarchy.isUnder(other, one));

  const concepts = inspection.sources.flatMap(({ label }) =>
    inspection
      .ownConcepts(label)
      .filter((term) => !isStandardTerm(term))
      .map((term) => ({ label, term })),
  );
  return [...groupBy(concepts, ({ term }) => localName(term))].flatMap(([name, namesakes]): Finding[] => {
    const distinct = [...groupBy(namesakes, ({ term }) => term).values()].map(([first]) => first);
    const clashing = distinct.filter((one) =>
      distinct.some((other) => other.label !== one.label && !areRelated(one.term, other.term)),
    );
    if (clashing.length === 0) return [];
    const meanings = clashing.map(
      ({ label, term }) => `the ${inspection.kindsIn(label, term)[0]} ${inspection.writer.term(term)} in ${label}`,
    );
    const message = `the local name ${name} has ${clashing.length} meanings, and Γ does not relate them: ${listed(meanings)}`;
    return [{ kind: 'name-clash', severity: 'warning', message, location: inspection.locationOf(clashing[1].label) }];
  });
}
