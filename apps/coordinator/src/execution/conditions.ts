import { constantColumn, filterRows, isVariableSlot, type Slot, type Table } from '@concordat/engine';
import type { Conjunction, LabelledCondition, Step } from '@concordat/federation';
import { conditionSlots } from '@concordat/reasoner';
import { columnFor, mergeRepeats, type Rows, withColumn } from './rows.ts';
import type { Run } from './run.ts';

/**
 * The conditions that can be applied once the `bound` variables are, in order. An expression sees the first term of a
 * whole cell, so where cells can grow it waits for every occurrence of its variables.
 */
export function readyConditions(
  conjunction: Conjunction,
  pending: readonly LabelledCondition[],
  bound: readonly Slot[],
  stepsLeft: readonly Step[],
): LabelledCondition[] {
  const known = new Set(bound);
  const left = new Set(pending);
  const ready: LabelledCondition[] = [];
  const isBound = (slot: Slot): boolean => !isVariableSlot(slot) || known.has(slot);
  const isWhole = (slot: Slot, asking: LabelledCondition): boolean =>
    !conjunction.links ||
    !isVariableSlot(slot) ||
    !(
      stepsLeft.some(({ slots }) => slots.includes(slot)) ||
      [...left].some((other) => other !== asking && other.target === slot)
    );
  for (;;) {
    const candidates = [...left].filter(({ inputs }) => inputs.every(([, slot]) => isBound(slot)));
    const whole = candidates.find((condition) => condition.inputs.every(([, slot]) => isWhole(slot, condition)));
    // Binds that wait for each other, with no step left to help, go in the order written.
    const next = whole ?? (stepsLeft.length === 0 ? candidates.find(({ target }) => target !== undefined) : undefined);
    if (next === undefined) return ready;
    ready.push(next);
    left.delete(next);
    if (next.target !== undefined) known.add(next.target);
  }
}

/** The variables that are still read once only these steps and conditions are left. */
export function neededSlots(
  { head }: Conjunction,
  steps: readonly Step[],
  conditions: readonly LabelledCondition[],
): Set<Slot> {
  return new Set([...head, ...steps.flatMap(({ slots }) => slots), ...conditions.flatMap(conditionSlots)]);
}

/** The variables after the conditions, and a function that applies them to rows of `slots`. */
export function compileConditions(
  conjunction: Conjunction,
  conditions: readonly LabelledCondition[],
  slots: readonly Slot[],
  run: Run,
): { slots: Slot[]; apply(table: Table): Table } {
  const { linker } = run;
  const steps = conditions.map((condition) => {
    const evaluate = run.values.compileCondition(condition);
    const { inputs, target, label } = condition;
    return (rows: Rows): Rows => {
      const { length } = rows.table;
      const columns = inputs.map(([, slot]) =>
        linker.firstTerms(isVariableSlot(slot) ? columnFor(rows, slot) : constantColumn(slot, length)),
      );
      const results = new Uint32Array(length);
      for (let row = 0; row < length; row++) results[row] = evaluate(columns, row);
      if (target === undefined || !isVariableSlot(target)) {
        return {
          ...rows,
          table: filterRows(rows.table, (row) => (target === undefined ? results[row] !== 0 : results[row] === target)),
        };
      }
      return withColumn(
        rows,
        target,
        conjunction.labelled && label !== undefined ? linker.labelColumn(results, label) : results,
        linker,
      );
    };
  });
  const targets = conditions.flatMap(({ target }) => (target !== undefined && isVariableSlot(target) ? [target] : []));
  return {
    slots: [...new Set([...slots, ...targets])],
    apply: (table) => steps.reduce((rows, step) => step(rows), { slots, table }).table,
  };
}

/** A step's rows as the join sees them: scoped terms labelled, and one column for each variable. */
export function stepRows(conjunction: Conjunction, { slots, labels }: Step, batch: Table, { linker }: Run): Table {
  const isLabelled = conjunction.labelled && linker.hasScoped;
  const columns = isLabelled
    ? batch.columns.map((column, position) => linker.labelColumn(column, labels[position]))
    : batch.columns;
  return mergeRepeats({ slots, table: { columns, length: batch.length } }, linker);
}
