"use strict";
const {
  openNetwork,
} = require("./adapters.network.open-network.shared.js");
const {
  IssuesOff,
} = require("./flows.ports.js");
const {
  printable,
  scopeOf,
  tally,
  worstFirst,
} = require("./report.js");
const {
  isWithin,
  openSigstore,
  posixRelative,
  readTrustedRoot,
} = require("./adapters.js");
const {
  failedStep,
  shardName,
} = require("./flows.js");
const {
  parseTrustedRoot,
} = require("./checks.js");
const {
  postOfRecord,
} = require("./manifest.js");
const {
  Outage,
  SIZE_LIMITS,
  blocks,
  clip,
  count,
  extendReport,
  findingsOf,
  hintOf,
  inFile,
  isGreen,
  listSome,
  memoize,
  messageOf,
  once,
  quote,
  sha256Hex,
  toHex,
  utf8,
} = require("./core.js");

// src/adapters/bitcoin/calendars.ts
var DEFAULT_CALENDARS = [
  "https://a.pool.opentimestamps.org",
  "https://b.pool.opentimestamps.org",
  "https://a.pool.eternitywall.com",
  "https://ots.btc.catallaxy.com"
];
var KNOWN_CALENDAR = /^https:\/\/[a-z0-9.-]+\.calendar\.(opentimestamps\.org|eternitywall\.com|catallaxy\.com)$/;
var bare = (url) => url.replace(/\/+$/, "");
var isFollowable = (url, configured) => configured.map(bare).includes(bare(url)) || KNOWN_CALENDAR.test(bare(url));
function openCalendars(urls, http) {
  async function ask(url, request) {
    const headers = { accept: "application/vnd.opentimestamps.v1" };
    const { status, body } = await http(url, { ...request, headers, redirect: "manual" });
    if (status === 404 && !request.body) return void 0;
    if (status !== 200) throw new Outage(`${new URL(url).origin} answered ${status}`);
    return body;
  }
  const lookUp = memoize((url) => ask(url, {}));
  return {
    urls,
    submit: async (calendar, digest) => await ask(`${bare(calendar)}/digest`, { method: "POST", body: digest }) ?? new Uint8Array(),
    lookUp: async (calendar, commitment) => isFollowable(calendar, urls) ? lookUp(`${bare(calendar)}/timestamp/${toHex(commitment)}`) : void 0
  };
}

// src/report/markdown.ts
var SUMMARY_BYTES = 1e6;
var COMMENT_BYTES = 6e4;
var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
var ZERO_WIDTH_SPACE = "&#8203;";
function inert(text) {
  return printable(clip(text, 1500)).replace(
    /[&<>]|@|(?:#|\bGH-)(?=\d)|[\\`*_[\]()!|~$#]|:(?=\S)|(?<=www)\./gi,
    (found, offset, whole) => {
      const isReference = found === "@" || /^(#|GH-)$/i.test(found) && /\d/.test(whole.charAt(offset + found.length));
      if (isReference) return found + ZERO_WIDTH_SPACE;
      if (found === "_" && /^[a-z\d]_[a-z\d]$/i.test(whole.slice(offset - 1, offset + 2)))
        return found;
      return ENTITIES[found] ?? `\\${found}`;
    }
  );
}
var MARKS = {
  PASS: "✅",
  PASS_WITH_CAVEATS: "⚠️",
  INCONCLUSIVE: "❓",
  FAIL: "❌"
};
function explanation(check) {
  const scope = scopeOf(check);
  return findingsOf(check).map(({ message, hint, location }) => {
    const line = location?.line ? ` (line ${location.line})` : "";
    const fix = hint ? `
  - Fix: ${inert(hint)}` : "";
    return `- **${check.status}** \`${check.name}\`${line}: ${inert(message)}${scope ? `. _${scope}_` : ""}${fix}
`;
  }).join("");
}
function section({ path, checks }, isShown) {
  const shown = checks.filter(isShown);
  return shown.length > 0 ? [`
#### ${inert(path)}

${shown.map(explanation).join("")}`] : [];
}
function row({ path, title = "", verdict, checks }) {
  const worst = checks.some(blocks) ? checks.filter(blocks) : checks.filter(({ status }) => status === "warn");
  const names = listSome(
    worst.map(({ name }) => `\`${name}\``),
    4
  );
  return `| ${inert(path)} | ${inert(clip(title, 80))} | ${MARKS[verdict]} ${verdict} | ${names} |
`;
}
function renderMarkdown(report, maxBytes) {
  const articles = worstFirst(report.articles);
  let room = maxBytes - 1e3;
  const fitting = (pieces, noun, share = 1) => {
    const reserved = room * (1 - share);
    const cut = pieces.findIndex((piece) => {
      const size = utf8(piece).length;
      if (room - size < reserved) return true;
      room -= size;
      return false;
    });
    if (cut === -1) return pieces.join("");
    return `${pieces.slice(0, cut).join("")}
… and ${count(pieces.length - cut, `more ${noun}`)}, in the JSON report.
`;
  };
  const titled = (title, body) => body && `
### ${title}
${body}`;
  const run = fitting(
    [...report.checks.map(explanation), ...report.notes.map((note) => `- ${inert(note)}
`)],
    "note",
    0.2
  );
  const failures = fitting(
    articles.flatMap((article) => section(article, blocks)),
    "article",
    0.7
  );
  const rows = fitting(articles.map(row), "article");
  const isNotable = (check) => check.status === "warn" || check.status === "pass" && (scopeOf(check) !== void 0 || check.name === "anchor_valid");
  const rest = fitting(
    articles.flatMap((article) => section(article, isNotable)),
    "article"
  );
  return [
    `## ${MARKS[report.verdict]} ai-audit: ${report.verdict}

${tally(report)}.
`,
    run && `
${run}`,
    rows && `
| Article | Title | Verdict | Checks to look at |
| --- | --- | --- | --- |
${rows}`,
    titled("What stands in the way", failures),
    titled("Evidence and caveats", rest)
  ].join("");
}

// src/flows/notices/notify.ts
var markerOf = (kind, shard) => `<!-- ai-audit:${kind}${shard ? ` shard ${shardName(shard)}` : ""} -->`;
async function commentOnPullRequest(report, { forge: connect, text, shard }, pullRequest, when) {
  const marker = markerOf("check", shard);
  const body = `${marker}
${text}`;
  const isWanted = when === "always" || !report.green;
  try {
    const forge = await connect();
    const comment = await forge.findComment(pullRequest, marker);
    if (comment && comment.body !== body) await forge.editComment(comment.number, body);
    if (!comment && isWanted) await forge.addComment(pullRequest, body);
    return report;
  } catch (error) {
    return isWanted ? extendReport(report, { notes: [`No comment was posted: ${messageOf(error)}.`] }) : report;
  }
}
var MAX_REMEMBERED = 200;
var SERVED_MARK = /^<!-- ai-audit:served ([\da-f ]*) -->$/m;
var tagOf = (path) => sha256Hex(utf8(path)).slice(0, 12);
function servedMarkOf({ articles }) {
  const withStatus = (status) => articles.flatMap(
    ({ path, checks }) => checks.some((check) => check.name === "served_match" && check.status === status) ? tagOf(path) : []
  );
  const tags = [...withStatus("fail"), ...withStatus("error")].slice(0, MAX_REMEMBERED);
  return tags.length > 0 ? `<!-- ai-audit:served ${tags.join(" ")} -->
` : "";
}
function servedDriftIn({
  forge,
  shard
}) {
  const tags = once(async () => {
    const issue = await forge().then((api) => api.findOpenIssue(markerOf("drift", shard))).catch(() => void 0);
    return new Set(SERVED_MARK.exec(issue?.body.replaceAll("\r", "") ?? "")?.[1]?.split(" "));
  });
  return async (path) => (await tags()).has(tagOf(path));
}
async function trackDrift(report, { forge: connect, text, shard }) {
  const published = report.articles.filter(
    ({ path, id, draft }) => !draft && (id !== null || !postOfRecord(path))
  );
  const drifting = published.some(({ verdict }) => verdict === "FAIL");
  const isUndecided = report.articles.some(({ verdict }) => verdict === "INCONCLUSIVE");
  const recovered = !isUndecided && published.every(({ verdict }) => isGreen(verdict)) && (report.green || report.articles.length > 0);
  if (!drifting && !recovered) return report;
  const marker = markerOf("drift", shard);
  const noting = (note) => extendReport(report, { notes: [note] });
  try {
    const forge = await connect();
    const issue = await forge.findOpenIssue(marker);
    if (recovered) {
      if (!issue) return report;
      await forge.editIssue(
        issue.number,
        `${issue.body}

**Recovered:** every article verifies again.`,
        "closed"
      );
      return noting(`Closed issue ${issue.number}: every article verifies again.`);
    }
    const body = `${marker}
${servedMarkOf(report)}The scheduled check found published articles that no longer verify. It keeps this issue up to date, and closes it when they do.

${text}`;
    if (!issue) {
      const title = `Published articles no longer verify${shard ? ` (shard ${shardName(shard)})` : ""}`;
      return noting(
        `Opened issue ${await forge.openIssue(title, body)} on the articles that fail.`
      );
    }
    if (issue.body !== body) await forge.editIssue(issue.number, body, "open");
    return noting(`Issue ${issue.number} lists the articles that fail.`);
  } catch (error) {
    if (recovered && error instanceof IssuesOff) return report;
    const result = failedStep("drift_tracked", error);
    return extendReport(report, { checks: [recovered ? { ...result, status: "warn" } : result] });
  }
}

// src/action/context.ts
const {
  realpathSync,
} = require("node:fs");
const {
  resolve,
} = require("node:path");
function requireCheckout({ checkout, event }) {
  if (checkout) return checkout;
  throw new Outage(
    `the workspace holds no git clone of ${event.repository}`,
    "Run actions/checkout before this step, on a runner that has git, with a `path` of at most three folders."
  );
}
async function trustedRootOf(path, workspace, { trigger, defaultBranch }, checkout) {
  const file = resolve(workspace, path);
  const top = checkout?.directory;
  const isChange = trigger.kind !== "default-branch" && defaultBranch !== void 0;
  if (!checkout || !top || !isChange || !isWithin(file, top)) return readTrustedRoot(file);
  const [inRepository, { repository, remote }] = [posixRelative(top, file), checkout];
  const tip = await remote.fetchBranch(defaultBranch, 1);
  const bytes = tip && await repository.tree(tip).read(inRepository, SIZE_LIMITS.config);
  if (bytes) return inFile(path, () => parseTrustedRoot(bytes));
  if (!await repository.tree("HEAD").read(inRepository, SIZE_LIMITS.config))
    return readTrustedRoot(file);
  throw new Outage(
    `the trusted root ${quote(path)} is not on the default branch`,
    "Merge it in a change of its own first."
  );
}
async function withContext(inputs, event, { openCheckout, mask, webAssets }, use) {
  const workspace = realpathSync.native(event.workspace);
  const checkout = await openCheckout(workspace, event.repository, {
    token: inputs.token,
    serverUrl: inputs.network.github?.serverUrl,
    timeoutSeconds: inputs.network.timeoutSeconds
  });
  const network = openNetwork(inputs.network);
  const forge = once(
    async () => (await Promise.resolve().then(() => require("./adapters.github.api.js"))).openGitHub({
      apiUrl: event.apiUrl,
      repository: event.repository,
      token: inputs.token,
      http: network.api
    })
  );
  const { trustedRoot } = inputs;
  const home = {
    repository: event.repository,
    id: event.repositoryId,
    branch: event.defaultBranch
  };
  const ownRoot = (path) => () => trustedRootOf(path, workspace, event, checkout).catch((error) => {
    throw new Outage(messageOf(error), hintOf(error));
  });
  const sigstore = openSigstore(
    { home, trustedRoot: trustedRoot === void 0 ? void 0 : ownRoot(trustedRoot) },
    network
  );
  try {
    const report = await use({
      inputs,
      event,
      workspace,
      checkout,
      network,
      sigstore,
      forge,
      mask,
      webAssets
    });
    return extendReport(report, { notes: [...network.notes(), ...sigstore.notes] });
  } finally {
    checkout?.close();
    await network.close();
  }
}

module.exports = {
  DEFAULT_CALENDARS,
  openCalendars,
  SUMMARY_BYTES,
  COMMENT_BYTES,
  renderMarkdown,
  commentOnPullRequest,
  servedDriftIn,
  trackDrift,
  requireCheckout,
  withContext,
};
