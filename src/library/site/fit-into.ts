import { realpathSync } from 'node:fs';
import { posixRelative } from '../../adapters/disk/locate.js';
import { count } from '../../core/words.js';
import { surveyBuilt } from '../../flows/built/survey-built.js';
import type { Publication } from '../../flows/publication/verify-publication.js';
import type { Survey } from '../../flows/reader/survey-alone.js';
import { withoutFolder, type BuiltFolder } from './built-folder.js';
import { removeCopiedRecords, replaceCopiedBotFiles } from './copied-records.js';
import { labelFeeds } from './place-feed-labels.js';
import { labelPages } from './place-labels.js';

interface Fitting {
  publication: Publication;
  root: string;
  /** Otherwise the theme places the labels. */
  isLabelling: boolean;
}

/** Makes the readers' site a part of a built one. `write` writes it, with some more JSON files. */
export async function fitInto(
  built: BuiltFolder,
  { publication, root, isLabelling }: Fitting,
  write: (survey: Survey, more: Record<string, unknown>) => Promise<void>,
  onArticle: (total: number) => void,
): Promise<Survey & { labelled: number }> {
  const tree = withoutFolder(
    publication.tree,
    posixRelative(realpathSync(root), realpathSync(built.directory)),
  );
  const survey = await surveyBuilt({ ...publication, tree }, built, onArticle);
  const { placements, notes, warnings } = survey;
  const open = survey.articles.flatMap(({ record }) =>
    record && !record.withheld ? record.id : [],
  );
  const copies = removeCopiedRecords(built, survey.unpublished, new Set(open));
  replaceCopiedBotFiles(built, survey.articles, root);
  if (copies > 0)
    notes.push(`Took out ${count(copies, 'manifest')} that the generator had copied.`);
  const kept = isLabelling ? await labelPages(built, survey, tree) : undefined;
  if (isLabelling) warnings.push(...(await labelFeeds(built, survey)));
  await write(survey, kept?.size ? { 'labels.json': Object.fromEntries(kept) } : {});
  return { ...survey, labelled: placements.size };
}
