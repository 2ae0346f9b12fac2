"use strict";
const {
  ObjectReader,
  openTreeObjects,
  readCommit,
  readObject,
} = require("./adapters.git.tree-objects.js");
const {
  listTree,
} = require("./adapters.git.listing.js");
const {
  Git,
  PLAIN_GIT,
  authorizationHeader,
  complaintOf,
  localGit,
  splitOnNul,
} = require("./adapters.git.program.js");
const {
  createHttp,
} = require("./adapters.http.client.js");
const {
  fetchUnder,
  withProxiesForGit,
} = require("./adapters.http.proxy.js");
const {
  makeScratch,
} = require("./adapters.disk.scratch.js");
const {
  BudgetSpent,
  UnknownBlock,
} = require("./evidence.timestamp.bitcoin.shared.js");
const {
  PUBLIC_GITHUB,
  apiRequest,
  enterpriseServerOf,
} = require("./adapters.js");
const {
  describeMirror,
  looseJson,
  looseText,
  throughMirrors,
} = require("./manifest.js");
const {
  ExplainedError,
  InputError,
  KIND_NAMES,
  Outage,
  PROXY_HINT,
  SIZE_LIMITS,
  SKILL_HISTORY_SECONDS,
  count,
  decodePublicKey,
  decodeSshPublicKey,
  describeLimit,
  equalBytes,
  fromHex,
  inBatches,
  isSha256Hex,
  listAt,
  memoize,
  messageOf,
  once,
  parseJson,
  quote,
  sleep,
  stringAt,
  unlessInvalid,
  valueAt,
} = require("./core.js");

// src/adapters/bitcoin/block-budget.ts
var SAMPLED_BLOCKS = 20;
var NEW_BLOCKS_A_RUN = 300;
function withinBudget(source, maxNew = Infinity) {
  const [asked, sampled] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const [missed, unreached] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const noteOn = (failures, noun, what) => [...failures.values()].slice(0, 1).map((why) => `${count(failures.size, noun)} could not be ${what} this time: ${why}.`);
  return {
    blockAt(height) {
      if (!asked.has(height) && !sampled.has(height) && asked.size >= maxNew)
        return Promise.reject(
          new BudgetSpent(
            `this run has looked up its limit of ${maxNew} Bitcoin blocks`,
            "The next scheduled run goes on."
          )
        );
      if (!sampled.has(height)) asked.add(height);
      return source.blockAt(height).catch((error) => {
        unreached.set(height, messageOf(error));
        throw error;
      });
    },
    async recheck(height) {
      if (!asked.has(height) && sampled.size < SAMPLED_BLOCKS) sampled.add(height);
      if (!asked.has(height) && !sampled.has(height)) return void 0;
      try {
        return await source.blockAt(height);
      } catch (error) {
        if (!(error instanceof Outage) || error instanceof UnknownBlock) throw error;
        missed.set(height, messageOf(error));
        return void 0;
      }
    },
    notes: () => [
      ...noteOn(missed, "stored Bitcoin header", "compared with the chain"),
      // A proof that could not be upgraded would otherwise only read as pending.
      ...noteOn(unreached, "Bitcoin block", "looked up")
    ]
  };
}

// src/adapters/bitcoin/esplora.ts
function openEsplora(baseUrl, http) {
  const base = baseUrl.replace(/\/+$/, "");
  return {
    blockAt: memoize(async (height) => {
      const unusable = (what, Kind = Outage) => new Kind(
        `${new URL(base).origin} ${what} for Bitcoin block ${height}`,
        "Try again later, or set another `esplora-url`."
      );
      const get = async (path) => {
        const { status, body } = await http(base + path);
        if (status !== 200)
          throw unusable(`answered ${status}`, [400, 404].includes(status) ? UnknownBlock : Outage);
        return new TextDecoder().decode(body).trim();
      };
      const hash = await get(`/block-height/${height}`);
      const header = isSha256Hex(hash) ? fromHex(await get(`/block/${hash}/header`)) : void 0;
      if (!header) throw unusable("sent no header");
      return { hash, header };
    })
  };
}

// src/adapters/github/api-http.ts
var isRateLimit = ({ status, headers, body }) => status === 429 || status === 403 && (headers.has("retry-after") || headers.get("x-ratelimit-remaining") === "0" || /rate limit|abuse/i.test(new TextDecoder().decode(body)));
var createApiHttp = (timeoutSeconds, fetch) => createHttp(timeoutSeconds, { fetch, atOnce: 1, isRateLimit });

// src/adapters/github/author-keys.ts
var PROFILE_FILE = ".pai/keys.json";
function openKeyDirectory(options, clients, hosts) {
  const mirrored = (url) => throughMirrors(url, options.mirrors);
  const enterprise = enterpriseServerOf(options);
  const server = enterprise ?? PUBLIC_GITHUB.serverUrl;
  async function download(http, url, headers) {
    const { status, body } = await http(url, { headers });
    if (status === 200) return body;
    if (status === 404) return void 0;
    throw new Outage(`${new URL(url).origin} answered ${status}`);
  }
  async function sshKeys(login) {
    const body = await download(clients.http, mirrored(`${server}/${login}.keys`));
    return new TextDecoder().decode(body).split("\n").map(decodeSshPublicKey);
  }
  async function keysByApi(login, kind) {
    const request = apiRequest(options, `users/${login}/${kind}?per_page=100`);
    const body = request && await download(clients.api, request.url, request.headers);
    const keys = body && unlessInvalid(() => parseJson(body));
    return listAt(keys).map((entry) => decodeSshPublicKey(stringAt(entry, "key") ?? ""));
  }
  async function profileKeys(repo) {
    const clone = await hosts.cloneIfThere({
      host: "github.com",
      path: repo,
      url: `${server}/${repo}`
    });
    const head = (await clone?.revisionsNamed("HEAD"))?.[0]?.commit;
    const bytes = head && await clone?.readFile(head, PROFILE_FILE);
    const json = bytes && unlessInvalid(() => parseJson(bytes));
    return [...listAt(json), ...listAt(json, "keys")].map(
      (key) => decodePublicKey(stringAt(key) ?? "")
    );
  }
  const placesOf = memoize(
    (login) => Object.entries({
      "the account's SSH keys": () => sshKeys(login),
      "the account's SSH signing keys": () => keysByApi(login, "ssh_signing_keys"),
      // A server in private mode shows the first list only through its API.
      ...enterprise && { "the account's keys": () => keysByApi(login, "keys") },
      [`${PROFILE_FILE} of ${login}/${login}`]: () => profileKeys(`${login}/${login}`),
      [`${PROFILE_FILE} of ${login}/.pai`]: () => profileKeys(`${login}/.pai`)
    }).map(([name, read]) => ({ name, read: memoize(read) })),
    (login) => login.toLowerCase()
  );
  return {
    async findKey(login, publicKey) {
      let failure;
      for (const { name, read } of placesOf(login)) {
        try {
          if ((await read()).some((key) => key && equalBytes(key, publicKey))) return name;
        } catch (error) {
          if (!(error instanceof ExplainedError)) throw error;
          failure ??= error;
        }
      }
      if (failure) throw new Outage(messageOf(failure));
      return void 0;
    }
  };
}

// src/adapters/skills/repos.ts
const {
  rm,
} = require("node:fs/promises");
const {
  join: join2,
} = require("node:path");
const {
  default: pLimit,
} = require("../vendor/p-limit.js");

// src/adapters/git/anonymous.ts
const {
  readdir,
  stat,
} = require("node:fs/promises");
const {
  dirname,
  join,
} = require("node:path");
var INHERITED = /^(PATH|PATHEXT|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|DEVELOPER_DIR|TMP|TEMP|TMPDIR|(HTTPS?|ALL|NO)_PROXY|SSL_CERT_(FILE|DIR)|CURL_CA_BUNDLE|GIT_SSL_CA(INFO|PATH)|GIT_PROXY_SSL_CAINFO|GIT_EXEC_PATH)$/i;
var NETWORK_SETTINGS = String.raw`^http\.(.+\.)?(proxy|proxyauthmethod|proxysslcainfo|sslcainfo|sslcapath|sslbackend|schannelcheckrevoke|schannelusesslcainfo)$`;
async function userNetworkSettings(directory) {
  const { stdout } = await localGit(directory).attempt([
    "config",
    "-z",
    "--get-regexp",
    NETWORK_SETTINGS
  ]);
  return splitOnNul(stdout.toString()).map((entry) => {
    const [key = "", ...value] = entry.split("\n");
    return [key, value.join("\n")];
  });
}
async function sizeOfPacks(directory) {
  const packs = join(directory, "objects", "pack");
  const names = await readdir(packs).catch(() => []);
  const sizes = names.map(
    (name) => stat(join(packs, name)).then(
      ({ size }) => size,
      () => 0
    )
  );
  return (await Promise.all(sizes)).reduce((total, size) => total + size, 0);
}
var TransferStopped = class extends Outage {
};
async function boundedTransfer(git, args, directory, input) {
  const controller = new AbortController();
  const stop = (limit) => {
    controller.abort(
      new TransferStopped(
        `the download is past ${limit}`,
        "Publish the skill in a smaller repository of its own."
      )
    );
  };
  const watchSize = async () => {
    if (await sizeOfPacks(directory) > SIZE_LIMITS.skillHistory.bytes)
      stop(describeLimit(SIZE_LIMITS.skillHistory));
  };
  const deadline = setTimeout(
    stop,
    SKILL_HISTORY_SECONDS * 1e3,
    `the ${SKILL_HISTORY_SECONDS} s limit for a skill history`
  );
  const watch = setInterval(() => void watchSize(), 100);
  try {
    const result = await git.attempt(args, { signal: controller.signal, input });
    await watchSize();
    controller.signal.throwIfAborted();
    return result;
  } finally {
    clearTimeout(deadline);
    clearInterval(watch);
  }
}
function openAnonymousGit(stallSeconds) {
  let scratch;
  return {
    git: once(async () => {
      const home = (scratch = makeScratch()).path;
      const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
      const isolation = {
        HOME: home,
        USERPROFILE: home,
        GIT_CONFIG_NOSYSTEM: "1",
        GIT_CEILING_DIRECTORIES: dirname(home),
        TMPDIR: home
      };
      return new Git(
        home,
        withProxiesForGit({ ...Object.fromEntries(inherited), ...PLAIN_GIT, ...isolation })
      ).with([
        ...await userNetworkSettings(home),
        ["http.lowSpeedLimit", "1"],
        ["http.lowSpeedTime", String(Math.ceil(stallSeconds))],
        // Apple's git names the keychain in a config file of its own.
        ["credential.helper", ""],
        ["core.longpaths", "true"],
        ["protocol.ext.allow", "never"],
        ["protocol.ssh.allow", "never"],
        ["fetch.unpackLimit", "1"],
        ["fetch.negotiationAlgorithm", "noop"]
      ]);
    }),
    close() {
      scratch?.remove();
      return Promise.resolve();
    }
  };
}

// src/adapters/skills/clone.ts
var FETCH_ATTEMPTS = 3;
var FETCH_OBJECTS = [
  "fetch",
  "--quiet",
  "--no-tags",
  "--no-auto-gc",
  "--no-write-fetch-head",
  "--filter=blob:none",
  "--stdin",
  "origin"
];
var SkillClone = class {
  constructor(directory, access) {
    this.directory = directory;
    this.access = access;
  }
  directory;
  access;
  git(git = this.access.git) {
    return git.inBare(this.directory);
  }
  /** One hash a line. Searching the text takes less memory than a set would, for a long history. */
  history = once(
    async () => `
${await this.git().run(["rev-list", "--branches", "--tags"])}`
  );
  findCommits = memoize(async (prefix) => {
    const history = await this.history();
    const first = history.indexOf(`
${prefix}`);
    const starts = first === -1 ? [] : [first, history.indexOf(`
${prefix}`, first + 1)];
    return starts.filter((start) => start !== -1).map((start) => history.slice(start + 1, history.indexOf("\n", start + 1)));
  });
  /** Ref → object, with `ref^{}` → commit for an annotated tag. */
  refs = once(async () => {
    const listing = await this.git().ask(["show-ref", "--head", "--dereference"]) ?? "";
    const lines = [...listing.matchAll(/^(\w+) (.+)$/gm)];
    return new Map(lines.map(([, oid = "", ref = ""]) => [ref, oid]));
  });
  /** The annotated tag whose own hash starts with `prefix`. */
  async findTag(prefix) {
    const refs = await this.refs();
    for (const [name, oid] of refs) {
      const commit = oid.startsWith(prefix) && refs.get(`${name}^{}`);
      if (commit) return { name, commit };
    }
    return void 0;
  }
  /** What `name` can stand for: HEAD, a branch, a tag or a hash. */
  async revisionsNamed(name, kind) {
    const hash = name.toLowerCase();
    if (/^[0-9a-f]{7,64}$/.test(hash) && (kind ?? "commit") === "commit") {
      const commits = await this.findCommits(hash);
      if (commits.length > 0) return commits.map((commit) => ({ name: commit, commit }));
      const tag = await this.findTag(hash);
      if (tag) return [tag];
    }
    const refs = await this.refs();
    const inFull = (kind ? [kind] : ["heads", "tags"]).map((group) => `refs/${group}/${name}`);
    return (refs.has(name) ? [name] : inFull).flatMap((ref) => {
      const commit = refs.get(`${ref}^{}`) ?? refs.get(ref);
      return commit ? { name: ref, commit } : [];
    });
  }
  async isAncestor(commit, of) {
    return (await this.git().attempt(["merge-base", "--is-ancestor", commit, of])).ok;
  }
  /** The newest of `tip` and its first parents that was committed by `time`. */
  commitAt = memoize(
    async (tip, time) => {
      const before = `--min-age=${Math.floor(time / 1e3)}`;
      return (await this.git().run(["rev-list", "-1", "--first-parent", before, tip, "--"])).trim() || void 0;
    },
    (tip, time) => `${tip} ${time}`
  );
  /** Back from `time`, and then on from it. The default branch comes first, since others get deleted. */
  async commitsAround(time) {
    const listed = async (...args) => (await this.git().run(["rev-list", ...args, "--"])).split("\n").filter(Boolean);
    const before = `--min-age=${Math.floor(time / 1e3)}`;
    const all = ["--branches", "--tags"];
    const lists = await Promise.all([
      listed(before, "--first-parent", "HEAD"),
      listed("--reverse", "--first-parent", "HEAD"),
      listed(before, ...all),
      listed("--reverse", ...all)
    ]);
    return [...new Set(lists.flat())];
  }
  /** Of `commits`, the first with each version of a file. Their trees come in one request. */
  versionsOf(path, commits) {
    return this.reading(async (objects) => {
      const trees = await Promise.all(
        commits.map(async (commit) => (await readCommit(objects, commit)).tree)
      );
      await Promise.all(trees.map((tree) => this.fetchObject(tree)));
      const first = /* @__PURE__ */ new Map();
      for (const [index, tree] of trees.entries()) {
        const entry = await openTreeObjects(objects, tree).entryAt(path);
        if (entry?.kind === "file" && !first.has(entry.oid))
          first.set(entry.oid, commits[index] ?? "");
      }
      return [...first.values()];
    });
  }
  /** Batched, so that articles on many commits of one repo still share their requests. */
  fetchObject = inBatches(async (oids) => {
    const input = `${[...new Set(oids)].join("\n")}
`;
    let git = this.git();
    for (let attempt = 1; ; attempt++) {
      const result = await this.access.inTurn(
        () => boundedTransfer(git, FETCH_OBJECTS, this.directory, input)
      );
      if (result.ok) return;
      if (attempt === FETCH_ATTEMPTS)
        throw new Outage(`the file could not be fetched: ${complaintOf(result)}`);
      git = this.git(await this.access.afterChallenge(result));
      await sleep(200 * attempt);
    }
  });
  reader;
  /** One process serves the reads that overlap, and none is left waiting: a run may hold a thousand clones. */
  async reading(read) {
    const reader = this.reader ??= { objects: new ObjectReader(this.git()), users: 0 };
    reader.users++;
    try {
      return await read(reader.objects);
    } finally {
      if (--reader.users === 0) {
        reader.objects.close();
        this.reader = void 0;
      }
    }
  }
  async fetchTree(objects, commit) {
    const { tree } = await readCommit(objects, commit);
    await this.fetchObject(tree);
    return tree;
  }
  async readBlob(objects, oid, path) {
    await this.fetchObject(oid);
    return readObject(objects, oid, quote(path), SIZE_LIMITS.entryFile);
  }
  snapshot = memoize(async (commit) => {
    const tree = await this.reading((objects) => this.fetchTree(objects, commit));
    const entries = await listTree(this.git(), tree, [], true);
    return {
      entries,
      read: (path) => this.reading((objects) => this.readBlob(objects, entries.get(path)?.oid ?? "", path))
    };
  });
  readFile = memoize(
    (commit, path) => this.reading(async (objects) => {
      const tree = await this.fetchTree(objects, commit);
      const entry = await openTreeObjects(objects, tree).entryAt(path);
      if (!entry) return void 0;
      if (entry.kind === "file") return this.readBlob(objects, entry.oid, path);
      throw new InputError(
        `${quote(path)} in the skill repository is ${KIND_NAMES[entry.kind === "folder" ? "special" : entry.kind]}`,
        "Name the file itself in skill.entry_file."
      );
    }),
    (commit, path) => `${commit}:${path}`
  );
};

// src/adapters/skills/repos.ts
var TRANSFERS_PER_HOST = 8;
var CLONE_ATTEMPTS = 3;
var isRefusal = ({ stderr }) => /could not read Username|Authentication failed|returned error: (40[134]|410|429|451)|HTTP 429|limiting some unauthenticated|repository '.*' not found|does not exist|not appear to be a git/i.test(
  stderr
);
async function pageIsPublic(http, url) {
  for (let hops = 0, page = new URL(url); hops < 4; hops++) {
    const { status, headers } = await http(page.href, { redirect: "manual", discardBody: true });
    if (status === 200) return true;
    if ([401, 404, 410, 451].includes(status)) return false;
    const location = headers.get("location");
    const next = location ? new URL(location, page) : void 0;
    if (next && /^\/(users\/sign_in|user\/login|login|account\/signin)\/?$/.test(next.pathname))
      return false;
    if (next?.origin !== page.origin)
      throw new Outage(`git was refused, and the repository's page answered ${status}`);
    page = next;
  }
  throw new Outage("git was refused, and the repository's page redirects in circles");
}
function openSkillHosts(options, http, api) {
  const anonymous = openAnonymousGit(options.timeoutSeconds);
  const turnOf = memoize((_host) => pLimit(TRANSFERS_PER_HOST));
  let clones = 0;
  function withToken(git, repo, url) {
    const { token, serverUrl } = options.github ?? {};
    if (!token || !serverUrl || repo.host !== "github.com" || !url.startsWith(`${new URL(serverUrl).origin}/`))
      return void 0;
    return git.with([
      [`http.${url}.extraHeader`, authorizationHeader(token)],
      ["http.followRedirects", "false"]
    ]);
  }
  async function apiSaysPublic({ path }) {
    const { apiUrl = PUBLIC_GITHUB.apiUrl, token = "" } = options.github ?? {};
    const answer = await api(`${apiUrl}/repos/${path}`, {
      headers: { authorization: `Bearer ${token}` }
    }).catch(() => void 0);
    return answer?.status === 200 && valueAt(
      unlessInvalid(() => parseJson(answer.body)),
      "private"
    ) === false;
  }
  async function clone(repo, patience) {
    const page = throughMirrors(repo.url, options.mirrors);
    const url = `${page}.git`;
    const plain = await anonymous.git();
    const directory = join2(plain.directory, String(++clones));
    const inTurn = turnOf(repo.host);
    const isPublic = once(
      () => pageIsPublic(http, page).catch(async (error) => {
        if (withToken(plain, repo, url) && await apiSaysPublic(repo)) return true;
        throw error;
      })
    );
    const afterChallenge = async (result) => isRefusal(result) && await isPublic() ? withToken(plain, repo, url) : void 0;
    const args = [
      "clone",
      "--quiet",
      "--bare",
      "--template=",
      "--filter=tree:0",
      "--",
      url,
      directory
    ];
    for (let attempt = 1, git = plain; ; attempt++) {
      let result;
      try {
        result = await inTurn(() => boundedTransfer(git, args, directory));
      } catch (error) {
        await rm(directory, { recursive: true, force: true, maxRetries: 3 });
        if (error instanceof TransferStopped) return error;
        throw error;
      }
      if (result.ok) return new SkillClone(directory, { git, afterChallenge, inTurn });
      if (isRefusal(result) && attempt >= patience) {
        if (!await isPublic()) return void 0;
        git = withToken(plain, repo, url) ?? plain;
      }
      if (attempt === CLONE_ATTEMPTS || /too slow|timed out/i.test(result.stderr)) {
        const context = isRefusal(result) ? "is public, yet git was refused" : "could not be reached";
        const hint = /proxy|CONNECT|: 407/.test(result.stderr) ? PROXY_HINT : void 0;
        throw new Outage(`${repo.url} ${context}: ${complaintOf(result)}`, hint);
      }
      await sleep(200 * attempt);
    }
  }
  const cloneOnce = memoize(clone, (repo, patience) => `${patience} ${repo.url.toLowerCase()}`);
  async function cloned(repo, patience = 2) {
    const found = await cloneOnce(repo, patience);
    if (found instanceof TransferStopped)
      throw new Outage(`${repo.url}: ${found.message}`, found.hint);
    return found;
  }
  return {
    isPublic: async (repo) => await cloned(repo) !== void 0,
    findCommits: async (repo, prefix) => (await cloned(repo))?.findCommits(prefix) ?? [],
    readFile: async (repo, commit, path) => (await cloned(repo))?.readFile(commit, path),
    findTag: async (repo, prefix) => (await cloned(repo))?.findTag(prefix),
    listFiles: async (repo, commit) => [
      ...(await (await cloned(repo))?.snapshot(commit))?.entries.keys() ?? []
    ],
    clone: (repo) => cloned(repo),
    cloneIfThere: (repo) => cloned(repo, 1),
    close: () => anonymous.close()
  };
}

// src/adapters/network/open-network.ts
function lazyChain(rpcUrl, http) {
  const chain = once(async () => (await Promise.resolve().then(() => require("./adapters.ethereum.rpc.js"))).openChain(rpcUrl, http));
  return {
    resolveName: async (name) => (await chain()).resolveName(name),
    askWallet: async (...question) => (await chain()).askWallet(...question)
  };
}
function openNetwork(options) {
  const fetch = fetchUnder(process.env);
  const http = createHttp(options.timeoutSeconds, { fetch });
  const api = createApiHttp(options.timeoutSeconds, fetch);
  const skills = openSkillHosts(options, http, api);
  const bitcoin = withinBudget(openEsplora(options.esploraUrl, http), options.maxNewBlocks);
  return {
    http,
    api,
    skills,
    pinSkill: memoize(
      async (address, time) => (await Promise.resolve().then(() => require("./adapters.skills.pin.js"))).pinAddress(address, time, skills),
      (address, time) => `${time ?? ""} ${address}`
    ),
    mirrored: (url) => throughMirrors(url, options.mirrors),
    async describeRepository(repository) {
      const request = apiRequest(options, `repos/${repository}`);
      const answer = request && await api(request.url, request).catch(() => void 0);
      if (answer?.status !== 200) return void 0;
      const found = looseJson(looseText(answer.body));
      const id = valueAt(found, "id");
      return {
        id: typeof id === "number" ? String(id) : void 0,
        branch: stringAt(found, "default_branch")
      };
    },
    keys: openKeyDirectory(options, { http, api }, skills),
    bitcoin,
    notes: () => [...bitcoin.notes(), ...options.mirrors.map(describeMirror)],
    chain: options.rpcUrl ? lazyChain(options.rpcUrl, http) : void 0,
    close: () => skills.close()
  };
}

module.exports = {
  NEW_BLOCKS_A_RUN,
  openNetwork,
};
