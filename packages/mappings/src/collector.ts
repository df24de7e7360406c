import { LimitError, type Limits, type Location } from '@concordat/diagnostics';
import { ArrowBatch } from '@concordat/federation';
import { type Atom, GLOBAL, type Rule, type TripleAtom } from '@concordat/language';
import { type Dictionary, isBlankNode, isIri, isLiteral, type Term } from '@concordat/rdf';
import { classAtom, relationAtom } from './atoms.ts';
import type { FileLink, Skipped, SourceTriplesLink } from './link.ts';
import type { ConceptKind, Relation } from './relations.ts';
import { isStandardTerm, type SourceFinder } from './source-finder.ts';

/** Turns the mappings of one link, whatever their format, into arrows and rules, and counts what it leaves out. */
export class Collector {
  readonly arrows: ArrowBatch;
  readonly rules: Rule[] = [];
  used = 0;
  /** The sources of the file's two vocabularies, for terms that do not tell by themselves. */
  usualSources: readonly [subjects: readonly string[], objects: readonly string[]] = [[], []];
  private readonly skips = new Map<string, Skipped & { count: number }>();

  constructor(
    private readonly link: FileLink | SourceTriplesLink,
    readonly finder: SourceFinder,
    private readonly limits: Limits,
    terms: Dictionary,
  ) {
    this.arrows = new ArrowBatch('file' in link ? link.file : link.location.file, terms);
  }

  get skipped(): Skipped[] {
    return [...this.skips.values()];
  }

  skip(reason: string, line: number, { unexpected = false } = {}): void {
    const earlier = this.skips.get(reason);
    if (earlier !== undefined) earlier.count++;
    else this.skips.set(reason, { reason, count: 1, location: this.at(line), unexpected });
  }

  /** Whether the link's settings let the mapping count. If not, it is counted as skipped. */
  admits({ loose }: Relation, line: number, confidence?: number): boolean {
    if (loose !== undefined && !this.link.include?.includes(loose)) {
      this.skip(`skos:${loose} counts only when the link has "include: [${loose}]"`, line);
      return false;
    }
    if (confidence !== undefined && 'file' in this.link && confidence < (this.link.confidence ?? 0)) {
      this.skip(`the confidence is below ${this.link.confidence}`, line);
      return false;
    }
    return true;
  }

  /** A mapping between two terms. `kind` is what the file says that they are. */
  add(subject: Term, relation: Relation, object: Term, line: number, kind = relation.kind): void {
    const { terms } = this.arrows;
    this.addIds(terms.intern(subject), relation, terms.intern(object), line, kind);
  }

  /** The same for ids of `arrows.terms`. It makes no string for a link between entities. */
  addIds(subjectId: number, relation: Relation, objectId: number, line: number, kind = relation.kind): void {
    const { finder, link } = this;
    const { terms } = this.arrows;
    const isNew = finder.isEntity(subjectId) && finder.isEntity(objectId);
    if (kind === undefined && isNew) {
      // Arrows between entities hold everywhere, so one pair of labels is enough.
      const from = link.from ?? finder.homeOfIri(subjectId);
      this.addArrow(from, subjectId, link.to ?? finder.homeOfIri(objectId), objectId, relation, line);
      this.used++;
      return;
    }
    const [subject, object] = [terms.term(subjectId), terms.term(objectId)];
    if (isBlankNode(subject) || isBlankNode(object)) {
      this.skip('a blank node names nothing outside its file', line, { unexpected: relation.direction === 'both' });
    } else if ((isLiteral(subject) || isLiteral(object)) && kind !== undefined) {
      this.skip(`a literal cannot be a ${kind}`, line, { unexpected: true });
    } else this.addScoped(subject, relation, object, line, isNew ? kind : undefined);
  }

  addRule(body: readonly Atom[], head: TripleAtom, line: number): void {
    if (this.rules.length >= this.limits.rules) {
      throw new LimitError('rules', this.limits.rules, `${this.arrows.file} makes too many rules`);
    }
    this.rules.push({ body, head, location: this.at(line) });
  }

  /** Applies the file's own declarations of classes and properties to the arrows that it has stated. */
  declare(kinds: ReadonlyMap<Term, ConceptKind>): void {
    if (kinds.size === 0) return;
    const ruled = new Set(this.rules.flatMap(({ head }) => [head.predicate, head.object]));
    for (const { from, to, location } of this.arrows) {
      const kind = kinds.get(from.term) ?? kinds.get(to.term);
      if (kind === undefined || ruled.has(to.term) || !isIri(from.term) || !isIri(to.term)) continue;
      if (this.finder.usersOf(from.term).length + this.finder.usersOf(to.term).length > 0) continue;
      this.addInclusion(kind, from.label, from.term, to.label, to.term, location.line ?? 0);
    }
  }

  /** The pairs of sources between which a mapping holds, given the terms on its two sides. */
  sourcePairs(subjects: readonly Term[], objects: readonly Term[]): (readonly [string, string])[] {
    const { from, to } = this.link;
    if (from !== undefined && to !== undefined) {
      const fits = (name: string, terms: readonly Term[]): boolean =>
        terms.some((term) => !isStandardTerm(term) && this.finder.usersOf(term).includes(name));
      // Files state some mappings from one side and some from the other.
      const isTurned = !fits(from, subjects) && !fits(to, objects) && (fits(to, subjects) || fits(from, objects));
      return [isTurned ? [to, from] : [from, to]];
    }
    let froms = from === undefined ? this.sourcesOf(subjects, this.usualSources[0]) : [from];
    let tos = to === undefined ? this.sourcesOf(objects, this.usualSources[1]) : [to];
    if (froms.length === 0) froms = this.onlyOtherThan(tos);
    if (tos.length === 0) tos = this.onlyOtherThan(froms);
    return froms.flatMap((one) => tos.map((other) => [one, other] as const));
  }

  private addScoped(subject: Term, relation: Relation, object: Term, line: number, newKind?: ConceptKind): void {
    const pairs = this.sourcePairs([subject], [object]);
    const owner = 'source' in this.link ? this.link.source : undefined;
    const isHierarchy = relation.kind !== undefined && relation.direction === 'forward';
    const isOwn = [subject, object].every((term) => this.finder.usersOf(term).every((user) => user === owner));
    const isLeftOut = ([from, to]: readonly [string, string]): boolean =>
      owner !== undefined && isHierarchy && (isOwn || (from === owner && to === owner));
    const wanted = pairs.filter((pair) => !isLeftOut(pair));
    if (pairs.length === 0) {
      this.skip('a literal does not tell its source: give the link "from" and "to"', line, { unexpected: true });
    } else if (wanted.length === 0) this.skip("the source's own hierarchy is left to its regime", line);
    else this.used++;
    for (const [from, to] of wanted) {
      if (relation.direction === 'inverse') {
        this.addRule([relationAtom(from, subject, '?x', '?y')], relationAtom(to, object, '?y', '?x'), line);
        this.addRule([relationAtom(to, object, '?x', '?y')], relationAtom(from, subject, '?y', '?x'), line);
        continue;
      }
      const { terms } = this.arrows;
      this.addArrow(from, terms.intern(subject), to, terms.intern(object), relation, line);
      if (newKind === undefined) continue;
      if (relation.direction === 'backward') this.addInclusion(newKind, to, object, from, subject, line);
      else this.addInclusion(newKind, from, subject, to, object, line);
    }
  }

  /** A rule makes concepts of IRIs that no source uses as such. Their arrow would otherwise be one between entities. */
  private addInclusion(kind: ConceptKind, from: string, narrow: Term, to: string, broad: Term, line: number): void {
    if (kind === 'class') this.addRule([classAtom(from, narrow, '?x')], classAtom(to, broad, '?x'), line);
    else this.addRule([relationAtom(from, narrow, '?x', '?y')], relationAtom(to, broad, '?x', '?y'), line);
  }

  private addArrow(
    from: string,
    subject: number,
    to: string,
    object: number,
    { direction }: Relation,
    line: number,
  ): void {
    if (direction === 'backward')
      this.arrows.add({ fromLabel: to, toLabel: from, bothWays: false }, object, subject, line);
    else this.arrows.add({ fromLabel: from, toLabel: to, bothWays: direction === 'both' }, subject, object, line);
  }

  private sourcesOf(terms: readonly Term[], usual: readonly string[]): readonly string[] {
    if (terms.length > 0 && terms.every(isLiteral)) return [];
    const users = this.finder.bestUsersOf(terms);
    if (users.length > 0) return users;
    if (usual.length > 0) return usual;
    const telling = terms.find((term) => !isStandardTerm(term));
    if (telling !== undefined) return [this.finder.homeOf(telling)];
    const sharing = [...new Set(terms.flatMap((term) => this.finder.usersOf(term)))];
    return sharing.length > 0 ? sharing : [GLOBAL];
  }

  private onlyOtherThan(names: readonly string[]): readonly string[] {
    const others = this.finder.names.filter((name) => name !== GLOBAL && !names.includes(name));
    return names.length > 0 && others.length === 1 ? others : [];
  }

  private at(line: number): Location {
    return { file: this.arrows.file, line };
  }
}
