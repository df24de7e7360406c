import { basename, dirname } from 'node:path';
import type { Location } from '@concordat/diagnostics';
import { CORRESPONDENCE } from '@concordat/federation';
import { type Atom, type FilterAtom, GLOBAL } from '@concordat/language';
import { isIri, rdf, type Term } from '@concordat/rdf';
import { type Naming, namingOf } from '../configuration/naming.ts';
import { remembered } from '../proof/inquiry.ts';
import type { Citation } from '../proof/proof.ts';
import { citation, Wording } from '../proof/wording.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

const LINES_PER_ARROW = 50;

export interface SourceSchema {
  readonly name: string;
  readonly graph?: Term;
  readonly regime: readonly string[];
  readonly classes: readonly Term[];
  readonly properties: readonly Term[];
}

/** All of Γ that leads from one source to another. */
export interface SourceArrow {
  readonly from: string;
  readonly to: string;
  rules: number;
  correspondences: number;
  /** The first few. */
  readonly lines: Citation[];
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

function arrowsOf({ gamma, config }: Snapshot): SourceArrow[] {
  const wording = new Wording(config.declarations);
  const arrows = new Map<string, SourceArrow>();
  const add = (from: string, to: string, kind: 'rules' | 'correspondences', line: () => [string, Location]): void => {
    const arrow = remembered(arrows, `${from} ${to}`, () => ({ from, to, rules: 0, correspondences: 0, lines: [] }));
    arrow[kind]++;
    if (arrow.lines.length < LINES_PER_ARROW) arrow.lines.push(citation(...line()));
  };
  for (const rule of gamma.rules.filter(({ name }) => name !== CORRESPONDENCE)) {
    for (const label of new Set(rule.body.flatMap((atom) => ('label' in atom && isWritten(atom) ? atom.label : []))))
      add(label, rule.head.label, 'rules', () => [wording.rule(rule), rule.location]);
  }
  for (const batch of gamma.arrows) {
    for (let index = 0; index < batch.length; index++) {
      const { fromLabel, toLabel, bothWays } = batch.routeAt(index);
      const line = (): [string, Location] => {
        const { from, to, location } = batch.at(index);
        return [`${wording.end(from)} ${bothWays ? '<=>' : '=>'} ${wording.end(to)} .`, location];
      };
      add(fromLabel, toLabel, 'correspondences', line);
      if (bothWays && fromLabel !== toLabel) add(toLabel, fromLabel, 'correspondences', line);
    }
  }
  return [...arrows.values()];
}

/** A computed value has a label too, but takes nothing from that source. */
function isWritten(atom: Exclude<Atom, FilterAtom>): boolean {
  return atom.type === 'triple' || atom.expression.type === 'term';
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
