import type { Slot } from '@concordat/engine';
import type { Step } from '@concordat/federation';

/** Sending a key costs about as much as receiving this many rows. */
const KEY_COST = 1;
/** Fewer rows than these cost less than a round trip. */
const FEW_ROWS = 2000;
/** A step this small is fetched at the start, before anything binds it. */
const TINY_STEP_ROWS = 24;

/** A row that a rule derives costs about as much as this many that an agent has. */
const DERIVED_ROW_COST = 8;

export interface Fetch {
  readonly step: Step;
  /** A bind join: the step is asked only for the keys at hand. */
  readonly binds: boolean;
  readonly rows: number;
  /** In rows moved. */
  readonly cost: number;
}

function distinctValues(step: Step, slot: Slot): number {
  const { parts, overlaps } = 'remote' in step ? step.remote : step.view.remote;
  const column = step.slots.indexOf(slot);
  const counts = parts.map(({ extents, rows }) => Math.min(rows, extents[column].distinct));
  // Agents that may share rows are taken to share their values too.
  const known = counts.reduce((all, count) => (overlaps ? Math.max(all, count) : all + count), 0);
  return known === 0 ? Math.max(1, step.rows / 4) : known;
}

/** `keyCount` gives the number of different values that the rows at hand have for some variables. */
function estimateFetch(step: Step, bound: readonly Slot[], keyCount: (slots: readonly Slot[]) => number): Fetch {
  const shared = [...new Set(step.slots)].filter((slot) => bound.includes(slot));
  const isDerived = 'view' in step && step.view.rules.length > 0;
  const rowCost = isDerived ? DERIVED_ROW_COST : 1;
  if (shared.length === 0) return { step, binds: false, rows: step.rows, cost: step.rows * rowCost };
  const keys = keyCount(shared);
  const possibleKeys = Math.min(
    step.rows,
    shared.reduce((product, slot) => product * distinctValues(step, slot), 1),
  );
  const isCheck = step.slots.every((slot) => shared.includes(slot));
  const rows = Math.min(isCheck ? keys : step.rows, step.rows, (keys * step.rows) / Math.max(1, possibleKeys));
  const agents = ('remote' in step ? step.remote : step.view.remote).parts.length;
  // What a rule derives is known only roughly, and passing bindings down is what keeps recursion small.
  const binds =
    keys <= FEW_ROWS / 8 ||
    (isDerived ? keys < step.rows / 2 : keys * KEY_COST * Math.min(agents, 4) + rows < step.rows);
  return binds
    ? { step, binds, rows, cost: rows * rowCost }
    : { step, binds, rows: step.rows, cost: step.rows * rowCost };
}

/**
 * The steps to fetch at once, in the order in which to join them: the cheapest, and every other that is too small to
 * be worth a round trip of its own.
 */
export function chooseRound(
  steps: readonly Step[],
  bound: readonly Slot[],
  keyCount: (slots: readonly Slot[]) => number,
): Fetch[] {
  const fetches = steps
    .map((step) => estimateFetch(step, bound, keyCount))
    .sort((left, right) => left.cost - right.cost);
  const isConnected = ({ step }: Fetch): boolean =>
    step.slots.length === 0 || step.slots.some((slot) => bound.includes(slot));
  const connected = fetches.filter(isConnected);
  if (connected.length > 0)
    return connected.filter(
      (fetch, place) =>
        place === 0 || fetch.cost <= Math.max(FEW_ROWS, 'remote' in fetch.step ? connected[0].cost * 1.5 : 0),
    );

  const round = fetches.slice(0, 1);
  for (const fetch of fetches.slice(1)) {
    const joinsRound = round.some(({ step }) => step.slots.some((slot) => fetch.step.slots.includes(slot)));
    if (joinsRound && fetch.rows <= TINY_STEP_ROWS && 'remote' in fetch.step) round.push(fetch);
  }
  return round;
}
