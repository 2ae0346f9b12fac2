import { canonicalHash, omit } from '../core/canonical.js';
import type { CheckResult } from '../core/results.js';
import { timestampOf } from '../core/time.js';
import { clip } from '../core/words.js';
import { VERSION } from '../core/version.js';
import { SPEC_CHECKS, type Manifest, type VerifierBlock } from './types.js';

export const warningsOf = (checks: readonly CheckResult[]): string[] =>
  checks
    .filter(({ status }) => status === 'warn')
    .map(({ name, message }) => `${name}: ${message}`);

/** The receipt for a green run. It lists what passed, and so nothing that went unchecked. */
export function verifierBlockOf(checks: readonly CheckResult[], now: Date): VerifierBlock {
  return {
    verified_at: timestampOf(now),
    verifier_version: VERSION,
    checks_passed: SPEC_CHECKS.filter((name) =>
      checks.some((check) => check.name === name && check.status === 'pass'),
    ),
    checks_warned: warningsOf(checks).map((warning) => clip(warning, 500)),
  };
}

/** Identifies a manifest with its receipt, apart from the anchor, which may be added later. */
export function receiptedHash(manifest: Manifest): string {
  const verifier = manifest.verifier && omit(manifest.verifier, 'timestamp_anchor');
  return canonicalHash({ ...manifest, verifier });
}
