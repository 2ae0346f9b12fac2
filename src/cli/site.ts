import { copyFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setImmediate as letSignalsIn } from 'node:timers/promises';
import { rawFileOrigins } from '../adapters/browser/raw-files.js';
import { openDirectory } from '../adapters/disk/directory.js';
import { leavesRoot, locate, posixRelative } from '../adapters/disk/locate.js';
import { replaceDirectory, requireReplaceable } from '../adapters/disk/replace-directory.js';
import { enterpriseServerOf, parseServiceUrl } from '../adapters/network-options.js';
import type { Policy } from '../checks/policy.js';
import { InputError } from '../core/errors.js';
import { timestampOf } from '../core/time.js';
import { surveyForSite, type SiteArticle } from '../flows/reader/build-site.js';
import { rulesForSite, type SiteSettings } from '../flows/reader/site-data.js';
import { networkOptionsOf, withNetwork } from '../library/connect.js';
import type { ConnectOptions } from '../library/options.js';
import { contentDirOf, policyAt } from '../library/workspace.js';
import { withoutCredentials } from '../manifest/mirrors.js';
import { badge, indexPage, verifyPage } from '../report/site-pages.js';
import { tally } from '../report/text.js';
import { say, startProgress } from './terminal.js';

export interface SiteFlags extends ConnectOptions {
  out: string;
  articlesUrl?: string;
  mirror?: string[];
  config?: string;
  contentDir?: string;
}

/** These are published, so no credential may be in them. */
function settingsOf(flags: SiteFlags, policy: Policy): SiteSettings {
  const network = networkOptionsOf({ ...flags, mirrors: flags.mirror });
  const { mirrors, esploraUrl } = network;
  const articlesUrl =
    flags.articlesUrl && parseServiceUrl('--articles-url', flags.articlesUrl).replace(/\/*$/, '/');
  return {
    builtAt: timestampOf(new Date()),
    articlesUrl: articlesUrl && withoutCredentials(articlesUrl),
    esploraUrl: withoutCredentials(esploraUrl),
    accountsUrl: enterpriseServerOf(network),
    // The browser asks only the forges' raw-file hosts, so other mirrors are none of its business.
    mirrors: mirrors.filter(
      (mirror) =>
        mirror.to === withoutCredentials(mirror.to) &&
        String(rawFileOrigins([mirror])) !== String(rawFileOrigins([])),
    ),
    ...rulesForSite(policy),
  };
}

async function writeSite(
  draft: string,
  root: string,
  articles: SiteArticle[],
  settings: SiteSettings,
): Promise<void> {
  const place = (path: string): string => {
    mkdirSync(dirname(join(draft, path)), { recursive: true });
    return join(draft, path);
  };
  const services = [settings.esploraUrl, settings.articlesUrl ?? []]
    .flat()
    .map((url) => new URL(url).origin);
  const origins = [...services, ...rawFileOrigins(settings.mirrors)];

  writeFileSync(place('.nojekyll'), '');
  writeFileSync(place('index.html'), indexPage(origins));
  writeFileSync(place('site.json'), JSON.stringify(settings));
  writeFileSync(place('articles.json'), JSON.stringify(articles.map(({ entry }) => entry)));
  for (const { entry, record, files } of articles) {
    await letSignalsIn();
    for (const [from, to] of settings.articlesUrl ? [] : files)
      copyFileSync(join(root, from), place(to));
    if (!record) continue;
    writeFileSync(
      place(`verify/${record.id}/index.html`),
      verifyPage(entry.title, record, origins),
    );
    writeFileSync(place(`verify/${record.id}/badge.svg`), badge(entry.verdict, settings.builtAt));
  }
}

export async function buildSite(path: string, flags: SiteFlags, webAssets: string) {
  const target = locate(path, contentDirOf(flags.contentDir));
  if (target.kind !== 'publication' || target.scope !== undefined) {
    throw new InputError(
      `${path} is not a whole publication`,
      'Name the repository, or its content folder.',
    );
  }
  const { root, contentDir } = target;
  const [content, out] = [join(root, contentDir), resolve(flags.out)];
  if (!leavesRoot(posixRelative(content, out)) || !leavesRoot(posixRelative(out, content))) {
    throw new InputError(
      `--out ${flags.out} overlaps the content folder`,
      'Write the site somewhere else, such as _site.',
    );
  }
  requireReplaceable(flags.out);
  const policy = await policyAt(target, flags.config);
  const settings = settingsOf(flags, policy);

  const progress = startProgress();
  const { report, articles } = await withNetwork({ ...flags, mirrors: flags.mirror }, (network) =>
    surveyForSite({ tree: openDirectory(root), contentDir, policy, network }, progress.advance),
  ).finally(progress.stop);
  await replaceDirectory(flags.out, async (draft) => {
    cpSync(webAssets, join(draft, 'assets'), { recursive: true });
    await writeSite(draft, root, articles, settings);
  });
  return { report, articles, policy };
}

/** A failing article does not fail the build: showing it in red is the site's job. */
export const siteCommand =
  (webAssets: string) =>
  async (path: string | undefined, flags: SiteFlags): Promise<number> => {
    const { report } = await buildSite(path ?? '.', flags, webAssets);
    say(`Wrote the site to ${flags.out} (${tally(report)}).`);
    return 0;
  };
