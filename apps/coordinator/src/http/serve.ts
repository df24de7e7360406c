import { parseQuery } from '@concordat/language';
import type { Coordinator } from '../coordinator.ts';
import type { Server, ServerOptions } from './server-options.ts';

/** Loads the HTTP libraries only now, so that a single query does not pay for them. */
export async function serve(coordinator: Coordinator, options: ServerOptions = {}): Promise<Server> {
  const { startServer } = await import('./start-server.ts');
  return startServer(coordinator, options);
}

/** Loads what serving needs, so that neither the start nor the first query waits for it. */
export async function prepareToServe(): Promise<void> {
  await import('./start-server.ts');
  parseQuery('ASK {}', { prefixes: {}, constants: {}, labels: new Set(), resolveName: (_, name) => name });
}
