import { Digraph } from '@concordat/federation';
import { GLOBAL, isVariable, type Rule, type TripleAtom } from '@concordat/language';
import { rdfs } from '@concordat/rdf';
import { groupBy, remembered } from '../maps.ts';
import { conceptOf, HIERARCHY, triplesOf } from './concept-use.ts';
import type { Inspection } from './inspection.ts';

const ANY_CLASS = 'any class';
const ANY_TRIPLE = 'any triple';

/** The facts of one source about one concept, or about whichever a variable stands for. */
export interface Facts {
  readonly label: string;
  /** A term, or words for a variable. */
  readonly about: string;
  readonly isClass: boolean;
}

/** Facts at `to` may come from those at `from`: by a rule, or else by a schema or by G holding every fact. */
export interface Dependency {
  readonly from: Facts;
  readonly to: Facts;
  readonly rule?: Rule;
}

/** The dependency graph of Γ. Equal `Facts` are one object. */
export async function readDependencies(inspection: Inspection): Promise<Dependency[]> {
  const nodes = new Map<string, Facts>();
  const factsOf = (atom: TripleAtom): Facts => {
    const concept = conceptOf(atom);
    const about = concept?.term ?? (isVariable(atom.predicate) ? ANY_TRIPLE : ANY_CLASS);
    const facts = { label: atom.label, about, isClass: concept?.kind === 'class' || about === ANY_CLASS };
    const key = `${facts.label} ${facts.isClass} ${about}`;
    return remembered(nodes, key, () => facts);
  };
  const byRules = inspection.gamma.rules.flatMap((rule) => {
    const read = new Set(triplesOf(rule).map(factsOf));
    const label = rule.body.find((atom) => atom.type === 'bind')?.label ?? rule.head.label;
    if (read.size === 0) read.add({ label, about: 'a constant', isClass: false });
    return [...read].map((from) => ({ from, to: factsOf(rule.head), rule }));
  });

  const read = new Set(byRules.map(({ from }) => from).filter(({ about }) => about !== 'a constant'));
  const readByLabel = groupBy(read, ({ label }) => label);
  const readByConcept = groupBy(read, ({ label, about }) => label + about);
  const schemas = await readSchemas(inspection);
  const implied = [...new Set(byRules.map(({ to }) => to))].flatMap((from) =>
    [...new Set([from.label, GLOBAL])].flatMap((label): Dependency[] => {
      const isVague = from.about === ANY_TRIPLE || from.about === ANY_CLASS;
      const entailed = isVague ? [] : [...(schemas.get(label)?.reachableFrom(from.about) ?? [])];
      const concepts = [from.about, ...entailed, ANY_TRIPLE, ...(from.isClass ? [ANY_CLASS] : [])];
      const readers = isVague
        ? (readByLabel.get(label) ?? []).filter(
            (to) => from.about === ANY_TRIPLE || to.isClass || to.about === ANY_TRIPLE,
          )
        : [...new Set(concepts)].flatMap((about) => readByConcept.get(label + about) ?? []);
      return readers.filter((to) => to !== from).map((to) => ({ from, to }));
    }),
  );
  return [...byRules, ...implied];
}

/** For each source, the concepts that gain facts when another does. G applies everyone's schema. */
async function readSchemas({ sources }: Inspection): Promise<Map<string, Digraph<string>>> {
  const global = new Digraph<string>();
  const schemas = new Map([[GLOBAL, global]]);
  for (const source of sources) {
    const own = schemas.get(source.label) ?? new Digraph<string>();
    const graphs = new Set(source.summary.regime.rules.length > 0 ? [own, global] : [global]);
    schemas.set(source.label, own);
    for (const predicate of [HIERARCHY.class, HIERARCHY.property, rdfs('domain'), rdfs('range')]) {
      for (const [from, to] of await source.pairs(predicate)) {
        for (const graph of graphs) {
          graph.add(from, to);
          if (predicate !== HIERARCHY.property) graph.add(from, ANY_CLASS);
        }
      }
    }
  }
  return schemas;
}

export function nameOf({ writer }: Inspection, { label, about }: Facts): string {
  return about[0] === '<' ? writer.term(about, label) : `(${about})`;
}
