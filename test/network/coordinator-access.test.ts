import { expect, it } from 'vitest';
import { call } from '../command/support.ts';
import { federation } from '../planning/support.ts';
import { handshake } from './support.ts';

async function serve(options = {}) {
  return (await federation({ sources: { a: 'ex:a ex:p ex:b .' } })).federation.serve(options);
}

it("demands the token on every route but the console's files", async () => {
  const { url } = await serve({ token: 'secret' });
  for (const route of 'sparql check names regimes schema classes resource health metrics'.split(' ')) {
    expect([route, (await call(`${url}/${route}`)).status]).toEqual([route, 401]);
  }
  for (const route of ['sparql', 'query', 'explain', 'why']) {
    expect([route, (await call(`${url}/${route}`, { body: 'ASK {}' })).status]).toEqual([route, 401]);
  }
  expect((await call(url)).status).toBe(200);
});

it('takes only an OPTIONS request for a preflight, which needs no token', async () => {
  const { url } = await serve({ token: 'secret' });
  const headers = { 'access-control-request-method': 'GET' };
  expect(await call(`${url}/health`, { method: 'OPTIONS', headers })).toMatchObject({ status: 204, body: '' });
  expect((await call(`${url}/health`, { headers })).status).toBe(401);
});

it('refuses to bind beyond loopback without a token', async () => {
  await expect(serve({ host: '0.0.0.0' })).rejects.toThrow('--allow-anonymous');
});

it('checks the Host of an agent that joins', async () => {
  const { url } = await serve();
  expect(await handshake(`${url}/join`, {})).toContain('401');
  expect(await handshake(`${url}/join`, { host: 'page.example' })).toContain('403');
});

it('lets the console run only its own script, and in no frame', async () => {
  const { headers } = await call((await serve()).url);
  expect(headers['content-security-policy']).toMatch(/default-src 'none'; script-src 'self';.*frame-ancestors 'none'/);
});

it('takes a query id only if it is a plain word', async () => {
  const { url } = await serve();
  const idFor = async (id: string) =>
    (await call(`${url}/query`, { body: 'ASK {}', headers: { 'x-query-id': id } })).headers['x-query-id'];
  expect(await idFor('report-7')).toBe('report-7');
  expect(await idFor('a "b" <c>')).toMatch(/^\w+-\d+$/);
});
