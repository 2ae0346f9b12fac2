import {
  articleView,
  servedFolder
} from "./web.article-view.js";
import "./evidence.aicpm.result.js";
import "./pages.label.js";
import "./manifest.forms.js";
import "./core.version.js";
import {
  h,
  section
} from "./web.verdict-view.js";
import "./pages.disclosure.js";
import "./core.results.js";
import "./evidence.ledger.location.js";
import "./core.schema.js";
import "./core.canonical.js";
import "./core.folder.js";
import {
  encodePath
} from "./manifest.layout.js";
import "./evidence.key-set.js";
import "./core.ed25519.js";
import "./core.json.js";
import "./core.limits.js";
import "./core.text.js";
import "./evidence.timestamp.bitcoin.shared.js";
import "./core.time.js";
import "./evidence.timestamp.proof.shared.js";
import "./core.hash.js";
import "./core.errors.js";
import "./core.bytes.js";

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
  return section(
    "Badge",
    h("p", {}, h("img", { src: image, alt: "The badge of this article", height: "20" })),
    h(
      "label",
      { for: "embed", class: "quiet" },
      "It shows the result of the last build, with its date. To embed it:"
    ),
    snippet
  );
}
async function verifyPage(record, settings, root) {
  const isSnapshot = settings.articlesUrl === void 0;
  const base = new URL(`${encodePath(record.path)}/`, settings.articlesUrl ?? root);
  const files = await servedFolder(base, record, !isSnapshot);
  return [
    await articleView({ path: record.path, files, served: { record, isSnapshot } }, settings, base),
    badgeView()
  ];
}
export {
  verifyPage
};
