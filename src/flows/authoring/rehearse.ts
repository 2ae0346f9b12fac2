import type { Policy } from '../../checks/engine/policy.js';
import type { Neighbours } from '../../checks/engine/subject.js';
import { verifyArticle } from '../../checks/engine/verify-article.js';
import { withFiles, type Folder } from '../../core/folder.js';
import type { CheckResult } from '../../core/results.js';
import { MANIFEST_NAME } from '../../manifest/layout.js';
import type { Layout } from '../layouts/layout.js';
import { placementIn } from '../publication/verify-publication.js';

/** An article that its author is working on. */
export interface Workpiece {
  files: Folder;
  policy: Policy;
  /** Absent outside a publication. `folder` is from its root. */
  place?: { layout: Layout; folder: string };
}

const NO_NEIGHBOURS: Neighbours = { withId: () => [], withContent: () => [], withAsset: () => [] };

/** What `verify --offline` would say once `manifest` is in the folder. `require` is left out, since signing comes later. */
export async function rehearse(
  manifest: Uint8Array,
  { files, policy, place }: Workpiece,
): Promise<CheckResult[]> {
  const { report } = await verifyArticle({
    path: place?.folder ?? '.',
    policy: { ...policy, require: [] },
    files: withFiles(files, new Map([[MANIFEST_NAME, manifest]])),
    placement: place && placementIn(place.layout, () => Promise.resolve(NO_NEIGHBOURS)),
  });
  return report.checks;
}
