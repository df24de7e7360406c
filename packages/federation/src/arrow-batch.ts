import { IdList, withRoom } from '@concordat/engine';
import type { Correspondence } from '@concordat/language';
import type { Dictionary } from '@concordat/rdf';

/** What many arrows have in common. */
interface Route {
  readonly fromLabel: string;
  readonly toLabel: string;
  /** Whether the arrow back holds too. */
  readonly bothWays: boolean;
}

interface WrittenArrow extends Correspondence {
  readonly bothWays: boolean;
}

/** The correspondences of one file, as written. There may be millions, so they are columns of ids. */
export class ArrowBatch {
  readonly froms = new IdList();
  readonly tos = new IdList();
  private readonly lines = new IdList();
  private readonly routeNumbers = new IdList();
  private readonly routes: Route[] = [];
  private readonly numberByRoute = new Map<string, number>();

  constructor(
    readonly file: string,
    readonly terms: Dictionary,
  ) {}

  get length(): number {
    return this.lines.length;
  }

  /** Makes room for about so many more arrows, and their terms. */
  reserve(more: number): void {
    this.terms.reserve(2 * more);
    for (const list of [this.froms, this.tos, this.lines, this.routeNumbers])
      list.values = withRoom(list.values, list.length + 2 * more);
  }

  /** `line` is 0 when it is unknown. */
  add(route: Route, from: number, to: number, line: number): void {
    this.routeNumbers.push(this.numberOf(route));
    this.froms.push(from);
    this.tos.push(to);
    this.lines.push(line);
  }

  routeAt(index: number): Route {
    return this.routes[this.routeNumbers.values[index]];
  }

  locationAt(index: number): WrittenArrow['location'] {
    return { file: this.file, line: this.lines.values[index] || undefined };
  }

  at(index: number): WrittenArrow {
    const { fromLabel, toLabel, bothWays } = this.routeAt(index);
    return {
      from: { label: fromLabel, term: this.terms.term(this.froms.values[index]) },
      to: { label: toLabel, term: this.terms.term(this.tos.values[index]) },
      location: this.locationAt(index),
      bothWays,
    };
  }

  *[Symbol.iterator](): Iterator<WrittenArrow> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  copyTo(terms: Dictionary): ArrowBatch {
    const copy = new ArrowBatch(this.file, terms);
    const moved = ({ values }: IdList, index: number): number => terms.internFrom(this.terms, values[index]);
    for (let index = 0; index < this.length; index++)
      copy.add(this.routeAt(index), moved(this.froms, index), moved(this.tos, index), this.lines.values[index]);
    return copy;
  }

  private numberOf(route: Route): number {
    const { fromLabel, toLabel, bothWays } = route;
    const last = this.length === 0 ? undefined : this.routeAt(this.length - 1);
    if (last?.fromLabel === fromLabel && last.toLabel === toLabel && last.bothWays === bothWays)
      return this.routeNumbers.values[this.length - 1];
    const key = `${fromLabel} ${toLabel} ${bothWays}`;
    if (!this.numberByRoute.has(key)) this.numberByRoute.set(key, this.routes.push(route) - 1);
    return this.numberByRoute.get(key) as number;
  }
}
