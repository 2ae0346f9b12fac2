import {
  percent
} from "./evidence.percent.js";

// src/evidence/aicpm/result.ts
var KEY_REVOKED = "its key was revoked by then";
function describeAicpm(result) {
  return `${percent(result.verified_share)} of the text is verified, ${percent(result.edited_share)} edited, ${percent(result.unverified_share)} unverified and ${percent(result.human_share)} human (chunks: ${result.verified_chunks} verified, ${result.edited_chunks} edited, ${result.invalid_chunks} invalid, ${result.unverifiable_chunks} unverifiable)`;
}

export {
  KEY_REVOKED,
  describeAicpm
};
