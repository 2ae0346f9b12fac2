import {
  checkRun,
  filesOfRun,
  readRun,
  startLedgerRun
} from "./evidence.ledger.run-files.js";
import {
  LEDGER_DIR,
  SIZE_LIMITS,
  canonicalHash,
  isLedgerFile,
  readFile,
  requireFile,
  runFolder
} from "./web.article.js";
import {
  InputError,
  MANIFEST_NAME,
  compareText,
  inFile,
  listedFiles
} from "./web.frame.js";

// src/evidence/ledger/article-ledger.ts
var ledgers = /* @__PURE__ */ new WeakMap();
function readLedger(folder) {
  const runs = ledgers.get(folder.entries) ?? readRuns(folder);
  ledgers.set(folder.entries, runs);
  return runs;
}
async function readRuns(folder) {
  const stored = /* @__PURE__ */ new Map();
  for (const path of folder.entries.keys()) {
    if (!isLedgerFile(path)) continue;
    const end = path.indexOf("/", LEDGER_DIR.length + 1);
    if (end === -1) continue;
    requireFile(folder.entries, path);
    const files = stored.get(path.slice(0, end)) ?? /* @__PURE__ */ new Map();
    files.set(path.slice(end + 1), await readFile(folder, path, SIZE_LIMITS.ledgerFile));
    stored.set(path.slice(0, end), files);
  }
  const runs = [];
  for (let serial = 1; serial <= stored.size; serial++) {
    const name = runFolder(serial);
    const files = stored.get(name);
    if (!files) throw new InputError(`${name} is missing`);
    const run = inFile(name, () => readRun(files));
    const problem = Object.values(await checkRun(run, { exported: false })).find(Boolean);
    if (problem) throw new InputError(`${name}: ${problem}`);
    runs.push(run);
  }
  return runs;
}
function ledgerFiles(run, serial) {
  return [...filesOfRun(run)].map(([path, bytes]) => [`${runFolder(serial)}/${path}`, bytes]);
}
function startArticleRun(manifest, signing) {
  const files = new Map(listedFiles(manifest).map(({ path, sha256 }) => [path, sha256]));
  const measurements = [
    // In canonical form and whole, so the receipt is covered and a change of line ends is no drift.
    {
      type: "CONFIG_DIGEST",
      path: MANIFEST_NAME,
      normalize: { json: "RFC8785" },
      sha256: canonicalHash(manifest)
    },
    ...[...files].sort(([a], [b]) => compareText(a, b)).map(([path, sha256]) => ({ type: "FILE_DIGEST", path, normalize: {}, sha256 }))
  ];
  return startLedgerRun(manifest.article.id, measurements, signing);
}
async function driftedPaths(run, manifest, folder) {
  const signed = new Map(run.policy.measurement_set.map(({ path, sha256 }) => [path, sha256]));
  const drifted = signed.get(MANIFEST_NAME) === canonicalHash(manifest ?? null) ? [] : [MANIFEST_NAME];
  signed.delete(MANIFEST_NAME);
  for (const [path, sha256] of signed) {
    const present = folder.entries.get(path) === "file";
    if (!present || (await folder.digest(path)).sha256 !== sha256) drifted.push(path);
  }
  return drifted;
}

export {
  readLedger,
  ledgerFiles,
  startArticleRun,
  driftedPaths
};
