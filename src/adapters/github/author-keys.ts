import type { KeyDirectory } from '../../checks/engine/ports.js';
import { memoize } from '../../core/async.js';
import { equalBytes } from '../../core/bytes.js';
import { decodePublicKey, decodeSshPublicKey } from '../../core/ed25519.js';
import { ExplainedError, messageOf, Outage, unlessInvalid } from '../../core/errors.js';
import { listAt, parseJson, stringAt } from '../../core/json.js';
import { throughMirrors } from '../../manifest/mirrors.js';
import type { Http } from '../http/client.js';
import {
  apiRequest,
  enterpriseServerOf,
  PUBLIC_GITHUB,
  type NetworkOptions,
} from '../network/options.js';
import type { SkillHosts } from '../skills/repos.js';

const PROFILE_FILE = '.pai/keys.json';

type Keys = (Uint8Array | undefined)[];

export function openKeyDirectory(
  options: NetworkOptions,
  clients: { http: Http; api: Http },
  hosts: SkillHosts,
): KeyDirectory {
  const mirrored = (url: string): string => throughMirrors(url, options.mirrors);

  // A namesake on github.com is another person than the account on the publication's own server.
  const enterprise = enterpriseServerOf(options);
  const server = enterprise ?? PUBLIC_GITHUB.serverUrl;

  async function download(
    http: Http,
    url: string,
    headers?: Record<string, string>,
  ): Promise<Uint8Array | undefined> {
    const { status, body } = await http(url, { headers });
    if (status === 200) return body;
    if (status === 404) return undefined;
    throw new Outage(`${new URL(url).origin} answered ${status}`);
  }

  async function sshKeys(login: string): Promise<Keys> {
    const body = await download(clients.http, mirrored(`${server}/${login}.keys`));
    return new TextDecoder().decode(body).split('\n').map(decodeSshPublicKey);
  }

  async function keysByApi(login: string, kind: 'keys' | 'ssh_signing_keys'): Promise<Keys> {
    const request = apiRequest(options, `users/${login}/${kind}?per_page=100`);
    const body = request && (await download(clients.api, request.url, request.headers));
    const keys = body && unlessInvalid(() => parseJson(body));
    return listAt(keys).map((entry) => decodeSshPublicKey(stringAt(entry, 'key') ?? ''));
  }

  async function profileKeys(repo: string): Promise<Keys> {
    const clone = await hosts.cloneIfThere({
      host: 'github.com',
      path: repo,
      url: `${server}/${repo}`,
    });
    const head = (await clone?.revisionsNamed('HEAD'))?.[0]?.commit;
    const bytes = head && (await clone?.readFile(head, PROFILE_FILE));
    const json = bytes && unlessInvalid(() => parseJson(bytes));
    return [...listAt(json), ...listAt(json, 'keys')].map((key) =>
      decodePublicKey(stringAt(key) ?? ''),
    );
  }

  /** Cheapest first. Each is asked at most once a login, and only if those before it lack the key. */
  const placesOf = memoize(
    (login: string) =>
      Object.entries({
        "the account's SSH keys": () => sshKeys(login),
        "the account's SSH signing keys": () => keysByApi(login, 'ssh_signing_keys'),
        // A server in private mode shows the first list only through its API.
        ...(enterprise && { "the account's keys": () => keysByApi(login, 'keys') }),
        [`${PROFILE_FILE} of ${login}/${login}`]: () => profileKeys(`${login}/${login}`),
        [`${PROFILE_FILE} of ${login}/.pai`]: () => profileKeys(`${login}/.pai`),
      }).map(([name, read]) => ({ name, read: memoize(read) })),
    (login) => login.toLowerCase(),
  );

  return {
    async findKey(login, publicKey) {
      let failure: unknown;
      for (const { name, read } of placesOf(login)) {
        try {
          if ((await read()).some((key) => key && equalBytes(key, publicKey))) return name;
        } catch (error) {
          if (!(error instanceof ExplainedError)) throw error;
          failure ??= error;
        }
      }
      if (failure) throw new Outage(messageOf(failure));
      return undefined;
    },
  };
}
