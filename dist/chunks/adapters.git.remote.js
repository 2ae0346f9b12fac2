"use strict";
const {
  BOT_COMMITTER,
  ObjectReader,
  findCommit,
  openTreeObjects,
  readCommit,
  readObject,
  streamObject,
} = require("./adapters.git.tree-objects.js");
const {
  RAW_DIFF,
  listTree,
  parseRawChange,
} = require("./adapters.git.listing.js");
const {
  authorizationHeader,
  complaintOf,
  splitOnNul,
} = require("./adapters.git.program.js");
const {
  BranchProtected,
} = require("./flows.ports.js");
const {
  makeScratch,
} = require("./adapters.disk.scratch.js");
const {
  openFolder,
} = require("./adapters.js");
const {
  MANIFEST_NAME,
} = require("./manifest.js");
const {
  Outage,
  SIZE_LIMITS,
  enforceLimit,
  inBatches,
  mapConcurrently,
  memoize,
  once,
  parseLfsPointer,
  pathIn,
  quote,
  requireFile,
  sleep,
  utf8,
} = require("./core.js");

// src/adapters/git/repository.ts
const {
  existsSync: existsSync2,
} = require("node:fs");
const {
  join: join2,
} = require("node:path");

// src/adapters/git/lfs.ts
const {
  existsSync,
} = require("node:fs");
const {
  join,
  resolve,
} = require("node:path");
async function trackedAmong(git, revision, paths) {
  const scratch = makeScratch();
  try {
    const env = { GIT_INDEX_FILE: join(scratch.path, "index") };
    const plain = git.with([
      ["core.attributesFile", "/dev/null"],
      ["core.sparseCheckout", "false"]
    ]);
    await plain.run(["read-tree", revision], { env });
    const input = paths.map((path) => `${path}\0`).join("");
    const fields = splitOnNul(
      await plain.run(["check-attr", "--cached", "-z", "--stdin", "filter"], { env, input })
    );
    return new Set(fields.filter((_, index) => index % 3 === 0 && fields[index + 2] === "lfs"));
  } finally {
    scratch.remove();
  }
}
function openLfsStore(git, revision) {
  const tracked = inBatches((paths) => trackedAmong(git, revision, paths));
  const gitDir = once(
    async () => resolve(git.directory, (await git.run(["rev-parse", "--git-common-dir"])).trim())
  );
  return {
    isTracked: async (path) => (await tracked(path)).has(path),
    async fileOf(sha256) {
      const file = join(
        await gitDir(),
        "lfs",
        "objects",
        sha256.slice(0, 2),
        sha256.slice(2, 4),
        sha256
      );
      return existsSync(file) ? file : void 0;
    }
  };
}

// src/adapters/git/remotes.ts
async function readRemotes(git, env) {
  const listing = await git.ask(["remote", "--verbose"], { env });
  return listing === void 0 ? void 0 : {
    url: /^origin\t(.+) \(fetch\)/m.exec(listing)?.[1],
    promisor: /^(.+)\t.+ \(fetch\) \[.+\]$/m.exec(listing)?.[1]
  };
}

// src/adapters/git/partial-clone.ts
var FETCH = [
  "fetch",
  "--quiet",
  "--no-tags",
  "--no-auto-gc",
  "--no-write-fetch-head",
  "--no-recurse-submodules",
  "--filter=blob:none",
  "--stdin"
];
var ATTEMPTS = 3;
var TIMEOUT_MS = 15 * 6e4;
function openPartialClone(git, known) {
  const promisor = once(async () => (known ?? await readRemotes(git))?.promisor);
  const fetched = /* @__PURE__ */ new Set();
  const missingIn = memoize(async (revision) => {
    const files = await listTree(git, revision, [], true);
    const listing = await git.run([
      "rev-list",
      "--objects",
      "--no-object-names",
      "--missing=print",
      `${revision}^{tree}`
    ]);
    const missing = new Set(listing.match(/(?<=^\?)\w+/gm));
    return [...files].filter(([, { oid }]) => missing.has(oid));
  });
  async function prefetchBlobs(blobs) {
    const remote = await promisor();
    const due = [...new Set(blobs)].filter((oid) => !fetched.has(oid));
    if (remote === void 0 || due.length === 0) return;
    for (let attempt = 1; ; attempt++) {
      const result = await git.with([["fetch.negotiationAlgorithm", "noop"]]).attempt([...FETCH, "--", remote], {
        input: `${due.join("\n")}
`,
        signal: AbortSignal.timeout(TIMEOUT_MS)
      });
      if (result.ok) break;
      if (attempt === ATTEMPTS)
        throw new Outage(
          `the files that the checkout left out could not be fetched: ${complaintOf(result)}`
        );
      await sleep(300 * attempt);
    }
    for (const oid of due) fetched.add(oid);
  }
  async function prefetch(...wanted) {
    if (await promisor() === void 0) return;
    const blobs = await Promise.all(
      wanted.map(
        async ([revision, isWanted]) => (await missingIn(revision)).flatMap(([path, { oid }]) => isWanted(path) ? oid : [])
      )
    );
    await prefetchBlobs(blobs.flat());
  }
  return { prefetch, prefetchBlobs };
}

// src/adapters/git/folder.ts
const {
  basename,
  dirname,
} = require("node:path");
const {
  createHash,
} = require("node:crypto");
var MAX_KEPT_FILE = 256 * 1024;
var MAX_KEPT_PER_FOLDER = 512 * 1024;
async function examine(objects, oid, name) {
  const hash = createHash("sha256");
  const chunks = [];
  let size = 0;
  await streamObject(objects, oid, name, SIZE_LIMITS.file, (chunk) => {
    hash.update(chunk);
    if ((size += chunk.length) <= MAX_KEPT_FILE) chunks.push(chunk);
  });
  const bytes = size <= MAX_KEPT_FILE ? Buffer.concat(chunks) : void 0;
  return {
    digest: { sha256: hash.digest("hex"), size },
    pointer: bytes && parseLfsPointer(bytes),
    bytes
  };
}
function gitFolder(objects, lfs, folder, listed) {
  const entries = new Map([...listed].map(([path, { kind }]) => [path, kind]));
  let kept = 0;
  const factsOf = memoize(async (oid, name) => {
    const facts = await examine(objects, oid, name);
    kept += facts.bytes?.length ?? 0;
    return kept <= MAX_KEPT_PER_FOLDER ? facts : { ...facts, bytes: void 0 };
  });
  const locate = async (path) => {
    requireFile(entries, path);
    const oid = listed.get(path)?.oid ?? "";
    const { digest, pointer, bytes } = await factsOf(oid, quote(path));
    if (!pointer || !await lfs.isTracked(pathIn(folder, path))) return { oid, digest, bytes };
    enforceLimit(quote(path), pointer.size, SIZE_LIMITS.file);
    const file = await lfs.fileOf(pointer.sha256);
    return {
      oid,
      digest: pointer,
      download: file && { folder: openFolder(dirname(file)), name: basename(file) }
    };
  };
  return {
    entries,
    async digest(path) {
      const { digest, download } = await locate(path);
      return download ? download.folder.digest(download.name) : digest;
    },
    async scan(path, limit, onChunk) {
      const { oid, digest, download, bytes } = await locate(path);
      enforceLimit(quote(path), digest.size, limit);
      if (download) return download.folder.scan(download.name, limit, onChunk);
      if (digest.fromPointer) {
        throw new Outage(
          `${quote(path)} is in Git LFS, and has to be read`,
          "Set `lfs: true` on actions/checkout, or keep this file out of LFS."
        );
      }
      if (!bytes) return streamObject(objects, oid, quote(path), limit, onChunk);
      if (bytes.length > 0) onChunk(bytes);
    }
  };
}

// src/adapters/git/tree.ts
function openGitTree(objects, revision, { lfs, walk }) {
  const { entryAt, directoryAt, filesUnder } = openTreeObjects(objects, revision);
  return {
    omitsEmptyFolders: true,
    list: directoryAt,
    walk,
    async folder(path, beside) {
      const [listed, post] = await Promise.all([
        filesUnder(path),
        beside && entryAt(pathIn(path, beside))
      ]);
      if (beside && post)
        listed.set(beside, { ...post, kind: post.kind === "folder" ? "special" : post.kind });
      return gitFolder(objects, lfs, path, listed);
    },
    async peekManifest(folder) {
      const tree = await entryAt(folder);
      if (tree?.kind !== "folder") return void 0;
      const chunks = [];
      await objects.streamIfThere(
        `${tree.oid}:${MANIFEST_NAME}`,
        MANIFEST_NAME,
        SIZE_LIMITS.manifest,
        (chunk) => chunks.push(chunk)
      );
      return chunks.length > 1 ? Buffer.concat(chunks) : chunks[0];
    },
    async read(path, limit) {
      const entry = await entryAt(path);
      if (!entry) return void 0;
      const kind = entry.kind === "folder" ? "special" : entry.kind;
      if (kind !== "file") requireFile(/* @__PURE__ */ new Map([[path, kind]]), path);
      return readObject(objects, entry.oid, path, limit);
    }
  };
}

// src/adapters/git/repository.ts
var DRAFT_REF = "refs/ai-audit/draft";
var quotePath = (path) => `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
var data = (bytes) => [`data ${bytes.length}
`, bytes, "\n"];
var GitRepository = class {
  /** `remotes` spares asking git again. */
  constructor(git, remotes) {
    this.git = git;
    this.partial = openPartialClone(git, remotes);
    this.objects = new ObjectReader(git);
  }
  git;
  objects;
  partial;
  prefetch(...wanted) {
    return this.partial.prefetch(...wanted);
  }
  tree(revision) {
    return openGitTree(this.objects, revision, {
      lfs: openLfsStore(this.git, revision),
      walk: (path) => listTree(this.git, revision, [`${path}/`], true)
    });
  }
  async resolve(name) {
    return (await findCommit(this.objects, name))?.oid;
  }
  async isShallow() {
    const has = (name) => existsSync2(join2(this.git.directory, ".git", name));
    if (has("objects")) return has("shallow");
    return await this.git.ask(["rev-parse", "--is-shallow-repository"]) === "true";
  }
  async changes(from, to) {
    const fields = splitOnNul(await this.git.run(["diff-tree", "-r", ...RAW_DIFF, from, to, "--"]));
    const changes = /* @__PURE__ */ new Map();
    for (let index = 0; index < fields.length; index += 2) {
      const { path, kind } = parseRawChange(fields[index] ?? "", fields[index + 1] ?? "");
      if (kind !== "deleted" || !changes.has(path)) changes.set(path, kind);
    }
    return changes;
  }
  async hasFolder(revision, path) {
    return (await openTreeObjects(this.objects, revision).entryAt(path))?.kind === "folder";
  }
  async paths(revision) {
    return [...(await listTree(this.git, revision, [], true)).keys()];
  }
  describe(commit) {
    return readCommit(this.objects, commit);
  }
  async parentsOf(commit) {
    return (await this.describe(commit)).parents;
  }
  async commit(parent, files, message) {
    const { entryAt } = openTreeObjects(this.objects, parent);
    const isExecutable = await mapConcurrently(
      [...files.keys()],
      512,
      async (path) => (await entryAt(path))?.mode === "100755"
    );
    function* commands() {
      yield `commit ${DRAFT_REF}
mark :1
committer ${BOT_COMMITTER} ${Math.floor(Date.now() / 1e3)} +0000
`;
      yield* data(utf8(message));
      yield `from ${parent}
`;
      for (const [index, [path, bytes]] of [...files].entries()) {
        const mode = isExecutable[index] ? 100755 : 100644;
        yield bytes ? `M ${mode} inline ${quotePath(path)}
` : `D ${quotePath(path)}
`;
        if (bytes) yield* data(bytes);
      }
      yield "\nget-mark :1\ndone\n";
    }
    const input = commands();
    return (await this.git.run(["fast-import", "--quiet", "--force", "--done"], { input })).trim();
  }
  close() {
    this.objects.close();
  }
};

// src/adapters/git/remote.ts
const {
  default: pLimit,
} = require("../vendor/p-limit.js");
var REMOTE = "origin";
var FETCH2 = [
  "fetch",
  "--quiet",
  "--no-tags",
  "--no-recurse-submodules",
  "--no-auto-gc",
  "--no-write-fetch-head",
  "--no-prune",
  "--refmap="
];
var TRANSFER_MINUTES = 15;
var FETCH_ATTEMPTS = 3;
var isAbsent = ({ stderr }) => /couldn't find remote ref|not our ref|unadvertised object/.test(stderr);
function authenticate(git, url, serverUrl, token) {
  if (!token || !url?.startsWith(`${serverUrl.replace(/\/$/, "")}/`)) return git;
  const key = `http.${url}.extraHeader`;
  return git.with([
    [key, ""],
    [key, authorizationHeader(token)]
  ]);
}
function explainRefusal(result, branch) {
  const complaint = complaintOf(result);
  if (/verified signatures|must be signed|signed commits/i.test(result.stderr)) {
    return new Outage(
      `the push to ${branch} was refused by a rule that requires signed commits, so nothing was written: ${complaint}`,
      "The bot's commits are not signed, so a pull request of them could not be merged either. Pass as `token` the token of a GitHub App that is on that ruleset's bypass list."
    );
  }
  if (/force.push|non-fast-forward/i.test(result.stderr)) {
    return new Outage(
      `${branch} could not be built afresh, since force pushes to it are blocked: ${complaint}`,
      "Exclude the branches `ai-audit/**` from that rule. Until then, merge the open pull request or delete its branch."
    );
  }
  if (/GH006|GH013|protected branch|rule violations|hook declined/i.test(result.stderr)) {
    return new BranchProtected(
      `the push to ${branch} was refused by branch protection, so nothing was written: ${complaint}`,
      "Set `commit: auto` or `commit: pull-request`, or pass as `token` the token of a GitHub App that the ruleset lets bypass it. GITHUB_TOKEN cannot."
    );
  }
  const isDenied = /error: 40[13]|permission|denied|authentication failed|could not read username/i.test(
    result.stderr
  );
  return new Outage(
    `the push to ${branch} failed, so nothing was written: ${complaint}`,
    isDenied ? "Give the job the permission `contents: write`." : "The next run makes it up."
  );
}
var GitRemote = class {
  constructor(repository, stallSeconds) {
    this.repository = repository;
    this.stallSeconds = stallSeconds;
  }
  repository;
  stallSeconds;
  /** Fetches take a lock on the shallow boundary. */
  inTurn = pLimit(1);
  async transfer(args) {
    const git = this.repository.git.with([
      // A runner's own git config is not meant for us. An empty value clears a list.
      ["push.pushOption", ""],
      ["remote.origin.mirror", "false"],
      ["http.lowSpeedLimit", "1"],
      ["http.lowSpeedTime", String(Math.ceil(this.stallSeconds * 3))]
    ]);
    const signal = AbortSignal.timeout(TRANSFER_MINUTES * 6e4);
    return git.attempt(args, { signal }).catch((error) => {
      throw signal.aborted ? new Outage(`git ${args[0] ?? ""} took longer than ${TRANSFER_MINUTES} minutes`) : error;
    });
  }
  fetched = /* @__PURE__ */ new Set();
  /** Left to itself, git tells the server only of commits that a ref names. Of a detached HEAD it would fetch every file again. */
  async offers() {
    const head = await this.repository.resolve("HEAD");
    return [head ?? [], ...this.fetched].flat().map((commit) => `--negotiation-tip=${commit}`);
  }
  /** False if the remote has no such ref or commit. */
  fetch(options, refspecs) {
    return this.inTurn(async () => {
      for (let attempt = 1; ; attempt++) {
        const result = await this.transfer([
          ...FETCH2,
          ...await this.offers(),
          ...await options(),
          "--",
          REMOTE,
          ...refspecs
        ]);
        if (result.ok || isAbsent(result)) return result.ok;
        if (attempt === FETCH_ATTEMPTS) {
          throw new Outage(
            `the repository could not be fetched: ${complaintOf(result)}`,
            "The job needs `contents: read`. If it has that, run it again."
          );
        }
        await sleep(300 * attempt);
      }
    });
  }
  /** A depth would cut the history of a full clone short. */
  ifShallow(option) {
    return async () => await this.repository.isShallow() ? [option] : [];
  }
  async fetchRef(ref, depth) {
    const local = `refs/ai-audit/remote/${Buffer.from(ref).toString("hex").slice(-200)}`;
    const options = depth ? this.ifShallow(`--depth=${depth}`) : () => Promise.resolve([]);
    if (!await this.fetch(options, [`+${ref}:${local}`])) return void 0;
    const tip = await this.repository.resolve(local);
    if (tip) this.fetched.add(tip);
    return tip;
  }
  fetchBranch(branch, depth) {
    return this.fetchRef(`refs/heads/${branch}`, depth);
  }
  async listRefs(patterns) {
    const result = await this.transfer(["ls-remote", "--heads", "--", REMOTE, ...patterns]);
    if (!result.ok)
      throw new Outage(
        `the repository's branches could not be listed: ${complaintOf(result)}`,
        "Run the job again."
      );
    const lines = result.stdout.toString().matchAll(/^(\w+)\t(.+)$/gm);
    return new Map([...lines].map(([, commit = "", ref = ""]) => [ref, commit]));
  }
  async fetchCommit(commit) {
    if (!/^[0-9a-f]{40,64}$/.test(commit) || /^0+$/.test(commit)) return false;
    return Boolean(await this.repository.resolve(commit)) || this.fetch(this.ifShallow("--depth=1"), [commit]);
  }
  /** Fetches `commits` more of the history of `refs`, or all of it. */
  async deepen(refs, commits) {
    if (!await this.repository.isShallow()) return;
    const option = Number.isFinite(commits) ? `--deepen=${commits}` : "--unshallow";
    if (!await this.fetch(this.ifShallow(option), refs))
      throw new Outage("the history of the branch could not be fetched");
  }
  async push(commit, branch, expectedTip) {
    const result = await this.transfer([
      "push",
      "--quiet",
      "--no-verify",
      "--no-follow-tags",
      "--no-signed",
      "--recurse-submodules=no",
      // A plain push would also succeed on an ancestor of that tip, and so undo a reset.
      `--force-with-lease=refs/heads/${branch}:${expectedTip ?? ""}`,
      "--",
      REMOTE,
      `${commit}:refs/heads/${branch}`
    ]);
    if (result.ok) return "pushed";
    const tip = await this.fetchBranch(branch, 1);
    if (tip === commit) return "pushed";
    if (tip !== expectedTip) return "moved";
    throw explainRefusal(result, branch);
  }
};
var DEEPENING_STEPS = [0, 16, 512, Infinity];

module.exports = {
  authenticate,
  GitRemote,
  DEEPENING_STEPS,
  readRemotes,
  GitRepository,
};
