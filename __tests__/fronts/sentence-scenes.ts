import { signKeyless } from '../../src/adapters/sigstore/sign.js';
import { ledgerFiles, startArticleRun } from '../../src/evidence/ledger/article-ledger.js';
import {
  article,
  hashOf,
  json,
  keyOf,
  RECEIPT,
  sha256,
  SKILL_TEXT,
  statementFor,
  statementPath,
  type ArticleOptions,
} from '../harness/articles.js';
import { mineHeader, proofInBlock } from '../harness/bitcoin.js';
import { keySet, marked, NOW, PROVIDER } from '../harness/evidence.js';
import { REPOSITORY } from '../harness/github-api.js';
import { jsonl, proseOn } from '../harness/logs.js';
import type { Scene } from '../harness/reader.js';
import { under, type Files } from '../harness/scratch.js';
import { startSigstore, tokenOf, type Sigstore } from '../harness/sigstore.js';

// The articles that the table of sentences is made of.

export const TEXT = proseOn('bridge');
const PASSED = ['skill_repo_public', 'skill_commit_exists', 'github_oauth_match'];

export interface Draft extends ArticleOptions {
  name?: string;
  /** `false` for none. */
  receipt?: object | false;
  /** Goes into the statement. */
  occasion?: object;
}

export type Published = Scene & { own: Files; manifest; folder: string };

/** A journal with one article, which has its receipt. */
export function journal({
  name = 'finance/a',
  receipt,
  occasion,
  ...draft
}: Draft = {}): Published {
  const verifier = { ...RECEIPT, checks_passed: PASSED, ...receipt };
  const options = { page: `<title>A</title><p>${TEXT}`, ...draft };
  const { manifest, own, folder } = article(name, {
    ...options,
    tamper(manifest) {
      draft.tamper?.(manifest);
      if (receipt !== false) manifest.verifier = verifier;
    },
  });
  const pull_request = { number: 1, author: manifest.author.github ?? 'author-a' };
  if (receipt !== false)
    Object.assign(own, statementFor(manifest, verifier, { pull_request, ...occasion }));
  return { own, manifest, folder, files: under(folder, own) };
}

export const adding = (scene: Published, files: Files): Published => ({
  ...scene,
  own: { ...scene.own, ...files },
  files: { ...scene.files, ...under(scene.folder, files) },
});

export const requiring = <Some extends Scene>(check: string, scene: Some): Some => ({
  ...scene,
  config: { ...scene.config, require: [check] },
});

export const POST = `---\ntitle: A\nai: true\n---\n${TEXT}\n`;

/** A blog with one post, which the bot has recorded unless `receipt` is false. */
export function blog({ page = POST, receipt, occasion, skill, edit }: Draft = {}): Published {
  const config = { layout: 'mixed', manifests: 'bot' };
  const record = journal({
    page,
    content: 'a.md',
    receipt,
    skill,
    occasion: { manifest_by: 'bot', ...occasion },
    tamper(manifest) {
      for (const key of ['signature', 'agreement', ...(skill ? [] : ['skill'])])
        delete manifest[key];
      delete manifest.article.license;
      delete manifest.article.assets;
      if (!skill) manifest.schema = 'urn:ai-audit:declaration:v1';
      edit?.(manifest);
    },
  });
  const folder = '.ai-audit/content/posts/a.md';
  const stored = receipt === false ? {} : under(folder, { ...record.own, 'a.md': null });
  return { ...record, folder, config, files: { 'content/posts/a.md': page, ...stored } };
}

/** Its recipe is a file of the blog's own repository. */
export const withOwnRecipe = () =>
  blog({ skill: { repo_url: `https://github.com/${REPOSITORY}` } });

export const PROOF = 'verifier/a.ots';

/** `proofOf` makes the proof from the manifest's hash. The block bears out the usual one. */
export function anchored(
  proofOf: (hash: string) => Files[string] = (hash) => proofInBlock(hash, 9),
) {
  const timestamp_anchor = { kind: 'opentimestamps', ref: PROOF, anchored_at: RECEIPT.verified_at };
  const scene = journal();
  const { manifest } = scene;
  return {
    ...adding(scene, {
      'ai-audit.json': json({ ...manifest, verifier: { ...manifest.verifier, timestamp_anchor } }),
      [PROOF]: proofOf(hashOf(manifest)),
    }),
    atBuild: { header: mineHeader(Buffer.from(hashOf(manifest), 'hex')) },
  };
}

export const pendingProof = (hash: string) =>
  Buffer.concat([
    Buffer.from('\0OpenTimestamps\0\0Proof\0'),
    Buffer.from(`bf89e2e884e892940108${hash}0083dfe30d2ef90c8e1211`, 'hex'),
    Buffer.from('https://a.example'),
  ]);

export const providers = (changes = {}) => ({ providers: { [PROVIDER]: keySet(changes) } });
export const REVOKED = { status: 'revoked', rotated_at: '2026-01-01T00:00:00Z' };

export function withPassages(change = (page: string) => page, draft: Draft = {}) {
  const { script, elements } = marked(['A signed passage.']);
  return {
    ...journal({ page: change(script + elements.join('')), ...draft }),
    config: providers(),
  };
}

export const withAsset = (name: string, value: unknown, more = {}) =>
  journal({ assets: { [name]: typeof value === 'string' ? value : json(value), ...more } });

export function ledgered(scene = journal(), listed: unknown = keyOf('publisher').publicKey) {
  const run = startArticleRun(scene.manifest, { seed: keyOf('publisher').seed, now: NOW });
  return {
    ...adding(scene, Object.fromEntries(ledgerFiles(run, 1))),
    config: { 'publisher-keys': [listed] },
  };
}

export const EXTRACT = 'transcript.extract.jsonl';

export const extractBy = (model: string) =>
  jsonl([
    { type: 'urn:ai-audit:transcript:v1' },
    { type: 'recipe', sha256: sha256(SKILL_TEXT) },
    { type: 'write', model, texts: [TEXT] },
  ]);

export const withLog = (extract = extractBy('model-1')) =>
  journal({
    assets: { [EXTRACT]: extract },
    edit: ({ generation }) =>
      Object.assign(generation, {
        transcript_sha256: sha256(extract),
        transcript_storage: EXTRACT,
      }),
  });

export const labelled = (words: string) =>
  journal({
    page: `<p class="ai-label" data-ai-audit="">${words} <a href="/verify/${journal().manifest.article.id}/">Check</a></p>`,
  });

let sigstore: Promise<Sigstore> | undefined;

export const signaturePathOf = ({ manifest }: Published) =>
  statementPath(manifest).replace('intoto', 'sigstore');

/** With its receipt signed by a workflow that has these `claims`. */
export async function attested(claims = {}, scene = journal()) {
  const { url, root } = await (sigstore ??= startSigstore());
  const bundle = await signKeyless(
    Buffer.from(scene.own[statementPath(scene.manifest)] as string),
    tokenOf(claims),
    { fulcioUrl: url, rekorUrl: url, timeoutSeconds: 20 },
  );
  return { ...adding(scene, { [signaturePathOf(scene)]: bundle }), atBuild: { trustRoot: root } };
}
