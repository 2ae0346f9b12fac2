import { describe, expect, test } from '@jest/globals';
import { proxyFor, withProxiesForGit } from '../../src/adapters/http/proxy.js';

describe('the proxy for an address', () => {
  test.each([
    [{ HTTPS_PROXY: 'http://p:1' }, 'https://a.test', 'http://p:1'],
    [{ HTTPS_PROXY: 'http://p:1' }, 'http://a.test', undefined],
    [{ HTTP_PROXY: 'p:1' }, 'http://a.test', 'http://p:1'],
    [{ https_proxy: 'http://p:1', HTTPS_PROXY: 'http://q:1' }, 'https://a.test', 'http://p:1'],
    [{ https_proxy: '', ALL_PROXY: 'https://q' }, 'https://a.test', 'https://q'],
  ])('under %j, for %s', (env, url, proxy) => {
    expect(proxyFor(new URL(url), env)).toBe(proxy);
  });

  test.each([
    ['*', 'https://a.test', true],
    ['other, A.test', 'https://api.a.test', true],
    ['.a.test', 'https://a.test', true],
    ['*.a.test', 'https://api.a.test.', true],
    ['a.test', 'https://nota.test', false],
    ['a.test:443', 'https://a.test', true],
    ['a.test:8443', 'https://a.test', false],
    ['127.0.0.0/8', 'https://127.1.2.3', true],
    ['127.0.0.0/24,127.0.0.0/99', 'https://127.1.2.3', false],
    ['0.1', 'https://127.0.0.1', false],
    ['::1', 'https://[::1]:8443', true],
  ])('NO_PROXY=%s, for %s', (NO_PROXY, url, isExempt) => {
    expect(proxyFor(new URL(url), { HTTPS_PROXY: 'p', NO_PROXY }) === undefined).toBe(isExempt);
  });

  test('one of a kind that cannot be used is named, and not shown', () => {
    expect(() =>
      proxyFor(new URL('https://a.test'), { ALL_PROXY: 'socks5://user:secret@p' }),
    ).toThrow(/^the proxy that is set for https:\/\/a.test is not an http or https one$/);
  });
});

test('git is given the variables in the spelling that its curl reads', () => {
  const env = { https_proxy: '', HTTPS_PROXY: 'p:1 ', NO_PROXY: 'a.test:8443 *.b.test,::1', A: '' };
  expect(withProxiesForGit(env)).toEqual({
    https_proxy: 'p:1',
    no_proxy: 'a.test,b.test,::1',
    A: '',
  });
});
