import { GLOBAL } from '@concordat/language';
import { rdfs, type Term } from '@concordat/rdf';
import { HIERARCHY } from '../check/concept-use.ts';
import { type DrawingFormat, type DrawnEdge, type DrawnNode, draw } from '../check/drawing.ts';
import { groupBy } from '../maps.ts';
import type { GlobalSchema } from './read-global-schema.ts';

/** The lines of a rule file that says how G is connected to the sources. */
export function connectingRules({ concepts }: GlobalSchema): string[] {
  const ofSources = concepts.filter(({ label }) => label !== GLOBAL);
  return [...groupBy(ofSources, ({ label }) => label)].flatMap(([label, own]) => [
    `# source ${label}`,
    ...own.flatMap(({ kind, ownName, globalName }) => {
      const atom = (name: string): string => (kind === 'class' ? `class(${name}, x)` : `relation(${name}, x, y)`);
      return [`${label}:${atom(ownName)} -> G:${atom(globalName)} .`, `${label}:${ownName} => G:${globalName} .`];
    }),
  ]);
}

/** Draws the direct steps of the hierarchies, and dashed edges for domains and ranges. */
export function drawGlobalSchema({ concepts, triples }: GlobalSchema, format: DrawingFormat): string {
  const nodes = new Map<Term, DrawnNode>();
  for (const [term, uses] of groupBy(concepts, (concept) => concept.term)) {
    const labels = [...new Set(uses.map(({ label }) => label))];
    nodes.set(term, { text: uses[0].ownName, group: labels.join(', '), rounded: uses[0].kind === 'property' });
  }
  const isHierarchy = (predicate: Term): boolean => predicate === HIERARCHY.class || predicate === HIERARCHY.property;
  const steps = groupBy(
    triples.filter(([, predicate, object]) => isHierarchy(predicate) && nodes.has(object)),
    ([subject]) => subject,
  );
  const above = new Map([...steps].map(([term, own]) => [term, new Set(own.map(([, , object]) => object))]));
  const isStrictlyUnder = (one: Term, other: Term): boolean =>
    !!above.get(one)?.has(other) && !above.get(other)?.has(one);
  const isImplied = (narrow: Term, broad: Term): boolean =>
    [...(above.get(narrow) ?? [])].some((middle) => isStrictlyUnder(narrow, middle) && isStrictlyUnder(middle, broad));

  const edges = triples.flatMap(([subject, predicate, object]): DrawnEdge[] => {
    const [from, to] = [nodes.get(subject), nodes.get(object)];
    if (from === undefined || to === undefined) return [];
    if (isHierarchy(predicate)) return isImplied(subject, object) ? [] : [{ from, to }];
    const end = ['domain', 'range'].find((name) => rdfs(name) === predicate);
    return end === undefined ? [] : [{ from, to, text: end, dashed: true }];
  });
  return draw({ title: 'global schema', nodes: [...nodes.values()], edges }, format);
}
