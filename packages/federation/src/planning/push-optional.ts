import type { Slot } from '@concordat/engine';
import { ANY_TERM } from '../gamma/extents.ts';
import type { Model } from '../rewriting/model.ts';
import { AtomGrouper } from './group-atoms.ts';
import { type Conjunction, wholeRemote } from './plan.ts';

/**
 * The left join as sub-queries, when each agent has all the optional matches of its own rows. Both conjunctions
 * number their variables alike, and have all of them in their heads.
 */
export function pushOptional(left: Conjunction, right: Conjunction, model: Model): Conjunction | undefined {
  const [kept, optional] = [wholeRemote(left), wholeRemote(right)];
  if (kept === undefined || optional === undefined || left.links || right.links || right.missing.size > 0)
    return undefined;

  const isMandatory = (slot: Slot): boolean =>
    kept.remote.parts[0].query.atoms.some((atom) => ('triple' in atom ? atom.triple : atom.args).includes(slot));
  if (optional.slots.some((slot) => kept.slots.includes(slot) && !isMandatory(slot))) return undefined;
  const grouper = new AtomGrouper(model, false);
  const [a, b] = [kept, optional].map(({ slots, remote }) => ({ slots, label: '', parts: remote.parts }));
  if (!grouper.staysInOneSource(a, b) || !grouper.agentsMayJoin(a, b)) return undefined;

  const added = optional.slots.filter((slot) => !kept.slots.includes(slot));
  const slots = [...kept.slots, ...added];
  const parts = kept.remote.parts.map((part) => {
    const anyOf = optional.remote.parts.filter(({ source }) => source === part.source).map(({ query }) => query);
    const optionals = [...(part.query.optionals ?? []), { args: optional.slots, anyOf }];
    const query = { ...part.query, head: slots, optionals };
    return { ...part, query, extents: [...part.extents, ...added.map(() => ANY_TERM)] };
  });
  const step = { slots, labels: slots.map(() => ''), rows: kept.rows, remote: { ...kept.remote, parts } };
  return { ...left, head: [...left.head, ...added], steps: [step], atoms: [...left.atoms, ...right.atoms] };
}
