import { valueAt } from '../../core/json.js';
import { baseName, joinPath } from '../../core/paths.js';
import { looseJson } from '../../manifest/claims.js';
import { buildScriptsOf } from './build-script.js';
import type { Premises, Site } from './premises.js';

// A site's own ways to build or deploy itself. Setup cannot follow them, but it can see that they are there.

const TASK_FILE =
  /^((gnu)?makefile|\.?justfile|rakefile|taskfile\.ya?ml|\.?mise\.toml|(tasks|fabfile|noxfile)\.py|gulpfile\.\w+|(build|deploy|publish)(\.([cm]?[jt]s|py|rb))?|.+\.(sh|bash|ps1|bat|cmd))$/i;
const SCRIPT = /^[^.]+$|\.([cm]?[jt]s|py|rb|sh|bash|ps1|bat|cmd)$/;

export function scriptFilesOf({ list, glance }: Premises, site?: Site): [string, string][] {
  const among = (folder: string, kind: RegExp): string[] =>
    list(folder)
      .filter((name) => kind.test(name))
      .map((name) => joinPath(folder, name));
  return [...new Set(['', site?.home ?? ''])]
    .flatMap((home) => [
      ...among(home, TASK_FILE),
      ...['bin', 'script', 'scripts', 'tools'].flatMap((name) =>
        among(joinPath(home, name), SCRIPT),
      ),
    ])
    .flatMap((path) => {
      const text = glance(path);
      return text === undefined ? [] : [[path, text.replace(/^\s*(#|\/\/).*/gm, '')]];
    });
}

/** Why the generator's usual steps may not be this site's build, as the start of a sentence. */
export function whyBuildIsUnknown(premises: Premises, site: Site): string | undefined {
  const { has, text } = premises;
  const { home, generator } = site;
  if (generator.doubt !== undefined) return generator.doubt;
  const manifest = joinPath(home, 'package.json');
  const isWorkspace =
    has('pnpm-workspace.yaml') || valueAt(looseJson(text('package.json')), 'workspaces');
  if (home !== '' && has(manifest) && isWorkspace)
    return `${home}/ may need other packages of its workspace`;
  const { script = '' } = generator;
  if (script === '' && buildScriptsOf(text(manifest)).length > 0)
    return `${manifest} has a script for building, which is not seen to run ${generator.name}`;
  const runs = new RegExp(
    String.raw`\b${generator.name}\b(?![.-]\w| +(serve|server|s|new|dev|mod|version)\b)`,
    'i',
  );
  const [own] =
    scriptFilesOf(premises, site).find(
      ([path, text]) =>
        !script.includes(baseName(path)) && (/^build\b/i.test(baseName(path)) || runs.test(text)),
    ) ?? [];
  return own && `${own} may have a part in building the site`;
}
