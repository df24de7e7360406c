import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULT_LIMITS, type Limits } from '@concordat/diagnostics';
import type { Table } from '@concordat/engine';
import type { Dataset, DatasetView, Identity, SubRequest } from '@concordat/protocol';
import { Dictionary } from '@concordat/rdf';
import { type Regime, TermValues } from '@concordat/reasoner';
import type { Hidden } from '../local/hide.ts';
import { DEFAULT_PAGE_SIZE, DEFAULT_REFRESH_SECONDS, type EndpointOptions } from './endpoint-options.ts';
import { Estimates } from './estimates.ts';
import { PagedSelect } from './paged-select.ts';
import { Names, RenamedSource } from './renamed-source.ts';
import { StoreClient } from './store-client.ts';
import { StoreEvaluator } from './store-evaluator.ts';
import { StoreGraph } from './store-graph.ts';
import { readState, type StoreState } from './store-summary.ts';

interface OpenEndpointOptions extends EndpointOptions {
  readonly regime: Regime;
  readonly limits?: Limits;
  readonly hidden?: Hidden;
  /** A refresh at the interval failed. The last summary goes on serving. */
  onRefreshError?(error: unknown): void;
}

export interface OpenedEndpoint {
  /** The first version. */
  readonly dataset: Dataset;
  /** Reads the summary again now. */
  refresh(): Promise<void>;
  close(): void;
}

function storeDataset(select: PagedSelect, { summary, held, hidden }: StoreState, limits: Limits): Dataset {
  const graph = new StoreGraph(select, held, hidden);
  return {
    summary,
    async openView(identity: Identity): Promise<DatasetView> {
      const renames = identity.names.length + identity.namespaces.length > 0;
      const source = renames ? new RenamedSource(graph, new Names(identity)) : graph;
      const terms = new Dictionary();
      const estimates = new Estimates(summary, terms);
      return {
        // Predicates and classes are concepts, which keep their names, and the extents already allow any name.
        summary: renames ? { ...summary, joins: false } : summary,
        terms,
        evaluate: (request: SubRequest, signal: AbortSignal): AsyncIterable<Table> =>
          new StoreEvaluator(source, estimates, new TermValues(terms, { now: request.now, limits }), signal).evaluate(
            request,
          ),
      };
    },
  };
}

/** Serves a SPARQL store as a source. Rejects with a `SourceUnavailableError` when the store does not answer. */
export async function openEndpoint(
  options: OpenEndpointOptions,
  onNewVersion: (dataset: Dataset) => void,
): Promise<OpenedEndpoint> {
  const {
    regime,
    hidden,
    limits = DEFAULT_LIMITS,
    pageSize = DEFAULT_PAGE_SIZE,
    refreshSeconds = DEFAULT_REFRESH_SECONDS,
  } = options;
  const closing = new AbortController();
  const { signal } = closing;
  const client = new StoreClient(options, limits);
  // Virtuoso 7.2 answers ASK with a table, which shows it even behind a proxy.
  const greeting = await client.query('ASK {}', signal);
  const isVirtuoso =
    /virtuoso/i.test(client.server) || ('variables' in greeting && greeting.variables[0] === '__ASK_RETVAL');
  const select = new PagedSelect(client, isVirtuoso, pageSize, limits);
  let state = await readState(select, { regime, hidden, limits }, signal);

  async function readAgain(): Promise<void> {
    const next = await readState(select, { regime, hidden, limits }, signal);
    if (next.fingerprint === state.fingerprint || signal.aborted) return;
    state = next;
    onNewVersion(storeDataset(select, state, limits));
  }
  let last: Promise<void> = Promise.resolve();
  /** One after another, so that an older reading never replaces a newer one. */
  function refresh(): Promise<void> {
    last = last.then(readAgain, readAgain);
    return last;
  }
  async function keepRefreshing(): Promise<void> {
    while (!signal.aborted) {
      try {
        await sleep(Math.min(refreshSeconds * 1000, 2 ** 31 - 1), undefined, { signal, ref: false });
        await refresh();
      } catch (error) {
        if (!signal.aborted) options.onRefreshError?.(error);
      }
    }
  }
  if (refreshSeconds > 0) void keepRefreshing();
  return { dataset: storeDataset(select, state, limits), refresh, close: () => closing.abort() };
}
