/** Asking the data whether rules add anything, where summaries and schemas cannot tell. */
import { isTimeless } from '@concordat/language';
import { ANY_KEY, keyOf } from '@concordat/reasoner';
import type { Model } from '../rewriting/model.ts';
import { ANY_TRIPLE } from '../rewriting/scan.ts';
import type { Goal } from '../rewriting/unfold.ts';
import type { Remote, View } from './plan.ts';

/** All facts of one class or predicate, read in two ways. If the rows are the same, the joining rules add nothing. */
export interface Probe {
  readonly whole: View;
  readonly stored: View;
  /** How many rows it may move. */
  readonly rows: number;
}

/** Equal for goals about one class or predicate of one graph. Undefined when the predicate is open. */
export function topicOf({ labels, pattern }: Goal, { typeId }: Model): string | undefined {
  const key = keyOf(pattern, typeId);
  return key === ANY_KEY ? undefined : `${labels} ${key}`;
}

/** Undefined when its result might not last for a version: a store changes unseen, and so do the clock and chance. */
export function planProbe({ labels, pattern }: Goal, model: Model, viewOf: (goal: Goal) => View): Probe | undefined {
  const goal = { labels, pattern: model.global.patternOf(keyOf(pattern, model.typeId)), guards: ANY_TRIPLE };
  const whole = viewOf(goal);
  const views = new Set([whole]);
  const remotes: Remote[] = [];
  for (const view of views) {
    remotes.push(view.remote);
    for (const { body } of view.rewriting.rules) {
      if (!body.written.every(({ expression }) => isTimeless(expression))) return undefined;
      for (const atom of body.atoms) views.add(atom.view);
    }
  }
  const parts = remotes.flatMap((remote) => remote.parts);
  if (whole.missing.size > 0 || parts.some(({ source }) => !model.source(source).catalogue?.summary.closed))
    return undefined;
  return { whole, stored: viewOf({ ...goal, storedOnly: true }), rows: parts.reduce((sum, { rows }) => sum + rows, 0) };
}
