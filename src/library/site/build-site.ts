import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { rawFileOrigins } from '../../adapters/browser/raw-files.js';
import { isWithin, posixRelative } from '../../adapters/disk/locate.js';
import {
  removeAbandoned,
  replaceDirectory,
  requireReplaceable,
} from '../../adapters/disk/replace-directory.js';
import { inTurnAt } from '../../adapters/disk/turns.js';
import { enterpriseServerOf, parseServiceUrl } from '../../adapters/network/options.js';
import type { Policy } from '../../checks/engine/policy.js';
import { InputError } from '../../core/errors.js';
import { timestampOf } from '../../core/time.js';
import { count } from '../../core/words.js';
import { AUDIT_DIR } from '../../flows/built/addresses.js';
import { reaches } from '../../flows/layouts/mixed/reach.js';
import { rulesForSite, type SiteSettings } from '../../flows/reader/site-data.js';
import { surveyAlone, type Survey } from '../../flows/reader/survey-alone.js';
import { isAttestation, sameLogin } from '../../manifest/layout.js';
import { withoutCredentials } from '../../manifest/mirrors.js';
import { tally } from '../../report/text.js';
import { connected, networkOptionsOf, type Connection } from '../connect.js';
import type { ConnectOptions } from '../options.js';
import { findWholePublication } from '../whole-publication.js';
import { publicationAt } from '../workspace.js';
import { builtAround, builtAt } from './built-folder.js';
import { copyAssets } from './copy-assets.js';
import { writeSite } from './write-site.js';

export interface SiteFlags extends ConnectOptions {
  /** One of these two. */
  out?: string;
  into?: string;
  /** For GitHub's API. */
  token?: string;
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

/** Where the readers' site goes, and the built site that it is a part of, if any. */
async function placesOf(
  { out, into }: SiteFlags,
  { root, contentDir }: { root: string; contentDir: string },
  policy: Policy,
) {
  const content = join(root, contentDir);
  if (into !== undefined) {
    const built = await builtAt(into, root, content);
    const inside = join(into, AUDIT_DIR);
    requireReplaceable(
      inside,
      `The verify pages go there. Give what your site has at /${AUDIT_DIR}/ another address.`,
    );
    return { out: inside, built };
  }
  if (out === undefined)
    throw new InputError(
      'site needs a folder',
      'Give --into DIR, the folder that your generator has built, or --out DIR for a site of its own.',
    );
  const target = resolve(out);
  const isAmongPosts =
    reaches(contentDir, `${posixRelative(root, target)}/`) && isWithin(target, content);
  if (isAmongPosts || isWithin(content, target))
    throw new InputError(
      `--out ${out} overlaps the content folder`,
      'Write the site somewhere else, such as _site.',
    );
  requireReplaceable(out);
  removeAbandoned(out);
  return {
    out,
    built: policy.layout === 'mixed' ? await builtAround(out, root, content) : undefined,
  };
}

/** Only a site that has signatures is worth a refresh of the root, or a question to GitHub. */
async function trustFor(
  { articles }: Survey,
  connection: Connection,
  flags: SiteFlags,
  policy: Policy,
) {
  const isSigned = articles.some(({ record }) => record?.statements.some(isAttestation));
  const { sigstore } = isSigned
    ? connection
    : await connected({ ...flags, offline: true }, (offline) => Promise.resolve(offline));
  const named = (await sigstore.home(policy.home))?.repository;
  const isRenamed = articles.some(
    ({ signedIn }) => signedIn !== undefined && !sameLogin(signedIn, named),
  );
  return {
    home: await sigstore.home(policy.home, isRenamed),
    trustedRoot: await sigstore.trustedRoot(),
  };
}

export interface SiteOutcome extends Survey {
  policy: Policy;
  out: string;
  /** How many pages have a label, after `into`. */
  labelled: number;
}

export const buildSite: typeof build = (path, flags, ...rest) =>
  inTurnAt(flags.into === undefined ? (flags.out ?? path) : join(flags.into, AUDIT_DIR), () =>
    build(path, flags, ...rest),
  );

async function build(
  path: string,
  flags: SiteFlags,
  webAssets: string,
  onArticle: (total: number) => void,
): Promise<SiteOutcome> {
  const { target, policy, warnings } = await findWholePublication(path, flags);
  const { root } = target;
  const { out, built } = await placesOf(flags, target, policy);
  const settings = settingsOf(flags, policy);

  return connected({ ...flags, mirrors: flags.mirror }, async (connection) => {
    const publication = await publicationAt(target, policy, connection);
    const write = async (survey: Survey, more: Record<string, unknown> = {}): Promise<void> => {
      const { home, trustedRoot } = await trustFor(survey, connection, flags, policy);
      await replaceDirectory(out, async (draft) => {
        copyAssets(webAssets, join(draft, 'assets'));
        for (const [name, value] of Object.entries({ 'trusted-root.json': trustedRoot, ...more }))
          writeFileSync(join(draft, name), JSON.stringify(value));
        await writeSite(draft, root, survey, { ...settings, home });
      });
    };
    if (!built) {
      const survey = await surveyAlone(publication, onArticle);
      await write(survey);
      return { ...survey, policy, out, labelled: 0, warnings: [...warnings, ...survey.warnings] };
    }

    const { fitInto } = await import('./fit-into.js');
    const fitted = await fitInto(
      built,
      { publication, root, isLabelling: flags.into !== undefined },
      write,
      onArticle,
    );
    return { ...fitted, policy, out, warnings: [...warnings, ...fitted.warnings] };
  });
}

export const summaryOf = (
  { report, articles, out, labelled }: SiteOutcome,
  { into }: SiteFlags,
): string =>
  into === undefined
    ? `Wrote the site to ${out} (${tally(report)}).`
    : `Labelled ${count(labelled, 'page')}, and wrote ${count(articles.filter(({ record }) => record).length, 'verify page')} to ${out} (${tally(report)}).`;
