import type { Policy } from '../../checks/engine/policy.js';
import { verifyArticle } from '../../checks/engine/verify-article.js';
import type { Folder } from '../../core/folder.js';
import { sha256Hex } from '../../core/hash.js';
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
    files: {
      entries: new Map([...files.entries, [MANIFEST_NAME, 'file']]),
      digest: async (path) =>
        path === MANIFEST_NAME
          ? { sha256: sha256Hex(manifest), size: manifest.length }
          : files.digest(path),
      async scan(path, limit, onChunk) {
        if (path === MANIFEST_NAME) onChunk(manifest);
        else await files.scan(path, limit, onChunk);
      },
    },
  });
  return report.checks.filter(({ status }) => status === 'fail');
}
