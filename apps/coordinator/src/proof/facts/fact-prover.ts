import { CORRESPONDENCE } from '@concordat/federation';
import {
  type Atom,
  type BindAtom,
  type FilterAtom,
  GLOBAL,
  type RegimeRule,
  type TripleAtom,
} from '@concordat/language';
import { rdf, type Triple } from '@concordat/rdf';
import { groupBy } from '../../maps.ts';
import { Correspondences } from '../correspondences.ts';
import type { Inquiry, Solution } from '../inquiry.ts';
import type { Cell, Fact, ProofStep } from '../proof.ts';
import { citation, placeOf, type Wording } from '../wording.ts';
import { type BodyGoal, BodyMatcher } from './body-matcher.ts';
import { type Derivation, Derivations } from './derivations.ts';
import { FactFinder, keyOfFact } from './fact-finder.ts';
import type { Match, Occurrence } from './match.ts';
import { ProofSearch } from './search.ts';

type Justification = Omit<ProofStep, 'claim' | 'fact'>;

/** Proves facts, and writes the proofs as trees. */
export class FactProver {
  readonly correspondences: Correspondences;
  private readonly finder: FactFinder;
  private readonly search: ProofSearch;

  constructor(
    private readonly inquiry: Inquiry,
    private readonly wording: Wording,
  ) {
    this.correspondences = new Correspondences(inquiry.snapshot, wording);
    this.finder = new FactFinder(inquiry, this.correspondences);
    this.search = new ProofSearch(inquiry, new Derivations(inquiry, this.finder));
  }

  matches(atoms: readonly Atom[], goal: BodyGoal): AsyncGenerator<Match> {
    return new BodyMatcher(this.inquiry, this.finder, atoms, goal).matches();
  }

  /** Whether each of the match's facts has a proof. */
  async prove(match: Match): Promise<boolean> {
    let isProved = true;
    for (const fact of match.premises) if (!(await this.search.prove(fact))) isProved = false;
    return isProved;
  }

  /** The match's facts and computations. `shown` holds the derived facts that the tree has already. */
  stepsOf(match: Match, shown: Set<string>): ProofStep[] {
    const { premises, conditions, solution } = match;
    return [
      ...premises.map((fact) => this.factStep(fact, shown)),
      ...conditions.map((atom) => this.conditionStep(atom, solution)),
    ];
  }

  /** The correspondences by which different terms were joined. */
  linksOf(occurrences: readonly Occurrence[]): ProofStep[] {
    const joins = groupBy(occurrences, ({ join }) => join);
    const steps = [...joins.values()].flatMap((all) =>
      all.flatMap((left) =>
        all.flatMap((right) => (left.term < right.term ? this.correspondences.link(left, right) : [])),
      ),
    );
    return [...new Map(steps.map((step) => [step.claim, step])).values()];
  }

  /** Whether two cells of one graph would join. */
  mayJoin(left: Cell, right: Cell): boolean {
    const { linker, terms } = this.inquiry.gamma;
    return left.every((a) => right.every((b) => linker.merge(terms.intern(a), terms.intern(b)) !== 0));
  }

  close(): Promise<void> {
    return this.finder.close();
  }

  private conditionStep(atom: BindAtom | FilterAtom, solution: Solution): ProofStep {
    const { wording } = this;
    const filled = wording.expression(atom.expression, solution);
    if (atom.type === 'filter') return { kind: 'test', claim: filled, reason: 'tested, and true', premises: [] };
    if (atom.expression.type === 'term')
      return { kind: 'given', claim: wording.atom(atom), reason: 'a constant', premises: [] };
    const claim = `${wording.cell(solution.get(atom.variable) ?? [])} = ${filled}`;
    return { kind: 'computed', claim, reason: 'computed', premises: [] };
  }

  private factStep(fact: Fact, shown: Set<string>): ProofStep {
    const about = { claim: this.wording.fact(fact), fact };
    const derivation = this.search.derivationOf(fact);
    if (derivation === undefined)
      return { kind: 'unproved', ...about, reason: 'a fact, but the search found no proof of it', premises: [] };
    if (derivation.premises.length > 0 && shown.has(keyOfFact(fact)))
      return { kind: 'repeated', ...about, reason: 'proved above', premises: [] };
    shown.add(keyOfFact(fact));
    const { kind, ...rest } = this.justify(fact, derivation, shown);
    return { kind, ...about, ...rest };
  }

  private justify(fact: Fact, derivation: Derivation, shown: Set<string>): Justification {
    const { kind } = derivation;
    switch (derivation.kind) {
      case 'stated':
        return this.stated(fact, derivation.written);
      case 'axiom': {
        const names = this.inquiry.snapshot.model.source(fact.source).regime?.names ?? [];
        return { kind, reason: `an axiom of ${names.join(' + ')}`, premises: [] };
      }
      case 'global': {
        const [premise] = derivation.premises;
        return { kind, reason: `G has every fact of ${premise.source}`, premises: [this.factStep(premise, shown)] };
      }
      case 'hierarchy': {
        const { rule } = derivation.subsumption;
        const premises = rule.name === CORRESPONDENCE ? this.correspondences.scoped(...endsOf(rule)) : [];
        const reason = `G's hierarchy from Γ, ${placeOf(rule.location)}`;
        return { kind, reason, rule: this.cite(rule), premises: premises ?? [] };
      }
      default: {
        const { rule, match } = derivation;
        const { name, location } = rule;
        const what = name === CORRESPONDENCE ? name : name === undefined ? 'rule' : `rule ${name}`;
        const reason = kind === 'entailment' && name !== undefined ? `by ${name}` : `by ${what}, ${placeOf(location)}`;
        const premises = [...this.stepsOf(match, shown), ...this.linksOf(match.occurrences)];
        return { kind, reason, rule: this.cite(rule, kind === 'entailment'), premises };
      }
    }
  }

  private stated({ source, triple }: Fact, written: Triple): Justification {
    const reason = source === GLOBAL ? "stated in G's own files" : `stated by ${source}`;
    const renamings = written.flatMap((name, at) =>
      name === triple[at][0] ? [] : this.correspondences.identity(name, triple[at][0]),
    );
    if (written.every((name, at) => name === triple[at][0])) return { kind: 'stated', reason, premises: [] };
    const fact: Fact = { source, triple: [[written[0]], [written[1]], [written[2]]] };
    const leaf: ProofStep = { kind: 'stated', claim: this.wording.fact(fact), fact, reason, premises: [] };
    const distinct = new Map(renamings.map((step) => [step.claim, step]));
    return { kind: 'renamed', reason: 'the same, under preferred names', premises: [leaf, ...distinct.values()] };
  }

  private cite(rule: RegimeRule, isOfRegime = false): ProofStep['rule'] {
    if (rule.name === CORRESPONDENCE) {
      const [from, to] = endsOf(rule).map((end) => this.wording.end(end));
      return citation(`${from} => ${to} .`, rule.location, rule.name);
    }
    const text = this.wording.rule(rule);
    // A regime speaks of one graph, so its labels mean nothing.
    return citation(isOfRegime ? text.replace(/(^| )G:(?=\w+\(|\S+ = )/g, '$1') : text, rule.location, rule.name);
  }
}

/** The two concepts of a rule that a correspondence added. */
function endsOf({ body, head }: RegimeRule): Parameters<Correspondences['scoped']> {
  const end = ({ label, predicate, object }: TripleAtom): { label: string; term: string } => ({
    label,
    term: predicate === rdf('type') && object[0] !== '?' ? object : predicate,
  });
  return [end(body[0] as TripleAtom), end(head)];
}
