import type { Location } from '@concordat/diagnostics';
import { CORRESPONDENCE } from '@concordat/federation';
import { type Atom, type FilterAtom, GLOBAL } from '@concordat/language';
import { SourceFinder } from '@concordat/mappings';
import { hostHash } from '@concordat/protocol';
import { Dictionary, iri } from '@concordat/rdf';
import { remembered } from '../maps.ts';
import type { Citation } from '../proof/proof.ts';
import { citation, Wording } from '../proof/wording.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';

const LINES_PER_ARROW = 50;

/** All of Γ that leads from one source to another. */
export interface SourceArrow {
  readonly from: string;
  readonly to: string;
  rules: number;
  correspondences: number;
  namespaceLinks: number;
  /** The first few. */
  readonly lines: Citation[];
}

type Counted = 'rules' | 'correspondences' | 'namespaceLinks';

export function arrowsOf(snapshot: Snapshot): SourceArrow[] {
  const { gamma, config, mappings } = snapshot;
  const wording = new Wording(config.declarations);
  const arrows = new Map<string, SourceArrow>();
  const add = (from: string, to: string, kind: Counted, line: () => [string, Location]): void => {
    const arrow = remembered(arrows, `${from} ${to}`, () => ({
      from,
      to,
      rules: 0,
      correspondences: 0,
      namespaceLinks: 0,
      lines: [],
    }));
    arrow[kind]++;
    if (arrow.lines.length < LINES_PER_ARROW) arrow.lines.push(citation(...line()));
  };
  let homeOf: ((namespace: string) => string) | undefined;
  for (const { namespaces, location } of mappings.namespaces) {
    homeOf ??= homeFinder(snapshot);
    const homes = new Set(namespaces.map(homeOf));
    const text = `namespaces: ${namespaces.map(iri).join(' <=> ')}`;
    for (const from of homes) {
      for (const to of homes)
        if (from !== to || homes.size === 1) add(from, to, 'namespaceLinks', () => [text, location]);
    }
  }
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

/** The source whose names a namespace holds, as far as the summaries tell. G stands for several, or for one unknown. */
function homeFinder({ config, summaries }: Snapshot): (namespace: string) => string {
  const sources = config.declarations.sources.map((source) => ({ ...source, summary: summaries.get(source.name) }));
  const terms = new Dictionary();
  const finder = new SourceFinder(sources, terms);
  return (namespace: string): string => {
    const member = iri(`${namespace}x`);
    const home = finder.homeOf(member);
    if (home !== GLOBAL) return home;
    // A link may name only the start of the namespaces that a summary lists.
    const host = hostHash(terms, terms.intern(member));
    const users = sources.filter(({ summary }) =>
      summary?.predicates.some(({ subjects }) => subjects.hosts?.includes(host)),
    );
    return users.length === 1 ? users[0].name : GLOBAL;
  };
}
