import {
  type Argument,
  type BindAtom,
  compileExpression,
  effectiveBoolean,
  expressionVariables,
  type FilterAtom,
  isVariable,
  type LabelledTerm,
  parseValue,
  type TripleAtom,
  type Variable,
} from '@concordat/language';
import type { Term } from '@concordat/rdf';
import type { Inquiry, Solution } from '../inquiry.ts';
import type { Cell, Fact } from '../proof.ts';

export function argumentsOf({ subject, predicate, object }: TripleAtom): Argument[] {
  return [subject, predicate, object];
}

/** A term where it stands. Two with the same `join` had to be linked. */
export interface Occurrence extends LabelledTerm {
  readonly join: string;
}

/** A match of some atoms, with all that a proof must show of it. Extending it gives a new one. */
export class Match {
  constructor(
    private readonly inquiry: Inquiry,
    /** The linker's values, which carry labels. */
    readonly values: ReadonlyMap<Variable, number> = new Map(),
    readonly facts: readonly { readonly place: number; readonly fact: Fact }[] = [],
    readonly occurrences: readonly Occurrence[] = [],
    readonly conditions: readonly (BindAtom | FilterAtom)[] = [],
  ) {}

  get solution(): Solution {
    return new Map([...this.values.keys()].map((variable) => [variable, this.cell(variable)]));
  }

  /** In the order in which their atoms were written. */
  get premises(): Fact[] {
    return this.facts.toSorted((a, b) => a.place - b.place).map(({ fact }) => fact);
  }

  cell(argument: Argument): Cell {
    return isVariable(argument) ? this.inquiry.cellOf(this.values.get(argument) ?? 0) : [argument];
  }

  withFact(atom: TripleAtom, place: number, fact: Fact): Match | undefined {
    const values = new Map(this.values);
    const occurrences = [...this.occurrences];
    const label = fact.source;
    for (const [position, argument] of argumentsOf(atom).entries()) {
      const cell = fact.triple[position];
      const isConstant = !isVariable(argument);
      const value = this.unite(isConstant ? this.labelled(argument, label) : values.get(argument), cell, label);
      if (value === 0) return undefined;
      if (!isConstant) values.set(argument, value);
      const join = isConstant ? `${argument} ${cell}` : argument;
      for (const term of isConstant ? [argument, ...cell] : cell) occurrences.push({ join, label, term });
    }
    return new Match(this.inquiry, values, [...this.facts, { place, fact }], occurrences, this.conditions);
  }

  withCondition(atom: BindAtom | FilterAtom): Match | undefined {
    const variables = expressionVariables(atom.expression);
    const args = variables.map((variable) => parseValue(this.cell(variable)[0]));
    const result = compileExpression(atom.expression, variables, this.inquiry.context)(args);
    const conditions = [...this.conditions, atom];
    if (atom.type === 'filter') {
      const holds = effectiveBoolean(result) === true;
      return holds ? new Match(this.inquiry, this.values, this.facts, this.occurrences, conditions) : undefined;
    }
    if (result === undefined) return undefined;
    const { variable, label } = atom;
    const term = this.inquiry.gamma.names.of(result.term);
    const value = this.unite(this.values.get(variable), [term], label);
    if (value === 0) return undefined;
    const occurrences = [...this.occurrences, { join: variable, label, term }];
    return new Match(this.inquiry, new Map(this.values).set(variable, value), this.facts, occurrences, conditions);
  }

  /** 0 when some two terms are not linked. */
  private unite(earlier: number | undefined, cell: Cell, label: string): number {
    const { linker } = this.inquiry.gamma;
    const values = cell.map((term) => this.labelled(term, label));
    return values.reduce((united, value) => united && linker.merge(united, value), earlier ?? values[0]);
  }

  private labelled(term: Term, label: string): number {
    const { linker, terms } = this.inquiry.gamma;
    return linker.labelColumn(Uint32Array.of(terms.intern(term)), label)[0];
  }
}
