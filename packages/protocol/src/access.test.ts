import { timingSafeEqual } from 'node:crypto';
import { expect, it, vi } from 'vitest';
import { browserRefusal, checkBind, isLoopback, randomToken, tokenRefusal } from './access.ts';

vi.mock('node:crypto', { spy: true });

it('tells loopback from names that only look like it', () => {
  expect(['localhost', '127.8.0.1', '[::1]', '::ffff:127.0.0.1'].map(isLoopback)).not.toContain(false);
  expect(['', '0.0.0.0', '::', '127.0.0.1.example', 'localhost.example'].map(isLoopback)).not.toContain(true);
});

it('binds beyond loopback only with a token, client certificates or the flag', () => {
  const host = '0.0.0.0';
  for (const policy of [{}, { token: '' }, { tls: { cert: 'c', key: 'k' } }]) {
    expect(() => checkBind({ host, ...policy })).toThrow(/token/);
  }
  for (const policy of [{ token: 't' }, { tls: { ca: 'ca' } }, { allowAnonymous: true }]) {
    expect(() => checkBind({ host, ...policy })).not.toThrow();
  }
});

it('takes only the whole token', () => {
  const status = (authorization?: string) => tokenRefusal({ authorization }, 'secret')?.status;
  expect([undefined, 'Bearer ', 'Bearer secre', 'Bearer secrets', 'secret'].map(status)).toEqual(Array(5).fill(401));
  expect(status('bearer secret')).toBeUndefined();
});

it('leaves the comparison to timingSafeEqual, also for tokens of different lengths', () => {
  vi.mocked(timingSafeEqual).mockClear();
  tokenRefusal({ authorization: 'Bearer s' }, 'secret');
  expect(timingSafeEqual).toHaveBeenCalledOnce();
});

it('makes long tokens that differ', () => {
  expect(randomToken()).toMatch(/^[\w-]{43}$/);
  expect(randomToken()).not.toBe(randomToken());
});

it.each([
  [{ host: 'localhost:80' }, undefined],
  [{ host: '[::1]:7', origin: 'http://[::1]:7' }, undefined],
  [{ host: '127.0.0.1:7', origin: 'https://proxy.example' }, undefined],
  [{ host: 'localhost:7', origin: 'https://app.example' }, undefined],
  [{ host: 'localhost:7', origin: 'http://localhost:8' }, 403],
  [{ host: 'localhost:7', origin: 'null' }, 403],
  [{ host: 'page.example:7', origin: 'http://page.example:7' }, 403],
  [{}, 403],
])('judges the headers %j', (headers, status) => {
  const policy = { host: '127.0.0.1', allowedHosts: ['proxy.example'], allowedOrigins: ['https://app.example'] };
  expect(browserRefusal(headers, policy)?.status).toBe(status);
});
