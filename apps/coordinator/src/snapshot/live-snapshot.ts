import { ConcordatError } from '@concordat/diagnostics';
import { checkRuleSyntax } from '@concordat/federation';
import { GLOBAL } from '@concordat/language';
import type { SourceLink } from '@concordat/protocol';
import type { FederationConfig, SourceConfig } from '../configuration/federation-config.ts';
import { createSourceLink, type LinkOptions } from '../sources/source-links.ts';
import { buildSnapshot, type Tuning } from './build-snapshot.ts';
import type { Snapshot } from './snapshot.ts';

const RETRY_MS = 1000;

export type LiveOptions = Omit<LinkOptions, 'limits'> & Tuning;

function sourcesOf({ sources, global, file }: FederationConfig): SourceConfig[] {
  return global.files.length === 0
    ? sources
    : [...sources, { kind: 'files', name: GLOBAL, location: { file }, ...global }];
}

/** Keeps the links to the sources, and a snapshot that is up to date with them and with the federation's files. */
export class LiveSnapshot {
  private snapshot: Snapshot | undefined;
  /** The links in use, by all that decides how they are made. */
  private linksBySettings = new Map<string, SourceLink>();
  private readonly allLinks = new Set<SourceLink>();
  /** Changes happen one at a time. */
  private queue: Promise<unknown> = Promise.resolve();
  private catchingUp: Promise<void> | undefined;
  private isRenewing = false;
  private isClosed = false;

  constructor(
    private readonly load: () => Promise<FederationConfig>,
    private readonly options: LiveOptions,
  ) {}

  get current(): Snapshot {
    return this.snapshot as Snapshot;
  }

  /** What a new query waits for, when a source is known to have changed. */
  get pending(): Promise<void> | undefined {
    return this.catchingUp;
  }

  reload(): Promise<void> {
    return this.inTurn(async () => {
      const config = await this.load();
      // A mistake in Γ should not have to wait for files to load.
      if (config.sources.some(({ kind }) => kind === 'files')) checkRuleSyntax(config.declarations, config.limits);
      const next = new Map(sourcesOf(config).map((source) => this.linkFor(source, config)));
      const links = [...next.values()];
      const before = [...this.linksBySettings.values()];
      try {
        await Promise.all(links.map(({ settled }) => settled));
        const retired = this.snapshot?.closed;
        this.replace(await buildSnapshot(config, links, this.options));
        this.linksBySettings = next;
        void retired?.then(() => this.closeLinks(before.filter((link) => !links.includes(link))));
      } catch (error) {
        await this.closeLinks(links.filter((link) => !before.includes(link)));
        throw error;
      }
    });
  }

  /** Starts afresh in the background when queries have brought in more terms than may be remembered. */
  boundCache(): void {
    const { cachedTerms, config, links } = this.current;
    if (this.isRenewing || cachedTerms <= config.limits.cachedTerms) return;
    // A new snapshot cannot read the schema of a source that is down, so the old one is worth more for a while.
    if (links.some(({ status }) => status.state !== 'up') && cachedTerms <= 2 * config.limits.cachedTerms) return;
    this.isRenewing = true;
    void this.inTurn(() => this.rebuild()).finally(() => {
      this.isRenewing = false;
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.snapshot?.release();
    await this.closeLinks([...this.allLinks]);
    await this.queue;
  }

  private linkFor(source: SourceConfig, { limits }: FederationConfig): [string, SourceLink] {
    const settings = JSON.stringify([{ ...source, location: undefined }, limits]);
    const known = this.linksBySettings.get(settings);
    if (known !== undefined) return [settings, known];
    const link = createSourceLink(source, { ...this.options, limits });
    this.allLinks.add(link);
    link.onChange(() => this.catchUp([link]));
    return [settings, link];
  }

  private async closeLinks(links: readonly SourceLink[]): Promise<void> {
    await Promise.all(links.filter((link) => this.allLinks.delete(link)).map((link) => link.close()));
  }

  private catchUp(links: readonly SourceLink[]): void {
    const isBehind = (): boolean =>
      links.some((link) => this.snapshot?.links.includes(link) && this.snapshot.isBehind(link));
    if (this.isClosed || !isBehind()) return;
    const turn = this.inTurn(async () => {
      if (isBehind()) await this.rebuild();
    }).finally(() => {
      if (this.catchingUp === turn) this.catchingUp = undefined;
    });
    this.catchingUp = turn;
  }

  private async rebuild(): Promise<void> {
    if (this.isClosed) return;
    const { config, links } = this.current;
    try {
      this.replace(await buildSnapshot(config, links, this.options, this.current));
    } catch (error) {
      const reason = error instanceof ConcordatError ? error.message : String((error as Error).stack);
      this.options.logger?.error(
        { reason },
        'Γ does not fit the sources as they are now, so the last good state keeps serving',
      );
    }
  }

  private replace(snapshot: Snapshot): void {
    if (this.isClosed) {
      snapshot.release();
      return;
    }
    this.snapshot?.release();
    this.snapshot = snapshot;
    // A source may have changed while this was built. One that is up but keeps failing must not make this spin.
    const changed = snapshot.links.filter(
      ({ name, summary }) => snapshot.summaries.get(name)?.version !== summary?.version,
    );
    this.catchUp(changed);
    if (snapshot.links.some((link) => snapshot.isBehind(link)))
      setTimeout(() => this.catchUp(this.current.links), RETRY_MS).unref();
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    const turn = this.queue.then(change);
    this.queue = turn.catch(() => {});
    return turn;
  }
}
