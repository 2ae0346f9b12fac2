"use strict";
// src/flows/reader/site-data.ts
var servedPathOf = (path, contentDir) => `content${path.slice(contentDir.length)}`;
function rulesForSite({
  categories,
  editor,
  agreements,
  providers,
  publisherKeys,
  waivers
}) {
  return {
    categories,
    editor,
    agreements: [...agreements],
    providers: [...providers],
    publisherKeys: [...publisherKeys],
    waivers: [...waivers]
  };
}
var VERDICT_LABELS = {
  PASS: "Verified",
  PASS_WITH_CAVEATS: "Verified, with caveats",
  INCONCLUSIVE: "Could not be checked",
  FAIL: "Does not verify"
};

module.exports = {
  servedPathOf,
  rulesForSite,
  VERDICT_LABELS,
};
