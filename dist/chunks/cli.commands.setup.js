"use strict";
const {
  ask,
  isInteractive,
} = require("./cli.prompt.js");
const {
  actionOf,
  addEntries,
  addNames,
  addSteps,
  grants,
  lineNumber,
  namesIn,
  readWorkflow,
  replaceEntry,
  scriptOf,
  sharesSchedule,
} = require("./flows.setup.workflow-file.shared.js");
const {
  mixedLayout,
} = require("./flows.layouts.mixed.mixed.shared.js");
require("./flows.layouts.mixed.shape.js");
require("./flows.layouts.mixed.elsewhere.js");
const {
  filesReached,
} = require("./flows.layouts.mixed.reach.js");
require("./flows.layouts.mixed.posts.js");
require("./pages.disclosure.shared.js");
const {
  applied,
} = require("./pages.editable.js");
require("./pages.flag-values.js");
const {
  localGit,
} = require("./adapters.git.program.js");
require("./adapters.http.proxy.js");
const {
  say,
} = require("./cli.terminal.js");
const {
  withHint,
} = require("./report.js");
const {
  createAtomically,
  openDirectory,
  readUserFile,
  ruleFilesOf,
  writeAtomically,
} = require("./adapters.js");
const {
  DEFAULT_CONFIG_PATH,
  elsewhereCaveat,
  loadPolicy,
  strictLayout,
} = require("./flows.js");
const {
  DEFAULT_POLICY,
  isListed,
  isPost,
  keepBytesLine,
} = require("./checks.js");
const {
  DEFAULT_CONTENT_DIR,
  correctLogin,
  isBot,
  looseJson,
  looseText,
  manifestPathOf,
} = require("./manifest.js");
const {
  InputError,
  SIZE_LIMITS,
  baseName,
  containedPath,
  decodeText,
  encodeText,
  folderInRepository,
  formatJson,
  inFile,
  isInside,
  isObject,
  joinPath,
  listSome,
  parentOf,
  pathIn,
  quote,
  shellWord,
  stringAt,
  valueAt,
} = require("./core.js");

// src/cli/commands/setup.ts
const {
  join: join2,
} = require("node:path");

// src/flows/setup/workflows.ts
var CHECKOUT = "actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1";
var CONFIGURE_PAGES = "actions/configure-pages@45bfe0192ca1faeb007ade9deae92b16b8254a0d # v6.0.0";
var JEKYLL_BUILD_PAGES = "actions/jekyll-build-pages@44a6e6beabd48582f863aeeb6cb2151cc1716697 # v1.0.13";
var SETUP_RUBY = "ruby/setup-ruby@0dafeac902942906541bc140009cdbf32665b601 # v1.315.0";
var UNKNOWN_FOLDER = "THE-BUILT-FOLDER";
var BOT_NAMES = { bot: "ai-audit", author: "receipts" };
var SCHEDULE_NAME = "ai-audit-schedule";
var RECORD_JOB = "ai-audit-record";
var scalar = (text) => /^([a-z_./]|\$\{\{)/i.test(text) && !/: |:$| #|[\n\t]|^(true|false|null|yes|no|on|off)$| $/i.test(text) ? text : JSON.stringify(text);
var linesOf = (step) => [
  "run" in step ? `- run: ${scalar(step.run)}` : `- uses: ${step.uses}`,
  ...Object.entries(step.keys ?? {}).map(([name, value]) => `  ${name}: ${value}`),
  ..."run" in step ? [] : [
    "  with:",
    ...Object.entries(step.with).map(([name, value]) => `    ${name}: ${scalar(value)}`)
  ]
];
var labelStep = (action, folder) => ({
  uses: action,
  with: { "site-dir": folder }
});
var ownOutputStep = (folder) => ({
  run: `sudo chown -R "$(id -u)" ${folder.includes("${{") ? `"${folder}"` : shellWord(folder)}`
});
var listed = (name) => /^[a-z][\w/-]*$/i.test(name) ? scalar(name) : JSON.stringify(name);
var branchList = (branch) => `[${listed(branch)}]`;
var ALLOW_GIT = "--allow-git=all";
var cliOf = (action) => `npx --yes ${ALLOW_GIT} github:${action.replace("@", "#")}`;
var asGuest = (branch) => ({
  if: scalar(`github.ref == 'refs/heads/${branch.replaceAll("'", "''")}'`),
  "continue-on-error": "true"
});
var receiptStep = ({ action, branch }) => ({
  uses: action,
  keys: asGuest(branch),
  with: { mode: "receipt", commit: "auto", attest: "never" }
});
var pullStep = (branch, folder) => ({
  run: `git pull --ff-only origin ${shellWord(branch)}`,
  keys: { ...asGuest(branch), ...folder && { "working-directory": scalar(folder) } }
});
var PLAIN_ORIGIN = 'git remote set-url origin "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"';
var plainOriginStep = (folder) => ({
  run: PLAIN_ORIGIN,
  keys: folder ? { "working-directory": scalar(folder) } : {}
});
var recordJob = (settings) => [
  `${RECORD_JOB}:`,
  "  runs-on: ubuntu-latest",
  "  permissions:",
  "    contents: write # the records",
  "    pull-requests: read",
  "  steps:",
  `    - uses: ${CHECKOUT}`,
  ...linesOf(receiptStep(settings)).map((line) => `    ${line}`)
];
var followTrigger = ({ bot, schedule }, branch) => `workflow_run: { workflows: [${listed(bot)}, ${listed(schedule)}], types: [completed], branches: [${JSON.stringify(branch)}] }`;
var checkWorkflow = ({ action, branch }) => `name: ai-audit
on:
  pull_request:
    branches: ${branchList(branch)}
    types: [opened, synchronize, reopened, edited]
  merge_group:
permissions:
  contents: read
  pull-requests: write # the comment
jobs:
  ai-audit:
    runs-on: ubuntu-latest
    steps:
      - uses: ${CHECKOUT}
      - uses: ${action}
`;
var receiptsWorkflow = ({ action, branch }) => `name: receipts
on:
  push:
    branches: ${branchList(branch)}
permissions:
  contents: write # the bot's branch
  pull-requests: write # the bot's pull request
  id-token: write # signing through Sigstore, if the repository is public
  attestations: write # a copy of each signature at GitHub
concurrency: receipts
jobs:
  receipts:
    runs-on: ubuntu-latest
    steps:
      - uses: ${CHECKOUT}
      - uses: ${action}
        with:
          commit: pull-request # a protected branch takes no push
`;
var scheduleWorkflow = ({ action }, manifests) => `# A file of its own, since GitHub disables a whole file with a schedule after 60 days without activity.
name: ${SCHEDULE_NAME}
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions:
  contents: write # receipts, signatures and timestamps that are still due
  issues: write # to report articles that stop verifying
  pull-requests: write # the bot's pull request on a protected branch
  id-token: write # signing through Sigstore, if the repository is public
  attestations: write # a copy of each signature at GitHub
concurrency: ${manifests === "bot" ? "ai-audit-${{ github.ref }}" : "receipts"}
jobs:
  reverify:
    runs-on: ubuntu-latest
    steps:
      - uses: ${CHECKOUT}
      - uses: ${action}
        with:
          commit: ${manifests === "bot" ? "auto" : "pull-request"}
`;
var PAGES_OUTPUTS = {
  SITE_URL: "base_url }}/",
  SITE_ORIGIN: "origin }}",
  BASE_PATH: "base_path }}"
};
function inJob(step) {
  const variables = Object.entries(PAGES_OUTPUTS).filter(([name]) => "run" in step && step.run.includes(`$${name}`)).map(([name, output]) => `    ${name}: \${{ steps.pages.outputs.${output}`);
  return [...linesOf(step), ...variables.length > 0 ? ["  env:", ...variables] : []].map(
    (line) => `      ${line}
`
  );
}
var siteHeading = (names, branch) => ({
  name: ["name: site"],
  on: ["on:", `  ${followTrigger(names, branch)}`, "  workflow_dispatch:"],
  concurrency: ["concurrency: site"]
});
var siteWorkflow = ({ branch }, names, { steps, output }) => `${Object.values(siteHeading(names, branch)).flat().join("\n")}
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: ${CHECKOUT}
        with:
          lfs: true
          submodules: recursive
          persist-credentials: false
      - id: pages
        uses: ${CONFIGURE_PAGES}
${steps.flatMap(inJob).join("")}      - uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          path: ${scalar(output)}
          include-hidden-files: true
  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
`;
var botWorkflow = ({ action, branch }) => `name: ai-audit
on:
  push:
    branches: ${branchList(branch)}
  pull_request:
    branches: ${branchList(branch)}
    types: [opened, synchronize, reopened, edited]
  merge_group:
permissions:
  contents: read
concurrency: ai-audit-\${{ github.ref }}
jobs:
  ai-audit:
    runs-on: ubuntu-latest
    permissions:
      contents: write # the records
      pull-requests: write # the comment, and the bot's pull request on a protected branch
      id-token: write # signing through Sigstore, if the repository is public
      attestations: write # a copy of each signature at GitHub
    steps:
      - uses: ${CHECKOUT}
      - uses: ${action}
        with:
          commit: auto
`;
var [GITHUB_ACTIONS_APP, ADMIN_ROLE] = [15368, 5];
var RULESET = {
  name: "ai-audit",
  target: "branch",
  enforcement: "active",
  conditions: { ref_name: { include: ["~DEFAULT_BRANCH"], exclude: [] } },
  // Nobody can approve their own pull request, so a lone code owner could otherwise never change the rules.
  bypass_actors: [
    { actor_id: ADMIN_ROLE, actor_type: "RepositoryRole", bypass_mode: "pull_request" }
  ],
  rules: [
    { type: "deletion" },
    { type: "non_fast_forward" },
    {
      type: "pull_request",
      parameters: {
        required_approving_review_count: 0,
        dismiss_stale_reviews_on_push: true,
        require_code_owner_review: true,
        require_last_push_approval: false,
        required_review_thread_resolution: false
      }
    },
    {
      type: "required_status_checks",
      parameters: {
        strict_required_status_checks_policy: true,
        required_status_checks: [{ context: "ai-audit", integration_id: GITHUB_ACTIONS_APP }]
      }
    }
  ]
};

// src/flows/setup/publishing-steps.ts
var TO_BRANCH = /* @__PURE__ */ new Map([
  ["peaceiris/actions-gh-pages", ["publish_dir", "public"]],
  ["jamesives/github-pages-deploy-action", ["folder"]],
  ["crazy-max/ghaction-github-pages", ["build_dir"]]
]);
var TO_HOST = new Map([
  ...TO_BRANCH,
  ["actions/upload-pages-artifact", ["path", "_site"]],
  ["cloudflare/pages-action", ["directory"]],
  ["nwtgck/actions-netlify", ["publish-dir"]]
]);
var COPIERS = /* @__PURE__ */ new Map([
  ["samkirkland/ftp-deploy-action", ["local-dir"]],
  ["easingthemes/ssh-deploy", ["source"]],
  ["burnett01/rsync-deployments", ["path"]]
]);
var FOLDER = String.raw`["']?((?:\$\{\{[^}]*\}\}|[\w./-])+)`;
var FLAGS = String.raw`(?:\s+-[\w-]+(?:=\S+)?)*`;
var SOURCE = String.raw`(?!-)${FOLDER}(?![:@\w./-])`;
var HOST_COMMANDS = [
  String.raw`pages (?:deploy|publish)${FLAGS}\s+`,
  String.raw`netlify(?:-cli)? deploy\b.*?\s(?:--dir|-d)[= ]`,
  String.raw`gh-pages\b.*?\s(?:--dist|-d)[= ]`,
  String.raw`ghp-import${FLAGS}\s+`
].map((command) => new RegExp(command + SOURCE));
var COPY = new RegExp(
  String.raw`(?:aws s3 sync|rclone (?:sync|copy)|\brsync|\bscp)${FLAGS}\s+(?:(?:"[^"]*"|'[^']*')${FLAGS}\s+)?${SOURCE}(?=.*(?:[:$]|\s["']?[/~]))`
);
var PREBUILT = /\bvercel\b.*--prebuilt/;
var VERCEL_OUTPUT = ".vercel/output/static";
var JOINED = [
  [
    /mkdocs gh-deploy/,
    "MkDocs",
    `Run \`mkdocs build\` in its place, and after our step \`ghp-import --no-jekyll --push --force ${UNKNOWN_FOLDER}\`.`
  ],
  [
    /^withastro\/action/,
    "Astro",
    `Install the site's packages and run its \`build\` script in its place, and after our step use actions/upload-pages-artifact with \`path: ${UNKNOWN_FOLDER}\`.`
  ],
  [
    /\bhexo (d|deploy)\b/,
    "Hexo",
    "Run `npx hexo generate` before our step, and only `npx hexo deploy` after it."
  ],
  [
    /docusaurus deploy/,
    "Docusaurus",
    "Run `npx docusaurus build` before our step, and `npx docusaurus deploy --skip-build` after it."
  ]
];
var BUILDS = /\b(build|generate|hugo|eleventy)\b(?![/"'])|\bhexo g\b|\s(-g|--generate)\b/;
var GENERATES = /^\s*(?:npx |bundle exec )?(?:hugo(?! (?:version|env|mod|deploy))|(?:@11ty\/)?eleventy|hexo g(?:enerate)?|(?:jekyll|mkdocs|astro|zola|vitepress|docusaurus) build)(?=\s|$)/m;
var runsGenerator = (step) => GENERATES.test(stringAt(step, "run") ?? "") || /jekyll-(build|action)/.test(actionOf(step));
var buildsAndPublishes = (step) => JOINED.some(([pattern]) => pattern.test(actionOf(step) || scriptOf(step)));
var publishesToBranch = (step) => TO_BRANCH.has(actionOf(step)) || /\bghp-import\b|\bgh-pages\b.* -(d|-dist)\b/.test(scriptOf(step));
function inputOf(step, name) {
  const key = [name, name.toUpperCase()].find((spelling) => stringAt(step, "with", spelling));
  return stringAt(step, "with", key ?? name) ?? stringAt(step, "env", name.toUpperCase());
}
function handoverOf(typed, within = "") {
  const folder = joinPath(
    ...`${within}/${typed.trim()}`.replace(/\$\{\{ *github\.workspace *\}\}/g, "").split("/")
  );
  if (typed.startsWith("/")) return { folder: typed };
  return folder === "" ? {
    advice: "It publishes the repository itself. Copy the site into a folder first, and publish that."
  } : { folder };
}
function handoverIn(step, directory = "") {
  const action = actionOf(step);
  const [input, fallback] = TO_HOST.get(action) ?? COPIERS.get(action) ?? [];
  const named = input && (inputOf(step, input) ?? fallback);
  if (named) return { ...handoverOf(named), isToHost: TO_HOST.has(action) };
  const script = scriptOf(step);
  const within = stringAt(step, "working-directory") ?? stringAt(step, "with", "workingDirectory") ?? (action ? "" : directory);
  if (/^\s*(npx )?hexo (d|deploy)\s*$/.test(script))
    return { ...handoverOf("public", within), isToHost: true };
  const [, generator, advice] = JOINED.find(([pattern]) => pattern.test(action || script)) ?? [];
  const isRedirected = /\s(-[df]|--(site-dir|out-dir|config(-file)?))\b/.test(script);
  if (advice) return { advice, isToHost: true, generator: isRedirected ? void 0 : generator };
  const toHost = [...HOST_COMMANDS, PREBUILT].map((pattern) => pattern.exec(script)).find(Boolean);
  const found = toHost ?? COPY.exec(script);
  if (!found) return void 0;
  const before = script.slice(0, found.index).replace(/\b(npm|pnpm) (i|install) .*/g, "");
  return {
    ...handoverOf(found[1] ?? VERCEL_OUTPUT, within),
    isToHost: Boolean(toHost),
    ...(BUILDS.test(before) || /\bcd /.test(before)) && {
      advice: "It does more before it publishes. Make two steps of it, with ours between them."
    },
    ...found[0].startsWith("netlify") && !script.includes("--no-build") && {
      remark: "needs `--no-build` with netlify-cli 21 or later. Otherwise it builds the site again, without the labels"
    }
  };
}
function artifactIn(step) {
  const path = actionOf(step) === "actions/upload-artifact" && inputOf(step, "path")?.trim();
  return path && !/[\n*]|\w\.\w+$/.test(path) ? handoverOf(path) : void 0;
}

// src/flows/setup/powers.ts
var PAGES_SCOPES = ["pages", "id-token", "deployments"];
var PLAIN_ACTIONS = /^actions\/(checkout|cache(\/\w+)?|(configure|deploy|jekyll-build)-pages|(up|down)load(-pages)?-artifact)$|\/(setup-(node|python|ruby|go|java|bun|deno|uv)|action-setup|actions-hugo|ai-audit)$|^withastro\/action$/;
var COMMITTING_ACTIONS = /git-auto-commit|add-and-commit|github-push-action|commit-and-push/;
var hasSecret = (part) => /\$\{\{(?:(?!\}\}).)*\b(?:secrets\b(?!\.GITHUB_TOKEN\b)|vars\b)/i.test(JSON.stringify(part));
var usesSecret = ({ value }, job, index = job.steps.length) => hasSecret([
  valueAt(value, "env"),
  { ...isObject(job.definition) && job.definition, steps: job.steps.slice(0, index) }
]);
var pushes = (step) => COMMITTING_ACTIONS.test(actionOf(step)) || /\bgit(?: +-[cC] +\S+)* +push\b(?!.*(?:gh-pages|--tags))/.test(scriptOf(step));
var isWriter = ({ jobs }) => jobs.some(({ steps }) => steps.some(pushes));
function mayChangeOrigin(job, index) {
  const last = job.steps.slice(0, index).findLast(
    (step) => step === checkoutOf(job) && valueAt(step, "with", "ssh-key") !== void 0 || publishesToBranch(step) || /\bremote +(set-url|add +origin)|remote\.origin\.|insteadof/i.test(scriptOf(step))
  );
  return last !== void 0 && scriptOf(last).trim() !== PLAIN_ORIGIN;
}
function whyItMayPush(file, job, index) {
  if (checkoutOf(job) === void 0 && valueAt(job.definition, "uses") === void 0)
    return void 0;
  if (job.permissions === void 0) return "has no `permissions` that limit its token";
  if (grants(job, "contents")) return "has `contents: write`";
  const hasKey = usesSecret(file, job, index) || valueAt(job.definition, "secrets") !== void 0;
  return hasKey ? "uses a secret or a variable" : void 0;
}
function powerOf(file, job) {
  const { definition, permissions, steps } = job;
  if (valueAt(definition, "uses") !== void 0) return "calls another workflow";
  if (steps.some(pushes)) return "pushes commits";
  if (usesSecret(file, job)) return "uses a secret or a variable";
  if (permissions === void 0) return "has no `permissions`, so its token may be able to write";
  if (!isObject(permissions)) return "has every permission, which includes calling a model";
  const scope = Object.keys(permissions).find(
    (name) => name === "models" ? permissions[name] !== "none" : grants(job, name) && !PAGES_SCOPES.includes(name)
  );
  if (scope !== void 0) return `has the permission \`${scope}: ${String(permissions[scope])}\``;
  if (!/^(ubuntu|windows|macos)-(latest|slim|[\d.]+)(-arm)?$/.test(
    namesIn(valueAt(definition, "runs-on")).join()
  ))
    return "does not run on one of GitHub's standard runners";
  const other = steps.map(actionOf).find((action) => action && !PLAIN_ACTIONS.test(action));
  if (other !== void 0) return `uses ${other}`;
  return grants(job, "id-token") && steps.some((step) => scriptOf(step) !== "") ? "lets its commands log in to other services" : void 0;
}
function whyItMayWriteOrSpend(file) {
  for (const job of file.jobs) {
    const power = powerOf(file, job);
    if (power) return `its job \`${job.name}\` ${power}`;
  }
  return void 0;
}
function runsOnPushTo(branch, { triggers }) {
  const [branches, ignored, tags] = ["branches", "branches-ignore", "tags"].map(
    (key) => valueAt(triggers, "push", key)
  );
  const isAmong = (listed2) => namesIn(listed2).some((name) => [branch, "*", "**"].includes(name));
  return "push" in triggers && (branches === void 0 ? tags === void 0 && !isAmong(ignored) : isAmong(branches));
}
var checkoutOf = ({ steps }) => steps.find(
  (step) => actionOf(step) === "actions/checkout" && /^$|github\.repository/.test(stringAt(step, "with", "repository") ?? "")
);

// src/flows/setup/build-script.ts
var SCRIPT_NAMES = ["build", "docs:build", "build:docs"];
function managerOf({ has }) {
  if (has("pnpm-lock.yaml"))
    return { install: "npx --yes pnpm install --frozen-lockfile", run: "npx --yes pnpm run" };
  if (has("yarn.lock"))
    return { install: "npx --yes corepack yarn install", run: "npx --yes corepack yarn run" };
  if (has("bun.lock") || has("bun.lockb"))
    return { install: "npx --yes bun install", run: "npx --yes bun run" };
  const install = has("package-lock.json") ? "npm ci" : "npm install";
  return { install, run: "npm run", beforeFlags: "--" };
}
function scriptsOf(manifest) {
  const scripts = valueAt(looseJson(manifest), "scripts");
  return new Map(
    Object.entries(isObject(scripts) ? scripts : {}).filter(
      (entry) => typeof entry[1] === "string"
    )
  );
}
var buildScriptsOf = (manifest) => SCRIPT_NAMES.filter((name) => scriptsOf(manifest).has(name));
function reachOf(name, scripts) {
  const reached = /* @__PURE__ */ new Set([name]);
  for (const caller of reached) {
    const calls = (scripts.get(caller) ?? "").matchAll(
      /\b(?:p?npm|yarn|bun|run-[sp]|npm-run-all|concurrently)\b([^&|;]*)/g
    );
    for (const word of [...calls].flatMap(([, words = ""]) => words.split(/[\s"']+/)))
      for (const other of scripts.keys())
        if (word.endsWith("*") ? other.startsWith(word.replace(/\*+$/, "")) : other === word)
          reached.add(other);
  }
  return [...reached].map((script) => scripts.get(script)).join("\n");
}
function buildingOf(site, { pattern, line, flags }, isPackage) {
  const [scripts, { install, run, beforeFlags }] = [
    scriptsOf(site.text("package.json")),
    managerOf(site)
  ];
  const installing = isPackage || site.has("package.json") ? [install] : [];
  const words = (...all) => all.filter(Boolean).join(" ");
  const name = SCRIPT_NAMES.find(
    (name2) => scripts.has(name2) && pattern.test(reachOf(name2, scripts))
  );
  if (name === void 0)
    return { lines: [...installing, words(line, flags)], script: "", lacksAddress: false };
  const last = scripts.get(name)?.split("&&").at(-1) ?? "";
  const takesFlags = flags !== void 0 && pattern.test(last) && !/[|;&>]/.test(last) && !flags.match(/--\w+/g)?.some((flag) => last.includes(flag));
  return {
    lines: [...installing, words(run, name, ...takesFlags ? [beforeFlags, flags] : [])],
    script: reachOf(name, scripts),
    lacksAddress: flags !== void 0 && !takesFlags
  };
}

// src/flows/setup/site-files.ts
var withoutComments = (config) => config.replace(/^\s*(#|\/\/).*/gm, "");
var setting = (config, key) => containedPath(
  new RegExp(String.raw`\b${key}["']?\s*[:=]\s*["']?([\w./-]+)`, "i").exec(
    withoutComments(config)
  )?.[1] ?? ""
);
var addressInData = (config, key) => new RegExp(
  String.raw`(?:^|[{,]\s*"|^\s+")${key}"?[^\S\n]*[:=][^\S\n]*["']?([^\s"'#]+)`,
  "im"
).exec(config)?.[1];
function addressInCode(config, key) {
  const value = new RegExp(String.raw`(?:^|[{,])\s*["']?${key}["']?\s*(?::\s*(.*)|[,}])`, "m").exec(
    withoutComments(config)
  );
  return value ? /^["'`]([^"'`$]*)["'`]/.exec(value[1] ?? "")?.[1] ?? null : void 0;
}

// src/flows/setup/mkdocs-extensions.ts
const {
  parseDocument,
} = require("../vendor/yaml.js");
var BUILT_IN = /^(markdown\.extensions\.)?(abbr|admonition|attr_list|codehilite|def_list|extra|fenced_code|footnotes|md_in_html|meta|nl2br|sane_lists|smarty|tables|toc|wikilinks)$/;
var namesIn2 = (value) => [value ?? []].flat().flatMap(
  (entry) => isObject(entry) ? Object.keys(entry) : JSON.stringify(entry).replaceAll('"', "")
);
function comesWithTheme(config, themePackage) {
  const document = parseDocument(config, { logLevel: "silent" });
  if (document.errors.length > 0 || /(^|\s)\*\w/.test(config)) return false;
  const settings = document.toJS();
  const isMaterial = themePackage === "mkdocs-material";
  return ["hooks", "INHERIT"].every((key) => valueAt(settings, key) === void 0) && namesIn2(valueAt(settings, "plugins")).every((name) => name === "search") && namesIn2(valueAt(settings, "markdown_extensions")).every(
    (name) => BUILT_IN.test(name) || isMaterial && name.startsWith("pymdownx.")
  );
}

// src/flows/setup/snippets.ts
var usageOf = (call) => ({
  head: call("head"),
  label: call("label")
});
var HUGO_SNIPPET = `{{- /* The AI label of a page, from the file that \`ai-audit labels\` writes. */ -}}
{{- $part := .part -}}
{{- $labels := dict -}}
{{- if ge hugo.Version "0.156.0" -}}
  {{- $labels = hugo.Data.ai_labels | default dict -}}
{{- else -}}
  {{- $labels = site.Data.ai_labels | default dict -}}
{{- end -}}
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
var hugoSnippet = {
  text: HUGO_SNIPPET,
  usage: usageOf((part) => `{{ partial "ai-label.html" (dict "page" . "part" "${part}") }}`)
};
var jekyllSnippet = (above) => ({
  text: `{%- comment -%} The AI label of a page, from the file that \`ai-audit labels\` writes. {%- endcomment -%}
{%- assign ai_label_key = page.path | prepend: "${above && `${above}/`}" -%}
{{- site.data.ai_labels[ai_label_key][include.part] -}}
`,
  usage: usageOf((part) => `{% include ai-label.html part="${part}" %}`)
});
var astroSnippet = (prefix) => ({
  text: `---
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
  usage: usageOf(
    (part) => `<AiLabel file={post.filePath} part="${part}" />${part === "label" ? ", imported from src/components/AiLabel.astro" : ""}`
  )
});
var eleventySnippet = (prefix) => ({
  text: `{#- The AI label of a page, from the file that \`ai-audit labels\` writes. -#}
{{- ai_labels[page.inputPath | replace("./", "${prefix && `${prefix}/`}", 1)][part] | safe -}}
`,
  usage: usageOf((part) => `{% set part = "${part}" %}{% include "ai-label.njk" %}`)
});

// src/flows/setup/generators.ts
var withEndings = (stems, endings) => stems.flatMap((stem) => endings.map((ending) => `${stem}.${ending}`));
var flagged = ({ script }, flags) => containedPath(new RegExp(String.raw`\s(?:${flags})[= ]["']?([\w./-]+)`).exec(script)?.[1] ?? "");
var stepsOf = ({ lines, script, lacksAddress }, ...tools) => ({
  tools,
  steps: lines,
  script,
  lacksAddress
});
var dependsOn = ({ text }, name) => new RegExp(`"${name}"\\s*:`).test(text("package.json"));
var hugo = (site) => {
  const { has, text } = site;
  const endings = ["toml", "yaml", "yml", "json"];
  const older = withEndings(["config"], endings).filter((file) => /baseurl/i.test(text(file)));
  const config = [
    ...withEndings(["hugo", "config/_default/hugo", "config/_default/config"], endings),
    ...older
  ].find(has);
  if (!config) return void 0;
  const named = setting(text(config), "contentDir");
  const building = buildingOf(
    site,
    {
      pattern: /(?<![\w/.-])hugo(?! (?:mod|serve|new))(?=\s|$)/,
      line: "hugo",
      flags: '--baseURL "$SITE_URL"'
    },
    false
  );
  const configs = withEndings(
    [
      "config/production/hugo",
      "config/production/config",
      "hugo",
      "config/_default/hugo",
      "config/_default/config",
      "config"
    ],
    endings
  );
  return {
    name: "Hugo",
    contentDir: named === void 0 || isInside(named, "content") ? "content" : named,
    snippet: {
      ...hugoSnippet,
      path: `${setting(text(config), "layoutDir") ?? "layouts"}/partials/ai-label.html`,
      dataFile: `${setting(text(config), "dataDir") ?? "data"}/ai_labels.json`
    },
    ...stepsOf(building, "sudo snap install hugo dart-sass"),
    output: flagged(building, "(?<=hugo .*)-d|--destination") ?? setting(text(config), "publishDir") ?? "public",
    address: configs.map((file) => addressInData(text(file), "baseURL")).find((address) => address?.includes("//")),
    deploysItself: /^(\[+deployment|deployment:)/m.test(text(config))
  };
};
function jekyllBuild(site, prefix, destination = "_site") {
  const { has, text } = site;
  if (!has("Gemfile") || /^\s*gem\s+["']github-pages["']/m.test(text("Gemfile"))) {
    const output = joinPath(prefix, destination);
    return {
      steps: [
        { uses: JEKYLL_BUILD_PAGES, with: { source: prefix || ".", destination: output } },
        ownOutputStep(output)
      ],
      output: destination
    };
  }
  const building = buildingOf(
    site,
    {
      pattern: /\bjekyll b(uild)?\b/,
      line: "bundle exec jekyll build",
      flags: '--baseurl "$BASE_PATH"'
    },
    false
  );
  const lines = building.lines.map(
    (line, at) => at === building.lines.length - 1 ? `JEKYLL_ENV=production ${line}` : line
  );
  const ruby = {
    uses: SETUP_RUBY,
    with: {
      "ruby-version": has(".ruby-version") ? ".ruby-version" : "3.3",
      "bundler-cache": "true",
      "working-directory": prefix || "."
    }
  };
  return {
    ...stepsOf({ ...building, lines }, ruby),
    output: flagged(building, "(?<=jekyll .*)-d|--destination") ?? destination
  };
}
var jekyll = (site, prefix) => {
  const { has, text } = site;
  const config = withEndings(["_config"], ["yml", "yaml", "toml"]).find(has);
  if (!config && !has("_posts")) return void 0;
  const folder = (key) => setting(text(config ?? ""), key);
  const [source = "", collections = ""] = [
    /^source\s*[:=]/m.test(text(config ?? "")) ? folder("source") : void 0,
    folder("collections_dir")
  ];
  return {
    name: "Jekyll",
    contentDir: joinPath(source, collections, "_posts"),
    snippet: {
      ...jekyllSnippet(joinPath(prefix, source, collections)),
      path: joinPath(source, folder("includes_dir") ?? "_includes", "ai-label.html"),
      dataFile: joinPath(source, folder("data_dir") ?? "_data", "ai_labels.json")
    },
    ...jekyllBuild(site, prefix, folder("(?<![ \\t])destination")),
    address: addressInData(text(config ?? ""), "url"),
    hasBaseApart: true
  };
};
function adapterOutput({ text }, config, outDir) {
  const name = /["']@astrojs\/(vercel|netlify|node|cloudflare)\b/.exec(config)?.[1];
  if (name === "vercel") return VERCEL_OUTPUT;
  if (name === "netlify") return outDir;
  if (name === "node") return `${outDir}/client`;
  const major = /"@astrojs\/cloudflare"\s*:\s*"[~^]?(\d+)/.exec(text("package.json"))?.[1];
  if (name === void 0 || major === void 0) return void 0;
  return Number(major) < 13 ? outDir : `${outDir}/client`;
}
function astroAddress(config) {
  const code = config.replace(/(["'`]).*?\1/g, "");
  const isPlain = code.trim() === "" || /(defineConfig\(|export default|exports *=)\s*\{/.test(code);
  const address = addressInCode(config, "site");
  return address === void 0 && (!isPlain || /\bsite\b|\.\.\./.test(code)) ? null : address;
}
var astro = (site, prefix) => {
  const file = withEndings(["astro.config"], ["mjs", "js", "ts", "mts", "cjs"]).find(site.has);
  if (!file && !dependsOn(site, "astro")) return void 0;
  const config = withoutComments(site.text(file ?? ""));
  const building = buildingOf(
    site,
    {
      pattern: /\bastro build\b/,
      line: "npx astro build",
      flags: '--site "$SITE_ORIGIN" --base "$BASE_PATH/"'
    },
    true
  );
  const outDir = flagged(building, "--outDir") ?? setting(config, "outDir") ?? "dist";
  const adapter = file !== void 0 && /\badapter\s*[:,]/.test(config) ? { config: file } : void 0;
  const loaded = setting(
    withEndings(["src/content.config"], ["ts", "mjs", "js"]).map(site.text).join(""),
    "base"
  );
  return {
    name: "Astro",
    contentDir: loaded === void 0 || isInside(loaded, "src/content") ? "src/content" : loaded,
    snippet: {
      ...astroSnippet(prefix),
      path: "src/components/AiLabel.astro",
      dataFile: "src/ai_labels.json"
    },
    ...stepsOf(building),
    output: adapter ? adapterOutput(site, config, outDir) : outDir,
    adapter,
    address: astroAddress(config),
    hasBaseApart: true
  };
};
var eleventy = (site, prefix) => {
  const config = [".eleventy.js", ...withEndings(["eleventy.config"], ["js", "mjs", "cjs"])].find(
    site.has
  );
  if (!config && !dependsOn(site, "@11ty/eleventy")) return void 0;
  const text = site.text(config ?? "");
  const input = setting(text, "input") ?? containedPath(/setInputDirectory\(["']([\w./-]+)/.exec(text)?.[1] ?? "");
  const beside = (key) => pathIn(
    input ?? "",
    new RegExp(String.raw`\b${key}\s*:\s*["']([\w./-]+)`).exec(text)?.[1] ?? `_${key}`
  );
  const building = buildingOf(
    site,
    {
      pattern: /(?<![\w.-])eleventy(?=\s|$)/,
      line: "npx @11ty/eleventy",
      flags: '--pathprefix "$BASE_PATH/"'
    },
    true
  );
  const data = withEndings(["metadata", "meta", "site"], ["json", "js", "cjs", "mjs"]);
  return {
    name: "Eleventy",
    contentDir: input ?? ["posts", "blog", "content"].find(site.has) ?? "posts",
    snippet: {
      ...eleventySnippet(prefix),
      path: `${beside("includes")}/ai-label.njk`,
      dataFile: `${beside("data")}/ai_labels.json`
    },
    ...stepsOf(building),
    output: flagged(building, "--output") ?? setting(text, "output") ?? containedPath(/setOutputDirectory\(["']([\w./-]+)/.exec(text)?.[1] ?? "") ?? "_site",
    address: data.map((name) => addressInCode(site.text(`${beside("data")}/${name}`), "url")).find((address) => address !== void 0),
    hasBaseApart: true
  };
};
var hexo = (site) => {
  if (!dependsOn(site, "hexo")) return void 0;
  const folder = (key) => setting(site.text("_config.yml"), key);
  return {
    name: "Hexo",
    contentDir: folder("source_dir") ?? "source",
    ...stepsOf(
      buildingOf(site, { pattern: /\bhexo g(enerate)?\b/, line: "npx hexo generate" }, true)
    ),
    address: addressInData(site.text("_config.yml"), "url"),
    deploysItself: /^deploy:\s+(- +)?type: *["']?\w/m.test(site.text("_config.yml")),
    output: folder("public_dir") ?? "public"
  };
};
var MKDOCS_THEMES = /* @__PURE__ */ new Map([
  ["mkdocs", "mkdocs"],
  ["readthedocs", "mkdocs"],
  ["material", "mkdocs-material"]
]);
var mkDocs = ({ has, text }) => {
  const config = withEndings(["mkdocs"], ["yml", "yaml"]).find(has);
  if (!config) return void 0;
  const requirements = ["requirements.txt", "docs/requirements.txt"].find(
    (file) => /mkdocs/i.test(text(file))
  );
  const settings = withoutComments(text(config));
  const theme = /^theme:(?:[ \t]*["']?([\w-]+)|[^]*?\bname:\s*["']?([\w-]+))/m.exec(settings);
  const usual = MKDOCS_THEMES.get(theme?.[1] ?? theme?.[2] ?? "mkdocs");
  const isBare = usual && comesWithTheme(text(config), usual);
  return {
    name: "MkDocs",
    contentDir: setting(text(config), "docs_dir") ?? "docs",
    steps: [
      `pip install ${requirements ? `-r ${requirements}` : usual ?? "mkdocs"}`,
      "mkdocs build"
    ],
    doubt: requirements || isBare ? void 0 : `${config} may need packages that no requirements.txt names`,
    output: setting(text(config), "site_dir") ?? "site",
    address: addressInData(text(config), "site_url")
  };
};
var docusaurus = (site) => {
  if (!dependsOn(site, "@docusaurus/core")) return void 0;
  const config = withEndings(["docusaurus.config"], ["js", "ts", "mjs"]).map(site.text).join("");
  const building = buildingOf(
    site,
    { pattern: /\bdocusaurus build\b/, line: "npx docusaurus build" },
    true
  );
  return {
    name: "Docusaurus",
    contentDir: ".",
    ...stepsOf(building),
    output: flagged(building, "--out-dir") ?? "build",
    address: addressInCode(config, "url"),
    hasBaseApart: true
  };
};
var vitePress = (site) => {
  if (!dependsOn(site, "vitepress")) return void 0;
  const folder = site.has("docs/.vitepress") ? "docs" : ".";
  const config = withEndings([joinPath(folder, ".vitepress/config")], ["js", "ts", "mjs", "mts"]).map(site.text).join("");
  const building = buildingOf(
    site,
    {
      pattern: /\bvitepress build\b/,
      line: `npx vitepress build ${folder}`,
      flags: '--base "$BASE_PATH/"'
    },
    true
  );
  const outDir = /\boutDir\s*:\s*["'](?:\.\/)?([\w./-]+)/.exec(withoutComments(config))?.[1];
  return {
    name: "VitePress",
    contentDir: folder,
    ...stepsOf(building),
    output: flagged(building, "--outDir") ?? containedPath(pathIn(folder, outDir ?? ".vitepress/dist")),
    address: addressInCode(config, "hostname")
  };
};
var recognise = (site, prefix) => [hugo, astro, eleventy, hexo, mkDocs, docusaurus, vitePress, jekyll].map((recogniser) => recogniser(site, prefix)).find(Boolean);

// src/flows/setup/premises.ts
var WORKFLOWS = ".github/workflows";
var MAIN_WORKFLOW = `${WORKFLOWS}/ai-audit.yml`;
var RECEIPTS_WORKFLOW = `${WORKFLOWS}/receipts.yml`;
var SCHEDULE_WORKFLOW = `${WORKFLOWS}/${SCHEDULE_NAME}.yml`;
var SITE_WORKFLOW = `${WORKFLOWS}/site.yml`;
var workflowPathsOf = ({ list }) => list(WORKFLOWS).filter((name) => /\.ya?ml$/.test(name)).map((name) => `${WORKFLOWS}/${name}`);
var workflowsOf = (premises, paths = workflowPathsOf(premises)) => paths.flatMap((path) => {
  const file = readWorkflow(premises.text(path));
  return file ? [{ path, file }] : [];
});
var nameOf = ({ path, file }) => stringAt(file.value, "name") ?? path;
function botNamesOf(premises, manifests) {
  const nameAt = (path) => premises.text(path).includes("ai-audit") ? workflowsOf(premises, [path]).map(nameOf)[0] : void 0;
  return {
    bot: nameAt(manifests === "bot" ? MAIN_WORKFLOW : RECEIPTS_WORKFLOW) ?? BOT_NAMES[manifests],
    schedule: nameAt(SCHEDULE_WORKFLOW) ?? SCHEDULE_NAME
  };
}
var outputOf = (site) => site?.generator.output && joinPath(site.home, site.generator.output);
function findSite(premises) {
  const at = (home) => {
    const site = {
      has: (path) => premises.has(joinPath(home, path)),
      text: (path) => premises.text(joinPath(home, path))
    };
    const generator = recognise(site, home);
    return generator && { generator, home };
  };
  const isPlain = (name) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N} _.-]*$/u.test(name);
  const below = premises.list("").filter((name) => isPlain(name) && name !== "node_modules");
  const found = below.flatMap((name) => at(name) ?? []);
  return at("") ?? (found.length === 1 ? found[0] : void 0);
}

// src/flows/setup/default-branch.ts
function defaultBranchOf(branches, premises) {
  const workflows = workflowsOf(premises);
  const ours = workflows.find(
    ({ path, file }) => path === MAIN_WORKFLOW && file.text.includes("/ai-audit@")
  );
  const [settled] = namesIn(valueAt(ours?.file.triggers, "pull_request", "branches"));
  if (settled !== void 0 && branches.includes(settled)) return settled;
  if (branches.length <= 1) return branches[0] ?? "main";
  const isRunOn = (branch) => workflows.some(({ file }) => runsOnPushTo(branch, file));
  const usual = ["main", "master"].find((name) => branches.includes(name));
  if (usual !== void 0 && (isRunOn(usual) || !branches.some(isRunOn))) return usual;
  throw new InputError(
    `this clone does not say which of its branches is the default one: ${listSome(branches)}`,
    "Name it with --branch, or have git ask for it: git remote set-head origin --auto"
  );
}

// src/flows/setup/split-schedule.ts
var isBots = ({ steps }) => steps.some((step) => actionOf(step).endsWith("/ai-audit") && !stringAt(step, "with", "site-dir"));
function splitSchedule(file, branch) {
  const { text, value, triggers, jobs } = file;
  const name = stringAt(value, "name");
  const [bots, others] = [jobs.filter(isBots), jobs.filter((job) => !isBots(job))];
  const hasSite = others.map((job) => job.name).join() === "build,deploy";
  if (name === void 0 || bots.length !== 1 || others.length > 0 && !hasSite) return void 0;
  const made = (edits) => edits.every((edit) => edit !== void 0) ? applied(text, edits) : void 0;
  const without = (some) => some.map((job) => replaceEntry(file, ["jobs", job.name]));
  const rest = made([replaceEntry(file, ["on", "schedule"]), ...without(others)]);
  const schedule = made([
    replaceEntry(file, ["name"], [`name: ${SCHEDULE_NAME}`]),
    ...Object.keys(triggers).filter((event) => !["schedule", "workflow_dispatch"].includes(event)).map((event) => replaceEntry(file, ["on", event])),
    ...without(others)
  ]);
  if (rest === void 0 || schedule === void 0) return void 0;
  if (!hasSite) return { rest, schedule };
  const heading = siteHeading({ bot: name, schedule: SCHEDULE_NAME }, branch);
  const needs = namesIn(file.document.getIn(["jobs", "build", "needs"]));
  const site = made([
    ...Object.entries(heading).map(([key, lines]) => replaceEntry(file, [key], lines)),
    ...without(bots),
    needs.length === 1 ? replaceEntry(file, ["jobs", "build", "needs"]) : void 0
  ]);
  return site === void 0 || site.includes(`needs.${needs[0] ?? ""}`) ? void 0 : { rest, schedule, site: site.replace(/^ +# Also when a post has a fault.*\r?\n/m, "") };
}

// src/flows/setup/own-workflows.ts
function schedulePart({ has, text }, choices, path) {
  const file = text(path).includes("ai-audit") ? readWorkflow(text(path)) : void 0;
  if (!file || !sharesSchedule(file))
    return { files: [[SCHEDULE_WORKFLOW, scheduleWorkflow(choices, choices.manifests)]] };
  const danger = `${path} has a schedule. In a public repository, GitHub disables such a file after 60 days without activity, with all else that it does.`;
  const split = splitSchedule(file, choices.branch);
  const files = split ? [[SCHEDULE_WORKFLOW, split.schedule]] : [];
  if (split?.site !== void 0) files.push([SITE_WORKFLOW, split.site]);
  if (!split || files.some(([made]) => has(made)))
    return {
      steps: [
        [
          `${danger} Take \`schedule\` out of it, and keep that in ${SCHEDULE_WORKFLOW}, with \`name: ${SCHEDULE_NAME}\` and a copy of the job that runs ai-audit. A deploy needs a file of its own, which follows both with \`workflow_run\`.`
        ]
      ]
    };
  if (choices.isEditing) return { files, edits: [[path, split.rest]] };
  const moved = `the schedule to ${SCHEDULE_WORKFLOW}${split.site === void 0 ? "" : `, and the deploy to ${SITE_WORKFLOW}`}`;
  return { steps: [[`${danger} Run this again with --edit, which moves ${moved}.`]] };
}
function ownWorkflowsPart(premises, choices, build) {
  const { text } = premises;
  const { manifests } = choices;
  const first = manifests === "bot" ? [[MAIN_WORKFLOW, botWorkflow(choices)]] : [
    [MAIN_WORKFLOW, checkWorkflow(choices)],
    [RECEIPTS_WORKFLOW, receiptsWorkflow(choices)]
  ];
  const isFromAuthors = manifests === "bot" && text(RECEIPTS_WORKFLOW).includes("ai-audit") && premises.has(MAIN_WORKFLOW) && !text(MAIN_WORKFLOW).includes("commit: auto");
  if (isFromAuthors) {
    const earlier = [MAIN_WORKFLOW, RECEIPTS_WORKFLOW, SCHEDULE_WORKFLOW].filter(
      (path) => text(path).includes("ai-audit")
    );
    if (hasOwnDeploy(premises)) earlier.push(SITE_WORKFLOW);
    const step = `These were written for authors' manifests: ${earlier.join(", ")}. Delete those, and run this again.`;
    return { files: first, steps: [[step]] };
  }
  const { files = [], ...schedule } = schedulePart(
    premises,
    choices,
    manifests === "bot" ? MAIN_WORKFLOW : RECEIPTS_WORKFLOW
  );
  const site = build ? [[SITE_WORKFLOW, siteWorkflow(choices, choices.names, build)]] : [];
  return { files: [...first, ...files, ...site], ...schedule };
}
var hasOwnDeploy = ({ text }) => /^name: site\s[^]*ai-audit[^]*deploy-pages/m.test(text(SITE_WORKFLOW));

// src/flows/setup/followers.ts
var FOLLOWED = ["on", "workflow_run", "workflows"];
var followedBy = ({ value }) => namesIn(valueAt(value, ...FOLLOWED));
var oursIn = (file, { bot, schedule }) => followedBy(file).filter((name) => [...Object.values(BOT_NAMES), bot, schedule].includes(name));
var followsBot = (file, names) => oursIn(file, names).length > 0;
function lostNameChanges(file, names, existing) {
  const [followed, ours] = [followedBy(file), [names.bot, names.schedule]];
  const lost = followed.filter((name) => ![...existing, ...ours].includes(name));
  const missing = ours.filter((name) => !followed.includes(name));
  if (missing.length === 0 || !file.text.includes("ai-audit")) return [];
  return lost.filter((name) => !/[*?+[!]/.test(name)).map((name) => ({
    where: `\`workflow_run\` follows "${name}", and no workflow here has that name, so that starts no run. If it meant the bot, which has been renamed, its list needs`,
    lines: missing.map(listed)
  }));
}
function changesToFollower(file, names) {
  const followed = followedBy(file);
  const ours = oursIn(file, names);
  if (ours.length === 0) return [];
  if (isWriter(file)) {
    const isAdded = ours.length === followed.length && Object.keys(file.triggers).length > 1;
    return [
      {
        where: `take ${ours.join(" and ")} out of \`workflow_run\`. Each run of the bot starts this workflow, which pushes commits, and those can start the bot again`,
        lines: [],
        edit: isAdded ? replaceEntry(file, ["on", "workflow_run"]) : void 0
      }
    ];
  }
  const lines = followed.includes(names.schedule) ? [] : [listed(names.schedule)];
  const doubt = whyItMayWriteOrSpend(file);
  if (doubt !== void 0)
    return [
      {
        where: `\`workflow_run\` starts a run after each of the bot's, and ${doubt}. If a run commits posts or costs money, take ${ours.join(" and ")} out of it, and run this again${lines.length > 0 ? ". If not, add to its `workflows`" : ""}`,
        lines
      }
    ];
  const where = "under `workflow_run`, add to the `workflows`";
  return lines.length > 0 ? [{ where, lines, edit: addNames(file, FOLLOWED, lines) }] : [];
}

// src/flows/setup/follow-bot.ts
var isReceiptStep = (step) => stringAt(step, "with", "mode") === "receipt";
var records = ({ steps }) => steps.some(isReceiptStep);
var LATE = "so a label may name its author only from the next deploy on";
var inWords = (doubts) => `${doubts.map(([reason]) => reason).join(" ")} If ${doubts.map(([, condition]) => condition).join(", and ")}`;
var folderOf = (job) => stringAt(checkoutOf(job), "with", "path") ?? (job.directory && ".");
var pullLines = (job, branch) => linesOf(pullStep(branch, folderOf(job)));
var refOf = (job) => stringAt(checkoutOf(job), "with", "ref")?.replace("refs/heads/", "");
function hasBranch(job, branch) {
  const ref = refOf(job) ?? branch;
  return checkoutOf(job) !== void 0 && (ref === branch || /\$\{\{ *github\./.test(ref));
}
function jobsBefore({ jobs }, job) {
  const reached = /* @__PURE__ */ new Set([job]);
  for (const { definition } of reached)
    for (const other of jobs)
      if (namesIn(valueAt(definition, "needs")).includes(other.name)) reached.add(other);
  return [...reached].slice(1);
}
function whyNotMoveBranch(file, stale) {
  for (const { job, index } of stale) {
    const reason = whyItMayPush(file, job, index);
    if (reason)
      return [
        `The job \`${job.name}\` ${reason}, so it may push, and the bot's commit would make that fail.`,
        "that job pushes nothing to this branch"
      ];
  }
  return void 0;
}
var countingOf = ({ name }) => [
  `The job \`${name}\` reads all of its \`needs\` at once, so one more could change what it does.`,
  "you first have it name them one by one"
];
var wholeOf = (job) => ({ job, index: job.steps.length });
function jobChanges(file, labellings, settings) {
  const counting = labellings.find(
    ({ job }) => /\bneeds *(\.\*|\[|\))/.test(JSON.stringify(job.definition))
  );
  const moving = whyNotMoveBranch(
    file,
    file.jobs.map((job) => labellings.find((place) => place.job === job) ?? wholeOf(job))
  );
  const doubts = [...counting ? [countingOf(counting.job)] : [], ...moving ? [moving] : []];
  const lines = recordJob(settings);
  const changes = [
    {
      where: doubts.length > 0 ? `no job was added for the records, ${LATE}. ${inWords(doubts)}, add under \`jobs:\`` : "so that a label names its author, add under `jobs:`",
      lines,
      edit: addEntries(file, ["jobs"], lines)
    },
    ...labellings.flatMap(({ job, index }) => {
      const needs = namesIn(valueAt(job.definition, "needs"));
      const line = `needs: ${needs.length > 0 ? `[${[...needs, RECORD_JOB].join(", ")}]` : RECORD_JOB}`;
      return [
        {
          where: `have the job \`${job.name}\` wait for that one, with`,
          lines: [line],
          edit: valueAt(job.definition, "needs") === void 0 ? addEntries(file, ["jobs", job.name], [line]) : addNames(file, ["jobs", job.name, "needs"], [RECORD_JOB])
        },
        addSteps(file, job, ["before", index], pullLines(job, settings.branch))
      ];
    })
  ];
  const isWhole = doubts.length === 0 && changes.every(({ edit }) => edit);
  return isWhole ? changes : changes.map(({ where, lines: lines2 }) => ({ where, lines: lines2 }));
}
var ownKeyOf = ({ name }) => [
  `The job \`${name}\` may reach \`origin\` with a key or token of its own. The bot would push with that, which can start this workflow again without end.`,
  "no later step needs that key"
];
var lacksWriteOf = ({ name }) => [
  `The job \`${name}\` is not given \`contents: write\`, which the bot needs.`,
  "you add that to its `permissions`"
];
function stepChange(file, { job, index }, side, settings) {
  const hasOwnKey = mayChangeOrigin(job, index) || side === "before" && usesSecret(file, job, index);
  const lines = [
    ...hasOwnKey ? linesOf(plainOriginStep(folderOf(job))) : [],
    ...linesOf(receiptStep(settings)),
    ...pullLines(job, settings.branch)
  ];
  const { where, edit } = addSteps(file, job, [side, side === "after" ? index - 1 : index], lines);
  const done = [job, ...jobsBefore(file, job)];
  const moving = whyNotMoveBranch(
    file,
    file.jobs.filter((other) => !done.includes(other)).map(wholeOf)
  );
  const doubts = [
    ...hasOwnKey ? [ownKeyOf(job)] : [],
    ...grants(job, "contents") ? [] : [lacksWriteOf(job)],
    ...moving ? [moving] : []
  ];
  return doubts.length === 0 ? { where: `so that its posts are recorded at once, ${where}`, lines, edit } : { where: `no step was added for the records, ${LATE}. ${inWords(doubts)}, ${where}`, lines };
}
function afterLastPush(jobs, branch) {
  const job = jobs.findLast((job2) => job2.steps.some(pushes) && hasBranch(job2, branch));
  return job && { job, index: job.steps.findLastIndex(pushes) + 1 };
}
function pullChanges(file, { job, index }, branch) {
  const pulls = job.steps.slice(0, index).some((step) => /\bgit pull\b/.test(scriptOf(step)));
  if (pulls || refOf(job) === branch) return [];
  const { where, lines } = addSteps(file, job, ["before", index], pullLines(job, branch));
  return [
    {
      where: `the job \`${job.name}\` checks out a commit from before the bot's, ${LATE}. If that is a commit of ${branch}, ${where}`,
      lines
    }
  ];
}
function gapChanges(file, labelling, recordings, branch) {
  const { job, index } = labelling;
  if (recordings.some((place) => place.job === job && place.index <= index)) return [];
  const earlier = jobsBefore(file, job);
  if (recordings.some((place) => earlier.includes(place.job)))
    return pullChanges(file, labelling, branch);
  const cause = hasBranch(job, branch) ? `labels the site before the records are made, ${LATE}` : `is not seen to check out ${branch}, so a label names its author only once the bot's commit has reached what it does check out`;
  return [{ where: `the job \`${job.name}\` ${cause}`, lines: [] }];
}
var runsByItself = (file, branch) => runsOnPushTo(branch, file) || "schedule" in file.triggers || "workflow_run" in file.triggers;
function calledChanges(file, labellings, settings) {
  const { branch, names } = settings;
  const callers = settings.callers.filter(
    (caller) => runsByItself(caller.file, branch) && !followsBot(caller.file, names)
  );
  const alone = `no job was added for the records, since a workflow that can be called may not ask for more than its caller grants. Its own runs go without them, ${LATE}`;
  return [
    ...runsByItself(file, branch) ? [{ where: alone, lines: [] }] : [],
    ...callers.filter((caller) => !caller.file.jobs.some(records)).map(({ path, job }) => ({
      where: `nothing makes the records when ${path} calls it, ${LATE}. If no job of either file pushes to this branch, add ${RECORD_JOB} to the \`needs\` of \`${job.name}\` in that file, and under its \`jobs:\``,
      lines: recordJob(settings)
    })),
    ...callers.length > 0 ? labellings.flatMap((place) => pullChanges(file, place, branch)) : []
  ];
}
function recordChanges(file, all, settings) {
  const { branch } = settings;
  const gaps = (recordings, among = all) => among.flatMap((labelling) => gapChanges(file, labelling, recordings, branch));
  const present = file.jobs.filter(records).map((job) => ({ job, index: job.steps.findIndex(isReceiptStep) }));
  if (present.length > 0) return gaps(present);
  const labellings = all.filter(({ job }) => hasBranch(job, branch));
  const building = labellings.map(({ job }) => job);
  const pushed = afterLastPush(building, branch) ?? afterLastPush(file.jobs, branch);
  if (pushed) return [stepChange(file, pushed, "after", settings), ...gaps([pushed])];
  if (building.every((job) => grants(job, "contents")))
    return [
      ...labellings.map((place) => stepChange(file, place, "before", settings)),
      ...gaps(labellings)
    ];
  if ("workflow_call" in file.triggers) return calledChanges(file, all, settings);
  const others = all.filter((place) => !labellings.includes(place));
  return [...jobChanges(file, labellings, settings), ...gaps([], others)];
}
function changesToFollow(file, labellings, settings) {
  const { branch, names, callers } = settings;
  if (followsBot(file, names) && !isWriter(file)) return [];
  const starts = [file, ...callers.map((caller) => caller.file)];
  if (!isWriter(file) && !starts.some((start) => runsByItself(start, branch))) return [];
  const isOffered = runsOnPushTo(branch, file) && !("workflow_run" in file.triggers) && !isWriter(file) && !file.jobs.some(records);
  const offer2 = {
    where: "a post's signature reaches readers with the deploy after its own. To have it at once, let this workflow run again after each run of the bot, whatever its `paths` say. Only if that calls no model, commits nothing and costs nothing, add under `on:`",
    lines: [followTrigger(names, branch)]
  };
  return [...recordChanges(file, labellings, settings), ...isOffered ? [offer2] : []];
}
var loopChanges = (file, branch) => file.jobs.flatMap((job) => {
  const index = job.steps.findIndex(isReceiptStep);
  if (index === -1 || !runsOnPushTo(branch, file) || !mayChangeOrigin(job, index)) return [];
  const first = linesOf(plainOriginStep(folderOf(job)));
  const { where, lines } = addSteps(file, job, ["before", index], first);
  return [
    { where: `the receipt step needs a look. ${inWords([ownKeyOf(job)])}, ${where}`, lines }
  ];
});

// src/flows/setup/deploy-workflow.ts
var SITE_FOLDERS = /(^|\/)(public|public_html|_site|site|www|htdocs)$/;
var DOWNLOAD = "actions/download-artifact";
var uses = ({ steps }, action) => steps.some((step) => actionOf(step) === action);
var builds = (job) => checkoutOf(job) !== void 0 && (!uses(job, DOWNLOAD) || job.steps.some((step) => runsGenerator(step) || buildsAndPublishes(step)));
var isLabelStep = (step) => stringAt(step, "with", "site-dir") !== void 0 || /ai-audit\S* site --/.test(stringAt(step, "run") ?? "");
function deployIn(job, handovers, output) {
  const built = job.steps.findIndex(runsGenerator);
  const found = handovers.flatMap(
    (handover, index) => handover && index >= built ? [{ ...handover, job, index }] : []
  );
  const isOutput = ({ folder, isToHost }) => {
    if (folder === void 0) return Boolean(isToHost);
    const last = `/${baseName(output ?? "")}`;
    return folder === output || folder.includes("${{") && folder.endsWith(last);
  };
  const isSite = ({ folder = "", isToHost }) => (built !== -1 || output === void 0) && (Boolean(isToHost) || SITE_FOLDERS.test(folder));
  const sure = found.filter(found.some(isOutput) ? isOutput : isSite);
  const best = sure.length > 0 ? sure : found.filter(({ isToHost }) => isToHost).slice(0, 1);
  return best.map((deploy) => ({ ...deploy, isSure: sure.length > 0 }));
}
var handoversOf = ({ steps, directory }) => steps.map((step) => handoverIn(step, directory));
function artifactsOf(job, all) {
  const publishers = all.filter(
    (other) => !builds(other) && handoversOf(other).some(Boolean) && namesIn(valueAt(other.definition, "needs")).includes(job.name)
  );
  const nameOf2 = (step) => stringAt(step, "with", "name");
  const isOnly = all.flatMap(({ steps }) => steps.filter(artifactIn)).length === 1;
  return job.steps.map((step) => {
    const taker = publishers.find(
      ({ steps }) => steps.some(
        (download) => actionOf(download) === DOWNLOAD && (nameOf2(download) === void 0 ? isOnly : nameOf2(download) === nameOf2(step))
      )
    );
    const artifact = taker && artifactIn(step);
    return artifact && { ...artifact, isToHost: handoversOf(taker).some((it) => it?.isToHost) };
  });
}
function deploysIn({ jobs }, output) {
  const building = jobs.filter(builds);
  const direct = building.flatMap((job) => deployIn(job, handoversOf(job), output));
  const fed = building.flatMap((job) => deployIn(job, artifactsOf(job, jobs), output));
  const all = [...direct, ...fed].sort((a, b) => a.index - b.index);
  return all.some(({ isSure }) => isSure) ? all.filter(({ isSure }) => isSure) : all;
}
var conditionAt = ({ job, index }) => stringAt(job.steps[index], "if")?.trim();
var leadsTo = (earlier, place) => earlier.job === place.job && earlier.index < place.index && [void 0, conditionAt(place)].includes(conditionAt(earlier));
var isRepeat = (deploy, deploys) => deploys.some(
  (other) => leadsTo(other, deploy) && other.index === deploy.index - 1 && other.folder === deploy.folder
);
function labelChanges(file, deploy, settings) {
  const { job, index, remark, isSure } = deploy;
  const { action, generator, output } = settings;
  const built = output !== void 0 && generator === deploy.generator ? joinPath(stringAt(checkoutOf(job), "with", "path") ?? "", output) : UNKNOWN_FOLDER;
  const folder = deploy.folder ?? built;
  const advice = deploy.advice?.replace(UNKNOWN_FOLDER, () => folder);
  const condition = conditionAt(deploy);
  const keys = condition === void 0 ? void 0 : { if: scalar(condition) };
  const lines = [
    ...uses(job, "actions/jekyll-build-pages") ? [ownOutputStep(folder)] : [],
    labelStep(action, folder)
  ].flatMap((step) => linesOf({ ...step, keys }));
  const { line, ...change } = addSteps(file, job, ["before", index], lines);
  if (!isSure)
    return [
      {
        where: `nothing shows whether the step at line ${line} publishes your site or something else. If it is the site, add this before it, and run this again`,
        lines
      }
    ];
  return [
    advice ? { where: `the step at line ${line} leaves no room for ours. ${advice} Our step is`, lines } : change,
    ...remark ? [{ where: `the step at line ${line} ${remark}`, lines: [] }] : []
  ];
}
function identityChanges({ jobs }, callers, building = []) {
  const maySign = (job) => job.permissions === void 0 ? callers.some((caller) => grants(caller.job, "id-token")) : grants(job, "id-token");
  const runsCode = (job) => building.includes(job) || records(job) && job.steps.some((step) => valueAt(step, "run"));
  return jobs.filter((job) => runsCode(job) && maySign(job)).map(({ name, permissions }) => ({
    where: `the job \`${name}\` has \`id-token: write\`${permissions === void 0 ? " from the workflow that calls it" : ""}, so any package that it runs could sign a receipt in your name. Give that permission only to a job that builds nothing, such as one for actions/deploy-pages alone`,
    lines: []
  }));
}
function unlabelledChanges(file, deploy, settings) {
  const { line } = addSteps(file, deploy.job, ["before", deploy.index], []);
  return labelChanges(file, deploy, settings).slice(0, 1).map(({ lines }) => ({
    where: `the step at line ${line} may run when ours has not. If it publishes the site, add before it`,
    lines
  }));
}
function conditionChanges(deploys) {
  const isAlways = deploys.some((deploy) => conditionAt(deploy) === void 0);
  const where = "our step runs only under the `if` of the upload that follows it. If some other step publishes the site too, put a copy before that one";
  return deploys.length === 0 || isAlways ? [] : [{ where, lines: [] }];
}
var firstInEachJob = (places) => places.filter((place) => places.find(({ job }) => job === place.job) === place);
function changesToDeploy(file, settings) {
  const labelled = file.jobs.flatMap(
    (job) => job.steps.flatMap((step, index) => isLabelStep(step) ? [{ job, index }] : [])
  );
  const found = deploysIn(file, settings.output);
  const uploads = found.filter((deploy) => !isRepeat(deploy, found));
  const deploys = labelled.length > 0 ? [] : uploads;
  if (labelled.length + deploys.length === 0) return void 0;
  const unlabelled = uploads.filter(
    (upload) => labelled.length > 0 && upload.isSure && !labelled.some((label) => leadsTo(label, upload))
  );
  const sure = [...labelled, ...deploys.filter(({ isSure }) => isSure)];
  const fitting = deploys.filter(({ isSure, advice }) => isSure && !advice);
  const ready = firstInEachJob([...labelled, ...fitting]);
  return {
    building: sure.map(({ job }) => job),
    changes: [
      ...settings.followsBot && ready.length > 0 ? changesToFollow(file, ready, settings) : [],
      ...deploys.flatMap((deploy) => labelChanges(file, deploy, settings)),
      ...conditionChanges(fitting),
      ...unlabelled.flatMap((upload) => unlabelledChanges(file, upload, settings))
    ]
  };
}

// src/flows/setup/hosts.ts
const {
  parse: parseToml,
} = require("../vendor/smol-toml.js");

// src/flows/setup/own-build.ts
var TASK_FILE = /^((gnu)?makefile|\.?justfile|rakefile|taskfile\.ya?ml|\.?mise\.toml|(tasks|fabfile|noxfile)\.py|gulpfile\.\w+|(build|deploy|publish)(\.([cm]?[jt]s|py|rb))?|.+\.(sh|bash|ps1|bat|cmd))$/i;
var SCRIPT = /^[^.]+$|\.([cm]?[jt]s|py|rb|sh|bash|ps1|bat|cmd)$/;
function scriptFilesOf({ list, glance }, site) {
  const among = (folder, kind) => list(folder).filter((name) => kind.test(name)).map((name) => joinPath(folder, name));
  return [.../* @__PURE__ */ new Set(["", site?.home ?? ""])].flatMap((home) => [
    ...among(home, TASK_FILE),
    ...["bin", "script", "scripts", "tools"].flatMap(
      (name) => among(joinPath(home, name), SCRIPT)
    )
  ]).flatMap((path) => {
    const text = glance(path);
    return text === void 0 ? [] : [[path, text.replace(/^\s*(#|\/\/).*/gm, "")]];
  });
}
function whyBuildIsUnknown(premises, site) {
  const { has, text } = premises;
  const { home, generator } = site;
  if (generator.doubt !== void 0) return generator.doubt;
  const manifest = joinPath(home, "package.json");
  const isWorkspace = has("pnpm-workspace.yaml") || valueAt(looseJson(text("package.json")), "workspaces");
  if (home !== "" && has(manifest) && isWorkspace)
    return `${home}/ may need other packages of its workspace`;
  const { script = "" } = generator;
  if (script === "" && buildScriptsOf(text(manifest)).length > 0)
    return `${manifest} has a script for building, which is not seen to run ${generator.name}`;
  const runs = new RegExp(
    String.raw`\b${generator.name}\b(?![.-]\w| +(serve|server|s|new|dev|mod|version)\b)`,
    "i"
  );
  const [own] = scriptFilesOf(premises, site).find(
    ([path, text2]) => !script.includes(baseName(path)) && (/^build\b/i.test(baseName(path)) || runs.test(text2))
  ) ?? [];
  return own && `${own} may have a part in building the site`;
}

// src/flows/setup/hosts.ts
var field = (text, name) => new RegExp(
  String.raw`(?:^|[{,.])\s*"?${name}"?\s*[:=]\s*(?:"(.+?)(?<!\\)"|'(.+?)'|([\w./-]+))`,
  "m"
).exec(text.replace(/^\s*(#|\/\/).*/gm, ""))?.slice(1).find(Boolean);
var netlify = (text) => {
  let config;
  try {
    config = parseToml(text);
  } catch {
    return {};
  }
  const setting2 = (key) => stringAt(config, "context", "production", key) ?? stringAt(config, "build", key);
  return {
    base: setting2("base")?.replace(/^\.?\//, ""),
    command: setting2("command"),
    folder: setting2("publish")?.replace(/^\//, "")
  };
};
var vercel = (text) => ({
  command: stringAt(looseJson(text), "buildCommand"),
  folder: stringAt(looseJson(text), "outputDirectory")
});
var byFields = (folder, command) => (text) => ({ folder: field(text, folder), command: command && field(text, command) });
var wrangler = byFields("(?:pages_build_output_dir|directory|bucket)", "command");
var HOSTS = [
  ["netlify.toml", netlify],
  ["vercel.json", vercel],
  ["wrangler.toml", wrangler],
  ["wrangler.jsonc", wrangler],
  ["wrangler.json", wrangler],
  ["firebase.json", byFields("public")],
  ["amplify.yml", byFields("baseDirectory")],
  ["render.yaml", byFields("staticPublishPath")],
  [".gitlab-ci.yml", (text) => ({ folder: field(text, "publish") ?? "public" })],
  [".readthedocs.yaml", () => ({ folder: "$READTHEDOCS_OUTPUT/html" })],
  [".readthedocs.yml", () => ({ folder: "$READTHEDOCS_OUTPUT/html" })]
];
var placesOf = (name, site) => [
  .../* @__PURE__ */ new Set([name, joinPath(site?.home ?? "", name)])
];
function hostsOf({ has, text }, site) {
  const adapter = site?.generator.adapter;
  const hosts = HOSTS.flatMap(
    ([name, read]) => placesOf(name, site).filter(has).map((config2) => ({ config: config2, ...read(text(config2)) }))
  );
  if (!adapter) return hosts;
  const config = joinPath(site.home, adapter.config);
  return (hosts.length > 0 ? hosts : [{ config }]).map((host) => ({ ...host, folder: void 0 }));
}
var HOSTING = /deploy-pages|pages-artifact|gh-pages|gh-deploy|mike deploy|withastro|netlify|vercel|wrangler|firebase.*(hosting|deploy)|static-web-apps|neocities/i;
var SENDING = /deploy|rsync|rclone|\bscp\b|s3 (sync|cp)|\bs?ftp\b/i;
var sends = (script) => [HOSTING, SENDING, /\b(publish|upload|surge|lftp|s3cmd|gsutil)\b/i].some(
  (words) => words.test(script)
);
var OTHER_MEANS = [
  ...[".circleci", ".travis.yml", ".woodpecker.yml", ".drone.yml", "azure-pipelines.yml"],
  ...["fly.toml", "app.yaml", "staticwebapp.config.json"],
  ...["", "public/", "static/"].flatMap((folder) => [`${folder}_redirects`, `${folder}_headers`])
];
var HOSTED = /https?:\/\/[\w.-]+\.(?:pages\.dev|workers\.dev|netlify\.app|vercel\.app|web\.app)\b/;
var PLACEHOLDER = /^(localhost|127\.0\.0\.1|(.+\.)?example(\.(com|org|net))?|.*your-?(site|domain|docusaurus).*)$/;
function whyNotOnPages(address, { text, repository }, site) {
  const [, host = "", first = ""] = /^(?:https?:)?\/\/([^/:]+)[^/]*\/?([^/]*)/.exec(address.toLowerCase()) ?? [];
  if (host === "" || PLACEHOLDER.test(host)) return void 0;
  const claimed = ["", "static/", "public/", "docs/", "source/", "src/"].flatMap((folder) => placesOf(`${folder}CNAME`, site)).map((path) => text(path).trim().toLowerCase());
  if (claimed.includes(host)) return void 0;
  const [owner, name = ""] = repository?.toLowerCase().split("/") ?? [];
  const isOwn = owner === void 0 ? host.endsWith(".github.io") : host === `${owner}.github.io` && (first === name || first === "" && (name === host || site?.generator.hasBaseApart));
  return isOwn ? void 0 : `The site's address is ${address}`;
}
function signOfElsewhere(premises, site) {
  const { has, text } = premises;
  const means = OTHER_MEANS.flatMap((name) => placesOf(name, site)).find(has);
  if (means !== void 0) return `${means} may have to do with another host`;
  if (premises.isOffGitHub) return "The origin does not look like a repository on github.com";
  const [sender] = scriptFilesOf(premises, site).find((file) => sends(file.join("\n"))) ?? [];
  if (sender !== void 0) return `${sender} may deploy the site`;
  const output = outputOf(site);
  const modules = [...text(".gitmodules").matchAll(/^\s*path\s*=\s*"?(.+?)\/?"?\s*$/gm)];
  if (output && (has(`${output}/.git`) || modules.some(([, path]) => path === output)))
    return `The site is built into ${output}/, which is a git checkout of its own`;
  const manifest = joinPath(site?.home ?? "", "package.json");
  const scripts = valueAt(looseJson(text(manifest)), "scripts");
  const deploys = ([name, script]) => !/^(hexo|docusaurus) deploy$/.test(String(script)) && sends(`${name} ${String(script)}`);
  if (isObject(scripts) && Object.entries(scripts).some(deploys))
    return `${manifest} has a script that deploys`;
  if (site?.generator.deploysItself) return "The site's config says where to deploy it";
  const address = site?.generator.address;
  if (address === null) return "The site's address is set by code, which setup does not run";
  const reason = address ? whyNotOnPages(address, premises, site) : void 0;
  const named = address?.includes(".github.io") ? null : HOSTED.exec(text("README.md"));
  return reason ?? (named ? `README.md names ${named[0]}` : void 0);
}

// src/flows/setup/publishing.ts
var othersIn = (premises) => workflowPathsOf(premises).filter(
  (path) => !([MAIN_WORKFLOW, RECEIPTS_WORKFLOW, SCHEDULE_WORKFLOW].includes(path) && premises.text(path).includes("ai-audit"))
);
var workflowsWith = (words, premises) => othersIn(premises).filter((path) => words.test(premises.text(path).replace(/(^|\s)#.*/g, "")));
var mayHaveDeploy = (premises) => [workflowsWith(HOSTING, premises), workflowsWith(SENDING, premises), hostsOf(premises)].some(
  (found) => found.length > 0
);
function changesPart(path, text, changes, isEditing) {
  const edits = changes.flatMap(({ edit }) => isEditing && edit ? [edit] : []);
  return {
    edits: edits.length > 0 ? [[path, applied(text, edits)]] : [],
    steps: changes.filter(({ edit }) => !(isEditing && edit)).map(({ where, lines, edit }) => [
      `In ${path}, ${where}${edit ? " (--edit does this)" : ""}${lines.length > 0 ? ":" : "."}`,
      ...lines
    ])
  };
}
var installChanges = (text) => [...text.matchAll(/--allow-git=root(?= github:\S+\/ai-audit)/g)].map(({ 0: flag, index }) => ({
  where: `change ${flag} at line ${lineNumber(text, index)} to ${ALLOW_GIT}, since npm 11.9 to 11.12 refuse it`,
  lines: [],
  edit: [index, index + flag.length, ALLOW_GIT]
}));
function reviewWorkflow({ path, file }, all, choices) {
  const { site, layout, manifests, isEditing, names, branch } = choices;
  const followsBot2 = manifests === "bot";
  const callers = all.flatMap(
    (other) => other.file.jobs.filter(({ definition }) => stringAt(definition, "uses")?.split("@")[0]?.endsWith(`/${path}`)).map((job) => ({ ...other, job }))
  );
  const found = changesToDeploy(file, {
    ...choices,
    callers,
    followsBot: followsBot2,
    generator: site?.generator.name,
    output: outputOf(site)
  });
  const deploy = layout === "strict" && !file.text.includes(" site --") ? void 0 : found;
  const isUntold = followsBot2 && !deploy && isWriter(file) && !file.jobs.some(records);
  const changes = [
    ...deploy?.changes ?? [],
    ...changesToFollower(file, names),
    ...lostNameChanges(file, names, all.map(nameOf)),
    ...loopChanges(file, branch),
    ...identityChanges(file, callers, deploy?.building),
    ...installChanges(file.text)
  ];
  return {
    part: changesPart(path, file.text, changes, isEditing),
    deploy,
    writer: isUntold ? path : void 0
  };
}
function hostPart({ text }, { site, action, isEditing }, host) {
  const { config } = host;
  const command = host.command || "YOUR-BUILD-COMMAND";
  if (text(config).includes(" site --into "))
    return changesPart(config, text(config), installChanges(text(config)), isEditing);
  const isAtRoot = joinPath(parentOf(config), host.base ?? "") === "";
  const built = isAtRoot ? outputOf(site) : site?.generator.output;
  const folder = host.folder || built || UNKNOWN_FOLDER;
  const word = folder.startsWith("$") ? `"${folder}"` : shellWord(folder);
  return {
    steps: [
      [
        `${config} suggests that a host builds the site. Make its build command:`,
        `${command} && ${cliOf(action)} site --into ${word}`
      ]
    ]
  };
}
function stepByHand({ site, action, layout }, reason) {
  if (layout === "strict")
    return [
      `${reason}. Have whatever publishes the readers' pages run:`,
      `${cliOf(action)} site --out _site`
    ];
  const folder = outputOf(site) ?? UNKNOWN_FOLDER;
  return [
    `${reason}. In the workflow that publishes the site, add this between the build and the upload, and run this again:`,
    ...linesOf(labelStep(action, folder)),
    `If a host builds the site, end its build command with: && ${cliOf(action)} site --into ${shellWord(folder)}`
  ];
}
function pagesBuild({ site, layout, action, buildCommand }) {
  if (layout === "strict")
    return { steps: [{ run: `${cliOf(action)} site --out _site` }], output: "_site" };
  const output = outputOf(site);
  if (!site || output === void 0) return void 0;
  const { home, generator } = site;
  const steps = [
    ...[...generator.tools ?? [], ...buildCommand ? [] : generator.steps].map(
      (step) => typeof step === "string" ? { run: home ? `cd ${shellWord(home)} && ${step}` : step } : step
    ),
    ...buildCommand ? [{ run: buildCommand }] : []
  ];
  return { steps: [...steps, labelStep(action, output)], output };
}
function firstDeploy(premises, choices) {
  const { site, layout, isOnPages, buildCommand } = choices;
  const build = pagesBuild(choices);
  const [hosting, hosts] = [workflowsWith(HOSTING, premises), hostsOf(premises, site)];
  const byHand = (reason, ...more) => [
    { steps: [[...stepByHand(choices, reason), ...more]] }
  ];
  const orPages = build ? ["To publish it on GitHub Pages, run this again with --pages."] : [];
  if (!isOnPages) {
    if (hosting.length > 0)
      return byHand(
        `${listSome(hosting)} may publish the site, in a way that is not known here`,
        ...orPages
      );
    if (hosts.length > 0 && layout === "mixed")
      return [
        ...hosts.map((host) => hostPart(premises, choices, host)),
        {
          steps: build && !site?.generator.adapter ? [
            [
              "If no such host serves the site, run this again with --pages, for a deploy to GitHub Pages."
            ]
          ] : []
        }
      ];
    const sign = hosts.map(({ config }) => `${config} suggests that a host builds the site`)[0] ?? signOfElsewhere(premises, site) ?? (workflowsWith(SENDING, premises).length > 0 ? "A workflow here deploys something, and nothing shows whether that is the site" : void 0);
    if (sign !== void 0) return byHand(`${sign}, so no deploy was written`, ...orPages);
  }
  if (!build) return byHand("How this site is built and published is not known");
  if (buildCommand) return [{ build }];
  const doubt = site && whyBuildIsUnknown(premises, site);
  if (doubt) {
    const step2 = `${doubt}, so no deploy was written. For one to GitHub Pages, run this again with the command that installs what the site needs and builds it into ${build.output}/, from the repository's root:`;
    return [{ steps: [[step2, `${isOnPages ? "--pages " : ""}--build 'YOUR-BUILD-COMMAND'`]] }];
  }
  const step = `The site's own script builds it, and cannot be told the site's address. See that its config has the address that GitHub Pages gives it, with any path after the host's name.`;
  return [{ build, steps: site?.generator.lacksAddress ? [[step]] : [] }];
}
function earlierDeploy(premises, { site, isOnPages }) {
  const isOurs = hasOwnDeploy(premises) || premises.text(MAIN_WORKFLOW).includes("site-dir:");
  if (!site || !isOurs || premises.has(SCHEDULE_WORKFLOW)) return {};
  const doubt = (isOnPages ? void 0 : signOfElsewhere(premises, site)) ?? whyBuildIsUnknown(premises, site) ?? (site.generator.script ? "The site has its own script for building" : void 0);
  const step = `${doubt}, so the deploy to GitHub Pages that an earlier release wrote may not fit. To start afresh, delete ${SITE_WORKFLOW} once --edit has run, and run this again.`;
  return { steps: doubt === void 0 ? [] : [[step]] };
}
function publishingPart(premises, choices) {
  const all = workflowsOf(premises);
  const others = othersIn(premises);
  const reviews = all.filter(({ path }) => others.includes(path)).map((workflow) => reviewWorkflow(workflow, all, choices));
  const isPublished = reviews.some(({ deploy }) => deploy && (deploy.building.length > 0 || !choices.isOnPages)) || premises.text(MAIN_WORKFLOW).includes("site-dir:");
  const writers = reviews.flatMap(({ writer }) => writer ?? []);
  const parts = [
    ...reviews.map(({ part }) => part),
    ...isPublished ? [earlierDeploy(premises, choices)] : firstDeploy(premises, choices),
    { steps: writers.length > 0 ? [writersStep(writers, choices)] : [] }
  ];
  return {
    edits: parts.flatMap(({ edits = [] }) => edits),
    steps: parts.flatMap(({ steps = [] }) => steps),
    build: parts.find(({ build }) => build)?.build
  };
}
var writersStep = (paths, choices) => [
  `A push made with a workflow's own token starts no run, so its posts wait for the daily one. These push: ${listSome(paths)}. Where it is posts that they push, add this after the last push:`,
  ...[receiptStep(choices), pullStep(choices.branch)].flatMap(linesOf),
  `If that job checks out with \`ssh-key\` or changes \`origin\`, first run this, or the bot's push could start the workflow again without end: ${PLAIN_ORIGIN}`,
  "A deploy that has `workflow_run` then needs that workflow's name in its list too."
];
function snippetPart({ site, isEditing, action }) {
  const snippet = site?.generator.snippet;
  if (!snippet || isEditing) return {};
  const { path, text, dataFile, usage } = snippet;
  return {
    files: [[joinPath(site.home, path), text]],
    steps: [
      [
        "The label goes in with no change to your theme. Only if you would sooner place it yourself, add these to the layout of a post.",
        `in <head>: ${usage.head}`,
        `above the text: ${usage.label}`,
        `and run before the build: ${cliOf(action)} labels --out ${shellWord(joinPath(site.home, dataFile))} --site-url https://YOUR-SITE/audit/ --offline`
      ]
    ]
  };
}

// src/flows/setup/rule-files.ts
var NO_SOURCES = "publish-sources: false # the repository is not known to be public. With true, readers can check each post against its source.";
function offer({ has }, path, lines) {
  const missing = lines.flatMap(
    ([text, isThere]) => has(path) && !isThere ? text.split("\n") : []
  );
  return {
    files: [[path, lines.map(([text]) => `${text}
`).join("")]],
    steps: missing.length > 0 ? [[`Put this into ${path}:`, ...missing]] : []
  };
}
function configPart(premises, { layout, manifests, contentDir, maintainers, branch, publishesSources }) {
  const { repository, policy = DEFAULT_POLICY } = premises;
  const named = repository ? [[`repository: ${JSON.stringify(`${repository}@${branch}`)}`, policy.home !== void 0]] : [];
  const [first] = maintainers;
  const byBot = (line) => manifests === "bot" ? [line] : [];
  const part = offer(premises, DEFAULT_CONFIG_PATH, [
    [`layout: ${layout}`, policy.layout === layout],
    ...byBot(["manifests: bot", policy.manifests === "bot"]),
    [
      `content-dir: ${JSON.stringify(contentDir)}`,
      (policy.contentDir ?? DEFAULT_CONTENT_DIR) === contentDir
    ],
    ...named,
    ...publishesSources ? [] : [[NO_SOURCES, /^publish-sources *:/m.test(premises.text(DEFAULT_CONFIG_PATH))]],
    [
      `maintainers: [${maintainers.map((login) => JSON.stringify(login)).join(", ")}]`,
      maintainers.every((login) => isListed(policy.maintainers, login))
    ],
    ...first === void 0 ? [] : byBot([
      `defaults:
  - author: ${JSON.stringify(first)} # answers for a post that a bot submits, or whose submitter cannot be told`,
      policy.defaults.length > 0
    ])
  ]);
  if (!repository && !policy.home)
    part.steps.push([
      `Add \`repository: OWNER/NAME\` to ${DEFAULT_CONFIG_PATH}, so that readers can tell your signature on a receipt from anyone's.`
    ]);
  return part;
}
function codeOwnersPart(premises, { site, maintainers, isEditing }) {
  const file = [".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS"].find(premises.has) ?? ".github/CODEOWNERS";
  if (maintainers.length === 0)
    return {
      steps: [
        [
          `No maintainer is known. List one under \`maintainers\` in ${DEFAULT_CONFIG_PATH}, and run this again to get ${file}.`
        ]
      ]
    };
  const snippet = site?.generator.snippet && !isEditing ? [`/${joinPath(site.home, site.generator.snippet.path).replaceAll(" ", "?")}`] : [];
  const owners = maintainers.map((login) => `@${login}`).join(" ");
  const owned = premises.text(file).split("\n").map((line) => line.trim().split(/\s/, 1)[0]);
  return offer(
    premises,
    file,
    ["/.github/", "/config/", ".gitattributes", ".lfsconfig", ...snippet].map((path) => [
      `${path} ${owners}`,
      owned.includes("*") || owned.includes(path)
    ])
  );
}
function attributesPart(premises, { contentDir }) {
  const line = keepBytesLine(contentDir);
  return offer(premises, ".gitattributes", [
    [line, premises.text(".gitattributes").includes(line)]
  ]);
}

// src/flows/setup/plan-setup.ts
var NOBODY = "REPLACE--ME";
var OWNER_IN_DOCS = "OWNER";
var RULESET_PATH = ".github/ai-audit-ruleset.json";
async function contentDirOf(premises, site) {
  const { has, list, hasPosts, hasFlagsOutside } = premises;
  if (!site && !has(DEFAULT_CONTENT_DIR) && !mayHaveDeploy(premises)) {
    throw new InputError(
      "no site was found here: no generator that is known, no deploy, and no content/ folder",
      "Name the folder that holds the posts with --content-dir, or . for the whole repository. For a new publication, make content/ first."
    );
  }
  const usual = site ? joinPath(site.home, site.generator.contentDir) || "." : DEFAULT_CONTENT_DIR;
  const home = site?.home ?? "";
  const isScattered = list(home).some((name) => {
    const folder = joinPath(home, name, "_posts");
    return has(folder) && !isInside(`${folder}/`, usual);
  });
  const isElsewhere = !has(usual) && (!site || await hasPosts());
  return isScattered || isElsewhere || await hasFlagsOutside(usual) ? home || "." : usual;
}
async function choose(premises, wishes) {
  const { has, text, policy } = premises;
  const given = wishes.contentDir ?? policy?.contentDir;
  const site = findSite(premises);
  if (given !== void 0 && !has(given))
    throw new InputError(
      `there is no folder ${quote(given)}`,
      "Name the folder that holds the posts, from the repository's root."
    );
  const action = wishes.action ?? /uses: *([\w-]+\/ai-audit@\S+)/.exec(text(MAIN_WORKFLOW))?.[1] ?? `${NOBODY}/ai-audit@v1`;
  if (wishes.isEditing && action.includes(NOBODY))
    throw new InputError(
      "--edit would put a step into your deploy that cannot run",
      "Say where ai-audit comes from, with --action OWNER/ai-audit@v1."
    );
  const isJournal = !site && policy?.layout !== "mixed" && has(given ?? DEFAULT_CONTENT_DIR) && await premises.isStrictTree(given ?? DEFAULT_CONTENT_DIR);
  const contentDir = given ?? (isJournal ? DEFAULT_CONTENT_DIR : await contentDirOf(premises, site));
  const isAsked = wishes.isChosen || !isJournal && !policy;
  const manifests = isAsked ? await wishes.manifests() : policy?.manifests ?? "author";
  const layout = isJournal && manifests !== "bot" ? "strict" : "mixed";
  return {
    manifests,
    isGated: manifests === "author" || await wishes.isGated(),
    isEditing: wishes.isEditing,
    isOnPages: wishes.isOnPages,
    publishesSources: layout === "strict" || await premises.isPublic(),
    site,
    contentDir,
    branch: wishes.branch,
    buildCommand: wishes.buildCommand,
    names: botNamesOf(premises, manifests),
    layout,
    action,
    maintainers: wishes.maintainers.length > 0 ? wishes.maintainers : policy?.maintainers ?? []
  };
}
function workflowTroubles({ has, text }, files, edits) {
  const workflows = files.filter(([path]) => isInside(path, WORKFLOWS)).map(([path, ours]) => ({ path, text: has(path) ? text(path) : ours }));
  return [
    ...[NOBODY, OWNER_IN_DOCS].flatMap((word) => {
      const paths = [...workflows, ...edits.map(([path, text2]) => ({ path, text: text2 }))].filter((workflow) => workflow.text.includes(`${word}/ai-audit`)).map(({ path }) => path);
      const step = `Replace ${word} with the account that hosts ai-audit, in ${paths.join(", ")}. Next time, --action does that.`;
      return paths.length > 0 ? [[step]] : [];
    }),
    ...workflows.filter((workflow) => !workflow.text.includes("ai-audit")).map(({ path }) => [`${path} is another workflow. Rename it, and run this again.`])
  ];
}
function kindOf({ site, layout }) {
  if (site) return `${site.generator.name} site${site.home && ` in ${site.home}/`}`;
  return layout === "strict" ? "publication of articles" : "site";
}
var COST_OF_A_GATE = "It ends direct pushes, for posts by hand too, and in a private repository it takes a paid plan.";
function settingsOnGitHub({ manifests, isGated, branch }, hadGate, isOnPages) {
  const gate = isGated ? [
    'Settings, Actions, General: turn on "Allow GitHub Actions to create and approve pull requests". The bot proposes its receipts in one, whose check you let run and then merge.'
  ] : [];
  return [
    ...gate,
    ...isOnPages ? ['Settings, Pages: choose "GitHub Actions" as the source.'] : [],
    'Settings, General: keep "Issues" on, so that the daily run can report an article that stops verifying.',
    isGated ? `Once these files are on ${branch}: Settings, Rules, Rulesets, New ruleset, "Import a ruleset", and choose ${RULESET_PATH}. ${COST_OF_A_GATE}` : hadGate ? `If you imported ${RULESET_PATH}, it still holds. ${COST_OF_A_GATE} To be rid of it, delete it under Settings, Rules, Rulesets.` : `Nothing else. Pull requests are checked, and may be merged all the same. To forbid that, run this again with --manifests ${manifests} --gate. ${COST_OF_A_GATE}`
  ];
}
async function planSetup(premises, wishes) {
  const choices = await choose(premises, wishes);
  const { build, ...publishing } = publishingPart(premises, choices);
  const parts = [
    ownWorkflowsPart(premises, choices, build),
    publishing,
    configPart(premises, choices),
    choices.isGated ? codeOwnersPart(premises, choices) : {},
    // The bot hashes what git has, so no checkout can come to differ from its manifest.
    choices.manifests === "author" ? attributesPart(premises, choices) : {},
    choices.isGated ? { files: [[RULESET_PATH, formatJson(RULESET)]] } : {},
    snippetPart(choices),
    // Git keeps no empty folder, and without one the first deploy would find nothing to build.
    choices.layout === "strict" && premises.list(choices.contentDir).length === 0 ? { files: [[joinPath(choices.contentDir, ".gitkeep"), ""]] } : {}
  ];
  const files = parts.flatMap((part) => part.files ?? []);
  const edits = parts.flatMap((part) => part.edits ?? []);
  const isOnPages = build !== void 0 || hasOwnDeploy(premises);
  return {
    kind: kindOf(choices),
    contentDir: choices.contentDir,
    manifests: choices.manifests,
    files,
    edits,
    inRepository: [
      ...workflowTroubles(premises, files, edits),
      ...parts.flatMap((part) => part.steps ?? [])
    ],
    onGitHub: settingsOnGitHub(choices, premises.has(RULESET_PATH), isOnPages)
  };
}

// src/cli/premises.ts
const {
  existsSync,
  readdirSync,
  statSync,
} = require("node:fs");
const {
  join,
  resolve,
} = require("node:path");
var PATIENCE_SECONDS = 1;
var SCRIPT_BYTES = 256 * 1024;
async function askGit() {
  const git = localGit(process.cwd());
  const ask2 = (...args) => git.ask(args).catch(() => void 0);
  const [top, remoteHead, refs, current, user, origin] = await Promise.all([
    ask2("rev-parse", "--show-toplevel"),
    ask2("symbolic-ref", "--short", "refs/remotes/origin/HEAD"),
    ask2("for-each-ref", "--format=%(refname)", "refs/heads", "refs/remotes/origin"),
    ask2("symbolic-ref", "--short", "HEAD"),
    ask2("config", "github.user"),
    ask2("config", "remote.origin.url")
  ]);
  const repository = /github\.com[:/]([\w-]+\/[\w.-]+?)(\.git)?\/?$/.exec(origin ?? "")?.[1];
  const branches = [...refs?.split("\n") ?? [], current ?? ""].map((ref) => ref.replace(/^refs\/(heads|remotes\/origin)\//, "")).filter((name) => name !== "" && name !== "HEAD");
  return {
    repository,
    isOffGitHub: Boolean(origin) && repository === void 0,
    root: resolve(top || "."),
    defaultBranch: remoteHead?.replace(/^origin\//, "") || void 0,
    branches: [...new Set(branches)],
    owner: /^[\w-]+$/.exec(user ?? "")?.[0] ?? repository?.split("/")[0]
  };
}
async function isPublic(repository) {
  if (repository === void 0) return false;
  const server = process.env.GITHUB_SERVER_URL || "https://github.com";
  const { openSiteFiles } = await Promise.resolve().then(() => require("./adapters.http.site-files.js"));
  const { bytes } = await openSiteFiles(PATIENCE_SECONDS).find(`${server}/${repository}.git/info/refs?service=git-upload-pack`, SIZE_LIMITS.response).catch(() => ({ bytes: void 0 }));
  return bytes !== void 0 && looseText(bytes).includes("# service=git-upload-pack");
}
async function premisesAt(root, { repository, isOffGitHub }) {
  const tree = openDirectory(root);
  const statOf = (path) => existsSync(join(root, path)) ? statSync(join(root, path)) : void 0;
  const has = (path) => existsSync(join(root, path));
  const text = (path) => statOf(path)?.isFile() ? looseText(readUserFile(join(root, path), SIZE_LIMITS.entryFile)) : "";
  return {
    repository,
    isOffGitHub,
    isPublic: () => isPublic(repository),
    hasPosts: async () => [...(await filesReached(tree, ".")).keys()].some(
      (path) => isPost(path) && path.includes("/")
    ),
    hasFlagsOutside: async (contentDir) => (await mixedLayout(contentDir, DEFAULT_POLICY).flaggedElsewhere(tree)).length > 0,
    has,
    text,
    glance(path) {
      const stat = statOf(path);
      return stat?.isFile() && stat.size <= SCRIPT_BYTES ? text(path) : void 0;
    },
    list: (path) => statOf(path)?.isDirectory() ? readdirSync(join(root, path)).sort() : [],
    policy: has(DEFAULT_CONFIG_PATH) ? await loadPolicy(tree, ruleFilesOf(void 0)) : void 0,
    async isStrictTree(contentDir) {
      const { folders, strays } = await strictLayout(contentDir, DEFAULT_POLICY).outline(tree);
      const articles = folders.filter((folder) => has(manifestPathOf(folder)));
      return articles.length > 0 ? 2 * articles.length > folders.length : folders.length === 0 && ![...strays.keys()].some(isPost);
    }
  };
}

// src/cli/commands/setup.ts
function parseAction(typed) {
  const action = typed.trim().replace(/^(github:|https:\/\/github\.com\/)/, "").replace("#", "@");
  if (/^[\w-]+\/[\w.-]+@\w[\w./-]*$/.test(action)) return action;
  throw new InputError(
    `--action ${quote(typed)} is not OWNER/REPO@REF`,
    "Write it as a workflow does, such as your-org/ai-audit@v1."
  );
}
function parseBranch(typed) {
  if (/^[^\s~^:?*[\\-][^\s~^:?*[\\]*$/.test(typed)) return typed.replace(/^refs\/heads\//, "");
  throw new InputError(
    `--branch ${quote(typed)} is not the name of a branch`,
    "Give the repository's default branch, such as main."
  );
}
function parseMaintainer(typed) {
  const login = correctLogin(typed);
  if (/^[a-z\d-][\w-]{0,38}$/i.test(login) && !isBot(login)) return login;
  throw new InputError(
    `--maintainer ${quote(typed)} is not a person's GitHub login`,
    "Give one login for each --maintainer. A team cannot be one."
  );
}
async function agrees(question, byDefault) {
  const answer = await ask(`${question} ${byDefault ? "[Y/n]" : "[y/N]"}`);
  return answer === "" ? byDefault : /^y/i.test(answer);
}
function keeperWishes({
  manifests,
  gate
}) {
  let wasAsked = false;
  return {
    isChosen: manifests !== void 0,
    async manifests() {
      if (manifests ?? !isInteractive()) return manifests ?? "author";
      wasAsked = true;
      const question = "Let the bot keep the manifests, so that `ai: true` is all that a post needs?";
      return await agrees(question, true) ? "bot" : "author";
    },
    isGated: async () => gate ?? (wasAsked && agrees(
      "Make the check required? That ends direct pushes, and takes a paid plan in a private repository.",
      false
    ))
  };
}
async function flaggedPosts(root, { contentDir, manifests }, policy = DEFAULT_POLICY) {
  const [tree, layout] = [openDirectory(root), mixedLayout(contentDir, policy)];
  const { articles } = await layout.judgeStrays(tree, (await layout.outline(tree)).strays);
  const bare = articles.map(({ path }) => shellWord(path)).sort();
  const elsewhere = await layout.flaggedElsewhere(tree);
  return [
    ...bare.length > 0 ? [
      [
        `${manifests === "bot" ? "These posts are flagged already, and the first run records them" : "These posts fail until `ai-audit init` has given each a manifest"}: ${listSome(bare)}`
      ]
    ] : [],
    ...elsewhere.length > 0 ? [[`These are ${withHint(elsewhereCaveat(elsewhere, layout))}`]] : []
  ];
}
async function setupCommand(flags) {
  const named = (flags.maintainer ?? []).map(parseMaintainer);
  const action = flags.action === void 0 ? void 0 : parseAction(flags.action);
  const { root, defaultBranch, branches, owner, ...origin } = await askGit();
  const premises = await premisesAt(root, origin);
  const branch = flags.branch === void 0 ? defaultBranch ?? defaultBranchOf(branches, premises) : parseBranch(flags.branch);
  const guessed = named.length === 0 && !premises.policy?.maintainers.length ? owner : void 0;
  const plan = await planSetup(premises, {
    ...keeperWishes(flags),
    action,
    branch,
    buildCommand: flags.build?.trim(),
    isEditing: flags.edit === true,
    isOnPages: flags.pages === true,
    maintainers: guessed ? [guessed] : named,
    contentDir: flags.contentDir === void 0 ? void 0 : folderInRepository("--content-dir", flags.contentDir)
  });
  const edits = plan.edits.map(([path, text]) => {
    const before = inFile(
      path,
      () => decodeText(readUserFile(join2(root, path), SIZE_LIMITS.entryFile))
    );
    return [path, encodeText({ ...before, text })];
  });
  say(
    `Found a ${plan.kind}, with its posts ${plan.contentDir === "." ? "in any folder" : `in ${plan.contentDir}/`}, published from ${branch}.`.replace(
      /a (?=[AE]|Mk)/,
      "an "
    )
  );
  for (const [path, text] of plan.files) {
    if (edits.some(([edited]) => edited === path)) continue;
    if (premises.has(path)) {
      say(`  ${premises.text(path) === text ? "in place   " : "left alone "} ${path}`);
      continue;
    }
    if (!flags.dryRun) createAtomically(join2(root, path), text);
    say(`  ${flags.dryRun ? "would write" : "wrote      "} ${path}`);
  }
  for (const [path, bytes] of edits) {
    if (!flags.dryRun) writeAtomically(join2(root, path), bytes);
    say(`  ${flags.dryRun ? "would edit " : "edited     "} ${path}`);
  }
  const flagged2 = await flaggedPosts(root, plan, premises.policy);
  const [flag] = (premises.policy ?? DEFAULT_POLICY).aiFlags;
  const steps = [
    ...plan.inRepository,
    ...guessed ? [
      [
        `${guessed} was taken as the maintainer. If that is an organisation, name people in its place, in the config and in any CODEOWNERS.`
      ]
    ] : [],
    ...flagged2,
    ...plan.manifests === "bot" ? [
      [
        `Commit the files. Then write \`${flag}: true\` in the front matter of each post that AI writes, and push. To see first what the bot will record: ai-audit verify PATH`
      ]
    ] : [
      [
        "Commit the files, and push or merge them before any post. Then, for each post that AI writes: ai-audit init PATH",
        ...plan.kind.includes("site") ? [
          "Or let the bot keep the manifests, so that a post needs no command: ai-audit setup --manifests bot"
        ] : []
      ]
    ]
  ];
  const numbered = (items) => items.flatMap(([first = "", ...rest], index) => [
    `  ${index + 1}. ${first}`,
    ...rest.map((line) => `       ${line}`)
  ]);
  say("", "In the repository:", ...numbered(steps));
  say(
    "",
    "In GitHub's settings, which only a person can change:",
    ...numbered(plan.onGitHub.map((step) => [step]))
  );
  return 0;
}
module.exports = {
  setupCommand,
};
