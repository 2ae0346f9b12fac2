import { containedPath, isInside, joinPath, pathIn } from '../../core/paths.js';
import { buildingOf, type Building } from './build-script.js';
import { VERCEL_OUTPUT } from './publishing-steps.js';
import {
  addressInCode,
  addressInData,
  setting,
  withoutComments,
  type SiteFiles,
} from './site-files.js';
import { comesWithTheme } from './mkdocs-extensions.js';
import {
  astroSnippet,
  eleventySnippet,
  hugoSnippet,
  jekyllSnippet,
  type Snippet,
} from './snippets.js';
import { JEKYLL_BUILD_PAGES, ownOutputStep, SETUP_RUBY, type Step } from './workflows.js';

/** What it takes to find a site's deploy, or to write its first. Labelling needs none of it. Paths are from the site's own folder. */
export interface SiteGenerator {
  name: string;
  contentDir: string;
  snippet?: Snippet;
  /** They install the generator, where that is no package of the site's. */
  tools?: (string | Step)[];
  /** They leave the site in `output`. A command has `$SITE_URL`, `$SITE_ORIGIN` and `$BASE_PATH`. */
  steps: (string | Step)[];
  /** The script of its package.json that `steps` run, with those that it calls. */
  script?: string;
  /** Why `steps` may not be enough, as the start of a sentence. */
  doubt?: string;
  /** What is served. Absent where that cannot be told. */
  output?: string;
  /** `steps` do not tell the generator where the site is served. */
  lacksAddress?: boolean;
  /** From its config. `null` where code computes it. */
  address?: string | null;
  /** The path below `address` is a setting of its own. */
  hasBaseApart?: boolean;
  /** Its config names a place to deploy to. */
  deploysItself?: boolean;
  /** The file that fits its output to one host. */
  adapter?: { config: string };
}

type Recogniser = (site: SiteFiles, prefix: string) => SiteGenerator | undefined;

const withEndings = (stems: string[], endings: string[]): string[] =>
  stems.flatMap((stem) => endings.map((ending) => `${stem}.${ending}`));

/** The folder that the site's own script has the generator build into. */
const flagged = ({ script }: Building, flags: string): string | undefined =>
  containedPath(new RegExp(String.raw`\s(?:${flags})[= ]["']?([\w./-]+)`).exec(script)?.[1] ?? '');

const stepsOf = ({ lines, script, lacksAddress }: Building, ...tools: SiteGenerator['steps']) => ({
  tools,
  steps: lines,
  script,
  lacksAddress,
});

const dependsOn = ({ text }: SiteFiles, name: string): boolean =>
  new RegExp(`"${name}"\\s*:`).test(text('package.json'));

const hugo: Recogniser = (site) => {
  const { has, text } = site;
  const endings = ['toml', 'yaml', 'yml', 'json'];
  const older = withEndings(['config'], endings).filter((file) => /baseurl/i.test(text(file)));
  const config = [
    ...withEndings(['hugo', 'config/_default/hugo', 'config/_default/config'], endings),
    ...older,
  ].find(has);
  if (!config) return undefined;
  // With a folder for each language, it is the one above them that holds every post.
  const named = setting(text(config), 'contentDir');
  const building = buildingOf(
    site,
    {
      pattern: /(?<![\w/.-])hugo(?! (?:mod|serve|new))(?=\s|$)/,
      line: 'hugo',
      flags: '--baseURL "$SITE_URL"',
    },
    false,
  );
  const configs = withEndings(
    [
      'config/production/hugo',
      'config/production/config',
      'hugo',
      'config/_default/hugo',
      'config/_default/config',
      'config',
    ],
    endings,
  );
  return {
    name: 'Hugo',
    contentDir: named === undefined || isInside(named, 'content') ? 'content' : named,
    snippet: {
      ...hugoSnippet,
      path: `${setting(text(config), 'layoutDir') ?? 'layouts'}/partials/ai-label.html`,
      dataFile: `${setting(text(config), 'dataDir') ?? 'data'}/ai_labels.json`,
    },
    ...stepsOf(building, 'sudo snap install hugo dart-sass'),
    output:
      flagged(building, '(?<=hugo .*)-d|--destination') ??
      setting(text(config), 'publishDir') ??
      'public',
    address: configs
      .map((file) => addressInData(text(file), 'baseURL'))
      .find((address) => address?.includes('//')),
    deploysItself: /^(\[+deployment|deployment:)/m.test(text(config)),
  };
};

/** A site with no gems of its own counts on the themes and plugins that GitHub Pages has. */
function jekyllBuild(site: SiteFiles, prefix: string, destination = '_site') {
  const { has, text } = site;
  if (!has('Gemfile') || /^\s*gem\s+["']github-pages["']/m.test(text('Gemfile'))) {
    const output = joinPath(prefix, destination);
    return {
      steps: [
        { uses: JEKYLL_BUILD_PAGES, with: { source: prefix || '.', destination: output } },
        ownOutputStep(output),
      ],
      output: destination,
    };
  }
  const building = buildingOf(
    site,
    {
      pattern: /\bjekyll b(uild)?\b/,
      line: 'bundle exec jekyll build',
      flags: '--baseurl "$BASE_PATH"',
    },
    false,
  );
  const lines = building.lines.map((line, at) =>
    at === building.lines.length - 1 ? `JEKYLL_ENV=production ${line}` : line,
  );
  const ruby = {
    uses: SETUP_RUBY,
    with: {
      'ruby-version': has('.ruby-version') ? '.ruby-version' : '3.3',
      'bundler-cache': 'true',
      'working-directory': prefix || '.',
    },
  };
  return {
    ...stepsOf({ ...building, lines }, ruby),
    output: flagged(building, '(?<=jekyll .*)-d|--destination') ?? destination,
  };
}

const jekyll: Recogniser = (site, prefix) => {
  const { has, text } = site;
  const config = withEndings(['_config'], ['yml', 'yaml', 'toml']).find(has);
  if (!config && !has('_posts')) return undefined;
  const folder = (key: string): string | undefined => setting(text(config ?? ''), key);
  const [source = '', collections = ''] = [
    /^source\s*[:=]/m.test(text(config ?? '')) ? folder('source') : undefined,
    folder('collections_dir'),
  ];
  return {
    name: 'Jekyll',
    contentDir: joinPath(source, collections, '_posts'),
    snippet: {
      ...jekyllSnippet(joinPath(prefix, source, collections)),
      path: joinPath(source, folder('includes_dir') ?? '_includes', 'ai-label.html'),
      dataFile: joinPath(source, folder('data_dir') ?? '_data', 'ai_labels.json'),
    },
    ...jekyllBuild(site, prefix, folder('(?<![ \\t])destination')),
    address: addressInData(text(config ?? ''), 'url'),
    hasBaseApart: true,
  };
};

/** Where an adapter leaves the pages that are served as files. */
function adapterOutput({ text }: SiteFiles, config: string, outDir: string): string | undefined {
  const name = /["']@astrojs\/(vercel|netlify|node|cloudflare)\b/.exec(config)?.[1];
  if (name === 'vercel') return VERCEL_OUTPUT;
  if (name === 'netlify') return outDir;
  if (name === 'node') return `${outDir}/client`;
  const major = /"@astrojs\/cloudflare"\s*:\s*"[~^]?(\d+)/.exec(text('package.json'))?.[1];
  if (name === undefined || major === undefined) return undefined;
  return Number(major) < 13 ? outDir : `${outDir}/client`;
}

/** `--site` would override an address, so one that may be set in any other way than as a string is not known. */
function astroAddress(config: string): string | null | undefined {
  const code = config.replace(/(["'`]).*?\1/g, '');
  const isPlain =
    code.trim() === '' || /(defineConfig\(|export default|exports *=)\s*\{/.test(code);
  const address = addressInCode(config, 'site');
  return address === undefined && (!isPlain || /\bsite\b|\.\.\./.test(code)) ? null : address;
}

const astro: Recogniser = (site, prefix) => {
  const file = withEndings(['astro.config'], ['mjs', 'js', 'ts', 'mts', 'cjs']).find(site.has);
  if (!file && !dependsOn(site, 'astro')) return undefined;
  const config = withoutComments(site.text(file ?? ''));
  const building = buildingOf(
    site,
    {
      pattern: /\bastro build\b/,
      line: 'npx astro build',
      flags: '--site "$SITE_ORIGIN" --base "$BASE_PATH/"',
    },
    true,
  );
  const outDir = flagged(building, '--outDir') ?? setting(config, 'outDir') ?? 'dist';
  const adapter =
    file !== undefined && /\badapter\s*[:,]/.test(config) ? { config: file } : undefined;
  const loaded = setting(
    withEndings(['src/content.config'], ['ts', 'mjs', 'js']).map(site.text).join(''),
    'base',
  );
  return {
    name: 'Astro',
    contentDir: loaded === undefined || isInside(loaded, 'src/content') ? 'src/content' : loaded,
    snippet: {
      ...astroSnippet(prefix),
      path: 'src/components/AiLabel.astro',
      dataFile: 'src/ai_labels.json',
    },
    ...stepsOf(building),
    output: adapter ? adapterOutput(site, config, outDir) : outDir,
    adapter,
    address: astroAddress(config),
    hasBaseApart: true,
  };
};

const eleventy: Recogniser = (site, prefix) => {
  const config = ['.eleventy.js', ...withEndings(['eleventy.config'], ['js', 'mjs', 'cjs'])].find(
    site.has,
  );
  if (!config && !dependsOn(site, '@11ty/eleventy')) return undefined;
  const text = site.text(config ?? '');
  const input =
    setting(text, 'input') ??
    containedPath(/setInputDirectory\(["']([\w./-]+)/.exec(text)?.[1] ?? '');
  // These two are from the input folder, and often lead out of it.
  const beside = (key: string): string =>
    pathIn(
      input ?? '',
      new RegExp(String.raw`\b${key}\s*:\s*["']([\w./-]+)`).exec(text)?.[1] ?? `_${key}`,
    );
  const building = buildingOf(
    site,
    {
      pattern: /(?<![\w.-])eleventy(?=\s|$)/,
      line: 'npx @11ty/eleventy',
      flags: '--pathprefix "$BASE_PATH/"',
    },
    true,
  );
  const data = withEndings(['metadata', 'meta', 'site'], ['json', 'js', 'cjs', 'mjs']);
  return {
    name: 'Eleventy',
    contentDir: input ?? ['posts', 'blog', 'content'].find(site.has) ?? 'posts',
    snippet: {
      ...eleventySnippet(prefix),
      path: `${beside('includes')}/ai-label.njk`,
      dataFile: `${beside('data')}/ai_labels.json`,
    },
    ...stepsOf(building),
    output:
      flagged(building, '--output') ??
      setting(text, 'output') ??
      containedPath(/setOutputDirectory\(["']([\w./-]+)/.exec(text)?.[1] ?? '') ??
      '_site',
    address: data
      .map((name) => addressInCode(site.text(`${beside('data')}/${name}`), 'url'))
      .find((address) => address !== undefined),
    hasBaseApart: true,
  };
};

const hexo: Recogniser = (site) => {
  if (!dependsOn(site, 'hexo')) return undefined;
  const folder = (key: string): string | undefined => setting(site.text('_config.yml'), key);
  return {
    name: 'Hexo',
    contentDir: folder('source_dir') ?? 'source',
    ...stepsOf(
      buildingOf(site, { pattern: /\bhexo g(enerate)?\b/, line: 'npx hexo generate' }, true),
    ),
    address: addressInData(site.text('_config.yml'), 'url'),
    deploysItself: /^deploy:\s+(- +)?type: *["']?\w/m.test(site.text('_config.yml')),
    output: folder('public_dir') ?? 'public',
  };
};

/** A theme → the package that has it. */
const MKDOCS_THEMES = new Map([
  ['mkdocs', 'mkdocs'],
  ['readthedocs', 'mkdocs'],
  ['material', 'mkdocs-material'],
]);

const mkDocs: Recogniser = ({ has, text }) => {
  const config = withEndings(['mkdocs'], ['yml', 'yaml']).find(has);
  if (!config) return undefined;
  const requirements = ['requirements.txt', 'docs/requirements.txt'].find((file) =>
    /mkdocs/i.test(text(file)),
  );
  const settings = withoutComments(text(config));
  const theme = /^theme:(?:[ \t]*["']?([\w-]+)|[^]*?\bname:\s*["']?([\w-]+))/m.exec(settings);
  const usual = MKDOCS_THEMES.get(theme?.[1] ?? theme?.[2] ?? 'mkdocs');
  const isBare = usual && comesWithTheme(text(config), usual);
  return {
    name: 'MkDocs',
    contentDir: setting(text(config), 'docs_dir') ?? 'docs',
    steps: [
      `pip install ${requirements ? `-r ${requirements}` : (usual ?? 'mkdocs')}`,
      'mkdocs build',
    ],
    doubt:
      requirements || isBare
        ? undefined
        : `${config} may need packages that no requirements.txt names`,
    output: setting(text(config), 'site_dir') ?? 'site',
    address: addressInData(text(config), 'site_url'),
  };
};

const docusaurus: Recogniser = (site) => {
  if (!dependsOn(site, '@docusaurus/core')) return undefined;
  const config = withEndings(['docusaurus.config'], ['js', 'ts', 'mjs']).map(site.text).join('');
  const building = buildingOf(
    site,
    { pattern: /\bdocusaurus build\b/, line: 'npx docusaurus build' },
    true,
  );
  return {
    name: 'Docusaurus',
    contentDir: '.',
    ...stepsOf(building),
    output: flagged(building, '--out-dir') ?? 'build',
    address: addressInCode(config, 'url'),
    hasBaseApart: true,
  };
};

const vitePress: Recogniser = (site) => {
  if (!dependsOn(site, 'vitepress')) return undefined;
  const folder = site.has('docs/.vitepress') ? 'docs' : '.';
  const config = withEndings([joinPath(folder, '.vitepress/config')], ['js', 'ts', 'mjs', 'mts'])
    .map(site.text)
    .join('');
  const building = buildingOf(
    site,
    {
      pattern: /\bvitepress build\b/,
      line: `npx vitepress build ${folder}`,
      flags: '--base "$BASE_PATH/"',
    },
    true,
  );
  const outDir = /\boutDir\s*:\s*["'](?:\.\/)?([\w./-]+)/.exec(withoutComments(config))?.[1];
  return {
    name: 'VitePress',
    contentDir: folder,
    ...stepsOf(building),
    output:
      flagged(building, '--outDir') ?? containedPath(pathIn(folder, outDir ?? '.vitepress/dist')),
    address: addressInCode(config, 'hostname'),
  };
};

/** `prefix` is the site's folder, from the repository's root. Jekyll is last, since others have a `_config.yml` too. */
export const recognise = (site: SiteFiles, prefix: string): SiteGenerator | undefined =>
  [hugo, astro, eleventy, hexo, mkDocs, docusaurus, vitePress, jekyll]
    .map((recogniser) => recogniser(site, prefix))
    .find(Boolean);
