import {
  downloadInBrowser,
  servedFolder
} from "./adapters.browser.folders.js";
import {
  hasLedger,
  readInBrowser,
  readingView,
  resultsOf
} from "./web.article.js";
import "./web.trust-root.js";
import {
  DEFAULT_POLICY,
  encodePath,
  fold,
  h,
  isAttestation,
  link,
  section,
  shellWord,
  siteUrl,
  t
} from "./web.frame.js";

// src/web/command-view.ts
function differences(record, settings, files, results) {
  const isSigned = record.isSigned ?? [...files.entries.keys()].some(isAttestation);
  return [
    results.some(({ required, waived }) => required && !waived) && t(
      "This publication requires a check that did not pass here. The program does not require it, and so can pass the article.",
      "本刊要求的某项检查在这里没有通过。程序没有这项要求，因此可能判为通过。"
    ),
    settings.waivers.some(({ article }) => article === record.id) && t(
      "The publisher has waived a check of this article. The program knows no waivers, and fails what this page shows as a caveat.",
      "出版方豁免了本文的某项检查。程序不认豁免，本页显示为保留的那一项会判为未通过。"
    ),
    record.verifiedAt !== void 0 && !isSigned && t(
      "The receipt is not signed through Sigstore. The program makes that a caveat.",
      "回执没有通过 Sigstore 签名，程序会将此列为保留。"
    ),
    (settings.publisherKeys.length > 0 && hasLedger(files) || settings.providers.length > 0) && t(
      "This page trusts the keys that the site lists. The program has only those that you give it with --config. Without them, a ledger or a model’s signature is a caveat, and no key counts as revoked.",
      "本页信任本站列出的密钥，程序只认你用 --config 提供的密钥。没有这些密钥时，台账或模型的签名会列为保留，也不会有密钥被视为已吊销。"
    ),
    settings.agreements.some(([name, hash]) => DEFAULT_POLICY.agreements.get(name) !== hash) && t(
      "The site has a publishing agreement of its own, which the program cannot confirm.",
      "本站有自己的发布协议，程序无法确认。"
    ),
    record.checks.some(
      ({ status, waived, unchecked, required }) => status !== "pass" && !waived && !unchecked && !required
    ) && t(
      "The build of this site found something that the served files may not show.",
      "生成本站时发现的问题，单凭网站提供的文件未必看得出来。"
    )
  ].filter((line) => line !== false);
}
function commandView(record, settings, files, results) {
  const { repository, branch } = settings.home ?? {};
  const home = repository && (branch ? `${repository}@${branch}` : repository);
  const words = [
    shellWord(new URL(".", location.href).href),
    // Windows' own shell knows no single quotes, and an `@` needs none.
    home && `--repository ${/^[\w./@-]+$/.test(home) ? home : shellWord(home)}`
  ];
  const lines = differences(record, settings, files, results);
  return fold(
    t("Check it without this page", "不借助本页自行查验"),
    h(
      "p",
      {},
      t(
        "This page comes from the publisher. With the ai-audit program, your own machine checks the files that the site serves:",
        "本页由出版方提供。安装 ai-audit 后，可以在你自己的电脑上查验网站提供的文件："
      )
    ),
    h("pre", { class: "command" }, `ai-audit verify ${words.filter(Boolean).join(" ")}`),
    home && h(
      "p",
      {},
      t(
        "The repository’s name is this site’s word. Compare it with one that you trust.",
        "仓库名称是本站自己给出的，请与你信任的来源核对。"
      )
    ),
    h(
      "p",
      {},
      t(
        "The program asks services that a browser cannot. It skips what takes the whole publication, such as whether the id is unique. It uses none of this site’s own rules, such as the checks that it requires or its copy of Sigstore’s keys.",
        "程序能查询浏览器查不到的服务，但会跳过需要整个刊物才能完成的检查，例如编号是否唯一。它也不采用本站自己的规则，例如本站要求必须通过的检查和本站所存的 Sigstore 密钥。"
      ),
      lines.length > 0 && t(" For this article, its verdict can differ:", "就本文而言，它的结论可能不同：")
    ),
    lines.length > 0 && h(
      "ul",
      { class: "differences" },
      lines.map((line) => h("li", {}, line))
    )
  );
}

// src/web/report-view.ts
function contactLink(contact, subject, page) {
  if (!/^[\w.+-]+@[\w-]+(\.[\w-]+)+$/.test(contact)) return link(contact, h("bdi", {}, contact));
  const query = `subject=${encodeURIComponent(subject)}&body=${encodeURIComponent(page)}`;
  return h("a", { href: `mailto:${contact}?${query}` }, contact);
}
function reportView(id, { editor, home, accountsUrl = "https://github.com" }, repository) {
  const [subject, page] = [`Wrong AI label on article ${id}`, new URL(".", location.href).href];
  const tracker = /^[\w-]+\/[\w.-]+$/.exec(home?.repository ?? repository ?? "")?.[0];
  const query = new URLSearchParams({ title: subject, body: page }).toString();
  const ways = [
    editor && [
      t("Write to ", "联系 "),
      h("bdi", {}, editor.name),
      t(": ", "："),
      contactLink(editor.contact, subject, page)
    ],
    tracker && link(
      `${accountsUrl}/${tracker}/issues/new?${query}`,
      t(`Open an issue in ${tracker}`, `在 ${tracker} 提交问题`)
    )
  ].filter(Boolean);
  return section(
    t("Report a wrong label", "举报错误的标识"),
    ways.length > 0 ? ways.map((way) => h("p", {}, way)) : h(
      "p",
      {},
      t(
        "This site names no contact. Tell its publisher, and give them the address of this page.",
        "本站没有留下联系方式。请告知出版方，并附上本页的网址。"
      )
    )
  );
}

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
      h("img", {
        src: image,
        alt: t("The badge of this article", "本文的徽章"),
        height: "20",
        loading: "lazy"
      })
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
async function verifyPage(record, settings) {
  const elsewhere = record.keptByBot ? void 0 : settings.articlesUrl;
  const isSnapshot = elsewhere === void 0;
  const base = new URL(`${encodePath(record.path)}/`, elsewhere ?? siteUrl(""));
  const files = await servedFolder((path) => downloadInBrowser(base, path), record, !isSnapshot);
  const fetchPage = async (address) => new Uint8Array(
    await (await downloadInBrowser(new URL(address, siteUrl("")), "")).arrayBuffer()
  );
  const request = { path: record.path, files, served: { record, isSnapshot, fetchPage } };
  const reading = await readInBrowser(request, settings);
  return [
    await readingView(reading, request, settings, base),
    reportView(record.id, settings, record.repository),
    commandView(record, settings, files, resultsOf(reading)),
    badgeView()
  ];
}
export {
  verifyPage
};
