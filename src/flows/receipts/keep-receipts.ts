import type { Network, Sigstore } from '../../checks/engine/ports.js';
import { sleep } from '../../core/async.js';
import { Outage } from '../../core/errors.js';
import { extendReport, reportOf, type Report } from '../../core/results.js';
import { recordOf } from '../../manifest/layout.js';
import type { RuleSource } from '../policy/load-policy.js';
import type { ArticlePlaces, Calendars, Checkout } from '../ports.js';
import { failedStep } from '../publication/run-results.js';
import type { Shard } from '../publication/shard.js';
import type { SenderLookup } from '../records/senders.js';
import { ServedWatch, type ServedSite } from '../served/watch.js';
import { takeCensus, type Census } from './census.js';
import type { Delivery, Staged } from './delivery.js';
import { staleHome } from './home.js';
import type { Merges } from './merges.js';
import type { AnchorSetting } from './plan.js';
import { openProvenance } from './provenance.js';
import { readPush } from './push.js';
import type { Signatures } from './signing.js';
import { survey } from './survey.js';
import { UpkeepBatch } from './upkeep.js';
import { wouldSign } from './would-sign.js';

// The one place that sees a whole run. Each step below it is handed only what it uses.

export interface Branch {
  checkout: Checkout;
  name: string;
  /** As `owner/name`. */
  repository: string;
  isDefault: boolean;
  source: RuleSource;
}

export interface Settings {
  /** `receipt` looks at what needs the bot, `reverify` at everything. */
  mode: 'receipt' | 'reverify';
  shard?: Shard;
  anchor: AnchorSetting;
  seed?: Uint8Array;
  /** Where the branch was before the push that started this run. */
  pushedFrom?: string;
  now: Date;
}

export interface Services {
  network: Network;
  sigstore: Sigstore;
  merges: Merges;
  senders: SenderLookup;
  delivery: Delivery;
  /** Absent when nothing will be written. */
  calendars?: Calendars;
  /** Absent when this run signs nothing. */
  signatures?: Signatures;
  /** Where the scheduled run compares what is served. */
  served?: ServedSite;
}

const MAX_ATTEMPTS = 8;
const EVERY_FILE: ArticlePlaces = { contentDir: '.', candidatesFor: (path) => [recordOf(path)] };

function surveyorFor(branch: Branch, settings: Settings, services: Services) {
  const { checkout, source } = branch;
  const { repository, remote } = checkout;
  const { mode, shard, anchor, seed, pushedFrom, now } = settings;
  const { network, sigstore, merges, senders, calendars, served } = services;
  const proofs = new Map<string, Uint8Array>();

  return async (census: Census, proposed: Staged['proposed']) => {
    const { commit, layout, policy } = census;
    const { publisherKeys } = policy;
    const history = checkout.historyOf(branch.name, commit, layout);
    const wholeHistory = checkout.historyOf(branch.name, commit, EVERY_FILE);
    const push =
      mode === 'receipt' && pushedFrom && (await remote.fetchCommit(pushedFrom))
        ? await readPush({ repository, merges, source }, pushedFrom, census)
        : undefined;
    const stale = branch.isDefault
      ? staleHome(policy, { repository: branch.repository, branch: branch.name }, source.configPath)
      : undefined;
    const signatures = stale ? undefined : services.signatures;
    const tip = { ...census, network, sigstore };
    const repositoryName = branch.repository;
    const recorder =
      policy.manifests === 'bot'
        ? (await import('../records/recorder.js')).openRecorder(
            { repository, remote, history, wholeHistory, merges, senders, source, repositoryName },
            tip,
          )
        : undefined;
    const { report, consignment } = await survey(
      repository,
      tip,
      {
        isThorough: (path) => mode === 'reverify' || Boolean(proposed?.has(path)),
        reviewsWaivers: mode === 'reverify',
        touched: push?.touched,
        wasSettled: push?.wasSettled,
        anchor,
        shard,
      },
      {
        upgradeProofs:
          calendars &&
          (async (files) =>
            (await import('./anchoring.js')).upgradeProofs(files, calendars, network.bitcoin)),
        provenance: openProvenance(
          { repository, repositoryName, history, merges, policy },
          { isSuspect: push?.isSuspect, wouldSign: wouldSign(signatures, seed, publisherKeys) },
        ),
        recorder,
        watch: served && new ServedWatch(served, layout, repository.tree(commit), history, now),
        batch: new UpkeepBatch(
          { anchor, seed, publisherKeys, proofs },
          { calendars, signatures, policy },
          { now, commit },
          proposed,
        ),
      },
    );
    return { report: extendReport(report, { checks: stale && [stale] }), consignment };
  };
}

/**
 * Works from the tip of the branch, never from the event, and writes in one commit. So a run that
 * is missed, killed or overtaken loses nothing that the next cannot make up.
 */
export async function keepReceipts(
  branch: Branch,
  settings: Settings,
  services: Services,
): Promise<Report> {
  const { repository, remote } = branch.checkout;
  const { mode, shard, seed } = settings;
  const surveyAt = surveyorFor(branch, settings, services);
  const censusAt = (commit: string) => takeCensus(repository, commit, branch.source, seed);
  // Every other shard may win the race once.
  const attempts = MAX_ATTEMPTS + (shard?.count ?? 0);
  // The checkout is nearly always the tip, so its manifests are read while the fetch finds that out.
  const checkedOut = await repository.resolve('HEAD');
  const early = checkedOut === undefined ? undefined : censusAt(checkedOut);
  early?.catch(() => undefined);
  let report = reportOf({});
  try {
    for (let attempt = 1; attempt <= attempts; attempt++) {
      // With its parent, which is where most pushes start, and all the history that most receipts need.
      const tip = await remote.fetchBranch(branch.name, mode === 'receipt' ? 2 : 1);
      if (!tip) throw new Outage(`the branch ${branch.name} no longer exists`);
      const census = await ((tip === checkedOut ? early : undefined) ?? censusAt(tip));
      if ('status' in census) return reportOf({ checks: [census] });
      const staged = await services.delivery(tip, census.layout);
      const found = await surveyAt(census, staged.proposed);
      report = found.report;
      const notes = await staged.deliver(found.consignment);
      if (notes) return extendReport(report, { notes });
      await sleep(Math.random() * 100 * attempt);
    }
    throw new Outage(
      `${branch.name} moved on each of ${attempts} attempts, so nothing was written`,
      'The next run makes it up.',
    );
  } catch (error) {
    return extendReport(report, { checks: [failedStep('receipts_written', error)] });
  }
}
