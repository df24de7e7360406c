import type { Table } from '@concordat/engine';
import { CREDIT_WINDOW, ProtocolError, type RowStream, type SubRequest, type Traffic } from '@concordat/protocol';

const FRAMES_PER_CREDIT = CREDIT_WINDOW / 4;

/** A request's place on one connection. */
interface Ticket {
  pay(frames: number): void;
  cancel(): void;
}

/** The reader's end of a request. Until a row has been read, the request may move to another connection. */
export class RemoteRows implements RowStream {
  ticket: Ticket | undefined;
  /** How often it has been sent again. */
  retries = 0;
  /** Nothing more will arrive. */
  isOver = false;
  hasBeenRead = false;
  private queue: Table[] = [];
  private unpaid = 0;
  private failure: unknown;
  private waiter: { resolve(table: Table | undefined): void; reject(error: unknown): void } | undefined;

  constructor(
    readonly request: SubRequest,
    readonly queryId: string,
    readonly traffic: Traffic,
  ) {}

  /** Only then is it the source that is slow, and not the reader. */
  get isAwaited(): boolean {
    return this.waiter !== undefined;
  }

  next(): Promise<Table | undefined> {
    if (this.failure !== undefined) return Promise.reject(this.failure);
    if (this.queue.length > 0 || this.isOver) return Promise.resolve(this.take());
    return new Promise((resolve, reject) => {
      this.waiter = { resolve, reject };
    });
  }

  cancel(): void {
    this.ticket?.cancel();
    this.detach();
    this.failure = undefined;
    this.end();
  }

  push(table: Table, isLast: boolean): void {
    if (table.length > 0 && this.queue.push(table) + this.unpaid > CREDIT_WINDOW) {
      throw new ProtocolError('rows were sent without credit');
    }
    if (isLast) this.end();
    else if (table.length > 0) this.wake();
  }

  fail(error: unknown): void {
    if (this.isOver) return;
    this.detach();
    this.isOver = true;
    this.failure = error;
    this.waiter?.reject(error);
    this.waiter = undefined;
  }

  /** Forgets the connection, and the unread rows that came over it. */
  detach(): void {
    this.ticket = undefined;
    this.queue = [];
    this.unpaid = 0;
  }

  private end(): void {
    this.isOver = true;
    this.ticket = undefined;
    this.wake();
  }

  private wake(): void {
    const { waiter } = this;
    this.waiter = undefined;
    waiter?.resolve(this.take());
  }

  private take(): Table | undefined {
    const table = this.queue.shift();
    if (table === undefined) return undefined;
    this.hasBeenRead = true;
    if (++this.unpaid === FRAMES_PER_CREDIT) {
      this.ticket?.pay(this.unpaid);
      this.unpaid = 0;
    }
    return table;
  }
}
