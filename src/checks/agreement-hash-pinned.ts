import { listSome, quote } from '../core/words.js';
import type { Declaration } from './engine/declaration.js';
import { fail, lacking, pass } from './engine/outcome.js';

const hint =
  'Read the agreement, then run `ai-audit update <folder> --accept-agreement <version>`.';

export const agreementHashPinned: Declaration = {
  name: 'agreement_hash_pinned',
  title: 'Publishing agreement',
  meaning: "The manifest says that a known text of the publication's agreement was accepted.",
  failure: 'The agreement that the manifest names is not one that the publication knows.',
  zh: {
    title: '发布协议',
    meaning: '来源清单称已接受刊物认可的发布协议。',
    failure: '来源清单所注明的协议不是刊物认可的版本。',
  },
  inBrowser: true,
  waivable: true,
  run: ({ manifest: { agreement }, policy }) => {
    const isUnasked = policy.unasked.includes('agreement_hash_pinned');
    if (!agreement) return lacking(isUnasked, 'no publishing agreement is recorded', hint);
    const version = quote(agreement.version);
    const pinned = policy.agreements.get(agreement.version);
    if (!pinned) {
      const known = listSome([...policy.agreements.keys()]);
      return fail(`agreement version ${version} is unknown; the pinned ones are ${known}`, {
        field: ['agreement', 'version'],
        hint,
      });
    }
    if (pinned === agreement.sha256) return pass(`agreement ${version} is the pinned text`);
    return fail(`the accepted text is not agreement ${version}, whose hash is ${pinned}`, {
      field: ['agreement', 'sha256'],
      hint,
    });
  },
};
