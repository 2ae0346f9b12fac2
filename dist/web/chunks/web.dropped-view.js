import {
  blobFolder
} from "./adapters.browser.folders.js";
import {
  revokedSigners,
  signersOf,
  unlistedSigners
} from "./evidence.ledger.signers.js";
import {
  BUNDLE_CHECKS,
  checkRun,
  isDrifting,
  readJsonFile,
  readRun
} from "./evidence.ledger.run-files.js";
import "./evidence.key-set.js";
import {
  MAX_POINTER_SIZE,
  POLICY_PATH,
  SIZE_LIMITS,
  enforceLimit,
  ledgerEvents,
  ledgerValid,
  listAt,
  once,
  parseLfsPointer,
  parseTimestamp,
  readFile,
  readInBrowser,
  readManifest,
  readingView,
  sha256Hex,
  startsWith,
  stringAt,
  timelineView,
  valueAt
} from "./web.article.js";
import "./web.trust-root.js";
import {
  InputError,
  MANIFEST_NAME,
  RECORDS_DIR,
  STANDING_NAMES,
  STATUSES,
  baseName,
  containedPath,
  count,
  digitsOf,
  fold,
  foldName,
  h,
  ignoreInvalid,
  isInside,
  isLitter,
  joinPath,
  listSome,
  listedFiles,
  mark,
  notice,
  parentOf,
  postBeside,
  quote,
  sideCarOf,
  standingOf,
  t,
  verdictBanner,
  verdictOf
} from "./web.frame.js";

// src/evidence/ledger/archive.ts
import { zipSync } from "../vendor/fflate.js";

// src/evidence/ledger/zip-entries.ts
import { Inflate } from "../vendor/fflate.js";
var SIGNATURES = {
  local: 67324752,
  entry: 33639248,
  end: 101010256,
  end64: 101075792,
  locator64: 117853008
};
var [STORED, DEFLATED] = [0, 8];
var [ENCRYPTED_FLAG, UTF8_FLAG] = [1, 1 << 11];
var WINDOWS = [0, 10, 11, 14];
var TOO_LARGE = 4294967295;
var MAX_ENTRIES = 65535;
var INFLATE_STEP = 16384;
var UNKNOWN_LETTER = "�";
var unsoundZip = (why) => new InputError(`the file is not a sound ZIP archive: ${why}`);
var CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte >>> 1 ^ (byte & 1 ? 3988292384 : 0);
  return byte;
});
function crc32(bytes) {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = crc >>> 8 ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 255] ?? 0);
  return ~crc >>> 0;
}
function nameOf(bytes, mayBeUtf8) {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  if (mayBeUtf8 && !text.includes(UNKNOWN_LETTER)) return text.replaceAll("\\", "/");
  const hasSlashes = text.includes("/");
  return Array.from(bytes, (byte) => {
    const letter = String.fromCharCode(byte);
    if (letter === "\\" && !hasSlashes) return "/";
    return byte > 127 || letter === "\\" ? UNKNOWN_LETTER + byte.toString(16) : letter;
  }).join("");
}
function inflated(packed, size) {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += INFLATE_STEP)
      stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  } catch {
    return void 0;
  }
  return filled === size ? bytes : void 0;
}
function readDirectory(archive) {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  const u16 = (at) => view.getUint16(at, true);
  const u32 = (at) => view.getUint32(at, true);
  const u64 = (at) => u32(at) + u32(at + 4) * 2 ** 32;
  let end = archive.length - 22;
  for (const first = Math.max(0, end - 65535); end < 0 || u32(end) !== SIGNATURES.end; end--)
    if (end <= first) throw unsoundZip("its end is missing, as in a download that was cut short");
  const end64 = end >= 20 && u32(end - 20) === SIGNATURES.locator64 ? u64(end - 12) : void 0;
  const [total, start] = end64 !== void 0 && u32(end64) === SIGNATURES.end64 ? [u64(end64 + 32), u64(end64 + 48)] : [u16(end + 10), u32(end + 16)];
  if (total > MAX_ENTRIES)
    throw new InputError(`the archive is past the limit of ${MAX_ENTRIES} entries`);
  const entries = [];
  for (let at = start, packedInAll = 0; entries.length < total; ) {
    if (u32(at) !== SIGNATURES.entry) throw new RangeError();
    const [flags, method, crc] = [u16(at + 8), u16(at + 10), u32(at + 16)];
    const nameEnd = at + 46 + u16(at + 28);
    const extrasEnd = nameEnd + u16(at + 30);
    let wide = nameEnd;
    while (wide + 4 <= extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    const [size = 0, packedSize = 0, header = 0] = [u32(at + 24), u32(at + 20), u32(at + 42)].map(
      (value) => value === TOO_LARGE ? u64((wide += 8) - 4) : value
    );
    if (u32(header) !== SIGNATURES.local || (packedInAll += packedSize) > archive.length)
      throw new RangeError();
    const data = header + 30 + u16(header + 26) + u16(header + 28);
    const name = nameOf(
      archive.subarray(at + 46, nameEnd),
      Boolean(flags & UTF8_FLAG) || !WINDOWS.includes(view.getUint8(at + 5))
    );
    const read = () => {
      if (flags & ENCRYPTED_FLAG) throw new InputError(`${quote(name)} is locked with a password`);
      if (method !== STORED && method !== DEFLATED)
        throw new InputError(`${quote(name)} is compressed by another method than Deflate`);
      const packed = archive.subarray(data, data + packedSize);
      const bytes = method === STORED ? packed : inflated(packed, size);
      if (bytes?.length === size && crc32(bytes) === crc) return bytes;
      throw unsoundZip(`${quote(name)} does not unpack to the size and checksum that it declares`);
    };
    entries.push({ name, size, read });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}
function zipEntries(archive) {
  try {
    return readDirectory(archive);
  } catch (error) {
    throw error instanceof RangeError ? unsoundZip("its list of files cannot be read") : error;
  }
}

// src/evidence/ledger/archive.ts
function listArchive(archive) {
  enforceLimit("the archive", archive.length, SIZE_LIMITS.bundle);
  const files = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  let unpacked2 = 0;
  for (const entry of zipEntries(archive)) {
    if (/^\.?\/$/.test(entry.name)) continue;
    const path = containedPath(entry.name);
    if (path === void 0 || path === "__proto__")
      throw new InputError(`the archive has a name that leads outside it: ${quote(entry.name)}`);
    if (taken.has(foldName(path)))
      throw new InputError(`the archive repeats the name ${quote(path)}`);
    taken.add(foldName(path));
    enforceLimit("the archive", unpacked2 += entry.size, SIZE_LIMITS.bundle);
    if (!entry.name.endsWith("/")) files.set(path, entry);
  }
  return files;
}

// src/evidence/ledger/contents.ts
var INDEX_PATH = "bundle_manifest.json";
var isZip = (opening) => startsWith(opening, [80, 75, 3, 4]) || startsWith(opening, [80, 75, 5, 6]);
var mayBeSystemFile = (path) => baseName(path).startsWith("._") || isLitter(path) && baseName(path) !== ".gitkeep";
var isSystemFile = (path, opening) => mayBeSystemFile(path) && (!baseName(path).startsWith("._") || startsWith(opening, [0, 5, 22, 7]));
function bundleFolderIn(paths) {
  const all = new Set(paths);
  const steps = parentOf(paths[0] ?? "").split("/");
  for (let depth = 0; depth <= steps.length; depth++) {
    const folder = joinPath(...steps.slice(0, depth));
    if (folder && !paths.every((path) => isInside(path, folder))) break;
    const [hasIndex, hasPolicy, hasManifest] = [INDEX_PATH, POLICY_PATH, MANIFEST_NAME].map(
      (path) => all.has(joinPath(folder, path))
    );
    if (hasIndex && hasPolicy) return folder;
    if (hasManifest) break;
    if (hasIndex || hasPolicy) return folder;
  }
  return void 0;
}
function articleFoldersIn(paths) {
  const folders = new Set(paths.filter((path) => baseName(path) === MANIFEST_NAME).map(parentOf));
  const isNested = (folder) => folder !== "" && (folders.has(parentOf(folder)) || isNested(parentOf(folder)));
  return [...folders].filter((folder) => !isNested(folder)).sort();
}

// src/evidence/ledger/bundle-index.ts
var SUPPORT_FILES = ["README.txt", "verifier/VERSION.txt", "verifier/verify.js"];
var summaryOf = ({ policy, receipts }) => ({
  bundle_v: "1",
  policy_id: policy.policy_id,
  run_id: receipts[0]?.run_id,
  receipt_count: receipts.length,
  chain_head_hash: receipts.at(-1)?.chain.this_receipt_hash
});
var OtherLayout = class extends InputError {
};
var otherLayout = (difference) => new OtherLayout(
  `the bundle is in another layout than ai-audit reads, so nothing in it is verified: ${difference}`
);
function readIndex(files) {
  if (!files.has(INDEX_PATH)) throw otherLayout(`it has no ${INDEX_PATH}`);
  const index = readJsonFile(files, INDEX_PATH);
  const entries = listAt(index, "files").map((entry) => ({
    path: stringAt(entry, "path")?.replace(/^\.?\//, "") ?? "",
    sha256: stringAt(entry, "sha256")?.toLowerCase() ?? "",
    size: valueAt(entry, "size_bytes")
  }));
  if (entries.length === 0 || entries.some(({ path, sha256 }) => !path || sha256.length !== 64))
    throw otherLayout(`${INDEX_PATH} has no list "files" of {"path", "sha256"}, in hex`);
  return { index, entries };
}
function checksumProblem(files, entries) {
  const unlisted = new Set(files.keys());
  unlisted.delete(INDEX_PATH);
  for (const { path, sha256, size } of entries) {
    const bytes = files.get(path);
    if (!bytes || !unlisted.delete(path)) return `${quote(path)} is missing, or listed twice`;
    if (sha256Hex(bytes) !== sha256) return `${quote(path)} does not match its checksum`;
    if (size !== void 0 && size !== bytes.length)
      return `${quote(path)} matches its checksum, but not its size_bytes`;
  }
  return unlisted.size > 0 ? `no checksum covers ${listSome([...unlisted].map(quote))}` : void 0;
}
function readLaidOutRun(files) {
  let run;
  try {
    run = readRun(files);
  } catch (error) {
    throw error instanceof InputError ? otherLayout(error.message) : error;
  }
  if (["head_counter", "head_receipt_hash"].every((key) => valueAt(run.head, key) === void 0))
    throw otherLayout("chain_head.json has no head_counter and head_receipt_hash");
  return run;
}
function readListed(files, { index, entries }) {
  const damage = checksumProblem(files, entries);
  if (damage) return { run: readRun(files), problem: damage };
  const run = readLaidOutRun(files);
  const absent = SUPPORT_FILES.find((path) => !files.has(path));
  const [wrong] = Object.entries(summaryOf(run)).find(
    ([key, value]) => (valueAt(index, key) ?? value) !== value
  ) ?? [];
  if (wrong === "bundle_v") throw otherLayout('its bundle_v is not "1"');
  if (absent) return { run, problem: `${absent} is missing` };
  return { run, problem: wrong && `${wrong} in ${INDEX_PATH} does not match the bundle` };
}
function readBundle(all) {
  const listing = readIndex(all);
  const listed = new Set(listing.entries.map(({ path }) => path));
  const files = new Map(
    [...all].filter(([path, bytes]) => listed.has(path) || !isSystemFile(path, bytes))
  );
  return { ...readListed(files, listing), hasSystemFiles: files.size < all.size };
}

// src/evidence/ledger/bundle.ts
var BUNDLE_CAVEATS = {
  drift: "the last measurement recorded drift",
  expired: "the policy had expired by the last receipt",
  systemFiles: "files that a system adds to a folder, such as .DS_Store, were left out unchecked"
};
var REVOKED = "had been revoked by then";
function caveatsOf(run, trusted) {
  const { ttl } = run.policy;
  const lastTime = parseTimestamp(run.receipts.at(-1)?.timestamp) ?? 0;
  const expired = ttl.enabled && lastTime > (parseTimestamp(ttl.expires_at) ?? Infinity);
  const unlisted = trusted ? unlistedSigners([run], trusted) : [];
  return [
    ...isDrifting(run) ? [BUNDLE_CAVEATS.drift] : [],
    ...expired ? [BUNDLE_CAVEATS.expired] : [],
    ...unlisted.map((signer) => `signer ${quote(signer)} is not among the trusted keys`)
  ];
}
function resultsOf(problems) {
  return BUNDLE_CHECKS.map((name) => {
    if (!(name in problems)) return { name, status: "skip", message: "the bundle cannot be read" };
    const problem = problems[name];
    return { name, status: problem ? "fail" : "pass", message: problem ?? "holds" };
  });
}
var NotABundle = class extends InputError {
};
function withoutWrapping(unpacked2) {
  const paths = [...unpacked2].flatMap(([path, bytes]) => isSystemFile(path, bytes) ? [] : path);
  const folder = bundleFolderIn(paths);
  if (folder === void 0) {
    const why = articleFoldersIn(paths).length > 0 ? "it holds an article's own files, which `ai-audit verify` checks once they are unpacked" : `it has no ${INDEX_PATH} at its top`;
    throw new NotABundle(`this archive is not an evidence bundle: ${why}`);
  }
  const prefix = folder && `${folder}/`;
  return new Map(
    [...unpacked2].filter(([path]) => path.startsWith(prefix)).map(([path, bytes]) => [path.slice(prefix.length), bytes])
  );
}
async function judge(read, trusted) {
  try {
    const { run, problem, hasSystemFiles } = readBundle(withoutWrapping(read()));
    const problems = await checkRun(run, { exported: true });
    const revoked = listSome(revokedSigners(run, trusted ?? []).map(quote), 3);
    if (revoked) problems.receipt_signatures ??= `signer ${revoked} ${REVOKED}`;
    const checks = resultsOf({ bundle_integrity: problem, ...problems });
    const caveats = caveatsOf(run, trusted);
    if (hasSystemFiles) caveats.push(BUNDLE_CAVEATS.systemFiles);
    const sound = caveats.length > 0 ? "PASS_WITH_CAVEATS" : "PASS";
    const isSubjectSigned = run.policy.subject.subject_manifest_sha256 !== void 0;
    return {
      verdict: verdictOf(checks) === "FAIL" ? "FAIL" : sound,
      checks,
      caveats,
      policy_id: run.policy.policy_id,
      run_id: run.receipts[0]?.run_id,
      subject_name: isSubjectSigned ? stringAt(run.subject, "name") : void 0,
      signers: signersOf(run),
      events: run.receipts.map(({ timestamp, event_type, decision }) => ({
        timestamp,
        event_type,
        decision
      }))
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const checks = resultsOf({ bundle_integrity: error.message });
    const result = { verdict: "FAIL", checks, caveats: [], signers: [], events: [] };
    if (error instanceof NotABundle) result.unread = "not_a_bundle";
    if (error instanceof OtherLayout) result.unread = "other_layout";
    return result;
  }
}
var verifyUnpacked = (files, trustedKeys) => judge(() => files, trustedKeys);

// src/web/bundle-view.ts
var CHECK_WORDS = {
  bundle_integrity: t(
    ["Files", "The bundle’s files are not as its own list of them says."],
    ["文件", "证据包中的文件与它自己的文件清单不符。"]
  ),
  policy_validity: t(
    ["Signed list of hashes", "The list of the article’s hashes is not as it was signed."],
    ["已签名的哈希清单", "文章的哈希清单与签名时不一致。"]
  ),
  receipt_signatures: t(
    ["Signatures of the records", "A record’s signature does not hold."],
    ["记录的签名", "有一条记录的签名无效。"]
  ),
  receipt_hashes: t(
    ["Hashes of the records", "A record does not match its own hash."],
    ["记录的哈希", "有一条记录与它自己的哈希不符。"]
  ),
  chain_continuity: t(
    ["Order of the records", "The records do not form one unbroken chain."],
    ["记录的顺序", "各条记录没有连成一条完整的链。"]
  ),
  policy_consistency: t(
    ["One list for all records", "A record is about another list of hashes."],
    ["记录针对同一份清单", "有一条记录针对的是另一份哈希清单。"]
  ),
  required_events: t(
    ["Required records", "A record that every bundle has is missing."],
    ["必备的记录", "缺少一条证据包必备的记录。"]
  )
};
var CAVEAT_WORDS = /* @__PURE__ */ new Map([
  [
    BUNDLE_CAVEATS.drift,
    t(
      "Its last record says that the article no longer verified.",
      "最后一条记录表明，文章当时已不再通过查验。"
    )
  ],
  [
    BUNDLE_CAVEATS.expired,
    t(
      "Its signed list of hashes had expired by its last record.",
      "写入最后一条记录时，已签名的哈希清单已经过期。"
    )
  ],
  [
    BUNDLE_CAVEATS.systemFiles,
    t(
      "It has been unpacked, and a system has added files such as .DS_Store. Those were left out.",
      "它曾被解压，系统在其中添加了 .DS_Store 之类的文件。这些文件已略去。"
    )
  ]
]);
var BY_REVOKED_KEY = t(
  "It is signed with a key that this site has revoked.",
  "它的签名密钥已被本站吊销。"
);
var BY_UNLISTED_KEY = t(
  "It is signed with a key that this site does not list as its own. Anyone can make such a bundle, and put any article’s id in it.",
  "它的签名密钥不在本站公布的密钥之列。任何人都能制作这样的证据包，并写上任意文章的编号。"
);
var OTHER_LAYOUT = t(
  "That looks like an evidence bundle, but is laid out in a way that this page cannot read. Nothing in it was checked.",
  "这看起来是证据包，但本页无法读取它的结构，因此没有查验其中的任何内容。"
);
var wordsOf = ({ name }) => CHECK_WORDS[name];
var detail = (message) => h("p", { class: "quiet", lang: "en" }, message);
var failureOf = (check) => [
  check.message.endsWith(REVOKED) ? BY_REVOKED_KEY : wordsOf(check)[1],
  detail(check.message)
];
function heading(fileName, subject, entry) {
  const named = entry ? [
    t("It names the article ", "它所指的文章是 "),
    h(
      "a",
      { href: `verify/${subject ?? ""}/`, lang: entry.language },
      h("bdi", {}, entry.title)
    )
  ] : subject === void 0 ? t("No article’s id could be read from it.", "未能从中读出文章的编号。") : [
    t("It names an article that this site does not have: ", "它所指的文章不在本站："),
    h("code", {}, subject)
  ];
  return [
    h("h2", { class: "title" }, t("Evidence bundle: ", "证据包："), h("bdi", {}, fileName)),
    h("p", { class: "subject" }, named)
  ];
}
var checkList = (checks) => h(
  "ul",
  { class: "checks" },
  checks.map(
    (check) => h(
      "li",
      { class: check.status, "data-check": check.name, "data-status": check.status },
      mark(check.status),
      h(
        "div",
        {},
        h("b", {}, wordsOf(check)[0]),
        " ",
        h("span", { class: "word" }, STATUSES[check.status][1])
      )
    )
  )
);
function bundleView(fileName, result, entries) {
  const { verdict, checks, caveats, signers } = result;
  const failed = checks.filter(({ status }) => status === "fail");
  if (result.unread) return notice(OTHER_LAYOUT, ...failed.map(({ message }) => message));
  const isOwn = caveats.every((caveat) => CAVEAT_WORDS.has(caveat));
  const reasons = verdict === "FAIL" ? failed.map(failureOf) : [...new Set(caveats.map((caveat) => CAVEAT_WORDS.get(caveat) ?? BY_UNLISTED_KEY))];
  const subject = result.subject_name;
  const entry = subject === void 0 ? void 0 : entries.find(({ id }) => id === subject);
  const standing = entry ? standingOf(entry.verdict, entry.receipted) : void 0;
  const isAmiss = standing !== void 0 && !standing.startsWith("PASS");
  const isSound = verdict === "PASS";
  return [
    heading(fileName, subject, entry),
    verdictBanner(
      { verdict: isSound && isAmiss ? "PASS_WITH_CAVEATS" : verdict, receipted: isOwn },
      verdict !== "FAIL" && h(
        "p",
        {},
        isOwn ? t(
          "The bundle is intact, and is signed with this site’s key.",
          "证据包完好，并由本站的密钥签名。"
        ) : t("The bundle is intact.", "证据包完好。")
      ),
      reasons.length > 0 && h(
        "ul",
        {},
        reasons.map((reason) => h("li", {}, reason))
      ),
      h(
        "p",
        {},
        t(
          "This result is for the bundle alone. It holds hashes and no text, so no article’s text was checked, and it may be of an earlier version.",
          "这个结论只针对证据包。证据包只含哈希，不含正文，因此没有查验任何文章的正文；它针对的也可能是较早的版本。"
        )
      ),
      standing && (isSound || isAmiss) && h(
        "p",
        {},
        t(
          `This site lists the article itself as “${STANDING_NAMES[standing]}”.`,
          `本站将文章本身列为“${STANDING_NAMES[standing]}”。`
        )
      )
    ),
    verdict !== "FAIL" && [
      h(
        "p",
        {},
        t(
          ledgerValid.proves,
          "完好的台账证明签名者见过这些文件和这份回执，但不能证明文章属实，也不能证明之后的记录未被删去。"
        )
      ),
      signers.map((signer) => h("p", {}, t("Signed by ", "签名者："), h("code", {}, signer))),
      timelineView(ledgerEvents(result.events))
    ],
    fold(t(`All ${checks.length} checks`, `全部 ${checks.length} 项检查`), checkList(checks))
  ];
}

// src/web/dropped-article-view.ts
var droppedArticleView = async (article, settings, index) => readingView(await readInBrowser({ ...article, index }, settings), article, settings);

// src/web/dropped-contents.ts
var bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer());
async function contentsOf(files) {
  const [only] = files.values();
  if (!only || files.size > 1 || !isZip(await bytesOf(only.slice(0, 4))))
    return new Map([...files].map(([path, file]) => [path, () => file]));
  enforceLimit(only.name, only.size, SIZE_LIMITS.bundle);
  return new Map(
    [...listArchive(await bytesOf(only))].map(([path, entry]) => [
      path,
      once(() => new Blob([entry.read()]))
    ])
  );
}
async function separateThings(files) {
  const paths = [...files.keys()].filter((path) => !mayBeSystemFile(path));
  const names = [...new Set(paths.map((path) => path.split("/", 1)[0] ?? ""))];
  if (names.length < 2) return void 0;
  const listed = (await listedIn(files))?.map(({ path }) => path) ?? [];
  for (const name of names.filter((one) => !listed.includes(one))) {
    const file = files.get(name);
    const isWhole = file ? isZip(await bytesOf(file.slice(0, 4))) : bundleFolderIn(paths.filter((path) => isInside(path, name))) !== void 0;
    if (isWhole && (file ?? bundleFolderIn(paths) === void 0)) return names;
  }
  return void 0;
}
async function systemFilesIn(contents) {
  const found = /* @__PURE__ */ new Set();
  for (const [path, open] of contents) {
    if (mayBeSystemFile(path) && isSystemFile(path, await bytesOf(open().slice(0, 4))))
      found.add(path);
  }
  return found;
}
function postOf(folder) {
  const beside = postBeside(folder);
  if (beside) return { path: joinPath(parentOf(folder), baseName(beside)), entry: beside };
  const steps = folder.split("/");
  const records = steps.indexOf(RECORDS_DIR);
  return records === -1 ? void 0 : { path: steps.toSpliced(records, 1).join("/"), entry: baseName(folder) };
}
var folderOf = (blobs) => blobFolder(blobs.keys(), (entry) => Promise.resolve(blobs.get(entry) ?? new Blob()));
var listedIn = (blobs) => readFile(folderOf(blobs), MANIFEST_NAME, SIZE_LIMITS.manifest).then((bytes) => listedFiles(readManifest(bytes).manifest)).catch(ignoreInvalid);
async function respell(blobs, listed) {
  const names = new Set(listed.map(({ path }) => path));
  const lacking = listed.filter(({ path }) => !blobs.has(path) && /[^ -~]/.test(path));
  if (lacking.length === 0) return;
  for (const [entry, blob] of [...blobs].filter(([name]) => !names.has(name))) {
    const digest = entry.includes(UNKNOWN_LETTER) && await folderOf(blobs).digest(entry);
    const meant = lacking.find(
      ({ path, sha256 }) => !blobs.has(path) && (digest ? digest.sha256 === sha256 : path.normalize() === entry.normalize())
    );
    if (!meant) continue;
    blobs.delete(entry);
    blobs.set(meant.path, blob);
  }
}
async function pointersAmong(blobs, listed) {
  const found = [];
  for (const { path, sha256 } of listed) {
    const blob = blobs.get(path);
    if (blob && blob.size < MAX_POINTER_SIZE && parseLfsPointer(await bytesOf(blob))?.sha256 === sha256)
      found.push(path);
  }
  return found;
}
function entriesOf(folder, paths) {
  const [prefix, post] = [folder && `${folder}/`, postOf(folder)];
  const entries = /* @__PURE__ */ new Map();
  for (const path of paths) {
    if (path.startsWith(prefix)) entries.set(path, path.slice(prefix.length));
    else if (path === post?.path) entries.set(path, post.entry);
  }
  return entries;
}
async function articleIn(contents, folder, systemFiles) {
  const entries = entriesOf(folder, contents.keys());
  const blobs = new Map(
    [...entries].map(([path, entry]) => [entry, contents.get(path)?.() ?? new Blob()])
  );
  const listed = await listedIn(blobs) ?? [];
  const leftOut = [...entries].flatMap(
    ([path, entry]) => systemFiles.has(path) && !listed.some((file) => file.path === entry) ? entry : []
  );
  for (const entry of leftOut) blobs.delete(entry);
  const post = postOf(folder);
  const content = listed[0]?.path ?? "";
  const isPostApart = content.startsWith("../") || content === baseName(folder);
  const hadPost = blobs.has(post?.entry ?? "");
  await respell(blobs, listed);
  const isRespelt = hadPost && !blobs.has(post?.entry ?? "") && content.startsWith("../");
  return {
    path: isRespelt ? joinPath(parentOf(folder), sideCarOf(baseName(content))) : folder || ".",
    files: folderOf(blobs),
    lacksPost: isPostApart && !hadPost && !blobs.has(content),
    pointers: await pointersAmong(blobs, listed),
    leftOut
  };
}

// src/web/dropped-view.ts
var NEITHER = t(
  `That is neither an evidence bundle nor an article’s folder, which has a file named ${MANIFEST_NAME}. Nothing was checked.`,
  `这既不是证据包，也不是文章的文件夹（其中应有 ${MANIFEST_NAME}），因此没有查验。`
);
var SEVERAL = t(
  "That is more than one thing, so nothing was checked. Drop one folder, ZIP or bundle at a time.",
  "拖入的不止一项，因此没有查验。请每次只拖入一个文件夹、压缩包或证据包。"
);
var ONLY_MANIFEST = t(
  "That is an article’s manifest without its files, so nothing was checked. Drop its whole folder, and the post too if that lies outside it.",
  "这只是文章的来源清单，没有文章的文件，因此没有查验。请拖入整个文件夹；如果正文在文件夹之外，请一并拖入。"
);
var NO_POST = t(
  "The text of this article lies outside this folder, so nothing was checked. Drop the folder that holds both, or the whole repository.",
  "本文的正文不在这个文件夹中，因此没有查验。请拖入同时包含两者的文件夹，或整个仓库。"
);
var IN_LFS = t(
  "In place of these files, this copy has only Git LFS pointers, so nothing was checked. Clone the repository with Git LFS to get the files themselves.",
  "这份副本中，下列文件只有 Git LFS 指针，因此没有查验。请用 Git LFS 克隆仓库，取得文件本身。"
);
async function unpacked(contents) {
  const files = /* @__PURE__ */ new Map();
  let size = 0;
  for (const [path, open] of contents) {
    enforceLimit("the bundle", size += open().size, SIZE_LIMITS.bundle);
    files.set(path, await bytesOf(open()));
  }
  return files;
}
function chooser(folders, choose) {
  const select = h(
    "select",
    {},
    h("option", { value: "", disabled: "", selected: "" }, t("Choose one", "请选择")),
    folders.map((folder) => h("option", { value: folder }, folder))
  );
  const button = h("button", { type: "button" }, t("Check it", "查验"));
  button.addEventListener("click", () => {
    if (select.value) choose(select.value);
    else select.focus();
  });
  const label = t(
    `That holds ${count(folders.length, "article")} among other files. Choose what to check.`,
    `这不是单篇文章的文件夹，其中有 ${digitsOf(folders.length)} 篇文章。要查验哪一篇？`
  );
  return h("div", { class: "chooser" }, h("label", {}, label, select), button);
}
async function droppedView(files, { settings, entries, show }) {
  const things = await separateThings(files);
  if (things) return notice(SEVERAL, listSome(things));
  const contents = await contentsOf(files);
  const systemFiles = await systemFilesIn(contents);
  const paths = [...contents.keys()].filter((path) => !systemFiles.has(path));
  if (bundleFolderIn(paths) !== void 0) {
    const [name = ""] = [...files.keys()][0]?.split("/") ?? [];
    const result = await verifyUnpacked(await unpacked(contents), settings.publisherKeys);
    return bundleView(name, result, entries);
  }
  const view = async (folder) => {
    const { lacksPost, pointers, leftOut, ...article } = await articleIn(
      contents,
      folder,
      systemFiles
    );
    if (lacksPost) return notice(NO_POST);
    if (pointers.length > 0) return notice(IN_LFS, listSome(pointers));
    return [
      await droppedArticleView(article, settings, entries),
      leftOut.length > 0 && h(
        "p",
        { class: "quiet" },
        t("Left out, as files that a system adds to a folder: ", "已略去系统自动添加的文件："),
        listSome(leftOut)
      )
    ];
  };
  const folders = articleFoldersIn(paths);
  const [first] = folders;
  if (first === void 0) return notice(NEITHER);
  if (files.size === 1 && files.has(MANIFEST_NAME)) return notice(ONLY_MANIFEST);
  if (entriesOf(first, paths).size === paths.length) return view(first);
  const choice = chooser(folders, (folder) => {
    show(async () => [
      await view(folder),
      h(
        "p",
        { class: "quiet" },
        t(
          `Only the article in ${folder} was checked, and none of the other files.`,
          `只查验了 ${folder} 中的文章，其他文件均未查验。`
        )
      ),
      choice
    ]);
  });
  return choice;
}
export {
  droppedView
};
