import { containedPath, isInside, joinPath, pathIn } from '../../core/paths.js';

/** What setup knows of one site generator. Paths are from the site's own folder. */
export interface SiteGenerator {
  name: string;
  contentDir: string;
  dataFile: string;
  snippet: [path: string, text: string];
  /** What goes where in the site's layout. */
  usage: { head: string; label: string };
  /** Commands that leave the site in `output`. `$SITE_URL` is its address. */
  install: string[];
  build: string;
  output: string;
}

/** A site's folder, as far as recognising it takes. */
export interface SiteFiles {
  has: (path: string) => boolean;
  /** Empty if there is no such file. */
  text: (path: string) => string;
}

type Recogniser = (site: SiteFiles, prefix: string) => SiteGenerator | undefined;

const withEndings = (stems: string[], endings: string[]): string[] =>
  stems.flatMap((stem) => endings.map((ending) => `${stem}.${ending}`));

/** A folder that a config in any of these languages names. It may be code, which is not run. */
const setting = (config: string, key: string): string | undefined =>
  containedPath(
    new RegExp(String.raw`\b${key}["']?\s*[:=]\s*["']?([\w./-]+)`, 'i').exec(
      config.replace(/^\s*(#|\/\/).*/gm, ''),
    )?.[1] ?? '',
  );

const HUGO_SNIPPET = `{{- /* The AI label of a page, from the file that \`ai-audit labels\` writes. */ -}}
{{- $part := .part -}}
{{- $labels := site.Data.ai_labels | default dict -}}
{{- with .page.File -}}
  {{- /* Labels go by the path from the repository's root, which is some ending of the file's. */ -}}
  {{- $ending := "" -}}
  {{- $found := dict -}}
  {{- range collections.Reverse (split (replace .Filename "\\\\" "/") "/") -}}
    {{- $ending = path.Join . $ending -}}
    {{- with index $labels $ending }}{{ $found = . }}{{ end -}}
  {{- end -}}
  {{- with index $found $part }}{{ safeHTML . }}{{ end -}}
{{- end -}}
`;

const hugo: Recogniser = ({ has, text }) => {
  const endings = ['toml', 'yaml', 'yml', 'json'];
  const older = withEndings(['config'], endings).filter((file) => /baseurl/i.test(text(file)));
  const config = [
    ...withEndings(['hugo', 'config/_default/hugo', 'config/_default/config'], endings),
    ...older,
  ].find(has);
  if (!config) return undefined;
  const call = (part: string): string =>
    `{{ partial "ai-label.html" (dict "page" . "part" "${part}") }}`;
  // With a folder for each language, it is the one above them that holds every post.
  const named = setting(text(config), 'contentDir');
  return {
    name: 'Hugo',
    contentDir: named === undefined || isInside(named, 'content') ? 'content' : named,
    dataFile: `${setting(text(config), 'dataDir') ?? 'data'}/ai_labels.json`,
    snippet: [
      `${setting(text(config), 'layoutDir') ?? 'layouts'}/partials/ai-label.html`,
      HUGO_SNIPPET,
    ],
    usage: { head: call('head'), label: call('label') },
    install: ['sudo snap install hugo'],
    build: 'hugo --baseURL "$SITE_URL" --destination public',
    output: 'public',
  };
};

const jekyll: Recogniser = ({ has, text }, prefix) => {
  const config = withEndings(['_config'], ['yml', 'yaml', 'toml']).find(has);
  if (!config && !has('_posts')) return undefined;
  const call = (part: string): string => `{% include ai-label.html part="${part}" %}`;
  const folder = (key: string): string | undefined => setting(text(config ?? ''), key);
  const [source = '', collections = ''] = [
    /^source\s*[:=]/m.test(text(config ?? '')) ? folder('source') : undefined,
    folder('collections_dir'),
  ];
  const above = joinPath(prefix, source, collections);
  return {
    name: 'Jekyll',
    contentDir: joinPath(source, collections, '_posts'),
    dataFile: joinPath(source, folder('data_dir') ?? '_data', 'ai_labels.json'),
    snippet: [
      joinPath(source, folder('includes_dir') ?? '_includes', 'ai-label.html'),
      `{%- comment -%} The AI label of a page, from the file that \`ai-audit labels\` writes. {%- endcomment -%}
{%- assign ai_label_key = page.path | prepend: "${above && `${above}/`}" -%}
{{- site.data.ai_labels[ai_label_key][include.part] -}}
`,
    ],
    usage: { head: call('head'), label: call('label') },
    install: has('Gemfile')
      ? [
          'sudo gem install bundler',
          'bundle config set --local path vendor/bundle',
          'bundle install',
        ]
      : ['sudo apt-get update', 'sudo apt-get install -y jekyll'],
    build: `JEKYLL_ENV=production ${has('Gemfile') ? 'bundle exec ' : ''}jekyll build --destination _site`,
    output: '_site',
  };
};

function nodeInstall({ has }: SiteFiles): string[] {
  if (has('pnpm-lock.yaml')) return ['npx --yes pnpm install --frozen-lockfile'];
  if (has('yarn.lock')) return ['npx --yes corepack yarn install'];
  return [has('package-lock.json') ? 'npm ci' : 'npm install'];
}

const astro: Recogniser = (site, prefix) => {
  const isAstro = withEndings(['astro.config'], ['mjs', 'js', 'ts', 'mts', 'cjs']).some(site.has);
  if (!isAstro && !/"astro"\s*:/.test(site.text('package.json'))) return undefined;
  const call = (part: string): string => `<AiLabel file={post.filePath} part="${part}" />`;
  const loaded = setting(
    withEndings(['src/content.config'], ['ts', 'mjs', 'js']).map(site.text).join(''),
    'base',
  );
  return {
    name: 'Astro',
    contentDir: loaded === undefined || isInside(loaded, 'src/content') ? 'src/content' : loaded,
    dataFile: 'src/ai_labels.json',
    snippet: [
      'src/components/AiLabel.astro',
      `---
// The AI label of a post, from the file that \`ai-audit labels\` writes.
interface Props {
  file?: string;
  part: 'head' | 'label';
}
type Labels = Record<string, Record<Props['part'], string> | undefined>;

const { file, part } = Astro.props;
const found = import.meta.glob<Labels>('../ai_labels.json', { eager: true, import: 'default' });
const html = Object.values(found)[0]?.[\`${prefix && `${prefix}/`}\${file}\`]?.[part];
---

{html && <Fragment set:html={html} />}
`,
    ],
    usage: {
      head: call('head'),
      label: `${call('label')}, imported from src/components/AiLabel.astro`,
    },
    install: nodeInstall(site),
    build: 'npx astro build',
    output: 'dist',
  };
};

const eleventy: Recogniser = (site, prefix) => {
  const config = ['.eleventy.js', ...withEndings(['eleventy.config'], ['js', 'mjs', 'cjs'])].find(
    site.has,
  );
  if (!config && !site.text('package.json').includes('"@11ty/eleventy"')) return undefined;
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
  const call = (part: string): string => `{% set part = "${part}" %}{% include "ai-label.njk" %}`;
  return {
    name: 'Eleventy',
    contentDir: input ?? ['posts', 'blog', 'content'].find(site.has) ?? 'posts',
    dataFile: `${beside('data')}/ai_labels.json`,
    snippet: [
      `${beside('includes')}/ai-label.njk`,
      `{#- The AI label of a page, from the file that \`ai-audit labels\` writes. -#}
{{- ai_labels[page.inputPath | replace("./", "${prefix && `${prefix}/`}", 1)][part] | safe -}}
`,
    ],
    usage: { head: call('head'), label: call('label') },
    install: nodeInstall(site),
    build: 'npx @11ty/eleventy --output _site',
    output: '_site',
  };
};

/** `prefix` is the site's folder, from the repository's root. */
export const recognise = (site: SiteFiles, prefix: string): SiteGenerator | undefined =>
  [hugo, astro, eleventy, jekyll].map((recogniser) => recogniser(site, prefix)).find(Boolean);
