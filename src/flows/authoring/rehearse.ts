import type { Policy } from '../../checks/engine/policy.js';
import { verifyArticle } from '../../checks/engine/verify-article.js';
import { withFiles, type Folder } from '../../core/folder.js';
import type { CheckResult } from '../../core/results.js';
import { MANIFEST_NAME } from '../../manifest/layout.js';

/** What `verify --offline` would fail once `manifest` is in the folder. `require` is left out, since signing comes later. */
export async function failuresWith(
  manifest: Uint8Array,
  files: Folder,
  policy: Policy,
): Promise<CheckResult[]> {
  const { report } = await verifyArticle({
    path: '.',
    policy: { ...policy, require: [] },
    files: withFiles(files, new Map([[MANIFEST_NAME, manifest]])),
  });
  return report.checks.filter(({ status }) => status === 'fail');
}
