import { type GrowingGraph, isVariableSlot } from '@concordat/engine';

import { FIRST_CELL_ID, rdf } from '@concordat/rdf';
import {
  ANY_KEY,
  type Key,
  KeyedList,
  type RuleTemplate,
  SpecialisedRegime,
  type TermValues,
} from '@concordat/reasoner';
import { inSource, type LabelledRule } from '../gamma/labelled-rule.ts';
import type { Linker } from '../gamma/linker.ts';
import { classHierarchyOf, TwinClasses } from './twin-classes.ts';

/** For an open class or predicate, a schema larger than this is joined while the query runs, and not unfolded. */
const MAX_UNFOLDED_SCHEMA = 2000;

/** Whether each fact of the rule's one atom gives a fact of its head, with no join and no test. */
export function onlyRenames({ head, body, conditions }: LabelledRule, linker: Linker): boolean {
  if (body.length !== 1 || conditions.length > 0 || head.some((slot) => slot >= FIRST_CELL_ID)) return false;
  return body[0].every((slot, position) =>
    isVariableSlot(slot) ? body[0].indexOf(slot) === position : !linker.isLinkedEntity(slot),
  );
}

/** A regime as it holds in one source under one schema, found by what it derives. */
export class RegimeRules {
  readonly specialised: SpecialisedRegime;
  readonly joins: KeyedList<LabelledRule>;
  private readonly typeId: number;
  private readonly twins: TwinClasses;
  /** The template that passes members up the class hierarchy, if the schema has that hierarchy's closure. */
  private readonly hierarchy: RuleTemplate | undefined;
  private readonly stepsDown = new WeakSet<LabelledRule>();
  private readonly byKey = new Map<Key, readonly LabelledRule[]>();
  private readonly byKeyBelow = new Map<Key, readonly LabelledRule[]>();

  constructor(
    private readonly label: string,
    templates: readonly RuleTemplate[],
    private readonly schema: GrowingGraph,
    values: TermValues,
    /** `isClosed` says that the schema is closed under the templates. */
    { isClosed, mergesTwins }: { readonly isClosed: boolean; readonly mergesTwins: boolean },
  ) {
    this.typeId = values.terms.intern(rdf('type'));
    this.specialised = new SpecialisedRegime(templates, schema, values);
    this.joins = new KeyedList(this.typeId);
    const hierarchy = isClosed ? classHierarchyOf(templates, this.typeId) : undefined;
    this.hierarchy = hierarchy?.template;
    this.twins = new TwinClasses(mergesTwins ? hierarchy?.predicate : undefined, schema, values.terms, this.typeId);
    for (const rule of this.twins.merge(this.specialised.joins)) this.joins.add(rule.head, inSource(rule, label));
  }

  /**
   * The rules of one data atom that may derive triples with this key. A class that was reached by one of these, `after`,
   * from a superclass is not followed further down, since that superclass has all its subclasses too.
   */
  oneAtom(key: Key, after?: LabelledRule): readonly LabelledRule[] {
    const isBelow = after !== undefined && this.stepsDown.has(after);
    const known = isBelow ? this.byKeyBelow : this.byKey;
    let rules = known.get(key);
    if (rules === undefined) {
      rules = this.specialised.simple.flatMap((template) =>
        isBelow && template === this.hierarchy ? [] : this.deriving(template, key),
      );
      known.set(key, rules);
    }
    return rules;
  }

  private deriving(template: RuleTemplate, key: Key): LabelledRule[] {
    const { label, typeId } = this;
    if (this.isTooWide(template, key))
      return [inSource({ ...template, body: [...template.schema, ...template.body] }, label)];
    const twin = template === this.hierarchy && key < 0 ? this.twins.representativeOf(-key) : -key;
    if (twin !== -key) {
      const [member] = template.head;
      return [inSource({ ...template, head: [member, typeId, -key], body: [[member, typeId, twin]] }, label)];
    }
    const rules = this.specialised.deriving(template, key).map((rule) => inSource(rule, label));
    if (template === this.hierarchy) for (const rule of rules) this.stepsDown.add(rule);
    return rules;
  }

  private isTooWide({ schema, head: [, predicate, object] }: RuleTemplate, key: Key): boolean {
    const isOpen = isVariableSlot(predicate)
      ? key === ANY_KEY
      : predicate === this.typeId && isVariableSlot(object) && (key === ANY_KEY || key === this.typeId);
    return (
      isOpen &&
      schema.some(
        ([, each]) => each !== this.typeId && (this.schema.byPredicate.get(each)?.size ?? 0) > MAX_UNFOLDED_SCHEMA,
      )
    );
  }
}
