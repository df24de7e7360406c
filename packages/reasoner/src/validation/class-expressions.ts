import { isBlankNode, owl, rdf, type Term, termValue } from '@concordat/rdf';
import type { Facts } from '../facts.ts';
import { oil } from '../oil/vocabulary.ts';

export type Construct =
  'and' | 'or' | 'not' | 'one-of' | 'has-value' | 'value-type' | 'has-filler' | `${'min-' | 'max-' | ''}cardinality`;

/** One class expression, whether OIL or OWL spells it. */
interface ClassExpression {
  readonly construct: Construct;
  readonly operands: readonly Term[];
  readonly slot?: Term;
  readonly number?: Term;
}

const OIL_CONSTRUCTS: Readonly<Record<string, readonly [Construct, operands: string]>> = {
  AND: ['and', 'hasOperand'],
  OR: ['or', 'hasOperand'],
  NOT: ['not', 'hasOperand'],
  OneOf: ['one-of', 'individual'],
  HasValue: ['has-value', 'hasClass'],
  ValueType: ['value-type', 'hasClass'],
  HasFiller: ['has-filler', 'hasFiller'],
  MinCardinality: ['min-cardinality', 'hasClass'],
  MaxCardinality: ['max-cardinality', 'hasClass'],
  Cardinality: ['cardinality', 'hasClass'],
};
const OWL_CONSTRUCTS: Readonly<Record<string, Construct>> = {
  intersectionOf: 'and',
  unionOf: 'or',
  complementOf: 'not',
  oneOf: 'one-of',
  someValuesFrom: 'has-value',
  allValuesFrom: 'value-type',
  hasValue: 'has-filler',
  minCardinality: 'min-cardinality',
  minQualifiedCardinality: 'min-cardinality',
  maxCardinality: 'max-cardinality',
  maxQualifiedCardinality: 'max-cardinality',
  cardinality: 'cardinality',
  qualifiedCardinality: 'cardinality',
};
const OF_LISTS: readonly Construct[] = ['and', 'or', 'one-of'];
const LONGEST_DESCRIPTION = 40;

/** The class expressions of a schema, so that a report can spell them out instead of showing blank nodes. */
export class ClassExpressions {
  readonly byNode = new Map<Term, ClassExpression>();
  private readonly pairs = new Map<Term, Map<Term, Term[]>>();

  private constructor(private readonly facts: Facts) {}

  static async read(facts: Facts): Promise<ClassExpressions> {
    const expressions = new ClassExpressions(facts);
    await expressions.readOil();
    await expressions.readOwl();
    return expressions;
  }

  /** In OIL's syntax. Expressions may be cyclic or share parts, so only so many are spelled out. */
  describe(term: Term, show: (term: Term) => string): string {
    let budget = LONGEST_DESCRIPTION;
    const spell = (node: Term): string => {
      const expression = isBlankNode(node) ? this.byNode.get(node) : undefined;
      if (expression === undefined || budget-- <= 0) return show(node);
      const { construct, operands, slot, number } = expression;
      if (construct === 'and' || construct === 'or')
        return `(${operands.map(spell).join(` ${construct.toUpperCase()} `)})`;
      if (construct === 'not') return `(NOT ${operands.map(spell).join(', ')})`;
      const counted = number === undefined ? operands : operands.filter((operand) => operand !== owl('Thing'));
      const amount = number === undefined ? [] : [/^\d+$/.test(termValue(number)) ? termValue(number) : show(number)];
      return `(${[...(slot === undefined ? [] : [show(slot)]), construct, ...amount, ...counted.map(spell)].join(' ')})`;
    };
    return spell(term);
  }

  async values(subject: Term, predicate: Term): Promise<Term[]> {
    const pairs = this.pairs.get(predicate) ?? (await this.facts.pairs(predicate));
    this.pairs.set(predicate, pairs);
    return pairs.get(subject)?.toSorted() ?? [];
  }

  private async readOil(): Promise<void> {
    for (const [type, [construct, property]] of Object.entries(OIL_CONSTRUCTS)) {
      for (const { node } of await this.facts.rows(`?node a oil:${type}`)) {
        const [slot] = await this.values(node, oil('hasProperty'));
        const [number] = await this.values(node, oil('number'));
        this.byNode.set(node, { construct, operands: await this.values(node, oil(property)), slot, number });
      }
    }
  }

  private async readOwl(): Promise<void> {
    for (const [property, construct] of Object.entries(OWL_CONSTRUCTS)) {
      for (const { node, value } of await this.facts.rows(`?node owl:${property} ?value`)) {
        const [slot] = await this.values(node, owl('onProperty'));
        if (construct.endsWith('cardinality')) {
          const operands = [
            ...(await this.values(node, owl('onClass'))),
            ...(await this.values(node, owl('onDataRange'))),
          ];
          this.byNode.set(node, { construct, operands, slot, number: value });
        } else
          this.byNode.set(node, {
            construct,
            operands: OF_LISTS.includes(construct) ? await this.items(value) : [value],
            slot,
          });
      }
    }
  }

  private async items(list: Term): Promise<Term[]> {
    const cells = new Set([list]);
    const items: Term[] = [];
    for (const cell of cells) {
      items.push(...(await this.values(cell, rdf('first'))));
      for (const rest of await this.values(cell, rdf('rest'))) cells.add(rest);
    }
    return items;
  }
}
