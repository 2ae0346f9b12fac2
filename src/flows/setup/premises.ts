import type { Policy } from '../../checks/engine/policy.js';
import { stringAt } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import { recognise, type SiteGenerator } from './generators.js';
import type { SiteFiles } from './site-files.js';
import { readWorkflow, type WorkflowFile } from './workflow-file.js';
import { BOT_NAMES, SCHEDULE_NAME, type BotNames, type WorkflowSettings } from './workflows.js';

/** A repository, as setup finds it. */
export interface Premises extends SiteFiles {
  /** The names in a folder. */
  list: (path: string) => string[];
  /** The text of a file that may be anything. `undefined` for a folder, or a file too large for a script. */
  glance: (path: string) => string | undefined;
  /** It has an origin, and that is not seen to be on GitHub. */
  isOffGitHub: boolean;
  /** On GitHub, as `owner/name`. */
  repository?: string;
  /** Whether anyone can read it. False where that cannot be told. */
  isPublic: () => Promise<boolean>;
  /** Whether it has any post at all, beside its README and the like. */
  hasPosts: () => Promise<boolean>;
  /** Flagged posts outside a folder. */
  hasFlagsOutside: (contentDir: string) => Promise<boolean>;
  /** From its config, if it has one. */
  policy?: Policy;
  /** It holds articles at `<content>/<category>/<slug>/`, or no posts at all. */
  isStrictTree: (contentDir: string) => Promise<boolean>;
}

export interface Site {
  generator: SiteGenerator;
  /** Its folder, from the root. */
  home: string;
}

/** What setup has settled on. */
export interface Choices extends WorkflowSettings {
  site?: Site;
  names: BotNames;
  /** The command that builds the site, as the user gave it. */
  buildCommand?: string;
  layout: Policy['layout'];
  manifests: Policy['manifests'];
  /** Every change has to come by a pull request that passes the check. */
  isGated: boolean;
  /** The site's own deploy may be changed. */
  isEditing: boolean;
  /** The user has said that GitHub Pages is to serve the site. */
  isOnPages: boolean;
  publishesSources: boolean;
  contentDir: string;
  maintainers: readonly string[];
}

/** One part of the work. */
export interface Part {
  /** A file that exists is never written. */
  files?: [path: string, text: string][];
  /** The new text of files that exist. */
  edits?: [path: string, text: string][];
  /** What is left for a person, each with its lines. */
  steps?: string[][];
}

export const WORKFLOWS = '.github/workflows';
export const MAIN_WORKFLOW = `${WORKFLOWS}/ai-audit.yml`;
export const RECEIPTS_WORKFLOW = `${WORKFLOWS}/receipts.yml`;
export const SCHEDULE_WORKFLOW = `${WORKFLOWS}/${SCHEDULE_NAME}.yml`;
export const SITE_WORKFLOW = `${WORKFLOWS}/site.yml`;

export interface Workflow {
  path: string;
  file: WorkflowFile;
}

export const workflowPathsOf = ({ list }: Premises): string[] =>
  list(WORKFLOWS)
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => `${WORKFLOWS}/${name}`);

/** Those that can be read. */
export const workflowsOf = (premises: Premises, paths = workflowPathsOf(premises)): Workflow[] =>
  paths.flatMap((path) => {
    const file = readWorkflow(premises.text(path));
    return file ? [{ path, file }] : [];
  });

/** As `workflow_run` has to spell it. */
export const nameOf = ({ path, file }: Workflow): string => stringAt(file.value, 'name') ?? path;

export function botNamesOf(premises: Premises, manifests: Policy['manifests']): BotNames {
  const nameAt = (path: string): string | undefined =>
    premises.text(path).includes('ai-audit')
      ? workflowsOf(premises, [path]).map(nameOf)[0]
      : undefined;
  return {
    bot: nameAt(manifests === 'bot' ? MAIN_WORKFLOW : RECEIPTS_WORKFLOW) ?? BOT_NAMES[manifests],
    schedule: nameAt(SCHEDULE_WORKFLOW) ?? SCHEDULE_NAME,
  };
}

export const outputOf = (site?: Site): string | undefined =>
  site?.generator.output && joinPath(site.home, site.generator.output);

/** In the root, or else in the only folder there that has one. */
export function findSite(premises: Premises): Site | undefined {
  const at = (home: string): Site | undefined => {
    const site: SiteFiles = {
      has: (path) => premises.has(joinPath(home, path)),
      text: (path) => premises.text(joinPath(home, path)),
    };
    const generator = recognise(site, home);
    return generator && { generator, home };
  };
  // The name goes into commands and templates, so it has to be a plain one.
  const isPlain = (name: string): boolean => /^[\p{L}\p{N}][\p{L}\p{M}\p{N} _.-]*$/u.test(name);
  const below = premises.list('').filter((name) => isPlain(name) && name !== 'node_modules');
  const found = below.flatMap((name) => at(name) ?? []);
  return at('') ?? (found.length === 1 ? found[0] : undefined);
}
