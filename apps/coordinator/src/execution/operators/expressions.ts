import { filterRows, RowSet, type Slot } from '@concordat/engine';
import { type Expression, effectiveBoolean, type Value, type Variable } from '@concordat/language';
import { FIRST_CELL_ID, literal, xsd } from '@concordat/rdf';
import { type Batches, batchesOf, chunks } from '../batches.ts';
import { arrange, columnFor, type Rows } from '../rows.ts';
import type { Scope } from '../run.ts';
import { evaluate, needingAllFacts, type Operator, union } from './operator.ts';

/** Rows are numbered from here, where no term's id and no cell's is. */
const FIRST_ROW_ID = FIRST_CELL_ID / 2;

/** An EXISTS, whose answer for each row an expression reads as a variable. */
export interface Existence {
  readonly variable: Variable;
  readonly negated: boolean;
  /** The leaf that gives `pattern` the rows asked about. Its last column numbers them. */
  readonly outer: Operator;
  readonly pattern: Operator;
}

/** An expression over an operator's rows. */
export class RowExpression {
  constructor(
    private readonly expression: Expression,
    private readonly variables: readonly (readonly [Variable, Slot])[],
    private readonly existences: readonly Existence[],
  ) {}

  get inputs(): Operator[] {
    return this.existences.map(({ pattern }) => pattern);
  }

  /** The variable that it is, when it is no more than that. */
  get slot(): Slot | undefined {
    return this.expression.type === 'variable' ? this.variables[0]?.[1] : undefined;
  }

  async valuesFor(rows: Rows, scope: Scope): Promise<(row: number) => Value | undefined> {
    const { linker, values } = scope.run;
    const columns = [
      ...this.variables.map(([, slot]) => linker.firstTerms(columnFor(rows, slot))),
      ...(await Promise.all(this.existences.map((existence) => answer(existence, rows, scope)))),
    ];
    const compute = values.compile(this.expression, [
      ...this.variables.map(([name]) => name),
      ...this.existences.map(({ variable }) => variable),
    ]);
    return (row) => compute(columns, row);
  }

  /** Each row's value, or 0 for an error. `firstRow` tells the rows apart from those of other batches. */
  async idsFor(rows: Rows, scope: Scope, firstRow = 0): Promise<Uint32Array> {
    const { linker, values } = scope.run;
    if (this.slot !== undefined) return linker.firstTerms(columnFor(rows, this.slot));
    const valueAt = await this.valuesFor(rows, scope);
    const ids = new Uint32Array(rows.table.length);
    for (let row = 0; row < ids.length; row++) {
      if (row % 256 === 255 && scope.run.isDue) await scope.run.pause();
      values.context.row = firstRow + row;
      ids[row] = values.idOf(valueAt(row));
    }
    return ids;
  }

  async test(rows: Rows, scope: Scope): Promise<(row: number) => boolean> {
    const valueAt = await this.valuesFor(rows, scope);
    const holds = new Uint8Array(rows.table.length);
    for (let row = 0; row < holds.length; row++) {
      if (row % 256 === 255 && scope.run.isDue) await scope.run.pause();
      holds[row] = effectiveBoolean(valueAt(row)) ? 1 : 0;
    }
    return (row) => holds[row] === 1;
  }

  /** The input's rows in pieces that suit it: an EXISTS costs round trips for each. */
  pieces(batches: Batches, width: number, scope: Scope, limit: number | undefined): Batches {
    return this.existences.length === 0 ? batches : chunks(batches, width, scope.run, limit);
  }
}

async function answer({ outer, pattern, negated }: Existence, rows: Rows, scope: Scope): Promise<Uint32Array> {
  const { columns, length } = arrange(rows, outer.slots.slice(0, -1));
  const asked = new RowSet(columns.length);
  const numbers = asked.numbersOf({ columns, length });
  const ids = Uint32Array.from({ length: asked.size }, (_, number) => FIRST_ROW_ID + number);
  const outerRows = new Map(scope.outerRows).set(outer, {
    columns: [...asked.toTable().columns, ids],
    length: asked.size,
  });
  const exists = new Uint8Array(asked.size);
  let left = asked.size;
  for await (const table of evaluate(pattern, { ...needingAllFacts(scope, 'an EXISTS or NOT EXISTS'), outerRows })) {
    for (const id of columnFor({ slots: pattern.slots, table }, outer.slots[columns.length])) {
      left -= 1 - exists[id - FIRST_ROW_ID];
      exists[id - FIRST_ROW_ID] = 1;
    }
    if (left === 0) break;
  }
  const answers = [negated, !negated].map((value) =>
    scope.run.values.terms.intern(literal(String(value), xsd('boolean'))),
  );
  return numbers.map((number) => answers[exists[number]]);
}

export function filter(input: Operator, condition: RowExpression, detail: string): Operator {
  const { slots, certain, isDistinct } = input;
  return {
    name: 'filter',
    detail,
    inputs: [input, ...condition.inputs],
    slots,
    certain,
    isDistinct,
    rows: input.rows / 2,
    async *batches(scope, demand, limit) {
      for await (const table of condition.pieces(evaluate(input, scope, demand), slots.length, scope, limit)) {
        yield* batchesOf(filterRows(table, await condition.test({ slots, table }, scope)), scope.run);
      }
    },
  };
}

export function extend(input: Operator, slot: Slot, expression: RowExpression, detail: string): Operator {
  const slots = union(input.slots, [slot]);
  return {
    name: 'bind',
    detail,
    inputs: [input, ...expression.inputs],
    slots,
    certain: input.certain,
    rows: input.rows,
    async *batches(scope, demand, limit) {
      for await (const table of expression.pieces(
        evaluate(input, scope, demand, limit),
        input.slots.length,
        scope,
        limit,
      )) {
        const firstRow = scope.run.firstRowOf(table);
        const ids = await expression.idsFor({ slots: input.slots, table }, scope, firstRow);
        // Only an enclosing EXISTS can have bound the variable already.
        const given = table.columns[input.slots.indexOf(slot)];
        if (given === undefined)
          yield scope.run.sameRows({ columns: [...table.columns, ids], length: table.length }, firstRow);
        else {
          const columns = table.columns.with(
            input.slots.indexOf(slot),
            ids.map((id, row) => id || given[row]),
          );
          yield* batchesOf(
            filterRows({ columns, length: table.length }, (row) => !given[row] || !ids[row] || given[row] === ids[row]),
            scope.run,
          );
        }
      }
    },
  };
}
