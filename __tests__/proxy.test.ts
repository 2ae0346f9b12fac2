import { describe, expect, test } from '@jest/globals';
import { proxyFor, withProxiesForGit } from '../src/adapters/http/proxy.js';
import { describeWith } from './harness/needs.js';
import { startProxy } from './harness/proxy.js';
import { checkIn, said } from './harness/reports.js';
import { listen } from './harness/server.js';
import { startWorld } from './harness/world.js';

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

async function behindProxy(node: string) {
  const world = await startWorld();
  const { api, forge, bitcoin } = world;
  // It sends the client on to a host that is exempt.
  const redirecting = await listen(({ path }) => ({
    status: 302,
    headers: { location: bitcoin.esplora.url + path },
  }));
  const proxy = await startProxy({
    'api.test': api.url,
    'forge.test': forge.url,
    'calendar.test': bitcoin.calendars[0].url,
    'esplora.test': redirecting.url,
  });
  const env = {
    https_proxy: undefined,
    HTTPS_PROXY: proxy.url,
    http_proxy: '',
    HTTP_PROXY: `${proxy.url} `,
    NO_PROXY: '127.0.0.1',
    NODE_EXTRA_CA_CERTS: proxy.cert,
    GITHUB_API_URL: 'https://api.test',
  };
  const inputs = {
    mirrors: 'https://github.com/=http://forge.test/',
    calendars: `http://calendar.test\n${bitcoin.calendars[0].url}`,
    'esplora-url': 'https://esplora.test',
  };
  world.land('author-a', world.article('web3/a').files);
  expect(await world.receipt({ node, env, inputs })).toMatchObject({ code: 0, stderr: '' });
  bitcoin.mine();
  expect((await world.reverify({ node, env, inputs })).outputs.verdict).toBe('PASS');
  expect([...proxy.reached].sort()).toEqual([
    'http://calendar.test',
    'http://forge.test',
    'https://api.test',
    'https://esplora.test',
  ]);

  world.land('author-a', world.article('finance/b').files);
  const refused = await world.receipt({
    node,
    inputs,
    env: { ...env, HTTPS_PROXY: proxy.url.replace('se%40', 'wrong-se') },
  });
  expect(said(checkIn(refused.report, 'github_oauth_match'))).toMatch(
    /^error: .*the proxy refused[^]*HTTPS_PROXY/,
  );
  expect(refused.stdout).not.toContain('cret@');
}

test('every request goes through the proxy, unless its host is exempt', () =>
  behindProxy(process.execPath));

const NODE_24 = process.env.AI_AUDIT_NODE24;
describeWith('Node 24 in AI_AUDIT_NODE24', NODE_24)('on Node 24', () => {
  test('too', () => behindProxy(NODE_24!));
});
