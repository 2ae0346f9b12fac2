import type { PublishedArticle } from '../../checks/engine/subject.js';
import type { FolderState } from '../layouts/layout.js';
import { indexBy } from '../publication/catalogue.js';

/**
 * Which published article each folder continues. An id that leaves one folder and turns up in
 * another is that article, moved, and whatever then takes its place is new.
 */
export function pairArticles(
  states: readonly FolderState[],
): Map<string, { before?: PublishedArticle; displaced?: PublishedArticle }> {
  const changingHands = states.filter(
    ({ before, after }) => before?.claims.id !== after?.claims.id,
  );
  const leaving = indexBy(changingHands, ({ before }) => [before?.claims.id]);
  const sources = new Map<FolderState, PublishedArticle | undefined>();
  for (const state of changingHands) {
    const id = state.after?.claims.id;
    if (id !== undefined) sources.set(state, leaving.get(id)?.shift()?.before);
  }
  const moved = new Set(sources.values());
  return new Map(
    states.map((state) => {
      const [source, occupant] = [
        sources.get(state),
        moved.has(state.before) ? undefined : state.before,
      ];
      return [state.path, source ? { before: source, displaced: occupant } : { before: occupant }];
    }),
  );
}
