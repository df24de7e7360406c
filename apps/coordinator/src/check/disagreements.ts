/** Correspondences that are inconsistent: two sources describe the same things, and say otherwise of them. */
import { compareForOrder, GLOBAL, parseValue } from '@concordat/language';
import { literalParts, rdf, TermKind } from '@concordat/rdf';
import { groupBy } from '../maps.ts';
import type { Inclusion } from './concept-use.ts';
import { Counterparts } from './counterparts.ts';
import { type Finding, listed } from './finding.ts';
import type { Hierarchy } from './hierarchy.ts';
import type { Inspection } from './inspection.ts';
import { type OwnClosure, X, Y } from './own-closure.ts';

const MOST_KEPT = 5;

export async function findDisagreements(inspection: Inspection, classes: Hierarchy): Promise<Finding[]> {
  const namespaces = inspection.config.links.flatMap((link) => ('namespaces' in link ? link.namespaces : []));
  const counterparts = new Counterparts(inspection.gamma, inspection.conceptIds, namespaces);
  if (counterparts.listed?.length === 0) return [];
  const findings: Finding[] = [];
  for (const inclusion of inspection.inclusions) {
    const { from, to, location } = inclusion;
    const [first, second] = [from, to].map(({ label }) => inspection.sources.find((source) => source.label === label));
    if (!first || !second || first === second || from.label === GLOBAL || to.label === GLOBAL) continue;
    if (inspection.kindsIn(to.label, to.term).length === 0) continue;
    const comparison = new Comparison(inspection, inclusion, first, second, counterparts, classes);
    const { examples, count } = await comparison.run();
    if (count === 0) continue;
    const [one, other] = [from, to].map(({ label, term }) => inspection.writer.labelled(label, term));
    findings.push({
      kind: from.kind === 'class' ? 'inconsistent-membership' : 'inconsistent-triple',
      severity: 'warning',
      message: `${one} and ${other} are inconsistent, for their sources disagree about things that correspond: ${listed(examples, count)}`,
      location,
    });
  }
  return findings;
}

/** Holds one batch of the first source's facts at a time against the second source. */
class Comparison {
  constructor(
    private readonly inspection: Inspection,
    private readonly inclusion: Inclusion,
    private readonly first: OwnClosure,
    private readonly second: OwnClosure,
    private readonly counterparts: Counterparts,
    private readonly classes: Hierarchy,
  ) {}

  async run(): Promise<{ examples: string[]; count: number }> {
    const { first, counterparts } = this;
    const { term, kind } = this.inclusion.from;
    const size =
      kind === 'class'
        ? (first.summary.classes.find((each) => each.term === term)?.members.distinct ?? 0)
        : first.count(term);
    const result = { examples: [] as string[], count: 0 };
    if (size === 0) return result;
    const among = (counterparts.listed?.length ?? size) < size ? counterparts.listed : undefined;
    const question =
      kind === 'class'
        ? { pattern: [X, this.id(rdf('type')), this.id(term)] as const, head: [X] }
        : { pattern: [X, this.id(term), Y] as const, head: [X, Y] };
    for await (const batch of first.batches({ ...question, among })) {
      const rows = batch.filter(([subject]) => counterparts.has(subject));
      const described = await this.second.described(rows.flatMap(([subject]) => counterparts.of(subject)));
      const found = kind === 'class' ? await this.memberships(rows, described) : await this.triples(rows, described);
      result.count += found.length;
      result.examples = [...result.examples, ...found].slice(0, MOST_KEPT);
    }
    return result;
  }

  private async memberships(rows: readonly number[][], described: ReadonlySet<number>): Promise<string[]> {
    const { from, to } = this.inclusion;
    const types = await this.valuesInSecond(rdf('type'), described);
    const isMember = (id: number): boolean =>
      types(id).some((type) => this.classes.isUnderIn(to.label, this.inspection.gamma.terms.term(type), to.term));
    return rows.flatMap(([subject]) => {
      const others = this.counterparts.of(subject).filter((id) => described.has(id));
      if (others.length === 0 || others.some(isMember)) return [];
      return [
        `${this.write(subject, from.label)} is a member in ${from.label} and ${this.write(others[0], to.label)} is none in ${to.label}`,
      ];
    });
  }

  private async triples(rows: readonly number[][], described: ReadonlySet<number>): Promise<string[]> {
    const { counterparts } = this;
    const { from, to } = this.inclusion;
    const { terms } = this.inspection.gamma;
    const isLiteral = (id: number): boolean => terms.kind(id) === TermKind.literal;
    const valuesOf = await this.valuesInSecond(to.term, described);
    const known = await this.second.mentioned(
      rows.flatMap(([, object]) => (isLiteral(object) ? [] : counterparts.of(object))),
    );
    return rows.flatMap(([subject, object]) => {
      const others = counterparts.of(subject).filter((id) => described.has(id));
      const values = others.flatMap(valuesOf);
      const objects = counterparts.of(object);
      if (others.length === 0 || values.some((value) => objects.includes(value))) return [];
      // Silence is no disagreement, unless the second source knows both ends. Nor is a value in another language.
      const rivals = values.filter(
        (value) => !isLiteral(object) || !isLiteral(value) || this.languageOf(value) === this.languageOf(object),
      );
      const disagrees = isLiteral(object)
        ? rivals.length > 0 && !rivals.some((value) => this.areEqual(value, object))
        : objects.some((id) => known.has(id)) || (counterparts.has(object) && rivals.length > 0);
      if (!disagrees) return [];
      const there = rivals.length === 0 ? 'no such value' : this.write(rivals[0], to.label);
      return [
        `${this.write(subject, from.label)} has ${this.write(object, from.label)} in ${from.label} and ${there} in ${to.label}`,
      ];
    });
  }

  private async valuesInSecond(
    predicate: string,
    subjects: ReadonlySet<number>,
  ): Promise<(subject: number) => number[]> {
    const rows = await this.second.rows({ pattern: [X, this.id(predicate), Y], head: [X, Y], among: [...subjects] });
    const bySubject = groupBy(rows, ([subject]) => subject);
    return (subject: number): number[] => (bySubject.get(subject) ?? []).map(([, object]) => object);
  }

  private areEqual(one: number, other: number): boolean {
    const [left, right] = [one, other].map((id) => this.inspection.gamma.terms.term(id));
    return compareForOrder(parseValue(left), parseValue(right)) === 0;
  }

  private languageOf(id: number): string {
    return literalParts(this.inspection.gamma.terms.term(id)).language;
  }

  private id(term: string): number {
    return this.inspection.gamma.terms.intern(term);
  }

  private write(id: number, label: string): string {
    return this.inspection.writer.term(this.inspection.gamma.terms.term(id), label);
  }
}
