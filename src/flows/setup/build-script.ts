import { isObject, valueAt } from '../../core/json.js';
import { looseJson } from '../../manifest/claims.js';
import type { SiteFiles } from './site-files.js';

// A site with a package.json says there how it is built, and often does more than run its generator.

/** How a generator is run where no script does that. */
export interface Command {
  /** Finds it in a script. */
  pattern: RegExp;
  line: string;
  /** They tell it where the site is served. */
  flags?: string;
}

export interface Building {
  lines: string[];
  /** The script's text, with those that it calls. */
  script: string;
  /** The flags could not be passed, so the site's own config has to give its address. */
  lacksAddress: boolean;
}

const SCRIPT_NAMES = ['build', 'docs:build', 'build:docs'];

function managerOf({ has }: SiteFiles): { install: string; run: string; beforeFlags?: string } {
  if (has('pnpm-lock.yaml'))
    return { install: 'npx --yes pnpm install --frozen-lockfile', run: 'npx --yes pnpm run' };
  if (has('yarn.lock'))
    return { install: 'npx --yes corepack yarn install', run: 'npx --yes corepack yarn run' };
  if (has('bun.lock') || has('bun.lockb'))
    return { install: 'npx --yes bun install', run: 'npx --yes bun run' };
  const install = has('package-lock.json') ? 'npm ci' : 'npm install';
  return { install, run: 'npm run', beforeFlags: '--' };
}

function scriptsOf(manifest: string): Map<string, string> {
  const scripts = valueAt(looseJson(manifest), 'scripts');
  return new Map(
    Object.entries(isObject(scripts) ? scripts : {}).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string',
    ),
  );
}

export const buildScriptsOf = (manifest: string): string[] =>
  SCRIPT_NAMES.filter((name) => scriptsOf(manifest).has(name));

/** With the scripts that it names, by `npm run` or a runner such as `run-s build:*`. */
function reachOf(name: string, scripts: Map<string, string>): string {
  const reached = new Set([name]);
  for (const caller of reached) {
    const calls = (scripts.get(caller) ?? '').matchAll(
      /\b(?:p?npm|yarn|bun|run-[sp]|npm-run-all|concurrently)\b([^&|;]*)/g,
    );
    for (const word of [...calls].flatMap(([, words = '']) => words.split(/[\s"']+/)))
      for (const other of scripts.keys())
        if (word.endsWith('*') ? other.startsWith(word.replace(/\*+$/, '')) : other === word)
          reached.add(other);
  }
  return [...reached].map((script) => scripts.get(script)).join('\n');
}

/** `isPackage` for a generator that is installed from the package.json. */
export function buildingOf(
  site: SiteFiles,
  { pattern, line, flags }: Command,
  isPackage: boolean,
): Building {
  const [scripts, { install, run, beforeFlags }] = [
    scriptsOf(site.text('package.json')),
    managerOf(site),
  ];
  const installing = isPackage || site.has('package.json') ? [install] : [];
  const words = (...all: (string | undefined)[]): string => all.filter(Boolean).join(' ');
  const name = SCRIPT_NAMES.find(
    (name) => scripts.has(name) && pattern.test(reachOf(name, scripts)),
  );
  if (name === undefined)
    return { lines: [...installing, words(line, flags)], script: '', lacksAddress: false };
  // Flags go to a script's last command, and must not repeat its own.
  const last = scripts.get(name)?.split('&&').at(-1) ?? '';
  const takesFlags =
    flags !== undefined &&
    pattern.test(last) &&
    !/[|;&>]/.test(last) &&
    !flags.match(/--\w+/g)?.some((flag) => last.includes(flag));
  return {
    lines: [...installing, words(run, name, ...(takesFlags ? [beforeFlags, flags] : []))],
    script: reachOf(name, scripts),
    lacksAddress: flags !== undefined && !takesFlags,
  };
}
