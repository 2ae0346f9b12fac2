import { readRows } from '../../src/adapters/logs/rows.js';
import { overlapWith } from '../../src/evidence/overlap.js';
import { credit } from '../../src/flows/making/credit.js';
import { Gatherer } from '../../src/flows/making/gather.js';
import { Origins } from '../../src/flows/making/origins.js';
import { Wording } from '../../src/flows/making/wording.js';
import { withMarkupBlanked } from '../../src/flows/making/words.js';
import { scratch } from '../harness/scratch.js';

/** What the files of one conversation did to `/w/a.md`. `share` is in whole percent. */
export async function readingOf(files: unknown[], article: string) {
  const folder = scratch(Object.fromEntries(files.map((file, n) => [`${n}`, String(file)])));
  const wording = new Wording(article);
  const placeOf = (path) => (path === '/w/a.md' ? { root: '', isHere: true } : undefined);
  const gatherer = new Gatherer({ wording, placeOf });
  for (const n of files.keys()) await readRows(`${folder}/${n}`, gatherer.startFile());
  const found = gatherer.finish().writes;
  const origins = new Origins(wording, found);
  for (const n of files.keys()) await readRows(`${folder}/${n}`, origins.startFile(), 'text');
  const { writes } = credit(wording, found, origins.finish());
  const overlap = overlapWith(withMarkupBlanked(article));
  for (const text of writes.flatMap(({ texts }) => texts)) overlap?.add(withMarkupBlanked(text));
  return {
    share: Math.round((overlap?.share() ?? 0) * 100),
    drafts: writes.flatMap(({ drafts = [] }) => drafts),
  };
}
