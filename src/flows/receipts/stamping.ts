import type { Report } from '../../core/results.js';
import { count } from '../../core/words.js';
import type { Calendars } from '../ports.js';

/** Has `hashes` timestamped, and adds their proofs to `proofs`. Resolves to what the report should say of it. */
export async function stamp(
  hashes: readonly string[],
  calendars: Calendars | undefined,
  proofs: Map<string, Uint8Array>,
): Promise<Partial<Report>> {
  if (!calendars || hashes.length === 0) return {};
  const { stampTogether } = await import('./anchoring.js');
  const stamping = await stampTogether(hashes, calendars);
  for (const [hash, proof] of stamping.proofs) proofs.set(hash, proof);
  if (stamping.proofs.size > 0)
    return { notes: stamping.refusals.map((refusal) => `A calendar was left out: ${refusal}.`) };
  return {
    checks: [
      {
        name: 'anchors_submitted',
        status: 'warn',
        message: `no calendar took the timestamp for ${count(hashes.length, 'article')}: ${stamping.refusals.join('; ')}`,
        hint: 'Receipts land without it, and a later run adds the anchor.',
      },
    ],
  };
}
