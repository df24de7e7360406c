import { createRequire } from 'node:module';
import { byUniversity, closed, federationOf } from './data/layouts.ts';
import { startConcordat } from './engines/concordat.ts';
import type { Asker, Engine } from './engines/engine.ts';
import { startLibrary } from './engines/library-engine.ts';
import { graphName, hasVirtuoso, startVirtuoso } from './engines/virtuoso.ts';
import { type BenchQuery, type Checked, check, measure, measureTogether, type Timing } from './measure.ts';
import type { Options, PeerName } from './options.ts';
import type { Column, Target } from './report.ts';

export interface Scenario {
  readonly title: string;
  /** Prints its own tables. */
  run(bench: Bench): Promise<Target[]>;
}

export const PEER_TITLES: Record<PeerName, string> = {
  virtuoso: 'Virtuoso',
  oxigraph: 'Oxigraph',
  comunica: 'Comunica',
};

function hasPackage(name: string): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve(name));
  } catch {
    return false;
  }
}

const IS_INSTALLED: Record<PeerName, () => boolean> = {
  virtuoso: hasVirtuoso,
  oxigraph: () => hasPackage('oxigraph'),
  comunica: () => hasPackage('@comunica/query-sparql') && hasVirtuoso(),
};

/** The engines that several scenarios share. Each starts when first needed. */
export class Bench {
  private readonly engines = new Map<string, Engine>();

  constructor(readonly options: Options) {}

  /** Four agents, split by university. */
  concordat(): Promise<Engine> {
    return this.shared('concordat', () => startConcordat(federationOf(byUniversity(this.options.universities))));
  }

  /** The engine, or why it takes no part. */
  async peer(name: PeerName): Promise<Engine | string> {
    if (!this.options.peers.includes(name)) return 'not asked for';
    if (!IS_INSTALLED[name]()) return 'absent';
    const { universities, timeoutMs } = this.options;
    const files = closed(universities);
    if (name === 'virtuoso') return this.shared(name, () => startVirtuoso(files, 'one'));
    if (name === 'oxigraph') return this.shared(name, () => startLibrary(name, files, timeoutMs));
    return this.shared(name, async () => {
      const store = await this.shared('graphs for comunica', () => startVirtuoso(files, 'each'));
      const endpoints = files.map((_, index) => store.endpoint.replace(graphName(0), graphName(index)));
      return startLibrary(name, endpoints, timeoutMs);
    });
  }

  async measureOurs(engine: Asker, queries: readonly BenchQuery[]): Promise<Timing[]> {
    return (await this.compareOurs([await check(engine, queries)]))[0];
  }

  /** Times deployments of Concordat side by side. A wrong answer makes the whole run fail. */
  async compareOurs(all: readonly Checked[]): Promise<Timing[][]> {
    const timings = await measureTogether(all, this.options.runs);
    if (timings.flat().some(({ failure }) => failure !== undefined)) process.exitCode = 1;
    return timings;
  }

  async measurePeer(name: PeerName, queries: readonly BenchQuery[]): Promise<Column> {
    const engine = await this.peer(name);
    if (typeof engine === 'string') return { name: PEER_TITLES[name], timings: engine };
    console.error(`measuring ${PEER_TITLES[name]}`);
    const timings = await measure(engine, queries, this.options.runs);
    // Its store may still be busy with queries that timed out, which would slow what is measured next.
    if (name === 'comunica') await this.close(['comunica', 'graphs for comunica']);
    return { name: PEER_TITLES[name], timings };
  }

  async close(names: readonly string[] = [...this.engines.keys()]): Promise<void> {
    for (const name of names) {
      await this.engines.get(name)?.close();
      this.engines.delete(name);
    }
  }

  private async shared<E extends Engine>(name: string, start: () => Promise<E>): Promise<E> {
    if (!this.engines.has(name)) this.engines.set(name, await start());
    return this.engines.get(name) as E;
  }
}
