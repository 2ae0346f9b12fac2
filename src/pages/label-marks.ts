/** On each element of ours. The notice has the article's id in it. */
export const LABEL_MARK = 'data-ai-audit';

/** On the notice. The meta tag no longer says how much AI wrote, and is often absent. */
export const USE_MARK = 'data-ai-use';

/** On what `site --into` has put into a built page or a feed, and may therefore replace. */
export const PLACED_MARK = 'data-ai-placed';

/** On the verify page of a post of which neither the source nor the manifest is published. */
export const KEPT_BACK_MARK = 'data-ai-kept-back';
