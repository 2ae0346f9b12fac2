import { readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { once } from '../../core/async.js';
import { Outage } from '../../core/errors.js';
import { describeLimit, SIZE_LIMITS, SKILL_HISTORY_SECONDS } from '../../core/limits.js';
import { makeScratch } from '../disk/scratch.js';
import { withProxiesForGit } from '../http/proxy.js';
import { Git, localGit, PLAIN_GIT, splitOnNul, type GitConfig, type GitResult } from './process.js';

/** An allow-list: whatever else the environment holds may be a credential, or lead to one. */
const INHERITED =
  /^(PATH|PATHEXT|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|DEVELOPER_DIR|TMP|TEMP|TMPDIR|(HTTPS?|ALL|NO)_PROXY|SSL_CERT_(FILE|DIR)|CURL_CA_BUNDLE|GIT_SSL_CA(INFO|PATH)|GIT_PROXY_SSL_CAINFO|GIT_EXEC_PATH)$/i;
const NETWORK_SETTINGS = String.raw`^http\.(.+\.)?(proxy|proxyauthmethod|proxysslcainfo|sslcainfo|sslcapath|sslbackend|schannelcheckrevoke|schannelusesslcainfo)$`;

async function userNetworkSettings(directory: string): Promise<GitConfig> {
  const { stdout } = await localGit(directory).attempt([
    'config',
    '-z',
    '--get-regexp',
    NETWORK_SETTINGS,
  ]);
  return splitOnNul(stdout.toString()).map((entry) => {
    const [key = '', ...value] = entry.split('\n');
    return [key, value.join('\n')];
  });
}

async function sizeOfPacks(directory: string): Promise<number> {
  const packs = join(directory, 'objects', 'pack');
  const names = await readdir(packs).catch(() => []);
  const sizes = names.map((name) =>
    stat(join(packs, name)).then(
      ({ size }) => size,
      () => 0,
    ),
  );
  return (await Promise.all(sizes)).reduce((total, size) => total + size, 0);
}

/** A limit was hit, so trying again would only hit it again. */
export class TransferStopped extends Outage {}

/** Runs a download into `directory`, and stops it at the limits for a skill history. */
export async function boundedTransfer(
  git: Git,
  args: string[],
  directory: string,
  input?: string,
): Promise<GitResult> {
  const controller = new AbortController();
  const stop = (limit: string): void => {
    controller.abort(
      new TransferStopped(
        `the download is past ${limit}`,
        'Publish the skill in a smaller repository of its own.',
      ),
    );
  };
  const watchSize = async (): Promise<void> => {
    if ((await sizeOfPacks(directory)) > SIZE_LIMITS.skillHistory.bytes)
      stop(describeLimit(SIZE_LIMITS.skillHistory));
  };
  const deadline = setTimeout(
    stop,
    SKILL_HISTORY_SECONDS * 1000,
    `the ${SKILL_HISTORY_SECONDS} s limit for a skill history`,
  );
  const watch = setInterval(() => void watchSize(), 100);
  try {
    const result = await git.attempt(args, { signal: controller.signal, input });
    await watchSize();
    controller.signal.throwIfAborted();
    return result;
  } finally {
    clearTimeout(deadline);
    clearInterval(watch);
  }
}

export interface AnonymousGit {
  /** Git in an empty scratch folder, knowing the machine's proxy and CAs and nothing else about it. */
  git(): Promise<Git>;
  close(): Promise<void>;
}

export function openAnonymousGit(stallSeconds: number): AnonymousGit {
  let scratch: ReturnType<typeof makeScratch> | undefined;
  return {
    git: once(async () => {
      const home = (scratch = makeScratch()).path;
      const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
      // An empty home has no .netrc and no .gitconfig, and so no helper, header or URL rewrite.
      const isolation = {
        HOME: home,
        USERPROFILE: home,
        GIT_CONFIG_NOSYSTEM: '1',
        GIT_CEILING_DIRECTORIES: dirname(home),
        TMPDIR: home,
      };
      return new Git(
        home,
        withProxiesForGit({ ...Object.fromEntries(inherited), ...PLAIN_GIT, ...isolation }),
      ).with([
        ...(await userNetworkSettings(home)),
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', String(Math.ceil(stallSeconds))],
        // Apple's git names the keychain in a config file of its own.
        ['credential.helper', ''],
        ['core.longpaths', 'true'],
        ['protocol.ext.allow', 'never'],
        ['protocol.ssh.allow', 'never'],
        ['fetch.unpackLimit', '1'],
        ['fetch.negotiationAlgorithm', 'noop'],
      ]);
    }),
    close() {
      scratch?.remove();
      return Promise.resolve();
    },
  };
}
