import { homeFolder } from '../../adapters/logs/places.js';
import { InputError } from '../../core/errors.js';
import { quote } from '../../core/words.js';
import { NEXT_TO_NONE } from '../../evidence/coverage.js';
import { percent } from '../../evidence/percent.js';
import { modelsOf, type Write } from '../../evidence/transcript/extract.js';
import { shareWritten } from '../../evidence/transcript/share.js';
import type { Inventory } from '../../flows/authoring/inventory.js';
import { credit } from '../../flows/making/credit.js';
import { objectionTo } from '../../flows/making/drafts.js';
import { inOrder, type Found } from '../../flows/making/gather.js';
import type { Loaded } from '../../flows/making/log.js';
import { mainOf, recipesBehind } from '../../flows/making/recipe-text.js';
import { cover, type Wording } from '../../flows/making/wording.js';
import { EXTRACT_NAME } from '../../manifest/layout.js';
import type { Manifest, Skill } from '../../manifest/types.js';
import type { AuthoringFlags } from '../authoring.js';
import type { Draft } from '../draft.js';
import { say, warn } from '../terminal.js';
import { extractIn, wordingOf, type FreshExtract } from './extract.js';
import { findingsIn, provenanceIn, quarryOf, refuseWholeLogs } from './logs.js';
import { recipeLoaded, recipeNamed, type Recipe } from './recipe.js';

/** What the logs say of how an article was made. */
export interface LogAccount {
  generation: Manifest['generation'];
  /** The skill that the log leads to by itself. */
  recipeLoaded(flags: AuthoringFlags): Promise<Recipe | undefined>;
  /** The one that the flags name, which is `found` where they say no more than that. */
  recipeNamed(flags: AuthoringFlags & { skill: string }, found?: Recipe): Promise<Recipe>;
  /** `loaded` is where the log shows the text of `skill`. */
  extractFor(skill: Skill, loaded?: Loaded): FreshExtract;
}

/** Those of `earlier` that this reading did not find again. One that has no time is known by its text. */
function notAmong(found: readonly Found[], earlier: readonly Write[], wording: Wording): Write[] {
  const undated = found.filter(({ time }) => time === undefined);
  const foundAgain = new Uint8Array(wording.length);
  for (const { spans } of undated) cover(foundAgain, spans);
  const isAgain = ({ file, texts }: Write): boolean =>
    file === undefined
      ? texts.every((text) => cover(foundAgain.slice(), wording.sharedWith(text)) === 0)
      : undated.some((write) => write.file === file);
  return earlier.filter((write) =>
    write.time === undefined ? !isAgain(write) : !found.some(({ time }) => time === write.time),
  );
}

/** The writes of an earlier extract stay, since agents delete their logs after some weeks. */
export async function readLogs(
  logs: readonly string[],
  draft: Draft,
  { content, assets }: Inventory,
  before?: Manifest,
): Promise<LogAccount> {
  await refuseWholeLogs(
    draft.directory,
    assets.map(({ path }) => path),
  );
  const earlier = await extractIn(draft.files);
  const entries = [content, ...assets]
    .map(({ path }) => path)
    .filter((path) => path !== EXTRACT_NAME);
  const wording = await wordingOf(draft.files, content.path);
  const found = await findingsIn(logs, quarryOf(draft, entries, wording), earlier?.writes ?? []);
  const kept = notAmong(found.writes, earlier?.writes ?? [], wording);
  const objection = objectionTo(
    found.writes.flatMap(({ candidates }) => candidates),
    homeFolder(),
  );
  const claimed = found.writes.map((write) => (objection ? { ...write, candidates: [] } : write));
  const own = credit(wording, claimed, await provenanceIn(found.logs, wording, claimed), kept);
  if ([...kept, ...own.writes].every(({ file }) => file !== undefined))
    throw new InputError(
      `in ${found.log} the model only repeats text that it was given, and nothing was written`,
      'Give --transcript the log that first wrote the text. If there is none, leave out --transcript.',
    );
  say(`Read the log ${found.log}.`);
  if (found.elsewhere)
    warn([
      `in that log the text went to ${quote(found.elsewhere)}, which is taken for an earlier name of the article. Of that file, only what the article has is published.`,
    ]);
  if (found.isCut) warn(['its drafts are too long to be published, and are left out.']);

  const writes = inOrder([...kept, ...own.writes]);
  const shareOf = async (some: readonly Write[]): Promise<number> =>
    (await shareWritten(draft.files, content.path, some)) ?? 0;
  // With the given words, the share would be this much more.
  const given = (await shareOf([...writes, { texts: own.givenTexts }])) - (await shareOf(writes));
  if (given >= NEXT_TO_NONE)
    warn([
      `${percent(given)} of the text came to the model in a prompt, a file or a tool's output, and is not counted as its own. If a model wrote that too, give --transcript that log as well.`,
    ]);
  const loads = recipesBehind(own.writes, found.recipes);
  const [main, [first]] = [mainOf(own.writes), own.writes];
  // A small revision does not say how the article was made.
  const isRevision = kept.length > 0 && own.share < 0.5;
  const starts = [
    first?.askedAt,
    loads[0]?.time,
    writes[0]?.time,
    kept[0] && before?.generation.started_at,
  ];
  return {
    generation: {
      model: modelsOf(writes).join(', ') || before?.generation.model,
      ...(!isRevision && { api_request_id: main?.requestId, harness: main?.harness }),
      started_at: starts.filter(Boolean).sort()[0] ?? before?.generation.started_at,
      finished_at: writes.at(-1)?.time ?? before?.generation.finished_at,
    },
    recipeLoaded: (flags) =>
      recipeLoaded(isRevision ? [] : loads, draft.directory, flags, before?.skill),
    async recipeNamed(flags, found) {
      if (found && !flags.skillCommit && !flags.entryFile) return found;
      const entryFile = flags.entryFile ?? found?.skill.entry_file;
      return recipeNamed(flags.skill, loads, { ...flags, entryFile }, before?.skill);
    },
    extractFor({ skill_md_sha256: sha256 }, loaded) {
      const known = earlier?.recipes.filter((recipe) => sha256 && recipe.sha256 === sha256) ?? [];
      const others = loads.length > 0 && !isRevision ? [{}] : (earlier?.recipes ?? []);
      return {
        hasDrafts: !found.isCut && (earlier?.hasDrafts ?? true),
        recipes: known.length > 0 ? known : loaded ? [{ time: loaded.time, sha256 }] : others,
        writes,
        objection,
      };
    },
  };
}
