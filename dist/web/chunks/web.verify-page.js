import {
  articleView,
  downloadInBrowser,
  servedFolder
} from "./web.article-view.js";
import "./core.async.js";
import "./pages.label.js";
import "./checks.support.evidence-files.js";
import "./pages.loads.tags.js";
import "./checks.support.receipt-state.js";
import "./core.version.js";
import "./manifest.forms.js";
import {
  fold,
  h,
  siteUrl,
  t
} from "./web.verdict-view.js";
import "./core.results.js";
import "./checks.engine.policy.js";
import "./pages.disclosure.js";
import "./pages.header.js";
import "./checks.engine.outcome.js";
import "./evidence.ledger.location.js";
import "./core.schema.js";
import "./core.folder.js";
import {
  encodePath
} from "./manifest.layout.js";
import "./evidence.aicpm.result.js";
import "./evidence.key-set.js";
import "./core.time.js";
import "./core.ed25519.js";
import "./core.canonical.js";
import "./core.json.js";
import "./core.limits.js";
import {
  shellWord
} from "./core.words.js";
import "./core.text.js";
import "./core.hash.js";
import "./core.bytes.js";
import "./core.errors.js";

// src/web/verify-page.ts
function badgeView() {
  const [page, image] = [
    new URL(".", location.href).href,
    new URL("badge.svg", location.href).href
  ];
  const snippet = h(
    "textarea",
    { readonly: "", rows: "3", id: "embed" },
    `<a href="${page}"><img src="${image}" alt="ai-audit result"></a>`
  );
  return fold(
    t("Badge", "徽章"),
    h(
      "p",
      {},
      h("img", { src: image, alt: t("The badge of this article", "本文的徽章"), height: "20" })
    ),
    h(
      "label",
      { for: "embed", class: "quiet" },
      t(
        "It shows the result of the last build, with its date. To embed it:",
        "徽章显示上次生成本站时的结果和日期。嵌入代码："
      )
    ),
    snippet
  );
}
var doubtView = () => fold(
  t("Check it without this page", "不借助本页自行查验"),
  h(
    "p",
    {},
    t(
      "This page comes from the publisher. With the ai-audit program, your own machine does the whole check:",
      "本页由出版方提供。安装 ai-audit 后，可以在你自己的电脑上完成全部检查："
    )
  ),
  h(
    "pre",
    { class: "command" },
    `ai-audit verify ${shellWord(new URL(".", location.href).href)}`
  )
);
async function verifyPage(record, settings) {
  const isSnapshot = settings.articlesUrl === void 0;
  const base = new URL(`${encodePath(record.path)}/`, settings.articlesUrl ?? siteUrl(""));
  const files = await servedFolder((path) => downloadInBrowser(base, path), record, !isSnapshot);
  return [
    await articleView({ path: record.path, files, served: { record, isSnapshot } }, settings, base),
    doubtView(),
    badgeView()
  ];
}
export {
  verifyPage
};
