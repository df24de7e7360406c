import type { Subsumption } from '@concordat/federation';
import { GLOBAL, isVariable, type RegimeRule, type TripleAtom, type Variable } from '@concordat/language';
import type { Triple } from '@concordat/rdf';
import { remembered } from '../../maps.ts';
import { type Inquiry, isSameCell, type Solution } from '../inquiry.ts';
import type { Cell, Fact } from '../proof.ts';
import { BodyMatcher, isRdf } from './body-matcher.ts';
import { type FactFinder, keyOfFact, type Pattern } from './fact-finder.ts';
import { argumentsOf, type Match } from './match.ts';

/** One way in which a fact follows, if its premises do. */
export type Derivation = { readonly premises: readonly Fact[] } & (
  | { readonly kind: 'stated'; readonly written: Triple }
  | { readonly kind: 'axiom' | 'global' }
  | { readonly kind: 'hierarchy'; readonly subsumption: Subsumption }
  | { readonly kind: 'rule' | 'entailment'; readonly rule: RegimeRule; readonly match: Match }
);

/** Chooses rules by their bodies. G takes in a source's fact with no body. */
type RuleChoice = (rule: Pick<RegimeRule, 'body'>) => boolean;

/** What the head's variables must come to, or undefined when it cannot give these cells. An empty cell is any. */
function wantedBy(head: TripleAtom, cells: readonly Cell[]): Solution | undefined {
  const wanted = new Map<Variable, Cell>();
  for (const [position, argument] of argumentsOf(head).entries()) {
    const cell = cells[position];
    if (cell.length === 0) continue;
    if (!isSameCell(isVariable(argument) ? (wanted.get(argument) ?? cell) : [argument], cell)) return undefined;
    if (isVariable(argument)) wanted.set(argument, cell);
  }
  return wanted;
}

/** Takes one step back from a fact: to a stated triple, a rule of Γ, or a rule of the regime. */
export class Derivations {
  private readonly applicable = new Map<string, RegimeRule[]>();
  private readonly internalUnderWay = new Set<string>();

  constructor(
    private readonly inquiry: Inquiry,
    private readonly finder: FactFinder,
  ) {}

  /** A derivation with no premise, if the fact has one. */
  async outright(fact: Fact): Promise<Derivation | undefined> {
    const written = await this.finder.stated(fact);
    if (written !== undefined) return { kind: 'stated', written, premises: [] };
    const isIt = (triple: Triple): boolean => triple.every((term, at) => isSameCell([term], fact.triple[at]));
    if (this.inquiry.snapshot.model.source(fact.source).regime?.axioms.some(isIt))
      return { kind: 'axiom', premises: [] };
    const subsumption =
      fact.source === GLOBAL && this.inquiry.snapshot.model.subsumptions.find(({ triple }) => isIt(triple));
    return subsumption ? { kind: 'hierarchy', subsumption, premises: [] } : undefined;
  }

  async *of(fact: Fact, isTried: RuleChoice): AsyncGenerator<Derivation> {
    const { source, triple } = fact;
    const pattern = triple.map(([first]) => first);
    if (isRdf(pattern)) {
      if (source === GLOBAL && isTried({ body: [] })) yield* this.takenIn(fact, pattern);
      for (const rule of this.inquiry.gamma.rules) {
        const wanted = rule.head.label === source && wantedBy(rule.head, triple);
        if (!wanted || !isTried(rule)) continue;
        for await (const match of new BodyMatcher(this.inquiry, this.finder, rule.body, { wanted }).matches())
          if (this.gives(match, wanted)) yield { kind: 'rule', rule, match, premises: match.premises };
      }
    }
    for await (const { rule, match } of this.entailments(source, triple, isTried))
      yield { kind: 'entailment', rule, match, premises: match.premises };
  }

  private async *takenIn({ triple }: Fact, pattern: Pattern): AsyncGenerator<Derivation> {
    const { sources } = this.inquiry.snapshot.model;
    const candidates = sources.filter((each) => !each.isUndescribed).map(({ label }) => ({ source: label, triple }));
    const found = await Promise.all(candidates.map(({ source }) => this.finder.matching(source, pattern)));
    for (const [at, premise] of candidates.entries())
      if (found[at].some((each) => keyOfFact(each) === keyOfFact(premise)))
        yield { kind: 'global', premises: [premise] };
  }

  private async *entailments(
    source: string,
    cells: readonly Cell[],
    isTried: RuleChoice = () => true,
  ): AsyncGenerator<{ rule: RegimeRule; match: Match }> {
    for (const rule of await this.rulesOf(source)) {
      const wanted = wantedBy(rule.head, cells);
      if (wanted === undefined || !isTried(rule)) continue;
      const body = rule.body.map((atom) => ('label' in atom ? { ...atom, label: source } : atom));
      const goal = { wanted, labels: [source], internal: this.internal };
      for await (const match of new BodyMatcher(this.inquiry, this.finder, body, goal).matches())
        if (this.gives(match, wanted)) yield { rule, match };
    }
  }

  /** The regime's rules, without those that need a predicate or class which the source does not use. */
  private async rulesOf(source: string): Promise<RegimeRule[]> {
    const known = this.applicable.get(source);
    if (known !== undefined) return known;
    const rules: RegimeRule[] = [];
    for (const rule of this.inquiry.snapshot.model.source(source).regime?.rules ?? []) {
      const first = rule.body.find((atom) => atom.type === 'triple');
      if (first === undefined || (await this.finder.mayMatch(source, first))) rules.push(rule);
    }
    return remembered(this.applicable, source, () => rules);
  }

  /** A whole triple is simply assumed, since it needs its own proof anyway. The rest of one is derived. */
  private readonly internal = async (source: string, pattern: Pattern): Promise<Fact[]> => {
    const [s, p, o] = pattern.map((term) => (term === undefined ? [] : [term]));
    if (!pattern.includes(undefined)) return [{ source, triple: [s, p, o] }];
    const key = keyOfFact({ source, triple: [s, p, o] });
    if (this.internalUnderWay.has(key)) return [];
    this.internalUnderWay.add(key);
    const facts: Fact[] = [];
    for await (const { rule, match } of this.entailments(source, [s, p, o])) {
      const [subject, predicate, object] = argumentsOf(rule.head).map((argument) => match.cell(argument));
      facts.push({ source, triple: [subject, predicate, object] });
    }
    this.internalUnderWay.delete(key);
    return facts;
  };

  /** A cell of entities passes whole, and a cell of scoped terms gives a fact for each term. */
  private gives(match: Match, wanted: Solution): boolean {
    return [...wanted].every(([variable, cell]) =>
      this.inquiry.gamma.linker.isScoped(match.values.get(variable) ?? 0)
        ? match.cell(variable).includes(cell[0])
        : isSameCell(match.cell(variable), cell),
    );
  }
}
