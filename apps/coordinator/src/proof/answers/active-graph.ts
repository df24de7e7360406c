import {
  type Argument,
  call,
  type DatasetClause,
  type Expression,
  GLOBAL,
  isVariable,
  type Operation,
  type Variable,
} from '@concordat/language';
import type { Term } from '@concordat/rdf';
import { Dataset } from '../../planning/dataset.ts';
import { boundBy } from '../../planning/variables.ts';
import { type Inquiry, isSameCell, isWithin, type Solution } from '../inquiry.ts';
import type { Cell } from '../proof.ts';
import type { Coverage } from './coverage.ts';

function isOneOf(variable: Variable, cell: Cell, mayBeUnbound: boolean): Expression {
  const tests = cell.map((term) => call('sameterm', variable, term));
  if (mayBeUnbound || cell.length === 0) tests.push(call('!', call('bound', variable)));
  return tests.reduce((left, right) => call('||', left, right));
}

/** One row, with each cell's first term. */
export function rowOf(solution: Solution): Operation {
  return {
    type: 'values',
    variables: [...solution.keys()],
    rows: [[...solution.values()].map(([first]) => first ?? null)],
  };
}

export function cellOf(argument: Argument, solution: Solution): Cell {
  return isVariable(argument) ? (solution.get(argument) ?? []) : [argument];
}

export function only(solution: Solution, variables: readonly Variable[]): Solution {
  return new Map([...solution].filter(([variable]) => variables.includes(variable)));
}

/** Runs parts of a query in the graph where they stand. */
export class ActiveGraph {
  private readonly dataset: Dataset;

  constructor(
    private readonly inquiry: Inquiry,
    private readonly clause: DatasetClause | undefined,
    private readonly within?: { readonly type: 'graph' | 'service'; readonly name: Term },
  ) {
    this.dataset = new Dataset(inquiry.snapshot.config.declarations.sources, clause);
  }

  get labels(): readonly string[] {
    const { within, dataset } = this;
    if (within === undefined) return dataset.defaultLabels;
    return within.type === 'graph' ? (dataset.graph(within.name) ?? []) : dataset.service(within.name);
  }

  /** Where the rules of Γ stand. */
  get outermost(): ActiveGraph {
    return new ActiveGraph(this.inquiry, undefined);
  }

  labelOf(written: string): string {
    return written === GLOBAL && this.labels.length === 1 ? this.labels[0] : written;
  }

  enter(type: 'graph' | 'service', name: Term): ActiveGraph {
    return new ActiveGraph(this.inquiry, this.clause, { type, name });
  }

  some(operation: Operation, variables: readonly Variable[], limit?: number): Promise<Cell[][]> {
    return this.inquiry.some(this.placed(operation), variables, limit, this.clause);
  }

  async isEmpty(operation: Operation): Promise<boolean> {
    return (await this.some(operation, [], 1)).length === 0;
  }

  /** Solutions with all of the operation's variables, whose cells lie within the wanted ones. */
  async *solutions(operation: Operation, wanted: Solution): AsyncGenerator<Solution> {
    const variables = [...new Set(boundBy(operation))];
    const certain = boundBy(operation, true);
    const asked = [...only(wanted, variables)];
    // A join lets the planner start from the value. It would add a linked term to the cell, so those are filtered.
    const { linker, terms } = this.inquiry.gamma;
    const isPlain = (term: Term): boolean =>
      !linker.isScoped(terms.find(term)) && !linker.isLinkedEntity(terms.find(term));
    const given = new Map(
      asked.filter(([variable, cell]) => certain.includes(variable) && cell.length === 1 && isPlain(cell[0])),
    );
    const filtered = asked
      .filter(([variable]) => !given.has(variable))
      .reduce<Operation>(
        (input, [variable, cell]) => ({
          type: 'filter',
          input,
          condition: isOneOf(variable, cell, !certain.includes(variable)),
        }),
        given.size === 0 ? operation : { type: 'join', inputs: [rowOf(given), operation] },
      );
    for await (const row of this.inquiry.rows(this.placed(filtered), variables, this.clause)) {
      const solution = new Map(variables.map((variable, at) => [variable, row[at]]));
      if (asked.every(([variable, cell]) => isWithin(solution.get(variable) ?? [], cell))) yield solution;
    }
  }

  /** One with exactly the wanted cells, or failing that, within them. */
  async solution(operation: Operation, wanted: Solution, coverage: Coverage): Promise<Solution | undefined> {
    let nearest: Solution | undefined;
    for await (const solution of this.solutions(operation, wanted)) {
      if (agrees(solution, wanted)) return solution;
      if (nearest === undefined || coverage.of(solution) > coverage.of(nearest)) nearest = solution;
    }
    return nearest;
  }

  private placed(input: Operation): Operation {
    return this.within === undefined ? input : { ...this.within, silent: false, input };
  }
}

/** Whether the variables that both have, have the same cells. */
export function agrees(solution: Solution, wanted: Solution): boolean {
  return [...solution].every(([variable, cell]) => isSameCell(cell, wanted.get(variable) ?? cell));
}
