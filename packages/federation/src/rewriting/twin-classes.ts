import { type GrowingGraph, isVariableSlot, type TriplePattern } from '@concordat/engine';
import { type Dictionary, FIRST_CELL_ID, TermKind } from '@concordat/rdf';
import { type CompiledRule, type RuleTemplate, transitivePredicate } from '@concordat/reasoner';

interface ClassHierarchy {
  readonly template: RuleTemplate;
  readonly predicate: number;
}

/** The predicate along which the template passes a class's members on, as rdfs9 does, if it does just that. */
function hierarchyOf({ schema, body, head, conditions, lists }: RuleTemplate, typeId: number): number | undefined {
  if (schema.length !== 1 || body.length !== 1 || conditions.length + lists.length > 0) return undefined;
  const [below, predicate, above] = schema[0];
  const isGeneral = [head[0], below, above].every(isVariableSlot) && new Set([head[0], below, above]).size === 3;
  const passesOn = String(body[0]) === String([head[0], typeId, below]) && head[1] === typeId && head[2] === above;
  return isGeneral && passesOn ? predicate : undefined;
}

/** The template that passes members up a hierarchy which another template makes transitive, with its predicate. */
export function classHierarchyOf(templates: readonly RuleTemplate[], typeId: number): ClassHierarchy | undefined {
  const transitive = templates.map(transitivePredicate);
  for (const template of templates) {
    const predicate = hierarchyOf(template, typeId);
    if (predicate !== undefined && transitive.includes(predicate)) return { template, predicate };
  }
  return undefined;
}

/**
 * Blank classes that are subclasses of each other. When many sources hold one ontology, G has that many copies of each
 * restriction. They have the same members, so one stands for all in the rules, which would otherwise grow as the square.
 */
export class TwinClasses {
  private readonly representatives = new Map<number, number>();

  /** The schema must be closed under the hierarchy's transitivity. */
  constructor(
    hierarchy: number | undefined,
    schema: GrowingGraph,
    terms: Dictionary,
    private readonly typeId: number,
  ) {
    if (hierarchy === undefined) return;
    const isBlank = (id: number): boolean => id < FIRST_CELL_ID && terms.kind(id) === TermKind.blankNode;
    schema.match(0, hierarchy, 0, (below, _, above) => {
      const isBetter = above < this.representativeOf(below) && isBlank(below) && isBlank(above);
      if (isBetter && schema.has(above, hierarchy, below)) this.representatives.set(below, above);
    });
  }

  representativeOf(id: number): number {
    return this.representatives.get(id) ?? id;
  }

  /** The rules, with each twin replaced and without the repeats that this makes. */
  merge(rules: readonly CompiledRule[]): readonly CompiledRule[] {
    if (this.representatives.size === 0) return rules;
    const replace = ([s, p, o]: TriplePattern): TriplePattern => [
      s,
      p,
      p === this.typeId ? this.representativeOf(o) : o,
    ];
    const merged = rules.map((rule) => ({ ...rule, head: replace(rule.head), body: rule.body.map(replace) }));
    return [
      ...new Map(
        merged.map((rule) => [rule.conditions.length > 0 ? rule : `${rule.head} ${rule.body}`, rule]),
      ).values(),
    ];
  }
}
