import {
  SITE_RECORD,
  t
} from "./web.frame.js";

// src/web/trouble-words.ts
var OVER_HTTP = t(
  "This page is served over plain http, where a browser cannot check the signature on a receipt. Open it over https if you can.",
  "本页通过未加密的 http 提供，浏览器因此无法查验回执上的签名。请尽量改用 https 打开。"
);
var isRefutation = ({ name, fact = "", required }) => !required && ![SITE_RECORD, "agreement_hash_pinned"].includes(name) && !["missing", "unreadable", "category"].includes(fact);
function aboutFailure(results) {
  const failures = results.filter(({ status }) => status === "fail");
  const isForeign = results.some(({ name, fact }) => name === SITE_RECORD && fact === "absent");
  if (failures.some((failure) => isRefutation(failure) && !(isForeign && failure.fact === "stranger")))
    return t(
      "Do not rely on what this article says about its origin.",
      "请不要相信本文对自身来源的说明。"
    );
  if (failures.some(({ name }) => name === SITE_RECORD))
    return t("This site does not bear out this copy.", "本站不能为这份副本作证。");
  return isForeign ? t(
    "By this site’s own rules it falls short, and it may be another publication’s. That does not show that what it says is false.",
    "按本站自己的规则，它有以下欠缺；它可能出自其他刊物。这并不表明它的说明是假的。"
  ) : t(
    "It falls short as set out below. That does not show that what it says is false.",
    "本文有以下欠缺，但这并不表明它的说明是假的。"
  );
}
function aboutUnconfirmed(results, hasReceipt) {
  if (results.some(({ name }) => name === SITE_RECORD))
    return t(
      "Nothing here shows that this publication accepted these files. What they say of themselves is only a claim.",
      "这里没有任何依据表明本刊接受过这些文件，它们对自身的说明只是一面之词。"
    );
  return hasReceipt ? t(
    "Its receipt could not be tied to this version, so what it says of itself is only a claim.",
    "无法确认它的回执对应当前版本，因此本文对自身的说明只是一面之词。"
  ) : t(
    "No receipt shows that the publication accepted this version. It may be waiting for one, or have been refused. Until then, what it says of itself is only a claim.",
    "没有回执表明刊物接受了当前版本：可能还在等待，也可能已被拒绝。在此之前，本文对自身的说明只是一面之词。"
  );
}
function leadOf(standing, results, { hasReceipt, areFilesIntact }) {
  switch (standing) {
    case "FAIL":
      return aboutFailure(results);
    case "INCONCLUSIVE":
      return results.some(({ status, required }) => status === "error" && !required) ? t(
        "Something could not be read, so there is no answer either way. Try again later.",
        "部分内容无法读取，暂时没有结论。请稍后再试。"
      ) : t(
        "Something that this publication requires is not confirmed, so there is no answer either way.",
        "本刊要求的事项未能确认，因此没有结论。"
      );
    case "UNCONFIRMED":
      return aboutUnconfirmed(results, hasReceipt);
    case "PASS_WITH_CAVEATS":
      return areFilesIntact ? t(
        "The files are those that the publication accepted, but there is something to know.",
        "这些文件与刊物接受的一致，但请留意："
      ) : t(
        "The publication accepted this manifest. Not all of the files that it describes could be checked.",
        "刊物接受了这份来源清单，但它所描述的文件未能全部查验。"
      );
  }
}
export {
  OVER_HTTP,
  leadOf
};
