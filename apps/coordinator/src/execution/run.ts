import { setImmediate } from 'node:timers/promises';
import { LimitError, type Limits, SourceUnavailableError } from '@concordat/diagnostics';
import type { Table } from '@concordat/engine';
import type { Gamma, Linker, View } from '@concordat/federation';
import type { Bindings, RowStream, SourceSession, SubRequest, Traffic } from '@concordat/protocol';
import { TermValues } from '@concordat/reasoner';
import type { StepWork } from '../query-service.ts';
import type { ViewTable } from './view-table.ts';

/** How long one query computes before the others get a turn. */
const TIME_SLICE_MS = 3;

/** What a query runs against. */
export interface Deployment {
  readonly gamma: Gamma;
  readonly limits: Limits;
  readonly batchRows: number;
  /** How often queries must have run a view's rules before it may be probed. */
  readonly usesBeforeProbe: number;
  /** Told each time that a query runs a view's rules. */
  onRules?(view: View, bindings: Bindings | undefined): void;
  session(source: string): SourceSession;
  /** Undefined while it is up. */
  whyDown(source: string): string | undefined;
}

export function deadlineOf({ querySeconds }: Limits, cancel: (reason: LimitError) => void): NodeJS.Timeout {
  return setTimeout(
    () => cancel(new LimitError('querySeconds', querySeconds, 'the query took too long')),
    Math.min(querySeconds * 1000, 2 ** 31 - 1),
  ).unref();
}

/** The state of one query while it runs. */
export class Run {
  readonly linker: Linker;
  readonly values: TermValues;
  readonly traffic: Traffic = { requests: 0, rows: 0, bytes: 0 };
  /** Results that must be the same each time they are read. */
  readonly remembered = new Map<object, Promise<Table>>();
  private readonly streams = new Set<RowStream>();
  private readonly firstRows = new WeakMap<Table, number>();
  private rowsNumbered = 0;
  private rowsHeld = 0;
  private sliceEnd = performance.now() + TIME_SLICE_MS;
  private ending: { readonly reason: unknown } | undefined;

  constructor(
    readonly deployment: Deployment,
    private readonly queryId: string,
    /** Filled when the query is being analysed. */
    readonly profile?: Map<object, StepWork & { note?: string }>,
  ) {
    this.linker = deployment.gamma.linker;
    this.values = new TermValues(deployment.gamma.terms, { now: Date.now(), limits: deployment.limits });
  }

  /** Sends a request that ends with the query at the latest. Its work is counted for `step` too. */
  request(source: string, request: Omit<SubRequest, 'now'>, step: object): RowStream {
    this.throwIfEnded();
    const traffic = this.workOf(step) ?? this.traffic;
    const stream = this.deployment
      .session(source)
      .request({ ...request, now: this.values.context.now }, this.queryId, traffic);
    this.streams.add(stream);
    return stream;
  }

  release(stream: RowStream): void {
    this.streams.delete(stream);
    stream.cancel();
  }

  workOf(step: object): (StepWork & { note?: string }) | undefined {
    if (this.profile?.has(step) === false) this.profile.set(step, { requests: 0, rows: 0, bytes: 0, milliseconds: 0 });
    return this.profile?.get(step);
  }

  /** Numbers a query's rows, since `BNODE("a")` gives one node within a row and another in the next. */
  firstRowOf(table: Table): number {
    const known = this.firstRows.get(table);
    if (known !== undefined) return known;
    this.rowsNumbered += table.length;
    return this.rowsNumbered - table.length;
  }

  /** Marks a table as more columns of rows that have their numbers. */
  sameRows(table: Table, firstRow: number): Table {
    this.firstRows.set(table, firstRow);
    return table;
  }

  /** Counts rows against the query's budget. */
  hold(rows: number, what = 'the query'): void {
    const { rowsHeld } = this.deployment.limits;
    this.rowsHeld += rows;
    if (this.rowsHeld > rowsHeld) throw new LimitError('rowsHeld', rowsHeld, `${what} holds too many rows`);
  }

  /** Long loops call `pause` whenever this is true. */
  get isDue(): boolean {
    return this.ending !== undefined || performance.now() > this.sliceEnd;
  }

  async pause(): Promise<void> {
    this.throwIfEnded();
    await setImmediate();
    this.throwIfEnded();
    this.sliceEnd = performance.now() + TIME_SLICE_MS;
  }

  throwIfEnded(): void {
    if (this.ending !== undefined) throw this.ending.reason;
  }

  /** Cancels every request. Whatever still reads this query's rows gets the reason thrown. */
  end(reason: unknown): void {
    this.ending ??= { reason };
    for (const stream of this.streams) stream.cancel();
    this.streams.clear();
  }
}

/** Where in a query the work is being done. */
export interface Scope {
  readonly run: Run;
  /** Scopes share these only if they go without the same sources. */
  readonly viewTables: Map<View, ViewTable>;
  /** Collects the sources that a partial answer goes without. Absent where every source is needed. */
  readonly missing?: Set<string>;
  /** Why a partial answer cannot go without a source here. */
  readonly refusal?: string;
  /** The rows that each enclosing EXISTS asks about. */
  readonly outerRows?: ReadonlyMap<object, Table>;
}

/** Notes that sources do not answer, or throws if the query cannot do without them. */
export function goWithout(scope: Scope, error: unknown): void {
  if (scope.missing === undefined || !(error instanceof SourceUnavailableError)) throw error;
  if (scope.refusal !== undefined) {
    throw new SourceUnavailableError(
      error.sources,
      `no partial answer is given, because missing facts could add wrong rows to ${scope.refusal}`,
    );
  }
  for (const source of error.sources) scope.missing.add(source);
}
