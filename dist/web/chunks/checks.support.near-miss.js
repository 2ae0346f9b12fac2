import {
  BOMS,
  concat,
  sha256Hex,
  startsWith
} from "./web.article.js";
import "./web.trust-root.js";
import "./web.frame.js";

// src/checks/support/near-miss.ts
var [CR, LF] = [13, 10];
var MAX_DIAGNOSED_SIZE = 4 * 1024 * 1024;
var toLf = (bytes) => bytes.filter((byte, index) => byte !== CR || bytes[index + 1] !== LF);
function toCrlf(bytes) {
  const converted = new Uint8Array(bytes.length * 2);
  let length = 0;
  for (const byte of toLf(bytes)) {
    if (byte === LF) converted[length++] = CR;
    converted[length++] = byte;
  }
  return converted.subarray(0, length);
}
var hasBom = (bytes) => startsWith(bytes, BOMS["utf-8"]);
var EDIT_GROUPS = [
  [
    {
      difference: "a final newline (it has one more than was hashed)",
      undo: (bytes) => bytes.at(-1) === LF ? bytes.subarray(0, bytes.at(-2) === CR ? -2 : -1) : void 0
    },
    {
      difference: "a final newline (it has one fewer than was hashed)",
      undo: (bytes) => concat([bytes, bytes.includes(CR) ? Uint8Array.of(CR, LF) : Uint8Array.of(LF)])
    }
  ],
  [
    { difference: "line endings (it has CRLF, and was hashed with LF)", undo: toLf },
    { difference: "line endings (it has LF, and was hashed with CRLF)", undo: toCrlf }
  ],
  [
    {
      difference: "a byte-order mark (it has a BOM, and was hashed without)",
      undo: (bytes) => hasBom(bytes) ? bytes.subarray(3) : void 0
    },
    {
      difference: "a byte-order mark (it has no BOM, and was hashed with one)",
      undo: (bytes) => hasBom(bytes) ? void 0 : concat([Uint8Array.from(BOMS["utf-8"]), bytes])
    }
  ]
];
function describeNearMiss(bytes, sha256) {
  if (bytes.length > MAX_DIAGNOSED_SIZE || bytes.subarray(0, 8e3).includes(0)) return void 0;
  let candidates = [{ bytes, differences: [] }];
  for (const group of EDIT_GROUPS) {
    candidates = candidates.flatMap((candidate) => [
      candidate,
      ...group.flatMap(({ difference, undo }) => {
        const undone = undo(candidate.bytes);
        if (!undone || undone.length === candidate.bytes.length) return [];
        return { bytes: undone, differences: [...candidate.differences, difference] };
      })
    ]);
  }
  const fewestFirst = candidates.slice(1).sort((a, b) => a.differences.length - b.differences.length);
  return fewestFirst.find((candidate) => sha256Hex(candidate.bytes) === sha256)?.differences.join(" and ");
}
export {
  MAX_DIAGNOSED_SIZE,
  describeNearMiss
};
