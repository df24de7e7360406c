import type { Location } from '@concordat/diagnostics';
import { isStandardTerm } from '@concordat/mappings';
import type { Term } from '@concordat/rdf';
import { componentsOf } from '../graph-search.ts';
import { groupBy } from '../maps.ts';
import { placeKey } from './concept-use.ts';
import type { DisjointPair } from './disjointness.ts';
import type { Finding } from './finding.ts';
import type { Hierarchy, Step } from './hierarchy.ts';
import type { Inspection } from './inspection.ts';

/** Concepts that one source keeps apart, and that the mappings make equivalent. */
export function findCollapses(inspection: Inspection, hierarchy: Hierarchy): Finding[] {
  const roots = componentsOf(hierarchy.up);
  // A statement that names two concepts of one source means to join them.
  const meant = new Set(
    inspection.inclusions.filter(({ from, to }) => from.label === to.label).map(({ location }) => placeKey(location)),
  );
  return inspection.sources.flatMap(({ label }) => {
    const concepts = inspection.ownConcepts(label).filter((term) => roots.has(term) && !isStandardTerm(term));
    return [...groupBy(concepts, (term) => roots.get(term)).values()].flatMap((equivalents): Finding[] => {
      const pair = pairKeptApart(equivalents, (one, other) => hierarchy.isUnderIn(label, one, other));
      if (pair === undefined) return [];
      const [narrow, broad] = pair;
      const path = hierarchy.path(broad, narrow);
      if (path.every(({ source, location }) => source === label || (location && meant.has(placeKey(location)))))
        return [];
      const [one, other] = pair.map((term) => inspection.writer.labelled(label, term));
      const before = hierarchy.isUnderIn(label, narrow, broad)
        ? `${one} is strictly under ${other}`
        : `${one} and ${other} differ`;
      const message = `the hierarchy of source ${label} collapses: ${before}, and they become equivalent by ${route(inspection, path)}`;
      return [{ kind: 'collapsed-hierarchy', severity: 'warning', message, location: blame(inspection, path) }];
    });
  });
}

function pairKeptApart(terms: readonly Term[], isUnder: (one: Term, other: Term) => boolean): [Term, Term] | undefined {
  const [first] = terms;
  const other = terms.find((term) => !isUnder(first, term) || !isUnder(term, first));
  if (other === undefined) return undefined;
  return isUnder(other, first) ? [other, first] : [first, other];
}

/** Classes that the mappings put under two classes which a source says are disjoint. */
export function findJoinedDisjoints(
  inspection: Inspection,
  hierarchy: Hierarchy,
  disjoints: readonly DisjointPair[],
): Finding[] {
  const findings = new Map<string, Finding>();
  for (const { classes, source } of disjoints) {
    const underSecond = new Set(hierarchy.under(classes[1]));
    const joined = hierarchy.under(classes[0]).filter((term) => underSecond.has(term) && !isStandardTerm(term));
    // The first is the nearest. One source's own contradiction is for `validate`.
    const term = joined.find((each) => !classes.every((type) => hierarchy.isUnderIn(source, each, type)));
    if (term === undefined) continue;
    const paths = classes.map((type) => hierarchy.path(term, type)).filter((path) => path.length > 0);
    const location = blame(inspection, paths.flat());
    const [one, other] = classes.map((type) => inspection.writer.term(type, source));
    const routes = paths.map((path) => route(inspection, path)).join(' and by ');
    const message = `source ${source} says that ${one} and ${other} are disjoint, but they are joined by ${routes}`;
    if (!findings.has(placeKey(location)))
      findings.set(placeKey(location), { kind: 'disjoint-classes', severity: 'error', message, location });
  }
  return [...findings.values()];
}

/** The last line of Γ on the path, or the last source when the sources alone make the conflict. */
function blame(inspection: Inspection, path: readonly Step[]): Location {
  const lines = path
    .flatMap(({ location }) => location ?? [])
    .sort((one, other) => (one.line ?? 0) - (other.line ?? 0));
  return lines.at(-1) ?? inspection.locationOf(path.at(-1)?.source);
}

function route(inspection: Inspection, path: readonly Step[]): string {
  const steps = path.map(({ to, source, location }) => {
    const reason = location === undefined ? `source ${source}` : inspection.place(location);
    return ` -> ${inspection.nameOf(to)} (${reason})`;
  });
  return inspection.nameOf(path[0].from) + steps.join('');
}
