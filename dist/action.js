"use strict";
const {
  checkChange,
  mergeInMemory,
} = require("./chunks/flows.change.check-change.js");
const {
  openHistory,
} = require("./chunks/adapters.git.history.js");
const {
  GitRemote,
  GitRepository,
  authenticate,
  readRemotes,
} = require("./chunks/adapters.git.remote.js");
const {
  COMMENT_BYTES,
  DEFAULT_CALENDARS,
  SUMMARY_BYTES,
  commentOnPullRequest,
  renderMarkdown,
  requireCheckout,
  withContext,
} = require("./chunks/action.context.js");
require("./chunks/flows.change.sort-changes.js");
const {
  filesToJudge,
} = require("./chunks/flows.publication.wanted-files.js");
const {
  NEW_BLOCKS_A_RUN,
} = require("./chunks/adapters.network.open-network.shared.js");
require("./chunks/adapters.git.tree-objects.js");
require("./chunks/adapters.git.listing.js");
const {
  localGit,
} = require("./chunks/adapters.git.program.js");
require("./chunks/flows.change.articles.js");
require("./chunks/flows.ports.js");
require("./chunks/adapters.http.client.js");
require("./chunks/adapters.http.proxy.js");
require("./chunks/adapters.disk.scratch.js");
require("./chunks/evidence.timestamp.bitcoin.shared.js");
require("./chunks/evidence.timestamp.proof.shared.js");
const {
  findingsWith,
  inBlocks,
  jsonChunks,
  printable,
  terminalLines,
  withHint,
} = require("./chunks/report.js");
const {
  networkOptionsOf,
} = require("./chunks/library.connect.js");
const {
  contentDirGiven,
} = require("./chunks/library.workspace.js");
const {
  PUBLIC_GITHUB,
  openDirectory,
  parseServiceUrl,
  writeAtomically,
} = require("./chunks/adapters.js");
const {
  CATEGORIES_PATH,
  DEFAULT_CONFIG_PATH,
  failedStep,
  guardContentDir,
  loadRules,
  parseShard,
  verifyPublication,
} = require("./chunks/flows.js");
require("./chunks/checks.js");
const {
  loginOf,
} = require("./chunks/manifest.js");
const {
  InputError,
  Outage,
  clip,
  extendReport,
  fromBase64,
  isGreen,
  messageOf,
  pathInRepository,
  quote,
  reportOf,
  stringAt,
  valueAt,
} = require("./chunks/core.js");

// src/action/main.ts
const {
  join: join3,
} = require("node:path");
const {
  getInput,
  setFailed,
  setSecret,
  warning: warning2,
} = require("./vendor/actions.core.js");

// src/adapters/git/checkout.ts
const {
  existsSync,
  readdirSync,
} = require("node:fs");
const {
  join,
  sep,
} = require("node:path");
var MAX_DEPTH = 3;
function clonesBelow(folder, depth = 1) {
  if (depth > MAX_DEPTH) return [];
  let children;
  try {
    children = readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
  return children.filter(
    (child) => child.isDirectory() && child.name !== ".git" && child.name !== "node_modules"
  ).map(({ name }) => join(folder, name)).flatMap((child) => existsSync(join(child, ".git")) ? child : clonesBelow(child, depth + 1));
}
async function cloneAt(folder) {
  const git = localGit(folder).withoutIndex().with([["safe.directory", folder.split(sep).join("/")]]);
  if (!existsSync(join(folder, ".git"))) return void 0;
  const remotes = await readRemotes(git, { GIT_DIR: join(folder, ".git") });
  return remotes && { git, ...remotes };
}
async function openCheckout(workspace, name, { token, serverUrl = "https://github.com", timeoutSeconds }) {
  const isOurs = (clone2) => `/${clone2?.url ?? ""}`.toLowerCase().replace(/(\.git)?\/?$/, "").replaceAll(":", "/").endsWith(`/${name.toLowerCase()}`);
  const top = await cloneAt(workspace);
  const clone = isOurs(top) ? top : (await Promise.all(clonesBelow(workspace).map(cloneAt))).find(isOurs) ?? top;
  if (!clone) return void 0;
  const repository = new GitRepository(authenticate(clone.git, clone.url, serverUrl, token), clone);
  const remote = new GitRemote(repository, timeoutSeconds);
  return {
    directory: clone.git.directory,
    repository,
    remote,
    merge: (base, head) => mergeInMemory(repository, { base, head }, remote),
    historyOf: (branch, tip, places) => openHistory({ repository, remote, branch, places }, tip),
    close() {
      repository.close();
    }
  };
}

// src/action/event.ts
var asCommit = (value) => value && /^[0-9a-f]{40,64}$/.test(value) ? value : void 0;
function queueEntryOf(ref, head) {
  const [, branch, number, base] = /gh-readonly-queue\/(.+)\/pr-(\d+)-([0-9a-f]+)$/.exec(ref) ?? [];
  return number === void 0 ? void 0 : { kind: "merge-queue", branch, number: Number(number), base: asCommit(base), head };
}
function triggerOf(name, run, env) {
  const { payload } = run;
  const text = (...keys) => stringAt(payload, ...keys);
  const account = (...keys) => {
    const login = text(...keys, "login");
    return login && loginOf({ login, type: text(...keys, "type") });
  };
  const sha = asCommit(run.sha);
  const ref = run.ref || text("ref") || "";
  if (name.startsWith("pull_request")) {
    return {
      kind: "pull-request",
      number: Number(payload.pull_request?.number ?? payload.number) || void 0,
      author: account("pull_request", "user"),
      head: asCommit(text("pull_request", "head", "sha")),
      base: asCommit(text("pull_request", "base", "sha")),
      baseBranch: text("pull_request", "base", "ref") ?? env.GITHUB_BASE_REF,
      // Under pull_request_target this is the default branch, which shows nothing of the change.
      // After an edit of the base it can still be the merge into the branch before.
      mergeCommit: name === "pull_request_target" || payload.action === "edited" ? void 0 : sha
    };
  }
  if (valueAt(payload, "deleted") === true) return { kind: "deleted-branch" };
  const head = asCommit(text("merge_group", "head_sha")) ?? sha;
  const queued = queueEntryOf(text("merge_group", "head_ref") ?? ref, head);
  if (name === "merge_group")
    return {
      ...queued,
      kind: "merge-queue",
      head,
      base: asCommit(text("merge_group", "base_sha"))
    };
  if (queued) return queued;
  if (!ref.startsWith("refs/heads/")) return { kind: "no-branch" };
  const branch = ref.slice("refs/heads/".length);
  const defaultBranch = text("repository", "default_branch") ?? (name === "schedule" ? branch : void 0);
  if (branch === defaultBranch) return { kind: "default-branch", branch };
  return {
    kind: "other-branch",
    branch,
    defaultBranch,
    head: sha ?? asCommit(text("after")),
    author: account("sender") ?? run.actor
  };
}
function pushOf({ payload, sha }) {
  const [before, after] = [stringAt(payload, "before"), stringAt(payload, "after") ?? sha].map(
    asCommit
  );
  const [login, type] = ["login", "type"].map((key) => stringAt(payload, "sender", key));
  return before && after ? { before, after, login: login && loginOf({ login, type }), isPush: true } : void 0;
}
function eventOf(run, env) {
  const name = run.eventName || "";
  const trigger = triggerOf(name, run, env);
  return {
    name,
    trigger,
    defaultBranch: trigger.kind === "default-branch" ? trigger.branch : stringAt(run.payload, "repository", "default_branch"),
    push: pushOf(run),
    repository: env.GITHUB_REPOSITORY ?? "",
    repositoryId: env.GITHUB_REPOSITORY_ID || void 0,
    isPrivate: valueAt(run.payload, "repository", "private") === true,
    workflow: /\/(\.github\/workflows\/[^/]+?\.ya?ml)@/.exec(env.GITHUB_WORKFLOW_REF ?? "")?.[1],
    workspace: env.GITHUB_WORKSPACE || ".",
    identity: {
      address: env.ACTIONS_ID_TOKEN_REQUEST_URL,
      secret: env.ACTIONS_ID_TOKEN_REQUEST_TOKEN
    },
    apiUrl: run.apiUrl || PUBLIC_GITHUB.apiUrl
  };
}

// src/action/inputs.ts
var CHOICES = {
  mode: ["auto", "check", "receipt", "reverify"],
  comment: ["on-failure", "always", "never"],
  commit: ["push", "pull-request", "auto", "none"],
  anchor: ["auto", "always", "never"],
  attest: ["auto", "always", "never"]
};
function choiceOf(getInput2, name) {
  const allowed = CHOICES[name];
  const value = getInput2(name) || CHOICES[name][0];
  if (allowed.includes(value)) return value;
  throw new InputError(`the input ${name} is ${quote(value)}`, `Use one of ${allowed.join(", ")}.`);
}
function signingKey(text) {
  const seed = fromBase64(text);
  if (!text || seed?.length === 32) return text ? seed : void 0;
  throw new InputError(
    "the input signing-key is not base64 of a 32-byte Ed25519 seed",
    "Make one with `ai-audit keygen --out FILE`, and store the output of `base64 < FILE` as a secret."
  );
}
var serviceAt = (name, url) => parseServiceUrl(name, url).replace(/\/+$/, "");
function readInputs(getInput2) {
  const choice = (name) => choiceOf(getInput2, name);
  const lines = (name) => getInput2(name).split("\n").map((line) => line.trim()).filter(Boolean);
  const token = getInput2("token") || void 0;
  const published = getInput2("published-url");
  const services = { rpcUrl: getInput2("rpc-url"), esploraUrl: getInput2("esplora-url"), token };
  const [mirror, into, contentDir] = [
    lines("mirrors"),
    getInput2("site-dir"),
    getInput2("content-dir")
  ];
  const network = networkOptionsOf({ ...services, mirrors: mirror });
  if (into && choice("mode") !== "auto")
    throw new InputError(
      "the inputs site-dir and mode are both set",
      "A step with site-dir only labels the site. Give the other work a step of its own."
    );
  const calendars = lines("calendars").map((url) => parseServiceUrl("a line of calendars", url));
  return {
    mode: choice("mode"),
    comment: choice("comment"),
    commit: choice("commit"),
    anchor: choice("anchor"),
    attest: choice("attest"),
    signingServices: {
      fulcioUrl: serviceAt("fulcio-url", getInput2("fulcio-url") || "https://fulcio.sigstore.dev"),
      rekorUrl: serviceAt("rekor-url", getInput2("rekor-url") || "https://rekor.sigstore.dev"),
      timeoutSeconds: network.timeoutSeconds
    },
    trustedRoot: getInput2("trusted-root") || void 0,
    publishedUrl: published ? `${serviceAt("published-url", published).replace(/(?<=[^/])\/content$/, "")}/` : void 0,
    site: into ? { ...services, mirror, into, contentDir } : void 0,
    token,
    source: {
      contentDirFor: contentDirGiven(contentDir),
      configPath: pathInRepository("config", getInput2("config") || DEFAULT_CONFIG_PATH),
      categoriesPath: CATEGORIES_PATH
    },
    network: { ...network, maxNewBlocks: NEW_BLOCKS_A_RUN },
    calendars: calendars.length > 0 ? calendars : DEFAULT_CALENDARS,
    seed: signingKey(getInput2("signing-key")),
    shard: getInput2("shard") ? parseShard(getInput2("shard")) : void 0
  };
}

// src/action/publish.ts
const {
  appendFileSync,
  mkdtempSync,
} = require("node:fs");
const {
  tmpdir,
} = require("node:os");
const {
  join: join2,
} = require("node:path");
const {
  error,
  info,
  setOutput,
  warning,
} = require("./vendor/actions.core.js");

// src/report/annotations.ts
var PER_LEVEL = 10;
function annotationsAt(level, report, ...statuses) {
  const shown = [];
  let total = 0;
  for (const finding of findingsWith(report, ...statuses)) {
    if (++total > PER_LEVEL) continue;
    const { check, location } = finding;
    const message2 = printable(clip(withHint(finding), 2e3));
    shown.push({
      level,
      title: check.name,
      message: message2,
      file: location && printable(location.file),
      line: location && (location.line ?? 1)
    });
  }
  if (total <= PER_LEVEL) return shown;
  const message = `${total - PER_LEVEL + 1} more are in the job summary and the JSON report.`;
  return [...shown.slice(0, -1), { level, title: "ai-audit", message }];
}
var annotationsOf = (report) => [
  ...annotationsAt("error", report, "fail", "error"),
  ...annotationsAt("warning", report, "warn")
];

// src/report/outputs.ts
var outputsOf = ({ verdict, articles }, reportPath) => ({
  verdict,
  "report-path": reportPath,
  verified: String(articles.filter((article) => isGreen(article.verdict)).length),
  failed: String(articles.filter((article) => article.verdict === "FAIL").length)
});

// src/action/publish.ts
function publish(report) {
  const { RUNNER_TEMP, GITHUB_STEP_SUMMARY } = process.env;
  for (const line of terminalLines(report, { color: false })) info(line);
  for (const { level, message, title, file, line } of annotationsOf(report)) {
    (level === "error" ? error : warning)(message, { title, file, startLine: line });
  }
  if (GITHUB_STEP_SUMMARY)
    appendFileSync(GITHUB_STEP_SUMMARY, renderMarkdown(report, SUMMARY_BYTES));
  const reportPath = join2(mkdtempSync(join2(RUNNER_TEMP || tmpdir(), "ai-audit-")), "report.json");
  writeAtomically(reportPath, inBlocks(jsonChunks(report)));
  for (const [name, value] of Object.entries(outputsOf(report, reportPath))) setOutput(name, value);
}

// src/action/find-change.ts
function known(value, what) {
  if (value !== void 0) return value;
  throw new Outage(
    `${what} cannot be determined`,
    "Push again, or close and reopen the pull request, to start a fresh run."
  );
}
async function fetched({ remote, repository }, commit, what, fallbackRef) {
  const wanted = known(commit, what);
  if (await remote.fetchCommit(wanted)) return wanted;
  if (fallbackRef) await remote.fetchRef(fallbackRef);
  return known(await repository.resolve(wanted), what);
}
async function mergeOnto(checkout, branch, head) {
  const base = await checkout.remote.fetchBranch(known(branch, "the base branch"));
  return checkout.merge(known(base, "the base branch"), head);
}
async function findMerge(checkout, trigger) {
  if (trigger.kind === "merge-queue") {
    return {
      merged: await fetched(checkout, trigger.head, "the head of the merge group"),
      base: await fetched(checkout, trigger.base, "the base of the merge group")
    };
  }
  if (trigger.kind === "other-branch") {
    return mergeOnto(
      checkout,
      trigger.defaultBranch,
      await fetched(checkout, trigger.head, "the pushed commit")
    );
  }
  const { mergeCommit, baseBranch, number } = trigger;
  if (mergeCommit && await checkout.remote.fetchCommit(mergeCommit)) {
    const [base, head2, ...more] = await checkout.repository.parentsOf(mergeCommit);
    const isOfHead = head2 !== void 0 && head2 === trigger.head && more.length === 0;
    const isOntoBase = async () => base === trigger.base || base === await checkout.remote.fetchBranch(known(baseBranch, "the base branch"), 1);
    if (isOfHead && await isOntoBase()) {
      return {
        base: await fetched(
          checkout,
          base,
          "the base of the merge",
          baseBranch && `refs/heads/${baseBranch}`
        ),
        merged: mergeCommit
      };
    }
  }
  const head = await fetched(
    checkout,
    trigger.head,
    "the head of the pull request",
    number ? `refs/pull/${number}/head` : void 0
  );
  return mergeOnto(checkout, baseBranch, head);
}
async function findAuthor({ forge }, trigger) {
  if (trigger.kind !== "merge-queue")
    return known(trigger.author || void 0, "the author of the change");
  return (await forge()).authorOfPullRequest(
    known(trigger.number, "the merge group's pull request")
  );
}

// src/action/merge-queue.ts
async function entriesAhead({ remote }, last) {
  if (last.branch === void 0) return [];
  const target = `refs/heads/${last.branch}`;
  const refs = await remote.listRefs([target, `refs/heads/gh-readonly-queue/${last.branch}/*`]);
  const byHead = new Map([...refs].map(([ref, head]) => [head, queueEntryOf(ref, head)]));
  byHead.delete(refs.get(target) ?? "");
  const ahead = [];
  for (let entry = byHead.get(last.base ?? ""); entry && !ahead.includes(entry); entry = byHead.get(entry.base ?? ""))
    ahead.push(entry);
  return ahead;
}

// src/action/check-mode.ts
async function checkEverything(context) {
  const {
    inputs: { source, shard },
    checkout,
    workspace,
    network
  } = context;
  const tree = checkout?.repository.tree("HEAD") ?? openDirectory(workspace);
  let rules;
  try {
    rules = await loadRules(tree, source);
  } catch (error2) {
    return reportOf({ checks: [failedStep("config_valid", error2, source.configPath)] });
  }
  const { contentDir } = rules.layout;
  await checkout?.repository.prefetch(["HEAD", filesToJudge(rules.layout, () => true)]);
  const report = await verifyPublication(
    { tree, ...rules, network, sigstore: context.sigstore },
    { shard }
  );
  if (report.articles.length > 0) return report;
  return extendReport(report, {
    checks: await guardContentDir(requireCheckout(context).repository, "HEAD", contentDir)
  });
}
async function checkTriggeringChange(context, trigger) {
  const {
    inputs: { source, shard, comment },
    network,
    forge
  } = context;
  const checkout = requireCheckout(context);
  const judge = (change) => checkChange({
    repository: checkout.repository,
    determine: () => findMerge(checkout, change),
    author: () => findAuthor(context, change),
    source,
    network,
    sigstore: context.sigstore,
    shard
  });
  let report = await judge(trigger);
  for (const entry of trigger.kind === "merge-queue" ? await entriesAhead(checkout, trigger) : []) {
    const { green, articles, checks } = await judge(entry);
    if (green) continue;
    report = reportOf({
      articles: [...report.articles, ...articles],
      checks: [...report.checks, ...checks],
      notes: [
        ...report.notes,
        `Pull request ${entry.number ?? ""} is ahead in the queue, would be merged with this one, and is not green.`
      ]
    });
  }
  if (trigger.kind !== "pull-request" || !trigger.number || comment === "never") return report;
  return commentOnPullRequest(
    report,
    { forge, shard, text: renderMarkdown(report, COMMENT_BYTES) },
    trigger.number,
    comment
  );
}
async function runCheck(context) {
  const { trigger } = context.event;
  switch (trigger.kind) {
    case "deleted-branch":
      return reportOf({ notes: ["The branch was deleted, so there is nothing to check."] });
    case "default-branch":
    case "no-branch":
      return checkEverything(context);
    default:
      return checkTriggeringChange(context, trigger);
  }
}

// src/action/run.ts
function modeFor({ name, trigger }) {
  if (trigger.kind !== "default-branch") return "check";
  if (name === "push") return "receipt";
  if (["schedule", "workflow_dispatch", "repository_dispatch"].includes(name)) return "reverify";
  throw new InputError(
    `mode auto has no meaning for the event ${name}`,
    "Set `mode` to check, receipt or reverify."
  );
}
async function runAction(read2, outside) {
  try {
    const { inputs, event } = await read2();
    const { site } = inputs;
    if (site)
      return await withContext(
        inputs,
        event,
        outside,
        async (context) => (await Promise.resolve().then(() => require("./chunks/action.site-mode.js"))).runSite(context, site)
      );
    const mode = inputs.mode === "auto" ? modeFor(event) : inputs.mode;
    return await withContext(inputs, event, outside, async (context) => {
      if (mode === "check") return runCheck(context);
      const { runBot } = await Promise.resolve().then(() => require("./chunks/action.bot-mode.js"));
      const { withScheduleNotice } = await Promise.resolve().then(() => require("./chunks/action.schedule-notice.js"));
      return withScheduleNotice(await runBot(context, mode), context, outside.notify);
    });
  } catch (error2) {
    return reportOf({ checks: [{ ...failedStep("run_completed", error2), status: "error" }] });
  }
}

// src/action/main.ts
async function read() {
  const inputs = readInputs(getInput);
  const { context } = await Promise.resolve().then(() => require("./chunks/action.github-context.js")).catch(() => {
    throw new Outage("the event file of this run cannot be read");
  });
  return { inputs, event: eventOf(context, process.env) };
}
process.exitCode = 1;
runAction(read, {
  openCheckout,
  mask: setSecret,
  notify: (message, file) => {
    warning2(printable(message), { title: "ai-audit", file });
  },
  webAssets: join3(__dirname, "web")
}).then((report) => {
  publish(report);
  if (report.green) process.exitCode = 0;
}).catch((error2) => {
  setFailed(printable(`The report could not be written: ${messageOf(error2)}`));
});
