import { InputError, LimitError, type Limits, SourceUnavailableError } from '@concordat/diagnostics';
import { GLOBAL, type NameScope, type Rule } from '@concordat/language';
import type { Summary } from '@concordat/protocol';
import type { Dictionary } from '@concordat/rdf';
import type { ArrowBatch } from '../arrow-batch.ts';
import type { Declarations, Links } from '../definition.ts';
import { ArrowRules, rulesIfConcepts, type Subsumption, subsumptionsOf } from './arrow-rules.ts';
import { Concepts } from './concepts.ts';
import { Prefixes } from './extents.ts';
import { NamespaceIdentity, type PreferredNames } from './identity.ts';
import { compileRule, type LabelledRule } from './labelled-rule.ts';
import { Linker } from './linker.ts';
import { nameScope, readStatements } from './read-statements.ts';
import { renameRule } from './rename.ts';
import { batchesOf, type ScopedArrow, sortArrows } from './sort-arrows.ts';

/** Γ, compiled against one description of the sources. */
export interface Gamma {
  readonly terms: Dictionary;
  readonly prefixes: Prefixes;
  readonly concepts: Concepts;
  readonly names: PreferredNames;
  readonly linker: Linker;
  /** Every correspondence as it was written, from the rule files and the links. */
  readonly arrows: readonly ArrowBatch[];
  readonly scopedArrows: readonly ScopedArrow[];
  /** The written rules with preferred names, then those that correspondences add. */
  readonly rules: readonly Rule[];
  /** This and the next are made when first read, which can be while the agents take in the identity. */
  readonly compiledRules: readonly LabelledRule[];
  readonly subsumptions: readonly Subsumption[];
  /** For queries. */
  readonly scope: NameScope;
}

/** `summaries` has every source, undefined while it has not described itself, and G when that has files. */
export function compileGamma(
  declarations: Declarations,
  links: Links,
  summaries: ReadonlyMap<string, Summary | undefined>,
  limits: Limits,
): Gamma {
  const { terms } = links;
  const undescribed = new Set([...summaries.keys()].filter((label) => summaries.get(label) === undefined));
  const concepts = new Concepts();
  for (const [label, summary] of summaries) if (summary !== undefined) concepts.addSummary(label, summary);
  for (const rule of links.rules) concepts.addRule(rule);
  const statements = readStatements(declarations, concepts, undescribed, limits);
  if (statements.rules.length + links.rules.length > limits.rules)
    throw new LimitError('rules', limits.rules, 'Γ has too many rules');

  const { prefer } = declarations;
  const arrows = [...batchesOf(statements.correspondences, terms), ...links.arrows];
  const namespaces = new NamespaceIdentity(links.namespaces, prefer, concepts);
  const { scoped, doubtful, entities, names } = sortArrows(arrows, {
    terms,
    concepts,
    namespaces,
    prefer,
    undescribed,
  });
  const prefixes = new Prefixes(terms);
  const linker = new Linker(terms, prefixes, scoped, entities);

  const written = [...statements.rules, ...links.rules].map((rule) => renameRule(rule, (term) => names.of(term)));
  const arrowRules = new ArrowRules(scoped, terms, linker);
  const rules = [...written, ...arrowRules.written];
  // These derive nothing. They make a query that they would serve fail with the source that is down.
  const inDoubt = rulesIfConcepts(
    doubtful.filter(({ from }) => undescribed.has(from.label)),
    terms,
  );
  let compiledRules: LabelledRule[] | undefined;
  let subsumptions: Subsumption[] | undefined;
  return {
    terms,
    prefixes,
    concepts,
    names,
    linker,
    arrows,
    scopedArrows: scoped,
    rules,
    get compiledRules(): readonly LabelledRule[] {
      compiledRules ??= [...rules, ...inDoubt.map((rule) => renameRule(rule, (term) => names.of(term)))].map((rule) =>
        compileRule(rule, terms),
      );
      return compiledRules;
    },
    get subsumptions(): readonly Subsumption[] {
      subsumptions ??= subsumptionsOf(written, arrowRules, summaries);
      return subsumptions;
    },
    scope: nameScope(declarations, (label, name, location) => {
      try {
        return concepts.resolve(label, name, location);
      } catch (error) {
        const down = [...undescribed].filter((source) => label === GLOBAL || source === label);
        if (!(error instanceof InputError) || down.length === 0 || concepts.named(label, name).length > 0) throw error;
        throw new SourceUnavailableError(down, `the name "${name}" cannot be looked up`);
      }
    }),
  };
}
