/** The plan of a conjunction: a shared graph of views, which may have cycles. */
import type { Slot, Table, TriplePattern } from '@concordat/engine';
import type { Guard, SubQuery } from '@concordat/protocol';
import type { PlannedExtent } from '../gamma/extents.ts';
import type { LabelledCondition, LabelledRule } from '../gamma/labelled-rule.ts';
import type { Guards, Scan, ScanSet, Trail } from '../rewriting/scan.ts';
import type { Goal } from '../rewriting/unfold.ts';

/** What one agent is asked. */
export interface Part {
  readonly source: string;
  readonly query: SubQuery;
  readonly rows: number;
  /** For each column of the head. */
  readonly extents: readonly PlannedExtent[];
}

/** The union of the agents' answers. */
export interface Remote {
  readonly parts: readonly Part[];
  /** Whether each agent gives each of its rows once. */
  readonly distinct: boolean;
  /** Whether two agents may give the same row, which counts once. */
  readonly overlaps: boolean;
}

/** The set of a goal's rows. The fields that change do so only while the view is open. */
export interface View {
  readonly goal: Goal;
  readonly width: number;
  remote: Remote;
  known: Table;
  /** The rules that the coordinator runs. */
  rules: readonly RuleUse[];
  rows: number;
  /** Sources that it may need, and that have not described themselves. */
  readonly missing: Set<string>;
  /** Shared by the views that depend on each other. */
  cycle: object | undefined;
  /** A recursion that has these rows and those that fail the guards. Reading it saves running its rules once more. */
  unguarded?: View;
  /** Whether it is still being built, as part of a cycle. */
  isOpen: boolean;
  /** Patterns of sources whose every fact gives it a row. */
  includes: Pick<ScanSet, 'covers'>;
  /** Equal for views that are known to have the same rows. */
  shape: number;
  /** For `explain`. */
  rewriting: {
    readonly scans: readonly Scan[];
    readonly knownBy: readonly (Trail | undefined)[];
    readonly rules: readonly RuleUse[];
    /** The rules that are left out, since they add nothing to this version of the data. */
    readonly idle: readonly Trail[];
  };
}

/** A rule that gives rows of a view. */
export interface RuleUse {
  /** None when the body only matches a constant that has correspondents. */
  readonly trail: Trail | undefined;
  readonly body: Conjunction;
  /** For a transitive rule: the same rows, found from the column that this names. */
  readonly backwards?: { readonly body: Conjunction; readonly column: number };
  /** For each column of the view, a variable of the body's head or a constant. */
  readonly outputs: readonly Slot[];
  readonly guards: readonly (readonly [Slot, Guard])[];
  /** Variables whose cells must hold these scoped terms. */
  readonly required: readonly (readonly [Slot, number])[];
}

export interface BodyAtom {
  readonly labels: readonly string[];
  readonly pattern: TriplePattern;
  readonly guards: Guards;
  readonly without?: LabelledRule;
}

/** What is to be planned. */
export interface Body {
  readonly atoms: readonly BodyAtom[];
  readonly conditions: readonly LabelledCondition[];
  /** Variables that must be linked to these values. */
  readonly constants?: readonly (readonly [Slot, number])[];
  /** Distinct variables. */
  readonly head: readonly Slot[];
  /** Whether it matters only that a row occurs, not how often. Rows may then repeat any number of times. */
  readonly asSet: boolean;
  /** Whether scoped terms carry their atom's label, because they may meet those of another. */
  readonly labelled: boolean;
}

/** One input of a conjunction's join. */
export type Step = {
  /** The variable of each column. One may repeat. */
  readonly slots: readonly Slot[];
  readonly labels: readonly string[];
  readonly rows: number;
} & ({ readonly remote: Remote } | { readonly view: View });

export interface Conjunction extends Omit<Body, 'atoms'> {
  /** No match exists, among the sources that have described themselves. */
  readonly isEmpty: boolean;
  readonly steps: readonly Step[];
  /** Those that no agent evaluates. */
  readonly conditions: readonly LabelledCondition[];
  /** All of them. */
  readonly written: readonly LabelledCondition[];
  /** Whether different terms may join. */
  readonly links: boolean;
  readonly rows: number;
  readonly missing: ReadonlySet<string>;
  /** For `explain`: each atom with its view. */
  readonly atoms: readonly { readonly atom: BodyAtom; readonly view: View }[];
}

export function isEmptyView(view: View): boolean {
  return !view.isOpen && view.remote.parts.length === 0 && view.known.length === 0 && view.rules.length === 0;
}

/** The one step of a conjunction that the agents answer whole. */
export function wholeRemote({
  steps,
  conditions,
  constants = [],
}: Conjunction): (Step & { readonly remote: Remote }) | undefined {
  const [step] = steps;
  return steps.length === 1 && conditions.length + constants.length === 0 && 'remote' in step ? step : undefined;
}
