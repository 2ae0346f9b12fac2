/** For each format, in a line: what it proves about an article, and what it does not. */
export const EVIDENCE_SCOPES = {
  aicpm_valid:
    'A verified chunk proves that the key holder signed exactly that text; not that it is true, nor that a person wrote the rest.',
  provider_receipts_valid:
    'A valid, bound receipt proves that the provider saw this model produce that response; not which skill or person asked for it, nor anything of text that it lacks.',
  skill_chain_valid:
    'An intact chain proves that its records agree with one another; not who made them, since its signatures are placeholders.',
  ledger_valid:
    'An intact ledger proves that its signer saw these files and this receipt; not that the article is true, nor that no later entry was cut off.',
} as const;
