import { randomBytes } from 'node:crypto';
import type { Server as NodeServer, RequestListener } from 'node:http';
import { nearSpelling } from '@concordat/diagnostics';
import type { AccessPolicy } from '@concordat/protocol';
import fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { describeError } from './error-json.ts';
import { errorTail, takesErrorTail } from './error-tail.ts';
import { guard, isPreflight } from './guard.ts';
import { HttpError } from './http-error.ts';
import { readBody } from './read-body.ts';
import type { ServerContext } from './route.ts';
import { ROUTES } from './routes/index.ts';
import { breakResponse } from './send-stream.ts';

const QUERY_ID = /^[\w.-]{1,64}$/;
const PUBLIC_PATHS = new Set(ROUTES.filter((route) => route.isPublic).map((route) => route.path));

function refuseUnknown(request: FastifyRequest, reply: FastifyReply): never {
  const [path] = request.url.split('?', 1);
  const route = ROUTES.find((candidate) => candidate.path === path);
  if (route !== undefined) {
    reply.header('allow', route.methods.join(', '));
    throw new HttpError(405, `${path} takes ${route.methods.join(' or ')}`);
  }
  const near = nearSpelling(
    path,
    ROUTES.map((candidate) => candidate.path),
  );
  throw new HttpError(404, `there is no such route${near === undefined ? '' : `. Did you mean ${near}?`}`);
}

function sendError(thrown: unknown, request: FastifyRequest, reply: FastifyReply, { logger }: ServerContext): void {
  // Fastify's own refusals carry a status.
  const { statusCode = 500, message = '' } = (thrown ?? {}) as { statusCode?: number; message?: string };
  const { status, body } = describeError(statusCode < 500 ? new HttpError(statusCode, message) : thrown);
  if (body.kind === 'internal') logger?.error({ queryId: request.id, err: thrown }, 'internal error');
  if (reply.raw.headersSent) {
    reply.hijack();
    if (takesErrorTail(reply.raw)) reply.raw.end(errorTail(body));
    else breakResponse(reply.raw);
    return;
  }
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status === 429) reply.header('retry-after', '1');
  reply.code(status).type('application/json').header('x-content-type-options', 'nosniff').send(body);
}

/** The routes behind their guards, on the server that `serverFactory` makes. */
export function createApp(
  context: ServerContext,
  policy: AccessPolicy,
  serverFactory: (listener: RequestListener) => NodeServer,
): FastifyInstance {
  const idPrefix = randomBytes(4).toString('hex');
  let requests = 0;
  const app = fastify({
    serverFactory,
    routerOptions: { ignoreTrailingSlash: true, querystringParser: () => ({}) },
    genReqId: ({ headers: { 'x-query-id': given } }) =>
      typeof given === 'string' && QUERY_ID.test(given) ? given : `${idPrefix}-${++requests}`,
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_, body, done) => readBody(body, context.coordinator.limits, done));
  app.addHook('onRequest', (request, reply, done) => {
    const isPublic = policy.token === undefined || PUBLIC_PATHS.has(request.routeOptions.url ?? '');
    const refusal = guard(request.raw, reply.raw, policy, isPublic);
    if (refusal !== undefined) {
      context.logger?.warn({ client: request.ip, reason: refusal.reason }, 'request refused');
      done(new HttpError(refusal.status, refusal.reason));
    } else if (isPreflight(request.raw)) reply.code(204).send();
    else done();
  });
  app.setNotFoundHandler(refuseUnknown);
  app.setErrorHandler((error, request, reply) => sendError(error, request, reply, context));
  for (const route of ROUTES) {
    app.route({
      method: [...route.methods],
      url: route.path,
      handler: async (request, reply) => route.handle(request, reply, context),
    });
  }
  return app;
}
