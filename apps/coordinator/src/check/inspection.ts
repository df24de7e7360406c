import { basename } from 'node:path';
import { type Location, SourceUnavailableError } from '@concordat/diagnostics';
import type { Gamma } from '@concordat/federation';
import { type Atom, GLOBAL, type Operation, type Variable } from '@concordat/language';
import type { LinkReport } from '@concordat/mappings';
import { isIri, type Term } from '@concordat/rdf';
import type { FederationConfig } from '../configuration/federation-config.ts';
import { TermWriter } from '../configuration/term-writer.ts';
import type { Coordinator } from '../coordinator.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { type Inclusion, inclusionOf, KINDS, type Kind, placeKey } from './concept-use.ts';
import { OwnClosure } from './own-closure.ts';

/** Does work that needs every source, on one version of Γ. */
export function inspect<Result>(
  coordinator: Coordinator,
  signal: AbortSignal | undefined,
  work: (inspection: Inspection) => Promise<Result>,
): Promise<Result> {
  return coordinator.withSnapshot(async (snapshot) => {
    const { links, sessions } = snapshot;
    const down = links.filter(({ name, status }) => status.state !== 'up' || !sessions.has(name));
    if (down.length > 0)
      throw new SourceUnavailableError(
        down.map(({ name }) => name),
        down[0].status.reason,
      );
    return work(new Inspection(snapshot, signal));
  });
}

/** What Γ says, and the means to ask the federation and each source about it. */
export class Inspection {
  readonly config: FederationConfig;
  readonly gamma: Gamma;
  readonly linkReports: readonly LinkReport[];
  /** G is among them if it has files of its own. */
  readonly sources: readonly OwnClosure[];
  readonly inclusions: readonly Inclusion[];
  readonly writer: TermWriter;
  readonly conceptIds: ReadonlySet<number>;
  /** The correspondences that come from `links:`, and not from rule files. */
  readonly linkedArrows: Gamma['arrows'];
  /** By source. */
  private readonly kinds = new Map<string, Map<Term, Kind[]>>();
  private readonly ruleFiles: ReadonlySet<string>;
  private readonly linkPlaces: ReadonlySet<string>;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly signal: AbortSignal | undefined,
  ) {
    const { config, gamma } = snapshot;
    this.config = config;
    this.gamma = gamma;
    this.linkReports = snapshot.mappings.reports;
    this.linkedArrows = snapshot.mappings.arrows;
    this.conceptIds = new Set([...gamma.concepts.kinds.keys()].map((term) => gamma.terms.find(term)));
    this.sources = snapshot.links.flatMap(({ name }) => {
      const session = snapshot.sessions.get(name);
      return session === undefined ? [] : [new OwnClosure(name, session, gamma.terms, signal)];
    });
    this.inclusions = gamma.rules.flatMap((rule) => inclusionOf(rule) ?? []);
    this.writer = new TermWriter(config.declarations, (label, name) => gamma.concepts.named(label, name));
    this.ruleFiles = new Set(config.declarations.ruleTexts.map(({ file }) => file));
    this.linkPlaces = new Set(config.links.map(({ location }) => placeKey(location)));
    for (const { label, summary } of this.sources) {
      const kinds = new Map<Term, Kind[]>(summary.concepts.classes.map((term) => [term, ['class']]));
      for (const term of summary.concepts.properties) kinds.set(term, [...(kinds.get(term) ?? []), 'property']);
      this.kinds.set(label, kinds);
    }
  }

  /** What the source's own closure uses the term as. For G, what any source's does. */
  kindsIn(label: string, term: Term): readonly Kind[] {
    if (label !== GLOBAL) return this.kinds.get(label)?.get(term) ?? [];
    return KINDS.filter((kind) => [...this.kinds.values()].some((kinds) => kinds.get(term)?.includes(kind)));
  }

  ownConcepts(label: string): Term[] {
    return [...(this.kinds.get(label)?.keys() ?? [])];
  }

  /** For G, those of every source. */
  conceptsIn(label: string): Term[] {
    return label === GLOBAL
      ? this.sources.flatMap((source) => this.ownConcepts(source.label))
      : this.ownConcepts(label);
  }

  /** At least those of the terms that the source has as a subject or an object. For G, that any source has. */
  async mentionedIn(label: string, ids: Uint32Array): Promise<Set<number>> {
    const found = new Set<number>();
    for (const source of this.sources.filter((each) => label === GLOBAL || each.label === label)) {
      for (const id of await source.mentioned(ids.filter((each) => !found.has(each)))) found.add(id);
    }
    return found;
  }

  /** Whether the place is in a rule file, as opposed to a link. */
  isWritten(location: Location): boolean {
    return this.ruleFiles.has(location.file) && !this.linkPlaces.has(placeKey(location));
  }

  /** Where the federation file declares the source. */
  locationOf(label?: string): Location {
    return this.config.sources.find(({ name }) => name === label)?.location ?? { file: this.config.file };
  }

  /** A place, briefly. */
  place({ file, line }: Location): string {
    return `${basename(file)}:${line ?? 1}`;
  }

  /** A term that belongs to no atom, with the label of a source in which it has a bare name. */
  nameOf(term: Term): string {
    const plain = this.writer.term(term);
    const users = this.sources.filter(({ label }) => this.kinds.get(label)?.has(term)).map(({ label }) => label);
    const labels = isIri(term)
      ? [...users, ...this.config.declarations.sources.filter(({ namespace }) => namespace).map(({ name }) => name)]
      : [];
    const label = labels.find((each) => this.writer.term(term, each) !== plain);
    return label === undefined ? plain : this.writer.labelled(label, term);
  }

  /** The first terms of the distinct answers, under all of Γ. */
  async select(atoms: readonly Atom[], variables: readonly Variable[], limit?: number): Promise<Term[][]> {
    const matches: Operation = { type: 'project', input: { type: 'conjunction', atoms }, variables };
    const distinct: Operation = { type: 'distinct', input: matches, by: 'firstTerms' };
    const operation: Operation = { type: 'slice', input: distinct, offset: 0, limit };
    const rows = await this.snapshot.rows({ form: 'select', variables, operation }, { signal: this.signal });
    return rows.map((row) => row.map(([first]) => first));
  }

  async holds(atoms: readonly Atom[]): Promise<boolean> {
    const rows = await this.snapshot.rows(
      { form: 'ask', operation: { type: 'conjunction', atoms } },
      { signal: this.signal },
    );
    return rows.length > 0;
  }
}
