"use strict";
const {
  findWholePublication,
} = require("./library.whole-publication.js");
const {
  AUDIT_DIR,
  FILES_AT_ONCE,
  arranged,
  builtAround,
  builtAt,
  describeForSite,
  keepsSourceBack,
  removeAbandoned,
  replaceDirectory,
  requireReplaceable,
  withhold,
} = require("./flows.reader.site-article.js");
const {
  STANDING_LABELS,
  indexRowOf,
  rulesForSite,
  standingOf,
} = require("./flows.reader.site-data.js");
const {
  reaches,
} = require("./flows.layouts.mixed.reach.js");
const {
  escapeHtml,
  jsonForScript,
} = require("./core.markup.js");
const {
  removalOf,
} = require("./adapters.disk.scratch.js");
const {
  tally,
} = require("./report.js");
const {
  connected,
  networkOptionsOf,
} = require("./library.connect.js");
const {
  publicationAt,
} = require("./library.workspace.js");
const {
  codeOf,
  enterpriseServerOf,
  isWithin,
  parseServiceUrl,
  posixRelative,
} = require("./adapters.js");
const {
  verifyPublication,
} = require("./flows.js");
const {
  KEPT_BACK_MARK,
} = require("./checks.js");
const {
  isAttestation,
  sameLogin,
  throughMirrors,
  withoutCredentials,
} = require("./manifest.js");
const {
  InputError,
  count,
  encodePath,
  listSome,
  mapConcurrently,
  quote,
  sleep,
  timestampOf,
} = require("./core.js");

// src/library/site/build-site.ts
const {
  writeFileSync: writeFileSync3,
} = require("node:fs");
const {
  join: join4,
  resolve: resolve2,
} = require("node:path");

// src/adapters/browser/raw-files.ts
var RAW_URLS = {
  "github.com": (repo, commit, path) => `https://raw.githubusercontent.com/${repo}/${commit}/${encodePath(path)}`,
  "gitlab.com": (repo, commit, path) => `https://gitlab.com/api/v4/projects/${encodeURIComponent(repo)}/repository/files/${encodeURIComponent(path)}/raw?ref=${commit}`,
  "codeberg.org": (repo, commit, path) => `https://codeberg.org/api/v1/repos/${repo}/raw/${encodePath(path)}?ref=${commit}`,
  "bitbucket.org": (repo, commit, path) => `https://api.bitbucket.org/2.0/repositories/${repo}/src/${commit}/${encodePath(path)}`
};
var rawFileOrigins = (mirrors) => Object.values(RAW_URLS).map(
  (urlOf) => new URL(throughMirrors(urlOf("owner/repo", "commit", "file"), mirrors)).origin
);

// src/adapters/disk/turns.ts
const {
  createHash,
} = require("node:crypto");
const {
  existsSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} = require("node:fs");
const {
  tmpdir,
} = require("node:os");
const {
  basename,
  dirname,
  join,
  resolve,
} = require("node:path");
var [PAUSE_MS, MOST_PAUSES] = [100, 6e3];
function isAbandoned(lock) {
  try {
    const holder = Number(readFileSync(lock, "utf8"));
    return holder === process.pid || holder > 0 && !process.kill(holder, 0);
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}
var realPathOf = (path) => existsSync(path) || dirname(path) === path ? realpathSync(path) : join(realPathOf(dirname(path)), basename(path));
async function inTurnAt(folder, work) {
  const place = realPathOf(resolve(folder));
  const lock = join(tmpdir(), `ai-audit-${createHash("sha256").update(place).digest("hex")}.lock`);
  for (let pauses = 0; pauses < MOST_PAUSES; pauses++) {
    try {
      writeFileSync(lock, String(process.pid), { flag: "wx" });
    } catch (error) {
      if (codeOf(error) !== "EEXIST") return work();
      if (isAbandoned(lock)) rmSync(lock, { force: true });
      await sleep(PAUSE_MS);
      continue;
    }
    return work().finally(removalOf(lock));
  }
  throw new InputError(
    `another run has been working on ${folder} for ten minutes`,
    `Let it finish. If there is none, delete ${lock}.`
  );
}

// src/flows/reader/survey-alone.ts
async function surveyAlone(publication, onArticle) {
  const { layout } = publication;
  const [drafts, articles] = [[], []];
  const report = await verifyPublication(publication, {
    async onArticle(checked, total) {
      const article = await describeForSite(checked, publication);
      const kept = [];
      for (const listed of article.listed)
        if (await layout.isWithheld(listed[1], checked.files, listed[0])) kept.push(listed);
      drafts.push(...kept.map(([, path]) => quote(path)));
      withhold(article, keepsSourceBack(article, publication) ? void 0 : kept);
      if (kept.length === 0 || kept[0] !== article.listed[0]) articles.push(article);
      onArticle(total);
    }
  });
  const unsure = layout.isBuilt && articles.length > 0;
  return {
    report,
    articles: arranged(articles),
    keptBack: /* @__PURE__ */ new Map(),
    notes: [
      ...drafts.length > 0 ? [`Left out, as drafts or dated ahead: ${listSome(drafts.sort())}.`] : [],
      ...unsure ? [
        "No built site is at hand, so a post that only your generator keeps back is in this one. To publish, run `ai-audit site --into DIR` after the build."
      ] : []
    ],
    warnings: []
  };
}

// src/library/site/copy-assets.ts
const {
  createHash: createHash2,
} = require("node:crypto");
const {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync: readFileSync2,
  writeFileSync: writeFileSync2,
} = require("node:fs");
const {
  join: join2,
} = require("node:path");
var ENTRY = "app.js";
function copyAssets(from, to) {
  const entries = readdirSync(from, { withFileTypes: true });
  const folders = entries.filter((entry2) => entry2.isDirectory()).map(({ name }) => name);
  const hash = createHash2("sha256");
  for (const folder of folders.sort()) {
    for (const name of readdirSync(join2(from, folder)).sort())
      hash.update(readFileSync2(join2(from, folder, name)));
  }
  const release = hash.digest("hex").slice(0, 12);
  mkdirSync(join2(to, release), { recursive: true });
  for (const { name } of entries)
    cpSync(join2(from, name), join2(to, folders.includes(name) ? release : "", name), {
      recursive: true
    });
  const entry = readFileSync2(join2(from, ENTRY), "utf8");
  writeFileSync2(join2(to, ENTRY), entry.replace(/"\.\/(?=(?:chunks|vendor)\/)/g, `"./${release}/`));
}

// src/library/site/write-site.ts
const {
  writeFile,
} = require("node:fs");
const {
  copyFile,
  mkdir,
} = require("node:fs/promises");
const {
  dirname: dirname2,
  join: join3,
} = require("node:path");
const {
  promisify,
} = require("node:util");

// src/report/kept-back-page.ts
var WORDINGS = {
  en: {
    back: "← All articles",
    title: "Nothing can be checked here",
    text: "This article is labelled as made with AI. Its source and its record were not published, so this page cannot check its text, or say who answers for it."
  },
  zh: {
    back: "← 全部文章",
    title: "无法在此查验",
    text: "本文带有 AI 标识。它的源文件和来源记录没有公开，因此本页无法查验正文，也无法说明由谁负责。"
  }
};
function keptBackPage(articleLanguage = "") {
  const language = /^zh\b/i.test(articleLanguage) ? "zh" : "en";
  const { back, title, text } = WORDINGS[language];
  return `<!doctype html>
<html lang="${language}" ${KEPT_BACK_MARK}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="../../assets/icon.svg">
<link rel="stylesheet" href="../../assets/style.css">
</head>
<body>
<header><a href="../../">${back}</a></header>
<main><h1>${title}</h1><div class="verdict error" data-verdict="INCONCLUSIVE"><p>${text}</p></div></main>
</body>
</html>
`;
}

// src/report/site-pages.ts
function contentSecurityPolicy(origins) {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    ["connect-src 'self'", ...new Set(origins)].join(" "),
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'"
  ].join("; ");
}
function page({ title, root, origins, record }) {
  const data = record && `<script type="application/json" id="record">${jsonForScript(record)}</script>
`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${escapeHtml(contentSecurityPolicy(origins)).replaceAll("&#39;", "'")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="${root}assets/icon.svg">
<link rel="stylesheet" href="${root}assets/style.css">
<script defer src="${root}assets/unstarted.js"></script>
<script type="module" src="${root}assets/app.js"></script>
${data ?? ""}</head>
<body>
<header><a href="${root}">${record ? "← All articles" : "ai-audit"}</a></header>
<main><p role="status">Loading…</p>
<p class="unstarted">The scripts of this page have not started, so nothing has been checked. Reload it, or try a newer browser. <span lang="zh">本页的脚本没有启动，因此没有做任何查验。请刷新，或换用较新的浏览器。</span></p>
<noscript><p>The checks run in your browser, and JavaScript is turned off, so nothing has been checked. <span lang="zh">查验在浏览器中进行，而 JavaScript 已关闭，因此没有做任何查验。</span></p></noscript></main>
<footer>These checks show who answers for an article, and whether its own files have changed. They do not show that it is true.</footer>
</body>
</html>
`;
}
var indexPage = (origins) => page({ title: "Check an article", root: "./", origins });
var verifyPage = (title, record, origins) => page({ title: `Check: ${title}`, root: "../../", origins, record });
var BADGE_COLORS = {
  PASS: "#1a7f37",
  PASS_WITH_CAVEATS: "#8a6100",
  UNCONFIRMED: "#57606a",
  INCONCLUSIVE: "#57606a",
  FAIL: "#c62828"
};
function badge(standing, checkedAt) {
  const words = `${STANDING_LABELS[standing].toLowerCase()} · checked ${checkedAt.slice(0, 10)}`;
  const [left, right] = [58, Math.round(words.length * 6.1) + 14];
  const text = (content, x, width) => `<text x="${x + 7}" y="14" textLength="${width - 14}">${content}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img"><title>ai-audit: ${words}</title><rect width="${left + right}" height="20" rx="3" fill="${BADGE_COLORS[standing]}"/><path d="M3 0h${left - 3}v20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3" fill="#24292f"/><g fill="#fff" font-family="Verdana,sans-serif" font-size="11">${text("ai-audit", 0, left)}${text(words, left, right)}</g></svg>
`;
}

// src/library/site/write-site.ts
var write = promisify(writeFile);
async function writeSite(draft, root, { articles, keptBack }, settings) {
  const made = /* @__PURE__ */ new Set();
  const place = async (path) => {
    const file = join3(draft, path);
    if (!made.has(dirname2(file))) await mkdir(dirname2(file), { recursive: true });
    made.add(dirname2(file));
    return file;
  };
  const services = [settings.esploraUrl, settings.articlesUrl ?? []].flat().map((url) => new URL(url).origin);
  const origins = [...services, ...rawFileOrigins(settings.mirrors)];
  await write(await place(".nojekyll"), "");
  await write(await place("index.html"), indexPage(origins));
  const ids = new Set(articles.map(({ entry }) => entry.id));
  const waivers = settings.waivers.filter(({ article }) => ids.has(article));
  await write(await place("site.json"), JSON.stringify({ ...settings, waivers }));
  for (const [id, language] of keptBack)
    if (!ids.has(id)) await write(await place(`verify/${id}/index.html`), keptBackPage(language));
  await write(await place("articles.json"), JSON.stringify(articles.map(indexRowOf)));
  await mapConcurrently(articles, FILES_AT_ONCE, async ({ entry, record, files }) => {
    for (const [to, from] of settings.articlesUrl && !record?.keptByBot ? [] : files) {
      if (typeof from === "string") await copyFile(join3(root, from), await place(to));
      else await write(await place(to), from.text);
    }
    if (!record) return;
    await write(
      await place(`verify/${record.id}/index.html`),
      verifyPage(entry.title, record, origins)
    );
    await write(
      await place(`verify/${record.id}/badge.svg`),
      badge(standingOf(entry.verdict, entry.receipted), settings.builtAt)
    );
  });
}

// src/library/site/build-site.ts
function settingsOf(flags, policy) {
  const network = networkOptionsOf({ ...flags, mirrors: flags.mirror });
  const { mirrors, esploraUrl } = network;
  const articlesUrl = flags.articlesUrl && parseServiceUrl("--articles-url", flags.articlesUrl).replace(/\/*$/, "/");
  return {
    builtAt: timestampOf(/* @__PURE__ */ new Date()),
    articlesUrl: articlesUrl && withoutCredentials(articlesUrl),
    esploraUrl: withoutCredentials(esploraUrl),
    accountsUrl: enterpriseServerOf(network),
    // The browser asks only the forges' raw-file hosts, so other mirrors are none of its business.
    mirrors: mirrors.filter(
      (mirror) => mirror.to === withoutCredentials(mirror.to) && String(rawFileOrigins([mirror])) !== String(rawFileOrigins([]))
    ),
    ...rulesForSite(policy)
  };
}
async function placesOf({ out, into }, { root, contentDir }, policy) {
  const content = join4(root, contentDir);
  if (into !== void 0) {
    const built = await builtAt(into, root, content);
    const inside = join4(into, AUDIT_DIR);
    requireReplaceable(
      inside,
      `The verify pages go there. Give what your site has at /${AUDIT_DIR}/ another address.`
    );
    return { out: inside, built };
  }
  if (out === void 0)
    throw new InputError(
      "site needs a folder",
      "Give --into DIR, the folder that your generator has built, or --out DIR for a site of its own."
    );
  const target = resolve2(out);
  const isAmongPosts = reaches(contentDir, `${posixRelative(root, target)}/`) && isWithin(target, content);
  if (isAmongPosts || isWithin(content, target))
    throw new InputError(
      `--out ${out} overlaps the content folder`,
      "Write the site somewhere else, such as _site."
    );
  requireReplaceable(out);
  removeAbandoned(out);
  return {
    out,
    built: policy.layout === "mixed" ? await builtAround(out, root, content) : void 0
  };
}
async function trustFor({ articles }, connection, flags, policy) {
  const isSigned = articles.some(({ record }) => record?.statements.some(isAttestation));
  const { sigstore } = isSigned ? connection : await connected({ ...flags, offline: true }, (offline) => Promise.resolve(offline));
  const named = (await sigstore.home(policy.home))?.repository;
  const isRenamed = articles.some(
    ({ signedIn }) => signedIn !== void 0 && !sameLogin(signedIn, named)
  );
  return {
    home: await sigstore.home(policy.home, isRenamed),
    trustedRoot: await sigstore.trustedRoot()
  };
}
var buildSite = (path, flags, ...rest) => inTurnAt(
  flags.into === void 0 ? flags.out ?? path : join4(flags.into, AUDIT_DIR),
  () => build(path, flags, ...rest)
);
async function build(path, flags, webAssets, onArticle) {
  const { target, policy, warnings } = await findWholePublication(path, flags);
  const { root } = target;
  const { out, built } = await placesOf(flags, target, policy);
  const settings = settingsOf(flags, policy);
  return connected({ ...flags, mirrors: flags.mirror }, async (connection) => {
    const publication = await publicationAt(target, policy, connection);
    const write2 = async (survey, more = {}) => {
      const { home, trustedRoot } = await trustFor(survey, connection, flags, policy);
      await replaceDirectory(out, async (draft) => {
        copyAssets(webAssets, join4(draft, "assets"));
        for (const [name, value] of Object.entries({ "trusted-root.json": trustedRoot, ...more }))
          writeFileSync3(join4(draft, name), JSON.stringify(value));
        await writeSite(draft, root, survey, { ...settings, home });
      });
    };
    if (!built) {
      const survey = await surveyAlone(publication, onArticle);
      await write2(survey);
      return { ...survey, policy, out, labelled: 0, warnings: [...warnings, ...survey.warnings] };
    }
    const { fitInto } = await Promise.resolve().then(() => require("./library.site.fit-into.js"));
    const fitted = await fitInto(
      built,
      { publication, root, isLabelling: flags.into !== void 0 },
      write2,
      onArticle
    );
    return { ...fitted, policy, out, warnings: [...warnings, ...fitted.warnings] };
  });
}
var summaryOf = ({ report, articles, out, labelled }, { into }) => into === void 0 ? `Wrote the site to ${out} (${tally(report)}).` : `Labelled ${count(labelled, "page")}, and wrote ${count(articles.filter(({ record }) => record).length, "verify page")} to ${out} (${tally(report)}).`;

module.exports = {
  buildSite,
  summaryOf,
};
