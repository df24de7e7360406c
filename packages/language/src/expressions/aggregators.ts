import type { Aggregate } from '../algebra.ts';
import { compareForOrder } from './compare.ts';
import { checkSize, type EvaluationContext } from './context.ts';
import { add, divide } from './numeric.ts';
import { integerValue, Kind, stringValue, type Value } from './value.ts';

/** One group's running result. The caller leaves out repeats for DISTINCT. */
interface Aggregator {
  /** Undefined is an error or an unbound variable. It spoils SUM, AVG and GROUP_CONCAT, and the others pass over it. */
  add(value: Value | undefined): void;
  result(): Value | undefined;
}

const ZERO = integerValue(0);

class Count implements Aggregator {
  private count = 0;

  add(value: Value | undefined): void {
    if (value !== undefined) this.count++;
  }

  result(): Value {
    return integerValue(this.count);
  }
}

class Total implements Aggregator {
  private sum: Value | undefined = ZERO;
  private count = 0;

  constructor(
    private readonly isAverage: boolean,
    private readonly context: EvaluationContext,
  ) {}

  add(value: Value | undefined): void {
    this.sum = this.sum && value && add(this.sum, value, this.context);
    this.count++;
  }

  result(): Value | undefined {
    if (!this.isAverage || this.count === 0) return this.sum;
    return this.sum && divide(this.sum, integerValue(this.count), this.context);
  }
}

/** The least value for a direction of -1, the greatest for 1, and the first for 0. */
class Choice implements Aggregator {
  private best: Value | undefined = undefined;

  constructor(private readonly direction: number) {}

  add(value: Value | undefined): void {
    if (value === undefined || (this.best !== undefined && this.direction === 0)) return;
    if (this.best === undefined) this.best = value;
    else {
      // Equal values can be spelt differently, and the answer should not depend on which came first.
      const order = compareForOrder(value, this.best) * this.direction;
      if (order > 0 || (order === 0 && value.term < this.best.term)) this.best = value;
    }
  }

  result(): Value | undefined {
    return this.best;
  }
}

class Concatenation implements Aggregator {
  private texts: string[] | undefined = [];
  private bytes = 0;

  constructor(
    private readonly separator: string,
    private readonly context: EvaluationContext,
  ) {}

  add(value: Value | undefined): void {
    if (value === undefined || value.kind === Kind.blank) this.texts = undefined;
    else if (this.texts !== undefined) {
      this.bytes += Buffer.byteLength(value.text) + (this.texts.length > 0 ? Buffer.byteLength(this.separator) : 0);
      checkSize(this.bytes, this.context);
      this.texts.push(value.text);
    }
  }

  result(): Value | undefined {
    return this.texts && stringValue(this.texts.join(this.separator));
  }
}

export function createAggregator({ name, separator = ' ' }: Aggregate, context: EvaluationContext): Aggregator {
  switch (name) {
    case 'count':
      return new Count();
    case 'sum':
    case 'avg':
      return new Total(name === 'avg', context);
    case 'min':
      return new Choice(-1);
    case 'max':
      return new Choice(1);
    case 'sample':
      return new Choice(0);
    case 'group_concat':
      return new Concatenation(separator, context);
  }
}
