import type { Network } from '../../checks/ports.js';
import type { Rival, Submitter } from '../../checks/subject.js';
import { withFiles, type Folder } from '../../core/folder.js';
import { joinPath } from '../../core/paths.js';
import { reportOf, type CheckResult, type Report } from '../../core/results.js';
import { count } from '../../core/words.js';
import { hasLedger } from '../../evidence/ledger/location.js';
import { manifestPathOf } from '../../manifest/layout.js';
import { readClaims } from '../catalogue.js';
import { loadPolicy, type Layout } from '../load-policy.js';
import type { Calendars, FileWrites, History, Repository } from '../ports.js';
import { failedStep, guardContentDir } from '../run-results.js';
import { foldersOfShard, type Shard } from '../shard.js';
import { strayFindings, verifyFolders, type CheckedArticle } from '../verify-publication.js';
import {
  hashToAnchor,
  hasProofOf,
  planUpkeep,
  wantsAnchor,
  type Deed,
  type PlanSettings,
} from './plan.js';
import { provenanceOf } from './provenance.js';

export interface SurveyRequest extends PlanSettings {
  /** `receipt` looks at what needs the bot, `reverify` at everything. */
  mode: 'receipt' | 'reverify';
  repository: Repository;
  layout: Layout;
  network: Network;
  /** Absent when nothing will be written. */
  calendars?: Calendars;
  shard?: Shard;
  authorOf: (commit: string) => Promise<Submitter>;
  /** Manifest hash → proof. It outlives an attempt, so that a lost race does not stamp again. */
  proofs: Map<string, Uint8Array>;
}

export interface Survey {
  report: Report;
  files: FileWrites;
  deeds: Map<Deed, number>;
}

async function stampNewHashes(
  articles: CheckedArticle[],
  request: SurveyRequest,
): Promise<Partial<Report>> {
  const { calendars, proofs } = request;
  const hashes: string[] = [];
  for (const article of articles) {
    const hash = hashToAnchor(article, request);
    if (hash && !proofs.has(hash) && !(await hasProofOf(article.files, hash))) hashes.push(hash);
  }
  if (!calendars || hashes.length === 0) return {};

  const { stampTogether } = await import('./anchoring.js');
  const stamping = await stampTogether(hashes, calendars);
  for (const [hash, proof] of stamping.proofs) proofs.set(hash, proof);
  if (stamping.proofs.size > 0)
    return { notes: stamping.refusals.map((refusal) => `A calendar was left out: ${refusal}.`) };
  const message = `no calendar took the timestamp for ${count(hashes.length, 'article')}: ${stamping.refusals.join('; ')}`;
  return {
    checks: [
      {
        name: 'anchors_submitted',
        status: 'warn',
        message,
        hint: 'Receipts land without it, and a later run adds the anchor.',
      },
    ],
  };
}

/** Verifies the articles at `commit`, and works out what the bot should write there. */
export async function survey(
  request: SurveyRequest,
  commit: string,
  history: History,
  touched: ReadonlySet<string>,
): Promise<Survey> {
  const { mode, repository, layout, network, calendars, shard } = request;
  const { contentDir } = layout;
  const tree = repository.tree(commit, [contentDir]);
  const result: Omit<Survey, 'report'> = { files: new Map(), deeds: new Map() };
  const record = (folder: string, files: FileWrites, deeds: Deed[]): void => {
    for (const [path, bytes] of files) result.files.set(joinPath(folder, path), bytes);
    for (const deed of deeds) result.deeds.set(deed, (result.deeds.get(deed) ?? 0) + 1);
  };

  let policy;
  try {
    policy = await loadPolicy(tree, layout);
  } catch (error) {
    return {
      ...result,
      report: reportOf({ checks: [failedStep('config_valid', error, layout.configPath)] }),
    };
  }
  const outline = await tree.outline(contentDir);
  const claims = await readClaims(tree, outline.folders);
  const needsBot = ({ path, receipted, anchored, category }: Rival): boolean =>
    !receipted || touched.has(path) || (!anchored && wantsAnchor(request.anchor, category));
  const due = new Map(
    claims
      .filter((article) => mode === 'reverify' || needsBot(article))
      .map((article) => [article.path, article]),
  );

  // Proofs are upgraded before the checks, so that the report already gives the block.
  const withUpgradedProofs = async (path: string, stored: Folder): Promise<Folder> => {
    if (mode !== 'reverify' || !calendars || !due.get(path)?.anchored) return stored;
    const { upgradeProofs } = await import('./anchoring.js');
    const upgraded = await upgradeProofs(stored, calendars, network.bitcoin);
    record(
      path,
      upgraded,
      [...upgraded].map(() => 'proof upgrade'),
    );
    return withFiles(stored, upgraded);
  };

  const candidates: CheckedArticle[] = [];
  const articles = await verifyFolders(
    { tree, contentDir, policy, network },
    foldersOfShard(claims, shard).filter((path) => due.has(path)),
    () => Promise.resolve({ folders: outline.folders, claims }),
    {
      async circumstances(path, stored) {
        const files = await withUpgradedProofs(path, stored);
        return {
          files,
          ...provenanceOf(
            { path, files, receipted: due.get(path)?.receipted ?? false },
            history,
            request.authorOf,
          ),
        };
      },
      onArticle(article) {
        const isSettled = article.document?.manifest.verifier && !hashToAnchor(article, request);
        if (!isSettled || (request.seed && (hasLedger(article.files) || mode === 'reverify')))
          candidates.push(article);
      },
    },
  );

  const stamping = await stampNewHashes(candidates, request);
  const checks: CheckResult[] = [...(stamping.checks ?? [])];
  for (const article of candidates) {
    try {
      const { files, deeds } = await planUpkeep(article, request, request.proofs);
      record(article.report.path, files, deeds);
    } catch (error) {
      checks.push(failedStep('receipts_written', error, manifestPathOf(article.report.path)));
    }
  }
  if (outline.folders.length === 0)
    checks.push(...(await guardContentDir(repository, commit, contentDir)));
  const outside = strayFindings(outline, contentDir, shard);
  const notes = [...outside.notes, ...(stamping.notes ?? [])];
  return {
    ...result,
    report: reportOf({ articles: [...articles, ...outside.articles], checks, notes }),
  };
}
