import picomatch from 'picomatch/posix.js';
import type { DefaultRule } from '../../checks/engine/policy.js';
import type { FieldPath } from '../../core/errors.js';
import { isObject } from '../../core/json.js';
import { isInside } from '../../core/paths.js';
import type { SchemaProblem } from '../../core/schema.js';
import { quote } from '../../core/words.js';
import { isBot } from '../../manifest/logins.js';
import { FIELDS, IMPLIED, stanceOfValue } from '../../pages/flag-values.js';

/** An entry of `defaults`, as the config's schema admits it. */
export interface WrittenRule {
  path?: string;
  author?: string;
  ai?: unknown;
}

function faultOf({ path, author, ai }: WrittenRule): SchemaProblem | undefined {
  if (author === undefined && ai === undefined)
    return {
      field: [],
      message: 'this rule has neither `ai` nor `author`, so it does nothing',
      hint: 'Put `ai:` under `path:`, with the same indentation and no dash of its own.',
    };
  if (author !== undefined && isBot(author))
    return {
      field: ['author'],
      message: `${quote(author)} is a bot, and cannot answer for a post`,
      hint: "Write a person's login.",
    };
  if (path !== undefined && /\\[\w*]|^!|(^|\/)\.\.(\/|$)|^\s|\s$/.test(path))
    return {
      field: ['path'],
      message: `${quote(path)} is not a glob of paths inside the repository`,
      hint: 'Write it from the root, with forward slashes. To leave some posts out, add a later rule with `ai: false`.',
    };
  const stance = stanceOfValue(ai);
  if (typeof stance !== 'object' || !stance.doubt) return undefined;
  const { key, fix = 'Correct it.' } = stance.faults?.[0] ?? {};
  return {
    field: key ? ['ai', key] : ['ai'],
    message: stance.doubt.replace(/, so .*/, ''),
    hint: fix,
  };
}

/** For a field of the flag that stands beside `ai`. */
export const hintForRule = ([list, , key, inner]: FieldPath): string | undefined =>
  list === 'defaults' && inner === undefined && FIELDS.includes(String(key))
    ? `Put it under \`ai\`, as in \`ai: { ${String(key)}: … }\`.`
    : undefined;

/** What the schema cannot see. A slip here would mislabel a whole folder, so none is a mere caveat. */
export function defaultsProblem(rules: readonly WrittenRule[]): SchemaProblem | undefined {
  for (const [index, rule] of rules.entries()) {
    const fault = faultOf(rule);
    if (fault) return { ...fault, field: ['defaults', index, ...fault.field] };
  }
  return undefined;
}

export function parseDefault({ path, author, ai }: WrittenRule): DefaultRule {
  const glob = path?.normalize('NFC').replace(/^\.?\/|\/$/g, '') || '.';
  const fits = picomatch([glob, `${glob}/**`], { dot: true, noextglob: true });
  const covers = (post: string): boolean => isInside(post, glob) || fits(post);
  return {
    path,
    author,
    // No form saves a config, so a rule with no fields is still meant to flag.
    stance: stanceOfValue(ai) ?? (isObject(ai) ? IMPLIED : undefined),
    covers: (post) => covers(post.normalize('NFC')),
  };
}
