import { basename, dirname } from 'node:path';
import { GLOBAL } from '@concordat/language';
import { isIri, rdf, type Term } from '@concordat/rdf';
import { type Naming, namingOf } from '../configuration/naming.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { arrowsOf, type SourceArrow } from './arrows.ts';

export interface SourceSchema {
  readonly name: string;
  readonly graph?: Term;
  readonly regime: readonly string[];
  readonly classes: readonly Term[];
  readonly properties: readonly Term[];
}

export interface FederationSchema extends Naming {
  /** The federation file, with the folder that it is in. */
  readonly title: string;
  readonly constants: Readonly<Record<string, Term>>;
  /** G is last, and has the concepts that are its own. */
  readonly sources: readonly SourceSchema[];
  readonly arrows: readonly SourceArrow[];
  readonly examples: readonly { readonly name: string; readonly query: string }[];
}

/** A source's concepts, with those that Γ gives it. */
function conceptsOf(label: string, { summaries, gamma }: Snapshot): Pick<SourceSchema, 'classes' | 'properties'> {
  const own = summaries.get(label)?.concepts;
  const [classes, properties] = [new Set(own?.classes), new Set(own?.properties)];
  for (const { head } of gamma.rules) {
    const [concepts, term] = head.predicate === rdf('type') ? [classes, head.object] : [properties, head.predicate];
    if (head.label === label && isIri(term)) concepts.add(term);
  }
  return { classes: [...classes], properties: [...properties] };
}

export function describeSchema(snapshot: Snapshot): FederationSchema {
  const { config, model } = snapshot;
  const { constants, sources } = config.declarations;
  return {
    title: `${basename(dirname(config.file))}/${basename(config.file)}`,
    ...namingOf(config),
    constants,
    sources: [...sources, { name: GLOBAL, graph: undefined }].map(({ name, graph }) => ({
      name,
      graph,
      regime: model.source(name).regime?.names ?? [],
      ...conceptsOf(name, snapshot),
    })),
    arrows: arrowsOf(snapshot),
    examples: config.examples,
  };
}
