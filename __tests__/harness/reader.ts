import { posix } from 'node:path';
import { jest } from '@jest/globals';
import { stringify } from 'yaml';
import { blobFolder, notServed, servedFolder } from '../../src/adapters/browser/folders.js';
import { openRawFiles } from '../../src/adapters/browser/raw-files.js';
import { verifyInNode } from '../../src/adapters/sigstore/verify-in-node.js';
import { Outage } from '../../src/core/errors.js';
import { parseTrustedRoot } from '../../src/evidence/sigstore/trusted-root.js';
import { readArticle } from '../../src/flows/reader/read-article.js';
import { indexRowOf, policyOfSite, rulesForSite } from '../../src/flows/reader/site-data.js';
import { markUnshown, withhold } from '../../src/flows/reader/site-article.js';
import { surveyAlone } from '../../src/flows/reader/survey-alone.js';
import { json, SKILL_TEXT } from './articles.js';
import { blockHash } from './bitcoin.js';
import { REPOSITORY } from './github-api.js';
import { publicationInMemory } from './in-memory.js';
import type { Files } from './scratch.js';
import { CONFIG } from './world.js';

// A site is built, served and read here by the product's own code, with no browser and no socket.

/** In place of a file or an answer: it is out of reach. */
export const DOWN = Symbol('down');

/** The world outside the site, at the build or when the page is read. */
export interface Outside {
  isPublic?: boolean | typeof DOWN;
  commits?: string[] | typeof DOWN;
  /** `null` for a 404. */
  recipe?: string | null | typeof DOWN;
  hasKey?: boolean | typeof DOWN;
  header?: Uint8Array | typeof DOWN;
  trustRoot?: object | typeof DOWN;
  chain?: object;
}

export interface Scene {
  /** The publication. Its first article is the one that is read. */
  files: Files;
  config?: object;
  atBuild?: Outside;
  /** What has changed since. */
  now?: Outside;
  /** What the host serves in place of the article's files. */
  served?: Record<string, Files[string] | typeof DOWN>;
  /** The page that a generator built. `null` for a 404. */
  page?: string | null | typeof DOWN;
  withheld?: string[];
  /** The build found text in the source that the page lacks. */
  hasUnshown?: boolean;
  /** The article is served from another host, where it may be revised. */
  isElsewhere?: boolean;
  /** A folder that is dropped on the index, in place of a visit. */
  dropped?: Files;
}

const answer = async <T>(value: T | typeof DOWN): Promise<T> => {
  if (value === DOWN) throw new Outage('it is down');
  return value;
};

function worldOf(outside: Outside) {
  const { isPublic = true, commits, recipe = SKILL_TEXT, hasKey = true } = outside;
  const { header = DOWN, trustRoot = DOWN, chain } = outside;
  const readFile = async () => ((await answer(recipe)) ? Buffer.from(recipe as string) : undefined);
  return {
    network: {
      skills: {
        isPublic: () => answer(isPublic),
        findCommits: (_repo, prefix) => answer(commits ?? [prefix]),
        readFile,
      },
      keys: { findKey: async () => ((await answer(hasKey)) ? 'their SSH keys' : undefined) },
      bitcoin: {
        blockAt: async () => ({ hash: blockHash(await answer(header)), header: header as Buffer }),
      },
      chain,
    },
    sigstore: {
      home: async (home) => home,
      trustedRoot: async () => parseTrustedRoot(Buffer.from(json(await answer(trustRoot)))),
      verify: async (bundle, root) => verifyInNode(bundle, root),
    },
  };
}

/** What is left of that world to a browser, which has no git and no chain. */
function browserOf(outside: Outside, home) {
  const { network, sigstore } = worldOf(outside);
  const http = async () => {
    const body = outside.isPublic === false ? undefined : await network.skills.readFile();
    return { status: body ? 200 : 404, body };
  };
  return {
    network: { ...network, chain: undefined, skills: openRawFiles(http as never, []) },
    sigstore: { ...sigstore, home: async () => home },
  };
}

/** Builds the site, and checks the article as the readers' page does. */
export async function visit(scene: Scene) {
  const files = {
    ...scene.files,
    [CONFIG]: stringify({ repository: `${REPOSITORY}@main`, ...scene.config }),
  };
  const publication = { ...(await publicationInMemory(files)), ...worldOf(scene.atBuild ?? {}) };
  const { articles } = await surveyAlone(publication as never, () => undefined);
  const [article] = articles;
  withhold(
    article,
    article.listed.filter(([entry]) => scene.withheld?.includes(entry)),
  );
  if (scene.hasUnshown) markUnshown(article);
  if (scene.page !== undefined) article.record!.pages = ['../a.html'];
  // Through JSON, as they reach a browser.
  const { settings, record, index } = JSON.parse(
    JSON.stringify({
      settings: { builtAt: '2026-06-01T00:00:00Z', ...rulesForSite(publication.policy) },
      record: article.record,
      index: articles.map(indexRowOf),
    }),
  );

  const download = async (path: string) => {
    const from = article.files.get(posix.join(record.path, path));
    const built = typeof from === 'string' ? files[from] : from?.text;
    const bytes = await answer(scene.served && path in scene.served ? scene.served[path] : built);
    if (bytes == null) throw notServed(path);
    return new Blob([bytes as Buffer]);
  };
  const fetchPage = async () => {
    if ((await answer(scene.page)) == null) throw notServed('a.html');
    return Buffer.from(scene.page as string);
  };
  const { dropped } = scene;
  const request = dropped
    ? {
        path: 'copy',
        index,
        files: blobFolder(
          Object.keys(dropped).filter((path) => dropped[path] !== null),
          async (path) => new Blob([dropped[path] as Buffer]),
        ),
      }
    : {
        path: record.path,
        files: await servedFolder(download, record, Boolean(scene.isElsewhere)),
        served: { record, isSnapshot: !scene.isElsewhere, fetchPage },
      };
  const reading = await readArticle({
    ...request,
    policy: policyOfSite(settings),
    ...browserOf({ ...scene.atBuild, ...scene.now }, publication.policy.home),
  } as never);
  return { reading, request, settings };
}

/** As much of an element as `h` uses. */
class Element {
  style = {};
  attributes: Record<string, string> = {};
  children: (Element | string)[] = [];
  constructor(readonly tag: string) {}
  setAttribute = (name: string, value: string) => (this.attributes[name] = value);
  replaceChildren = () => (this.children = []);
  append = (child: Element | string) => this.children.push(child);

  all(isWanted: (element: Element) => unknown): Element[] {
    const inner = this.children.flatMap((child) =>
      typeof child === 'string' ? [] : child.all(isWanted),
    );
    return isWanted(this) ? [this, ...inner] : inner;
  }

  /** Our own sentences, a line each. Technical detail and the article's words are left out. */
  get text(): string {
    if (this.attributes.class === 'technical' || /^(pre|blockquote)$/.test(this.tag)) return '';
    const inner = this.children.map((child) => (typeof child === 'string' ? child : child.text));
    return inner.join('') + (/^(p|li|h\d|strong|summary)$/.test(this.tag) ? '\n' : '');
  }
}

function wordsOn(main: Element) {
  const [banner] = main.all(({ attributes }) => attributes['data-verdict']);
  const items = main.all(({ attributes }) => attributes['data-check']);
  return {
    text: main.text,
    standing: banner.all(({ tag }) => tag === 'strong')[0].text.trim(),
    banner: banner.text,
    rows: items.map((item) => ({
      name: item.attributes['data-check'],
      status: item.attributes['data-status'],
      sentence: item.all(({ tag }) => tag === 'p')[0].text.trim(),
    })),
  };
}

export type Words = ReturnType<typeof wordsOn>;

/** The page's own views, as they are for a reader of `language`. */
export async function loadViews(language: 'en' | 'zh') {
  const globals = {
    location: { search: '' },
    navigator: { languages: [language] },
    localStorage: { getItem: () => null },
    isSecureContext: true,
    document: {
      createElement: (tag: string) => new Element(tag),
      querySelector: () => ({ src: 'https://journal.example/assets/app.js' }),
    },
  };
  for (const [name, value] of Object.entries(globals))
    Object.defineProperty(globalThis, name, { value, configurable: true });
  // The language is chosen once, when the views are loaded.
  jest.resetModules();
  const { readingView } = await import('../../src/web/article-view.js');
  const { h } = await import('../../src/web/dom.js');
  const { READERS_RESULTS } = await import('../../src/web/result-words.js');
  return {
    READERS_RESULTS,
    async read({ reading, request, settings }: Awaited<ReturnType<typeof visit>>): Promise<Words> {
      const base = 'served' in request ? new URL('https://journal.example/a/') : undefined;
      const view = await readingView(reading, request, settings, base);
      return wordsOn(h('main', {}, view) as never);
    },
  };
}
