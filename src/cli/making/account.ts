import { quote } from '../../core/words.js';
import { NEXT_TO_NONE } from '../../evidence/coverage.js';
import { percent } from '../../evidence/percent.js';
import { modelsOf, type Extract, type Write } from '../../evidence/transcript/extract.js';
import { shareWritten } from '../../evidence/transcript/share.js';
import type { Inventory } from '../../flows/authoring/inventory.js';
import { inOrder } from '../../flows/making/gather.js';
import type { Loaded } from '../../flows/making/log.js';
import { mainOf, recipesBehind } from '../../flows/making/recipe-text.js';
import { Wording } from '../../flows/making/wording.js';
import { EXTRACT_NAME } from '../../manifest/layout.js';
import type { Manifest, Skill } from '../../manifest/types.js';
import type { AuthoringFlags } from '../authoring.js';
import type { Draft } from '../draft.js';
import { say, warn } from '../terminal.js';
import { extractIn, wordingOf } from './extract.js';
import { findingsIn, quarryOf, refuseWholeLogs } from './logs.js';
import { recipeLoaded, recipeNamed, type Recipe } from './recipe.js';

/** What the logs say of how an article was made. */
export interface LogAccount {
  generation: Manifest['generation'];
  /** The skill that the log leads to by itself. */
  recipeLoaded(flags: AuthoringFlags): Promise<Recipe | undefined>;
  /** The one that the flags name, which is `found` where they say no more than that. */
  recipeNamed(flags: AuthoringFlags & { skill: string }, found?: Recipe): Promise<Recipe>;
  /** `loaded` is where the log shows the text of `skill`. */
  extractFor(skill: Skill, loaded?: Loaded): Extract;
}

/** Those of `earlier` that this reading did not find again. One that has no time is known by its text. */
function notAmong(found: readonly Write[], earlier: readonly Write[]): Write[] {
  const undated = new Wording(
    found.flatMap(({ time, texts }) => (time === undefined ? texts : [])).join('\n'),
  );
  return earlier.filter(({ time, texts }) =>
    time === undefined
      ? texts.some((text) => undated.gapsIn(text, true).length > 0)
      : !found.some((write) => write.time === time),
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
  const quarry = quarryOf(draft, entries, await wordingOf(draft.files, content.path));
  const found = await findingsIn(logs, quarry, earlier?.writes ?? []);
  say(`Read the log ${found.log}.`);
  if (found.elsewhere)
    warn([
      `in that log the text went to ${quote(found.elsewhere)}, which is taken for an earlier name of the article. Of that file, only what the article has is published.`,
    ]);
  if (found.isCut) warn(['its drafts are too long to be published, and are left out.']);

  const kept = notAmong(found.uncredited, earlier?.writes ?? []);
  const writes = inOrder([...kept, ...found.writes]);
  const shareOf = async (some: readonly Write[]): Promise<number> =>
    (await shareWritten(draft.files, content.path, some)) ?? 0;
  const given = (await shareOf([...kept, ...found.uncredited])) - (await shareOf(writes));
  if (given >= NEXT_TO_NONE)
    warn([
      `${percent(given)} of the text came to the model in a prompt, a file or a tool's output, and is not counted as its own. If a model wrote that too, give --transcript that log as well.`,
    ]);
  const loads = recipesBehind(found.writes, found.recipes);
  const [main, [first]] = [mainOf(found.writes), found.writes];
  // A small revision does not say how the article was made.
  const isRevision = kept.length > 0 && found.share < 0.5;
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
      };
    },
  };
}
