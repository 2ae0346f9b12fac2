import { agreementHashPinned } from './agreement-hash-pinned.js';
import { aicpmValid } from './aicpm-valid.js';
import { anchorValid } from './anchor-valid.js';
import { assetsHashMatch } from './assets-hash-match.js';
import { contentHashMatch } from './content-hash-match.js';
import { contentUnique } from './content-unique.js';
import { filesListed } from './files-listed.js';
import { githubOauthMatch } from './github-oauth-match.js';
import { idUnique } from './id-unique.js';
import { keyRegistered } from './key-registered.js';
import { layoutValid } from './layout-valid.js';
import { ledgerValid } from './ledger-valid.js';
import { licenseValid } from './license-valid.js';
import type { Check } from './outcome.js';
import { ownerMatch } from './owner-match.js';
import { providerReceiptsValid } from './provider-receipts-valid.js';
import { signatureValid } from './signature-valid.js';
import { skillChainValid } from './skill-chain-valid.js';
import { skillCommitExists } from './skill-commit-exists.js';
import { skillMdHashMatch } from './skill-md-hash-match.js';
import { skillRepoPublic } from './skill-repo-public.js';
import { verifierUntouched } from './verifier-untouched.js';
import { walletSigValid } from './wallet-sig-valid.js';

/** In running order. `schema_valid` goes before them all, since it yields the manifest they read. */
export const CHECKS = {
  content_hash_match: contentHashMatch,
  assets_hash_match: assetsHashMatch,
  skill_repo_public: skillRepoPublic,
  skill_commit_exists: skillCommitExists,
  skill_md_hash_match: skillMdHashMatch,
  signature_valid: signatureValid,
  github_oauth_match: githubOauthMatch,
  wallet_sig_valid: walletSigValid,
  agreement_hash_pinned: agreementHashPinned,
  license_valid: licenseValid,

  layout_valid: layoutValid,
  files_listed: filesListed,
  id_unique: idUnique,
  content_unique: contentUnique,
  owner_match: ownerMatch,
  verifier_untouched: verifierUntouched,
  key_registered: keyRegistered,
  anchor_valid: anchorValid,
  aicpm_valid: aicpmValid,
  provider_receipts_valid: providerReceiptsValid,
  skill_chain_valid: skillChainValid,
  ledger_valid: ledgerValid,
} satisfies Record<string, Check>;

export type CheckName = 'schema_valid' | keyof typeof CHECKS;

export const CHECK_NAMES = ['schema_valid', ...Object.keys(CHECKS)] as readonly CheckName[];
