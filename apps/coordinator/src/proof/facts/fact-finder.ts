import { SourceUnavailableError } from '@concordat/diagnostics';
import type { Atom, TripleAtom } from '@concordat/language';
import { rdf, type Term, type Triple } from '@concordat/rdf';
import { remembered } from '../../maps.ts';
import { openStated, type StatedReader } from '../../snapshot/stated-triples.ts';
import type { Correspondences } from '../correspondences.ts';
import type { Inquiry } from '../inquiry.ts';
import type { Cell, Fact } from '../proof.ts';

/** A subject, predicate and object, each undefined for any. */
export type Pattern = readonly (Term | undefined)[];

const POSITIONS = ['?s', '?p', '?o'];
const OFTEN = 4;
const SMALL_RELATION = 10_000;

export function keyOfFact({ source, triple }: Fact): string {
  return `${source}\t${triple.map((cell) => cell.toSorted().join('\n')).join('\t')}`;
}

export function combinations<Item>(choices: readonly (readonly Item[])[]): Item[][] {
  return choices.reduce<Item[][]>((all, items) => all.flatMap((start) => items.map((item) => [...start, item])), [[]]);
}

function atomOf(label: string, [subject, predicate, object]: readonly string[]): TripleAtom {
  return { type: 'triple', label, subject, predicate, object };
}

/** Looks facts up, one pattern at a time, and remembers what it found. */
export class FactFinder {
  private readonly found = new Map<string, Promise<Fact[]>>();
  private readonly timesAsked = new Map<string, number>();
  private readonly relations = new Map<string, Promise<Fact[]>>();
  private readonly links = new Map<Term, ReadonlySet<Term>>();
  private readonly present = new Map<string, Promise<boolean>>();
  private readonly written = new Map<string, Promise<Map<Term, Triple>>>();
  private readonly readers = new Map<string, Promise<StatedReader | undefined>>();

  constructor(
    private readonly inquiry: Inquiry,
    private readonly correspondences: Correspondences,
  ) {}

  /**
   * Every fact that is linked to the pattern. A join does not tell whether a linked entity was in the fact's cell
   * already, so both readings are given, and the false one finds no proof.
   */
  async matching(source: string, pattern: Pattern): Promise<Fact[]> {
    const [subject, predicate, object] = pattern;
    const wider = object === undefined || this.isLinked(object) ? undefined : [source, subject, predicate, undefined];
    const known = wider && this.found.get(wider.join('\t'));
    if (known) return (await known).filter(({ triple }) => triple[2][0] === object);
    return remembered(this.found, [source, ...pattern].join('\t'), async () => {
      const whole = await this.wholeRelation(source, pattern);
      return (
        whole?.filter(({ triple }) => this.fits(triple[0], subject) && this.fits(triple[2], object)) ??
        this.ask(source, pattern)
      );
    });
  }

  /** False when the source has no fact with the atom's predicate, or no member of its class. */
  mayMatch(source: string, { predicate, object }: TripleAtom): Promise<boolean> {
    const atom = atomOf(source, ['?s', predicate, predicate === rdf('type') && object[0] !== '?' ? object : '?o']);
    return remembered(this.present, `${source} ${predicate} ${atom.object}`, async () => {
      if (predicate[0] === '?') return true;
      return (await this.inquiry.some({ type: 'conjunction', atoms: [atom] }, [], 1)).length > 0;
    });
  }

  /** The triple as its owner wrote it, perhaps under other names. */
  async stated({ source, triple }: Fact): Promise<Triple | undefined> {
    if (triple.some((cell) => cell.length > 1)) return undefined;
    const [[subject], [predicate], [object]] = triple;
    const byObject = await remembered(this.written, `${source} ${subject} ${predicate}`, async () => {
      const reader = await remembered(this.readers, source, () => this.open(source));
      const names = this.correspondences.namesOf(subject);
      const triples = (await Promise.all(names.map((name) => reader?.read([name, predicate]) ?? []))).flat();
      return new Map(triples.reverse().map((each) => [this.inquiry.gamma.names.of(each[2]), each]));
    });
    return byObject.get(object);
  }

  async close(): Promise<void> {
    for (const reader of await Promise.allSettled(this.readers.values()))
      if (reader.status === 'fulfilled') reader.value?.close();
  }

  private async open(source: string): Promise<StatedReader | undefined> {
    const link = this.inquiry.snapshot.links.find(({ name }) => name === source);
    try {
      return link && (await openStated(link));
    } catch (error) {
      if (!(error instanceof SourceUnavailableError && this.inquiry.options.partial)) throw error;
      this.inquiry.missingSources.add(source);
      return undefined;
    }
  }

  private isLinked(term: Term): boolean {
    const { linker, terms } = this.inquiry.gamma;
    return linker.isLinkedEntity(terms.find(term));
  }

  private fits([first]: Cell, term: Term | undefined): boolean {
    return term === undefined || term === first || this.linksOf(term).has(first);
  }

  private linksOf(term: Term): ReadonlySet<Term> {
    const { linker, terms } = this.inquiry.gamma;
    return remembered(this.links, term, () => {
      return new Set(this.isLinked(term) ? linker.candidates(terms.find(term)).map((id) => terms.term(id)) : []);
    });
  }

  /** Each look-up in a recursive relation finds a fixed point anew, so a small one that is asked often is read once. */
  private async wholeRelation(source: string, [, predicate, object]: Pattern): Promise<Fact[] | undefined> {
    if (predicate === undefined) return undefined;
    const pattern = [undefined, predicate, predicate === rdf('type') ? object : undefined];
    const key = [source, ...pattern].join('\t');
    const asked = (this.timesAsked.get(key) ?? 0) + 1;
    this.timesAsked.set(key, asked);
    if (asked < OFTEN) return undefined;
    const facts = await remembered(this.relations, key, () => this.ask(source, pattern, SMALL_RELATION));
    return facts.length < SMALL_RELATION ? facts : undefined;
  }

  private async ask(source: string, pattern: Pattern, limit?: number): Promise<Fact[]> {
    const args = pattern.map((term, at) => (term === undefined || this.isLinked(term) ? POSITIONS[at] : term));
    const binds = pattern.flatMap((term, at): Atom[] =>
      term === undefined || term === args[at]
        ? []
        : [{ type: 'bind', label: source, variable: args[at], expression: { type: 'term', term } }],
    );
    const variables = POSITIONS.filter((variable) => args.includes(variable));
    const rows = await this.inquiry.some(
      { type: 'conjunction', atoms: [...binds, atomOf(source, args)] },
      variables,
      limit,
    );
    return rows.flatMap((row) => {
      const readings = args.map((argument, at): Cell[] => {
        const cell = row[variables.indexOf(argument)] ?? [argument];
        return pattern[at] === undefined || cell.length === 1
          ? [cell]
          : [cell.filter((term) => term !== pattern[at]), cell];
      });
      return combinations(readings).map(([s, p, o]): Fact => ({ source, triple: [s, p, o] }));
    });
  }
}
