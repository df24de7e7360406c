import type { Location } from '@concordat/diagnostics';
import type { Gamma } from '@concordat/federation';
import type { Correspondence, LabelledTerm } from '@concordat/language';
import { iri, iriValue, isIri, type Term } from '@concordat/rdf';
import { pathBetween } from '../graph-search.ts';
import { groupBy, remembered } from '../maps.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import type { ProofStep } from './proof.ts';
import { citation, placeOf, type Wording } from './wording.ts';

interface Edge {
  readonly from: string;
  readonly to: string;
  readonly step: ProofStep;
}

/** The steps along a shortest way, if there is one. */
function wayBetween(edges: readonly Edge[], start: string, end: string): ProofStep[] | undefined {
  const path = pathBetween(
    start,
    end,
    groupBy(edges, ({ from }) => from),
  );
  return path.length > 0 || start === end ? path.map(({ step }) => step) : undefined;
}

/** Every name of the thing whose preferred name this is, that one first. */
export function namesOf(preferred: Term, { gamma: { names, terms }, mappings }: Snapshot): Term[] {
  if (!isIri(preferred)) return [preferred];
  const id = terms.find(preferred);
  const all = new Set([preferred, ...(id === 0 ? [] : names.aliasesOf(id).map((alias) => terms.term(alias)))]);
  for (const name of all) {
    for (const { namespaces } of mappings.namespaces)
      for (const twin of twinsOf(name, namespaces)) if (names.of(twin) === preferred) all.add(twin);
  }
  return [...all];
}

function twinsOf(name: Term, namespaces: readonly string[]): Term[] {
  const value = iriValue(name);
  return namespaces
    .filter((own) => value.startsWith(own))
    .flatMap((own) => namespaces.filter((other) => other !== own).map((other) => iri(other + value.slice(own.length))));
}

/** Finds the lines of Γ by which two terms are linked, or are one thing. */
export class Correspondences {
  private readonly gamma: Gamma;
  private readonly names = new Map<Term, Term[]>();
  private readonly edges = new Map<string, Edge[]>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly wording: Wording,
  ) {
    this.gamma = snapshot.gamma;
  }

  namesOf(preferred: Term): Term[] {
    return remembered(this.names, preferred, () => namesOf(preferred, this.snapshot));
  }

  /** Identity needs a way there and a way back. A line that states both is listed once. */
  identity(name: Term, preferred: Term): ProofStep[] {
    const edges = this.edgesAmong([preferred]);
    return [...new Set([...(wayBetween(edges, name, preferred) ?? []), ...(wayBetween(edges, preferred, name) ?? [])])];
  }

  /** In either direction. */
  link(left: LabelledTerm, right: LabelledTerm): ProofStep[] {
    const { terms, linker } = this.gamma;
    const id = terms.intern(left.term);
    if (linker.isScoped(id)) return this.scoped(left, right) ?? this.scoped(right, left) ?? [];
    const edges = this.edgesAmong(linker.candidates(id).map((each) => terms.term(each)));
    return wayBetween(edges, left.term, right.term) ?? wayBetween(edges, right.term, left.term) ?? [];
  }

  scoped(from: LabelledTerm, to: LabelledTerm): ProofStep[] | undefined {
    const { terms, scopedArrows } = this.gamma;
    const node = ({ label, term }: LabelledTerm): string => `${label} ${term}`;
    const edges = remembered(this.edges, 'scoped', () =>
      scopedArrows.map((arrow) => {
        const [from, to] = [arrow.from, arrow.to].map(({ label, term }) => ({ label, term: terms.term(term) }));
        return { from: node(from), to: node(to), step: this.arrowStep({ from, to, location: arrow.location }, '=>') };
      }),
    );
    return wayBetween(edges, node(from), node(to));
  }

  /** The correspondences, as written, between any names of these things. */
  private edgesAmong(things: readonly Term[]): Edge[] {
    return remembered(this.edges, things.toSorted().join(' '), () => {
      const names = new Set(things.flatMap((thing) => this.namesOf(thing)));
      const edges: Edge[] = [];
      const ids = new Set([...names].map((name) => this.gamma.terms.find(name)));
      for (const batch of this.gamma.arrows) {
        for (let index = 0; index < batch.length; index++) {
          if (!ids.has(batch.froms.values[index]) || !ids.has(batch.tos.values[index])) continue;
          const { from, to, location, bothWays } = batch.at(index);
          const step = this.arrowStep({ from, to, location }, bothWays ? '<=>' : '=>');
          edges.push({ from: from.term, to: to.term, step });
          if (bothWays) edges.push({ from: to.term, to: from.term, step });
        }
      }
      for (const { namespaces, location } of this.snapshot.mappings.namespaces) {
        for (const name of names) {
          for (const twin of twinsOf(name, namespaces).filter((other) => name < other && names.has(other))) {
            const claim = `${this.wording.term(name)} <=> ${this.wording.term(twin)}`;
            const step = this.step(claim, 'same ending in linked namespaces', [name, twin], location);
            edges.push({ from: name, to: twin, step }, { from: twin, to: name, step });
          }
        }
      }
      return edges;
    });
  }

  private arrowStep({ from, to, location }: Correspondence, arrow: string): ProofStep {
    const claim = `${this.wording.end(from)} ${arrow} ${this.wording.end(to)}`;
    return this.step(claim, 'correspondence', [from.term, to.term], location);
  }

  private step(claim: string, what: string, terms: readonly [Term, Term], location: Location): ProofStep {
    const reason = `${what}, ${placeOf(location)}`;
    return { kind: 'correspondence', claim, reason, terms, rule: citation(claim, location), premises: [] };
  }
}
