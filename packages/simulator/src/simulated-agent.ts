import { type Agent, type AgentOptions, spawnAgent, startAgent } from '@concordat/agent';
import type { Relay } from './relay.ts';

/** What can be done to an agent and to the network in front of it. */
export interface Faults {
  /** Everything takes so much longer, in each direction. 0 ends that. */
  delay(milliseconds: number): void;
  /** Drops its connections: now, or once it has sent so many more bytes. It can be dialled again at once. */
  cut(afterBytes?: number): void;
  /** Connections stay open, and nothing passes until `thaw`. */
  freeze(): void;
  thaw(): void;
  /** Ends it without warning, or with `drain` as SIGTERM would. */
  stop(options?: { readonly drain?: boolean }): Promise<void>;
  /** Stops it if it runs, and starts it afresh at the same address. */
  restart(): Promise<void>;
  /** Has it read its files again. A mistake rejects, and the last good version keeps serving. */
  reload(): Promise<void>;
}

interface AgentPlan {
  readonly name: string;
  readonly options: AgentOptions;
  readonly inOwnProcess: boolean;
  /** Resolves when the coordinator has had the chance to notice a change. */
  catchUp(): Promise<void>;
}

export class SimulatedAgent implements Faults {
  private running: (Agent & { readonly pid?: number }) | undefined;
  private lastStep: Promise<unknown> = Promise.resolve();

  /** @internal */
  constructor(
    private readonly plan: AgentPlan,
    private readonly relay: Relay,
  ) {}

  get url(): string {
    return this.relay.url;
  }

  /** Only while it runs in a process of its own. */
  get pid(): number | undefined {
    return this.running?.pid;
  }

  delay(milliseconds: number): void {
    this.relay.set({ delayMilliseconds: milliseconds });
  }

  cut(afterBytes = 0): void {
    this.relay.cut(afterBytes);
  }

  freeze(): void {
    this.relay.set({ isFrozen: true });
  }

  thaw(): void {
    this.relay.set({ isFrozen: false });
  }

  stop({ drain = false }: { readonly drain?: boolean } = {}): Promise<void> {
    return this.inOrder(() => this.end(drain));
  }

  restart(): Promise<void> {
    const { name, options, inOwnProcess } = this.plan;
    return this.inOrder(async () => {
      await this.end(false);
      this.running = await (inOwnProcess ? spawnAgent(name, options) : startAgent(options));
      this.relay.target = Number(new URL(this.running.url).port);
    });
  }

  reload(): Promise<void> {
    return this.inOrder(async () => this.running?.reload());
  }

  /** @internal */
  async close(): Promise<void> {
    await this.stop();
    await this.relay.close();
  }

  /** Steps may be asked for without waiting for the last. */
  private async inOrder(step: () => Promise<void>): Promise<void> {
    const done = this.lastStep.then(step);
    this.lastStep = done.catch(() => {});
    await done;
    await this.plan.catchUp();
  }

  private async end(drain: boolean): Promise<void> {
    const { running } = this;
    this.running = undefined;
    this.relay.target = undefined;
    if (!drain) this.relay.cut(0);
    await running?.close({ drain });
  }
}
