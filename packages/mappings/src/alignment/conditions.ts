import { createHash } from 'node:crypto';
import { type Argument, type Atom, call, type Expression, type TripleAtom, type Variable } from '@concordat/language';
import { iri, isIri, literal, localName, owl, termValue, xsd } from '@concordat/rdf';
import { classAtom, relationAtom } from '../atoms.ts';
import type { Comparator, Edoal } from './edoal.ts';

/** Rules have no paths, so a transitive closure gets a property of its own here. */
export const CLOSURE_NAMESPACE = 'urn:concordat:closure:';

const MOST_ALTERNATIVES = 4096;
const MOST_OCCURRENCES = 4;

/** Alternatives, each a conjunction. None means that the expression cannot be a condition. */
type Alternatives = readonly (readonly Atom[])[];

export interface Clause {
  readonly body: readonly Atom[];
  readonly head: TripleAtom;
}

/** Writes expressions as rule bodies. What it must leave out only makes the rules fire less often. */
export class ConditionWriter {
  /** The rules that define the closures which the conditions use. */
  readonly helpers: Clause[] = [];
  readonly omissions = new Set<string>();
  private variables = 0;

  fresh(): Variable {
    return `?z${++this.variables}`;
  }

  member(expression: Edoal, label: string, x: Argument): Alternatives {
    switch (expression.type) {
      case 'name':
        return expression.term === owl('Thing') ? [[]] : [[classAtom(label, expression.term, x)]];
      case 'and':
        return this.all(expression.parts.map((part) => this.member(part, label, x)));
      case 'or':
        return expression.parts.flatMap((part) => this.member(part, label, x));
      case 'some': {
        const { attribute, of } = expression;
        if (of.type === 'value' && of.comparator === '=' && isIri(of.term))
          return this.pair(attribute, label, x, of.term);
        const value = this.fresh();
        return this.all([this.pair(attribute, label, x, value), this.member(of, label, value)]);
      }
      case 'compares': {
        const [one, other] = [this.fresh(), this.fresh()];
        const paths = [this.pair(expression.attribute, label, x, one), this.pair(expression.other, label, x, other)];
        return this.all([...paths, test(call(expression.comparator, one, other))]);
      }
      case 'occurs':
        return this.occurring(expression.attribute, expression.comparator, expression.count, label, x);
      case 'value':
        return test(comparison(x, expression));
      case 'datatype':
        return test(call('=', call('datatype', x), expression.term));
      case 'all':
        return this.omit('a universal restriction');
      default:
        return this.omit(expression.type === 'unsupported' ? expression.what : 'an attribute in the place of a class');
    }
  }

  pair(expression: Edoal, label: string, x: Argument, y: Argument): Alternatives {
    switch (expression.type) {
      case 'name':
        return [[relationAtom(label, expression.term, x, y)]];
      case 'and':
        return this.all(expression.parts.map((part) => this.pair(part, label, x, y)));
      case 'or':
        return expression.parts.flatMap((part) => this.pair(part, label, x, y));
      case 'compose': {
        const stops = [x, ...expression.parts.slice(1).map(() => this.fresh()), y];
        return this.all(expression.parts.map((part, step) => this.pair(part, label, stops[step], stops[step + 1])));
      }
      case 'inverse':
        return this.pair(expression.of, label, y, x);
      case 'symmetric':
        return [...this.pair(expression.of, label, x, y), ...this.pair(expression.of, label, y, x)];
      case 'reflexive':
        return [...this.omit('the reflexive step of a closure'), ...this.pair(expression.of, label, x, y)];
      case 'transitive':
        return this.closure(expression.of, label, x, y);
      case 'domain':
        return this.member(expression.of, label, x);
      case 'codomain':
        return this.member(expression.of, label, y);
      default:
        return this.omit(expression.type === 'unsupported' ? expression.what : 'a class in the place of an attribute');
    }
  }

  private closure(step: Edoal, label: string, x: Argument, y: Argument): Alternatives {
    const digest = createHash('sha256').update(JSON.stringify(step)).digest('hex').slice(0, 12);
    const name = iri(`${CLOSURE_NAMESPACE}${step.type === 'name' ? localName(step.term) : 'path'}-${digest}`);
    const steps = this.pair(step, label, '?x', '?y');
    for (const body of steps) {
      this.helpers.push({ body, head: relationAtom(label, name, '?x', '?y') });
      this.helpers.push({
        body: [relationAtom(label, name, '?w', '?x'), ...body],
        head: relationAtom(label, name, '?w', '?y'),
      });
    }
    return steps.length === 0 ? [] : [[relationAtom(label, name, x, y)]];
  }

  private occurring(attribute: Edoal, comparator: Comparator, count: number, label: string, x: Argument): Alternatives {
    const isLowerBound = comparator === '>' || comparator === '>=' || (comparator === '!=' && count === 0);
    if (!isLowerBound) return this.omit('an upper bound on occurrences');
    const least = comparator === '>=' ? count : count + 1;
    if (least > MOST_OCCURRENCES) return this.omit(`more than ${MOST_OCCURRENCES} occurrences`);
    const values = Array.from({ length: least }, () => this.fresh());
    const differences = values.flatMap((value, index) =>
      values.slice(0, index).map((earlier) => test(call('!', call('sameterm', earlier, value)))),
    );
    return this.all([...values.map((value) => this.pair(attribute, label, x, value)), ...differences]);
  }

  private all(parts: readonly Alternatives[]): Alternatives {
    if (parts.some((part) => part.length === 0)) return [];
    if (parts.reduce((product, part) => product * part.length, 1) > MOST_ALTERNATIVES) {
      return this.omit(`more than ${MOST_ALTERNATIVES} alternatives`);
    }
    return parts.reduce((left, right) => left.flatMap((one) => right.map((other) => [...one, ...other])), [[]]);
  }

  private omit(what: string): Alternatives {
    this.omissions.add(`${what} cannot be a rule's condition`);
    return [];
  }
}

function comparison(x: Argument, { comparator, term, untyped }: Edoal & { type: 'value' }): Expression {
  if (!untyped) return call(comparator, x, term);
  const text = termValue(term);
  const isOrdering = comparator !== '=' && comparator !== '!=';
  if (isOrdering && /^[+-]?\d+(\.\d+)?$/.test(text)) return call(comparator, x, literal(text, xsd('decimal')));
  return call(comparator, call('str', x), term);
}

function test(expression: Expression): Alternatives {
  return [[{ type: 'filter', expression }]];
}
