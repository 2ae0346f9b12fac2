"use strict";
const {
  matchBuiltPages,
  recordIn,
  sourceIn,
} = require("./flows.served.served-record.js");
const {
  HASH_CHECKS,
  without,
} = require("./flows.reader.withheld.js");
const {
  groundsOf,
} = require("./flows.reader.grounds.js");
const {
  accountOf,
} = require("./flows.reader.account.js");
const {
  nextHop,
  openSiteFiles,
} = require("./adapters.http.site-files.shared.js");
require("./adapters.http.client.js");
require("./adapters.http.proxy.js");
const {
  openDirectory,
  ruleFilesOf,
  timeoutFrom,
} = require("./adapters.js");
const {
  authorsKeeper,
  failedStep,
  loadPolicy,
} = require("./flows.js");
const {
  BY_BOT,
  DEFAULT_POLICY,
  HEAD_PATH,
  KEPT_BACK_MARK,
  agreementHashPinned,
  attestationValid,
  filesListed,
  isHtml,
  isPost,
  licenseValid,
  looksLikeHtml,
  moot,
  partialReport,
  runFolder,
  runPaths,
  signatureValid,
  statementGivenFor,
  unchecked,
  verifierUntouched,
  verifyArticle,
} = require("./checks.js");
const {
  MANIFEST_NAME,
  attestationPathOf,
  contentPathOf,
  isBotFile,
  listedFiles,
  looseJson,
  looseText,
  manifestHash,
  postBeside,
  readManifest,
  sideCarOf,
  statementPathOf,
  withoutCredentials,
} = require("./manifest.js");
const {
  InputError,
  NOT_BEING_SERVED,
  Outage,
  SAME_MANIFEST,
  SIZE_LIMITS,
  baseName,
  containedPath,
  decodePath,
  encodePath,
  enforceLimit,
  joinReports,
  mapConcurrently,
  memoize,
  parentOf,
  parseJson,
  quote,
  readFile,
  reportOf,
  requireFile,
  stringAt,
  toHex,
  unlessInvalid,
  valueAt,
  verdictOf,
} = require("./core.js");

// src/adapters/browser/folders.ts
const sha256 = new Proxy((...args) => require("../vendor/noble.hashes.sha2.js").sha256(...args), { get: (_, name) => require("../vendor/noble.hashes.sha2.js").sha256[name] });
const {
  default: pLimit,
} = require("../vendor/p-limit.js");

// src/adapters/browser/downloads.ts
var transfers = /* @__PURE__ */ new Set();
var notServed = (name) => new InputError(`${quote(name)} ${NOT_BEING_SERVED}`);

// src/adapters/browser/folders.ts
function blobFolder(paths, blobOf) {
  const entries = new Map([...paths].map((path) => [path, "file"]));
  const scan = async (path, limit, onChunk) => {
    requireFile(entries, path);
    const blob = await blobOf(path);
    enforceLimit(quote(path), blob.size, limit);
    const reader = blob.stream().getReader();
    const transfer = { name: path, bytes: 0 };
    transfers.add(transfer);
    try {
      for (let next; !(next = await reader.read()).done; transfer.bytes += next.value.length)
        onChunk(next.value);
    } finally {
      transfers.delete(transfer);
    }
  };
  return {
    entries,
    scan,
    async digest(path) {
      const hash = sha256.create();
      await scan(path, SIZE_LIMITS.file, (chunk) => hash.update(chunk));
      return { sha256: toHex(hash.digest()), size: (await blobOf(path)).size };
    }
  };
}
var MAX_LEDGER_FILES = 1e4;
var MAX_RECEIPTS = 10;
async function ledgerPaths(read, knownRuns, mayHaveGrown) {
  const paths = [];
  for (let serial = 1; paths.length < MAX_LEDGER_FILES && (serial <= knownRuns || mayHaveGrown); serial++) {
    const receipts = Number(
      valueAt(await read(`${runFolder(serial)}/${HEAD_PATH}`), "head_counter")
    );
    if (!receipts && serial > knownRuns) break;
    paths.push(
      ...runPaths(Math.min(receipts || 0, MAX_LEDGER_FILES)).map(
        (path) => `${runFolder(serial)}/${path}`
      )
    );
  }
  return paths;
}
async function servedFolder(fetchFile, known, mayHaveGrown) {
  const inTurn = pLimit(6);
  const blobOf = memoize((path) => inTurn(() => fetchFile(path)));
  const peek = (path, parse) => readFile(blobFolder([path], blobOf), path, SIZE_LIMITS.manifest).then(parse).catch(() => void 0);
  const manifest = (await peek(MANIFEST_NAME, readManifest))?.manifest;
  const isServed = (path) => blobOf(path).then(
    async (blob) => !looksLikeHtml(new Uint8Array(await blob.slice(0, 256).arrayBuffer())),
    (error) => !(error instanceof InputError)
  );
  const hash = manifest?.verifier && manifestHash(manifest);
  const statements = new Set(known.statements);
  for (const path of hash ? [statementPathOf(hash), attestationPathOf(statementPathOf(hash))] : [])
    if (statements.has(path) && !await isServed(path)) statements.delete(path);
  for (let serial = 0; hash && mayHaveGrown && serial < MAX_RECEIPTS; serial++) {
    const statement = statementPathOf(hash, serial);
    for (const path of serial === 0 ? [statement, attestationPathOf(statement)] : [statement]) {
      if (await isServed(path)) statements.add(path);
      else statements.delete(path);
    }
    if (!statements.has(statement) || !statements.has(attestationPathOf(statementPathOf(hash))))
      break;
  }
  if (hash && !statements.has(statementPathOf(hash)))
    statements.delete(attestationPathOf(statementPathOf(hash)));
  const named = [
    ...statements,
    ...manifest ? listedFiles(manifest).map(({ path }) => path) : [],
    manifest?.verifier?.timestamp_anchor?.ref ?? "",
    ...await ledgerPaths((path) => peek(path, parseJson), known.ledgerRuns, mayHaveGrown)
  ];
  const post = postBeside(known.path);
  const allowed = named.flatMap((path) => path === post ? path : containedPath(path) ?? []);
  return blobFolder([MANIFEST_NAME, ...allowed], async (path) => {
    if (isBotFile(path) && !await isServed(path)) throw new Outage(notServed(path).message);
    return blobOf(path);
  });
}

// src/flows/reader/unserved.ts
var ANY_SIZE = { ...SIZE_LIMITS.file, bytes: Infinity };
async function isUnserved(files, path, sha2562) {
  let isPage;
  try {
    await files.scan(path, ANY_SIZE, (chunk) => isPage ??= looksLikeHtml(chunk));
    return isPage === true && !isHtml(path) && (await files.digest(path)).sha256 !== sha2562;
  } catch (error) {
    return error instanceof InputError;
  }
}
async function withoutUnserved(files, withheld) {
  const asked = await readFile(
    files,
    MANIFEST_NAME,
    SIZE_LIMITS.manifest
  ).then((bytes) => listedFiles(readManifest(bytes).manifest)).catch(() => [{ path: MANIFEST_NAME }]);
  const entries = new Map(files.entries);
  await mapConcurrently(asked, 8, async ({ path, sha256: sha2562 }) => {
    if (!withheld.includes(path) && await isUnserved(files, path, sha2562)) entries.delete(path);
  });
  return { ...files, entries };
}

// src/flows/reader/doubter.ts
var NOT_SERVED = "The site does not serve it. Its publisher has to deploy every file.";
var unlessUnasked = (name, run) => async (subject) => {
  const statement = await statementGivenFor(subject.manifest, subject.files);
  return run(
    statement?.predicate.checks[name] === "skip" ? { ...subject, policy: { ...subject.policy, unasked: [name] } } : subject
  );
};
var WITHOUT_THE_PUBLISHER = {
  [filesListed.name]: () => moot("a web server does not list its folders"),
  [licenseValid.name]: unlessUnasked(licenseValid.name, licenseValid.run),
  [agreementHashPinned.name]: unlessUnasked(agreementHashPinned.name, (subject) => {
    const version = subject.manifest.agreement?.version;
    return version === void 0 || subject.policy.agreements.has(version) ? agreementHashPinned.run(subject) : unchecked(
      `agreement version ${quote(version)} is the publication's own, so its hash was not compared`
    );
  }),
  // A site that has changed a manifest could simply withhold the statement.
  [verifierUntouched.name]: async (subject) => {
    const outcome = await verifierUntouched.run(subject);
    if (outcome.status !== "skip") return outcome;
    return unchecked(
      subject.manifest.verifier ? "the site serves no statement for this manifest, so its receipt may be of another version" : "the article has no receipt, so nothing shows that the publication checked it"
    );
  },
  // Unsigned, the receipt is the site's own word.
  [attestationValid.name]: async (subject) => {
    const outcome = await attestationValid.run(subject);
    return outcome.status === "skip" && subject.manifest.verifier ? unchecked(
      "the site serves no Sigstore signature for the receipt, so nothing but the site says who gave it"
    ) : outcome;
  }
};
var UNTIL_RECORDED = Object.fromEntries(
  [signatureValid, licenseValid, agreementHashPinned].map(({ name, run }) => [
    name,
    async (subject) => {
      const isRecorded = await statementGivenFor(subject.manifest, subject.files);
      const check = isRecorded ? WITHOUT_THE_PUBLISHER[name] : BY_BOT.standIns[name];
      return (check ?? run)(subject);
    }
  ])
);
var asServed = (check) => check.fact === "missing" && ["schema_valid", ...HASH_CHECKS].includes(check.name) ? { ...check, hint: NOT_SERVED, more: check.more?.map((one) => ({ ...one, hint: NOT_SERVED })) } : check;
async function verifyAsDoubter(circumstances, { id, withheld = [], pages = [], keptByBot } = {}, site) {
  const { policy } = circumstances;
  const { files, replacing } = without(withheld, {
    files: await withoutUnserved(circumstances.files, withheld),
    replacing: { ...WITHOUT_THE_PUBLISHER, ...keptByBot && UNTIL_RECORDED }
  });
  const article = await verifyArticle({ ...circumstances, files }, { replacing });
  const report = { ...article.report, checks: article.report.checks.map(asServed) };
  if (!article.document) return report;
  const { account, fromReceipt } = accountOf(
    await groundsOf(article, files, authorsKeeper(policy))
  );
  const checks = report.checks.map(
    (check) => fromReceipt.find(({ name }) => name === check.name) ?? check
  );
  const path = contentPathOf(article.document.manifest);
  const shown = site && pages.length > 0 && await matchBuiltPages(
    { path, source: await sourceIn(files, path) },
    pages,
    (page) => site.get(page, SIZE_LIMITS.page)
  );
  if (shown) checks.push(shown);
  if (id !== void 0 && report.id !== id) {
    const message = `the address is for article ${id}, and the site serves ${report.id ?? ""} in its place`;
    return {
      ...report,
      checks: [...checks, { name: SAME_MANIFEST, status: "fail", message }],
      verdict: "FAIL"
    };
  }
  return { ...report, checks, verdict: verdictOf(checks), account };
}

// src/library/find-served.ts
var VERIFY_PAGE = /\/verify\/([0-9a-f-]{36})(\/(index\.html)?)?$/;
async function behindVerifyPage(site, address) {
  const id = VERIFY_PAGE.exec(address.pathname)?.[1];
  if (!id) return void 0;
  const { url, bytes } = await site.find(address.href, SIZE_LIMITS.response);
  const root = new URL(url.pathname.replace(/verify\/[^/]+(\/[^/]*)?$/, ""), url.origin);
  const record = bytes && recordIn(bytes, root);
  if (!record && bytes && looseText(bytes).includes(KEPT_BACK_MARK))
    throw new Outage(
      "the site publishes neither the source nor the manifest of this article",
      "Ask its publisher for them, or run `ai-audit verify` in its repository."
    );
  if (!record) return void 0;
  const settings = await site.get(new URL("site.json", root).href, SIZE_LIMITS.ledgerFile);
  const elsewhere = settings && !record.keptByBot && stringAt(looseJson(looseText(settings)), "articlesUrl");
  return {
    ...record,
    id,
    base: new URL(`${encodePath(record.path)}/`, elsewhere ? nextHop(url, elsewhere) : root)
  };
}
async function behindLabel(site, address) {
  const { url, bytes } = await site.find(address.href, SIZE_LIMITS.page);
  const { labelIn, baseIn } = await Promise.resolve().then(() => require("./pages.label-in-page.js"));
  const link = bytes && labelIn(bytes)?.links.at(-1);
  if (!link) return void 0;
  const found = await behindVerifyPage(site, nextHop(nextHop(url, baseIn(bytes) ?? ""), link));
  return found && { ...found, pages: [url.href] };
}
async function servedWhole(site, url) {
  const { pathname } = url;
  const isFile = isPost(pathname) || pathname.endsWith(`/${MANIFEST_NAME}`);
  const listedAt = async (base) => {
    const { bytes } = await site.find(base.href + MANIFEST_NAME, SIZE_LIMITS.manifest);
    if (!bytes || looksLikeHtml(bytes)) return void 0;
    return unlessInvalid(() => listedFiles(readManifest(bytes).manifest).map(({ path }) => path)) ?? [];
  };
  const folders = isFile ? [...isPost(pathname) ? [sideCarOf(pathname), pathname] : [], parentOf(pathname)] : [pathname.replace(/\/$/, "")];
  for (const folder of folders) {
    const base = new URL(url);
    Object.assign(base, { pathname: `${folder}/`, search: "", hash: "" });
    const listed2 = await listedAt(base);
    if (listed2)
      return { base, isFinished: isHtml(listed2[0] ?? ".html") || isFile && !isHtml(pathname) };
  }
  const above = new URL(".", url);
  const listed = !isFile && !pathname.endsWith("/") && await listedAt(above);
  return listed && listed.includes(`${decodePath(baseName(pathname))}.html`) ? { base: above, isFinished: true } : void 0;
}
async function articleAt(site, url) {
  if (VERIFY_PAGE.test(url.pathname)) return behindVerifyPage(site, url);
  const whole = await servedWhole(site, url);
  if (whole?.isFinished) return whole;
  return whole ? await behindLabel(site, url).catch(() => void 0) ?? whole : behindLabel(site, url);
}
async function findServed(site, address) {
  const found = URL.canParse(address) && await articleAt(site, new URL(address));
  if (found) return found;
  throw new InputError(
    `${withoutCredentials(address)}: there is no article here`,
    "Give the address of a post that has a label, of its verify page, or of the folder that has its ai-audit.json."
  );
}

// src/library/verify-served.ts
var MAX_BYTES = 1024 * 1024 * 1024;
function downloader(site, base) {
  let total = 0;
  return async (path) => {
    if (total > MAX_BYTES)
      throw new Outage(`${base.origin} has sent more than the 1 GiB limit for one article`);
    const bytes = await site.get(
      new URL(encodePath(path), base).href,
      isBotFile(path) || path === MANIFEST_NAME ? SIZE_LIMITS.ledgerFile : SIZE_LIMITS.download
    );
    if (!bytes) throw notServed(path);
    total += bytes.length;
    return new Blob([bytes]);
  };
}
async function verifyAddress(address, site, policy, run) {
  const { base, statements = [], ...leads } = await findServed(site, address);
  const path = withoutCredentials(base.href).replace(/\/$/, "");
  const folder = decodePath(base.pathname.replace(/\/$/, ""));
  const files = await servedFolder(
    downloader(site, base),
    { path: folder, ledgerRuns: 0, statements },
    true
  );
  const { network, sigstore } = run;
  const report = await verifyAsDoubter({ path, files, policy, network, sigstore }, leads, site);
  run.onArticle?.(1);
  const note = `Checked the files that ${path}/ serves. Nothing that the site says of its own build or rules was used.`;
  return reportOf({ articles: [report], notes: [note] });
}
async function verifyServed(addresses, run) {
  const site = openSiteFiles(timeoutFrom(process.env));
  const own = run.config === void 0 ? DEFAULT_POLICY : await loadPolicy(openDirectory("."), ruleFilesOf(run.config));
  const policy = { ...own, categories: "any" };
  const reports = [];
  for (const address of addresses) {
    reports.push(
      await verifyAddress(address, site, policy, run).catch((error) => {
        if (!(error instanceof Outage)) throw error;
        return reportOf({
          articles: [
            partialReport(
              withoutCredentials(address),
              [failedStep("schema_valid", error)],
              "the article could not be fetched"
            )
          ]
        });
      })
    );
  }
  return joinReports(reports);
}
module.exports = {
  verifyServed,
};
