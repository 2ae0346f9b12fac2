"use strict";
// src/adapters/disk/hash-pool.ts
const {
  availableParallelism,
} = require("node:os");
const {
  Worker,
} = require("node:worker_threads");

// embedded:hash-worker
var hash_worker_default = `"use strict";

// src/adapters/disk/hash-worker.ts
var import_node_worker_threads = require("node:worker_threads");

// src/adapters/disk/stream.ts
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var buffer = Buffer.allocUnsafeSlow(256 * 1024);
function streamFile({ path, size }, onChunk) {
  const descriptor = (0, import_node_fs.openSync)(path, import_node_fs.constants.O_RDONLY | import_node_fs.constants.O_NOFOLLOW);
  try {
    for (let total = 0, length; (length = (0, import_node_fs.readSync)(descriptor, buffer, 0, buffer.length, null)) > 0; ) {
      onChunk(buffer.subarray(0, length));
      if ((total += length) === size && length < buffer.length) break;
    }
  } finally {
    (0, import_node_fs.closeSync)(descriptor);
  }
}
function digestFile(file) {
  const hash = (0, import_node_crypto.createHash)("sha256");
  let size = 0;
  streamFile(file, (chunk) => {
    hash.update(chunk);
    size += chunk.length;
  });
  return { sha256: hash.digest("hex"), size };
}

// src/adapters/disk/hash-worker.ts
import_node_worker_threads.parentPort?.on("message", (file) => {
  let digest;
  try {
    digest = digestFile(file);
  } catch {
  }
  import_node_worker_threads.parentPort?.postMessage(digest);
});
`;

// src/adapters/disk/hash-pool.ts
var MAX_WORKERS = 4;
var lanes = /* @__PURE__ */ new Set();
var capacity = Math.min(availableParallelism() - 1, MAX_WORKERS);
function startLane() {
  const lane = {
    worker: new Worker(hash_worker_default, { eval: true, execArgv: [] }),
    waiting: []
  };
  lane.worker.on("message", (digest) => {
    lane.waiting.shift()?.(digest);
    if (lane.waiting.length === 0) lane.worker.unref();
  });
  lane.worker.on("error", () => {
    capacity = 0;
    lanes.delete(lane);
    for (const resolve of lane.waiting.splice(0)) resolve(void 0);
  });
  lanes.add(lane);
  return lane;
}
function digestInWorker(file) {
  if (capacity < 1) return Promise.resolve(void 0);
  const [idlest] = [...lanes].sort((a, b) => a.waiting.length - b.waiting.length);
  const lane = idlest && (idlest.waiting.length === 0 || lanes.size >= capacity) ? idlest : startLane();
  lane.worker.ref();
  lane.worker.postMessage(file);
  return new Promise((resolve) => lane.waiting.push(resolve));
}
module.exports = {
  digestInWorker,
};
