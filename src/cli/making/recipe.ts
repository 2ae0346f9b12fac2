import { existsSync } from 'node:fs';
import { findByContent, type Origin } from '../../adapters/skills/by-content.js';
import { originsOf } from '../../adapters/skills/installed.js';
import { pinSkill, type Pin } from '../../adapters/skills/pin.js';
import type { SkillHosts } from '../../adapters/skills/repos.js';
import { ignoreInvalid, Outage } from '../../core/errors.js';
import { listSome, quote } from '../../core/words.js';
import type { Loaded } from '../../flows/making/log.js';
import { isTextOf } from '../../flows/making/recipe-text.js';
import type { Skill } from '../../manifest/types.js';
import {
  accepted,
  identityOf,
  requestFor,
  withSkillHosts,
  type AuthoringFlags,
} from '../authoring.js';
import { warn } from '../terminal.js';

/** The author did not ask for this search, so they are told how to do without it. */
function withWayRound(error: unknown): never {
  if (!(error instanceof Outage)) throw error;
  const fix =
    'It was asked for the version of the skill that the log shows. Try again, or give --skill a clone of the skill on this machine.';
  throw new Outage(error.message, [error.hint, fix].filter(Boolean).join(' '));
}

/** A skill, and the time that the log shows its text being loaded, if it does. */
export interface Recipe {
  skill: Skill;
  loaded?: Loaded;
}

const nameOf = ({ folder }: Loaded): string => folder.split(/[/\\]/).findLast(Boolean) ?? '';

async function pinLoaded(
  loaded: Loaded,
  origins: readonly Origin[],
  hosts: SkillHosts,
): Promise<Pin | undefined> {
  const wanted = {
    name: nameOf(loaded),
    time: loaded.time === undefined ? Date.now() : Date.parse(loaded.time),
    fits: (bytes: Uint8Array) => isTextOf(bytes, loaded),
  };
  for (const origin of origins) {
    const found = await findByContent(origin, wanted, hosts);
    if (found)
      return pinSkill(
        { source: origin.url, revision: found.commit, entryFile: found.entryFile },
        hosts,
      );
  }
  return undefined;
}

const recipeOf = (pin: Pin, loads: readonly Loaded[], flags: AuthoringFlags): Recipe => ({
  skill: accepted(pin, flags),
  loaded: loads.find((loaded) => pin.bytes && isTextOf(pin.bytes, loaded)),
});

/** The skill that the author names. Where they name no version, it is the one that was loaded, or of a clone the one that is checked out. */
export const recipeNamed = (
  source: string,
  loads: readonly Loaded[],
  flags: AuthoringFlags,
  previous?: Skill,
): Promise<Recipe> =>
  withSkillHosts(flags, async (hosts) => {
    const pin = await pinSkill(requestFor(source, flags, previous), hosts);
    const { bytes, skill, isNewest } = pin;
    const isSettled =
      !isNewest || existsSync(source) || loads.some((loaded) => bytes && isTextOf(bytes, loaded));
    for (const loaded of isSettled ? [] : loads) {
      const origin = { url: skill.repo_url, entryFile: skill.entry_file };
      const earlier = await pinLoaded(loaded, [origin], hosts).catch(withWayRound);
      if (earlier && (!bytes || earlier.skill.entry_file === skill.entry_file))
        return recipeOf(earlier, [loaded], flags);
    }
    return recipeOf(pin, loads, flags);
  });

/** The likeliest of `loads`, unless the manifest has one of them already. Warns where it cannot be pinned. */
export async function recipeLoaded(
  loads: readonly Loaded[],
  near: string,
  flags: AuthoringFlags,
  previous?: Skill,
): Promise<Recipe | undefined> {
  const [loaded] = loads;
  if (!loaded) {
    if (!previous) warn(['the log shows no skill being loaded before the article was written.']);
    return undefined;
  }
  return withSkillHosts(flags, async (hosts) => {
    const own = previous && { ...identityOf(previous), ref: previous.repo_commit };
    if (own) {
      const request = { source: own.url, revision: own.ref, entryFile: previous.entry_file };
      const { bytes } = (await pinSkill(request, hosts).catch(ignoreInvalid)) ?? {};
      const same = loads.find((one) => bytes && isTextOf(bytes, one));
      if (same) return { skill: previous, loaded: same };
    }
    const origins = await originsOf(loaded, near);
    const pin = await pinLoaded(loaded, own ? [...origins, own] : origins, hosts);
    const name = quote(nameOf(loaded));
    const others = [...new Set(loads.map(nameOf))].slice(1).map(quote);
    if (!pin)
      warn([
        origins.length === 0
          ? `the log shows the skill ${name}, and nothing on this machine says which repository it is from. Give that as --skill, and its commit is found.`
          : `the log shows the skill ${name}, and no public commit of ${listSome(origins.map(({ url }) => url))} has the text that was loaded. If you changed it, publish your version, and give that as --skill.`,
      ]);
    if (others.length > 0)
      warn([
        `${name} is the last skill that was loaded before the text was written. If the recipe is ${listSome(others)} instead, give it as --skill.`,
      ]);
    return pin && recipeOf(pin, [loaded], flags);
  }).catch(withWayRound);
}
