import { attempt, type Outcome } from '../../checks/engine/outcome.js';
import type { Policy } from '../../checks/engine/policy.js';
import type { Sigstore } from '../../checks/engine/ports.js';
import { hintOf, messageOf, Outage } from '../../core/errors.js';
import { readFile } from '../../core/folder.js';
import { sha256Hex } from '../../core/hash.js';
import { parseJson } from '../../core/json.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import type { CheckResult, Report } from '../../core/results.js';
import { compareText, count } from '../../core/words.js';
import { manifestHash } from '../../manifest/forms.js';
import { attestationPathOf, statementPathOf } from '../../manifest/layout.js';
import type { Attester } from '../ports.js';
import type { CheckedArticle } from '../publication/verify-publication.js';
import type { Upkeep } from './deeds.js';
import { isSound } from './plan.js';

export const SIGNATURES_A_RUN = 50;

/** A statement that has no signature yet. */
export interface Unsigned {
  folder: string;
  /** Where its bundle goes, in that folder. */
  path: string;
  statement: Uint8Array;
  /** It is written in this very commit. */
  isNew: boolean;
  /** What the bot's open pull request has there. */
  proposed?: Uint8Array;
}

/** The statement that `upkeep` writes, or else the article's own, if a sound article still needs it signed. */
export async function unsignedOf(
  article: CheckedArticle,
  upkeep: Upkeep,
): Promise<Unsigned | undefined> {
  const { document, files, report, statusOf } = article;
  if (!document) return undefined;
  const own = statementPathOf(manifestHash(document.manifest));
  const place = { folder: report.path, path: attestationPathOf(own) };
  const written = upkeep.files.get(own);
  if (written) return { ...place, statement: written, isNew: true };
  const signer = report.checks.find(({ name }) => name === 'attestation_valid')?.signer;
  // In the Action, a signer with a caveat is this repository under its former name.
  const isDue =
    statusOf('attestation_valid') === 'skip' ||
    (statusOf('attestation_valid') === 'warn' && signer);
  if (!isDue || !document.manifest.verifier || !files.entries.has(own) || !isSound(article))
    return undefined;
  return { ...place, statement: await readFile(files, own, SIZE_LIMITS.evidence), isNew: false };
}

/** Signs for one run. It outlives an attempt, so that a lost race neither signs the same bytes twice nor renews the bound. */
export class Signatures {
  private readonly made = new Map<string, Uint8Array>();
  private failure?: CheckResult;
  private storing = true;
  private readonly notes: string[] = [];

  constructor(
    private readonly attester: Attester,
    private readonly sigstore: Sigstore,
  ) {}

  /** Hands each bundle to `keep`, and resolves to what the report should say. It never rejects: no receipt waits for Sigstore. */
  async signAll(
    due: readonly Unsigned[],
    policy: Policy,
    keep: (unsigned: Unsigned, bundle: Uint8Array) => void,
  ): Promise<Partial<Report>> {
    let left = 0;
    for (const unsigned of due.toSorted(
      (a, b) => Number(b.isNew) - Number(a.isNew) || compareText(a.folder, b.folder),
    )) {
      let bundle;
      try {
        if (!(await this.attester.isOn())) return {};
        bundle = await this.bundleFor(unsigned, policy);
      } catch (error) {
        this.failure ??= {
          name: 'receipts_signed',
          status: 'warn',
          message: messageOf(error),
          hint: hintOf(error),
        };
      }
      if (bundle) keep(unsigned, bundle);
      else left++;
    }
    const unsigned = `${count(left, 'receipt')} not signed`;
    if (left === 0) return { notes: this.notes };
    if (!this.failure)
      return {
        notes: [
          ...this.notes,
          `${unsigned} yet: a run signs ${SIGNATURES_A_RUN}, and the scheduled run goes on.`,
        ],
      };
    const { message, hint = 'Receipts land without it, and the scheduled run signs them.' } =
      this.failure;
    return {
      notes: this.notes,
      checks: [{ ...this.failure, message: `${unsigned}: ${message}`, hint }],
    };
  }

  private async bundleFor(
    { statement, proposed }: Unsigned,
    policy: Policy,
  ): Promise<Uint8Array | undefined> {
    const { judgeAttestation, readAttestation } =
      await import('../../checks/support/attestation.js');
    const judge = async (bundle: Uint8Array): Promise<Outcome> =>
      attempt(() =>
        judgeAttestation(readAttestation(bundle), parseJson(statement), this.sigstore, policy),
      );
    if (proposed && (await judge(proposed)).status === 'pass') return proposed;
    const key = sha256Hex(statement);
    if (this.made.has(key) || this.failure || this.made.size >= SIGNATURES_A_RUN)
      return this.made.get(key);

    const bundle = await this.attester.sign(statement);
    // One that does not hold would read as drift from then on.
    const outcome = await judge(bundle);
    if (outcome.status !== 'pass')
      throw new Outage(
        `what Sigstore gave was not kept: ${outcome.message}`,
        outcome.status === 'warn' ? outcome.hint : undefined,
      );
    this.made.set(key, bundle);
    await this.store(bundle);
    return bundle;
  }

  private async store(bundle: Uint8Array): Promise<void> {
    try {
      if (this.storing) await this.attester.store(bundle);
    } catch (error) {
      this.storing = false;
      this.notes.push(
        `Signatures are in the repository, and were not stored at GitHub too: ${messageOf(error)}.`,
      );
    }
  }
}
