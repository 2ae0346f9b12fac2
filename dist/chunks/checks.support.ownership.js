"use strict";
const {
  fail,
  isListed,
  moot,
  pass,
  warn,
} = require("./checks.js");
const {
  isBot,
  sameLogin,
} = require("./manifest.js");
const {
  listSome,
  quote,
} = require("./core.js");

// src/checks/support/ownership.ts
function refusal({ manifest, claims: { login } }, author) {
  const field = ["author", "github"];
  if (isBot(author)) {
    return fail(`the change is from ${quote(author)}, and a bot owns no article`, {
      field,
      hint: "The article's author, or a maintainer, has to open the pull request from their own account."
    });
  }
  if (manifest === void 0) {
    return fail("the published manifest cannot be read, so its author is not known", {
      field,
      hint: "Ask a login under `maintainers` in the config to open this pull request: a maintainer may repair it."
    });
  }
  return fail(
    `the published article belongs to ${login ? quote(login) : "the maintainers"}, and the change is from ${quote(author)}`,
    {
      field,
      hint: "Only its author, or a login under `maintainers` in the config, may revise, move or delete it. If you have renamed your account, ask a maintainer to correct author.github. For a new article, choose another folder."
    }
  );
}
async function judgeOwner(change, policy) {
  if (!change.before) return moot("the article is new");
  const author = await change.author();
  const others = [change.before, change.displaced].find(
    (article) => article && (isBot(author) || !sameLogin(article.claims.login, author))
  );
  if (!others) return pass(`${quote(author)} is the published author`);
  if (isListed(policy.maintainers, author)) return pass(`${quote(author)} is a maintainer`);
  if (change.receiptOnly && isListed(policy.bots, author)) return moot("a bot updates the receipt");
  return refusal(others, author);
}
function judgeHandover({ released, swallowed = [], adoptsContent }) {
  if (released !== void 0) {
    return fail(`the change drops the manifest of ${quote(released)}, and keeps the post`, {
      hint: "Move or delete the two together. Only a login under `maintainers` in the config may take a post out of the check."
    });
  }
  if (swallowed.length > 0) {
    return fail(
      `the manifest takes in other published posts: ${listSome(swallowed.map(quote), 5)}`,
      {
        field: ["article", "assets"],
        hint: "Delete this manifest, and run `ai-audit init` on the post's own file. Or have a maintainer open the pull request."
      }
    );
  }
  const adoption = "the post was published without a manifest, so who wrote it was not compared";
  return adoptsContent ? { ...warn(adoption), because: "moot" } : void 0;
}
async function judgeOwnership(change, policy) {
  const owner = await judgeOwner(change, policy);
  const handover = judgeHandover(change);
  if (!handover || owner.status === "fail") return owner;
  return isListed(policy.maintainers, await change.author()) ? owner : handover;
}
module.exports = {
  judgeOwnership,
};
