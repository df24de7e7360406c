import type { Limits } from '@concordat/diagnostics';
import { filterRows, type Steps, type Table } from '@concordat/engine';
import type { RegimeRule } from '@concordat/language';
import { type Dictionary, rdfs, type Term } from '@concordat/rdf';
import type { Regime } from '@concordat/reasoner';
import { closureOf } from './closure.ts';

export interface Hidden {
  readonly classes: readonly Term[];
  readonly properties: readonly Term[];
}

/**
 * Takes out every triple and rule that mentions a hidden term or one below it, since those would tell the same.
 * This comes before reasoning, so nothing that is served can depend on what is hidden.
 */
export function* withoutHidden(
  stated: Table,
  regime: Regime,
  hidden: Hidden,
  terms: Dictionary,
  limits: Limits,
): Steps<{ stated: Table; regime: Regime; ids: ReadonlySet<number> }> {
  const { graph } = yield* closureOf(stated, regime, terms, limits);
  const ids = new Set([...hidden.classes, ...hidden.properties].map((term) => terms.intern(term)));
  const hierarchies = [rdfs('subClassOf'), rdfs('subPropertyOf')].map((term) => terms.intern(term));
  for (const id of ids) for (const below of hierarchies) graph.match(0, below, id, (subject) => ids.add(subject));

  const isHidden = (term: Term): boolean => ids.has(terms.find(term));
  const mentionsHidden = (atom: RegimeRule['body'][number]): boolean =>
    atom.type === 'triple' && [atom.subject, atom.predicate, atom.object].some(isHidden);
  return {
    ids,
    stated: filterRows(stated, (row) => !stated.columns.some((column) => ids.has(column[row]))),
    regime: {
      names: regime.names,
      axioms: regime.axioms.filter((axiom) => !axiom.some(isHidden)),
      rules: regime.rules.filter(({ body, head }) => ![...body, head].some(mentionsHidden)),
      constraints: regime.constraints.filter(({ body }) => !body.some(mentionsHidden)),
    },
  };
}
