import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Limits } from '@concordat/diagnostics';
import {
  acceptChannel,
  bearerToken,
  type Logger,
  refuseUpgrade,
  type SourceLink,
  tokensMatch,
} from '@concordat/protocol';
import type { SourceConfig } from '../configuration/federation-config.ts';
import { AgentLink } from './agent-link.ts';
import { JoinRoute } from './join-route.ts';
import { OwnAgentRoute } from './own-agent-route.ts';
import { ReplicaRoute } from './replica-route.ts';
import type { Route } from './route.ts';

export interface LinkOptions {
  readonly limits: Limits;
  readonly logger?: Logger;
  /** The coordinator's own agents reload their files when those change. */
  readonly watch?: boolean;
  /** The coordinator's own agents run in this process, though still behind sockets. */
  readonly inProcess?: boolean;
  /** How many rows those agents handle at a time. */
  readonly batchRows?: number;
}

function routeTo(config: SourceConfig, { limits, logger, watch, batchRows, inProcess = false }: LinkOptions): Route {
  if (config.kind === 'url') return new ReplicaRoute(config.urls, { token: config.token, tls: config.tls, limits });
  if (config.kind === 'join') return new JoinRoute(config.token, limits);
  const { name, kind, location, ...source } = config;
  const options = { ...source, limits, logger, watch, batchRows };
  return new OwnAgentRoute(name, options, inProcess);
}

/** Begins to connect at once, and starts the source's agent if that is the coordinator's to start. */
export function createSourceLink(config: SourceConfig, options: LinkOptions): SourceLink {
  return new AgentLink(config.name, routeTo(config, options), options.logger);
}

/** Gives an agent that dials in to the source that is reserved for its token, or refuses it. */
export function acceptJoiningAgent(
  links: readonly SourceLink[],
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
): void {
  if (request.headers.origin !== undefined) {
    refuseUpgrade(socket, { status: 403, reason: 'web pages may not join' });
    return;
  }
  const token = bearerToken(request.headers);
  for (const link of links) {
    if (!(link instanceof AgentLink)) continue;
    const { route } = link;
    if (!(route instanceof JoinRoute) || !tokensMatch(token, route.token)) continue;
    acceptChannel(request, socket, head, route.limits, (channel) => {
      const connection = link.adopt(channel);
      const offer = (): void => {
        route.offer(connection);
        void link.reconnect();
      };
      // The agent has been told why its connection failed, and tries again.
      connection.ready.then(offer, () => {});
    });
    return;
  }
  refuseUpgrade(socket, { status: 401, reason: 'the token is missing or wrong' });
}

/**
 * Has the coordinator's own agent read its data again, and resolves when the link knows the outcome. A mistake rejects,
 * and the last good version keeps serving. Other sources are their owners' to reload.
 */
export async function reloadOwnAgent(link: SourceLink): Promise<void> {
  if (!(link instanceof AgentLink && link.route instanceof OwnAgentRoute)) return;
  await link.reconnect();
  await link.route.reload();
  await link.catchUp();
}
