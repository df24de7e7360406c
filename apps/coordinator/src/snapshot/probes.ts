import { randomUUID } from 'node:crypto';
import { QueryError, SourceUnavailableError } from '@concordat/diagnostics';
import { isVariableSlot, RowFilter } from '@concordat/engine';
import { type Planner, type Probe, topicOf, type View } from '@concordat/federation';
import type { Bindings } from '@concordat/protocol';
import { type Deployment, deadlineOf, Run, type Scope } from '../execution/run.ts';
import { fetchView } from '../execution/views.ts';

/** Running a view's rules takes a few round trips, which cost about as much as moving this many rows. */
const ROWS_PER_USE = 8000;

/** Whether the goal asks for all facts of its class or predicate. */
function asksForAll({ pattern: [subject, predicate, object] }: View['goal'], typeId: number): boolean {
  return isVariableSlot(subject) && (isVariableSlot(object) || predicate === typeId);
}

interface Account {
  uses: number;
  /** What the rules have cost queries so far, in rows moved. */
  spent: number;
  /** What the probe would cost, once it has been planned. */
  price: number;
  isOpen: boolean;
}

/**
 * Finds the classes and predicates to which the joining rules add nothing in this version of the data. A probe reads
 * all their facts, so it runs only once the rules have cost queries as much, in the background and one at a time.
 */
export class Probes {
  /** Resolves when no probe is running or waiting. */
  done: Promise<void> = Promise.resolve();
  private readonly accounts = new Map<string, Account>();
  private running: Run | undefined;
  private isStopped = false;

  constructor(
    private readonly planner: Planner,
    private readonly deployment: Deployment,
    private readonly onNewPlans: () => void,
  ) {}

  /** Called each time that a query runs the view's rules. */
  readonly charge = ({ goal }: View, bindings: Bindings | undefined): void => {
    const topic = topicOf(goal, this.planner.model);
    if (topic === undefined) return;
    const account = this.accounts.get(topic) ?? { uses: 0, spent: 0, price: 0, isOpen: true };
    this.accounts.set(topic, account);
    const isWhole = bindings === undefined && asksForAll(goal, this.planner.model.typeId);
    account.spent += ROWS_PER_USE + (bindings?.table.length ?? (isWhole ? account.price : 0));
    if (!account.isOpen || ++account.uses < this.deployment.usesBeforeProbe || account.spent < account.price) return;
    account.isOpen = false;
    this.done = this.done.then(() =>
      this.settle(goal, account).catch((error) => {
        // The plans stay right without a finding. Only a source that was away is worth another try.
        if (error instanceof SourceUnavailableError) this.accounts.delete(topic);
      }),
    );
  };

  stop(): void {
    this.isStopped = true;
    this.running?.end(new QueryError('the snapshot was retired'));
  }

  private async settle(goal: View['goal'], account: Account): Promise<void> {
    const probe = this.isStopped ? undefined : this.planner.probe(goal);
    // More terms than the coordinator remembers would retire the snapshot, and the finding with it.
    if (probe === undefined || probe.rows > this.deployment.limits.cachedTerms) return;
    account.price = probe.rows;
    if (account.spent < account.price) account.isOpen = true;
    else if (await this.addsNothing(probe)) {
      this.planner.leaveOutRules(goal);
      this.onNewPlans();
    }
  }

  private async addsNothing({ whole, stored }: Probe): Promise<boolean> {
    const run = new Run(this.deployment, `probe-${randomUUID()}`);
    const scope: Scope = { run, viewTables: new Map() };
    const deadline = deadlineOf(this.deployment.limits, (error) => run.end(error));
    this.running = run;
    try {
      const seen = new RowFilter(whole.width);
      for await (const batch of fetchView(stored, scope)) seen.keepNew(batch);
      for await (const batch of fetchView(whole, scope)) if (seen.keepNew(batch).length > 0) return false;
      run.throwIfEnded();
      return true;
    } finally {
      clearTimeout(deadline);
      run.end(new QueryError('the probe has ended'));
      this.running = undefined;
    }
  }
}
