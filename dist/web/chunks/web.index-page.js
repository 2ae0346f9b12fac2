import {
  trustRootFile
} from "./web.trust-root.js";
import {
  InputError,
  STANDING_NAMES,
  count,
  digitsOf,
  fill,
  h,
  messageOf,
  notice,
  section,
  showWait,
  standingChip,
  standingOf,
  t,
  time
} from "./web.frame.js";

// src/web/dropped-files.ts
function unused(name, taken) {
  let free = name;
  for (let serial = 2; taken.has(free); serial++) free = `${name} (${serial})`;
  return free;
}
async function collect(entry, path, files) {
  if (entry.isFile) {
    files.set(
      path,
      await new Promise((...settle) => {
        entry.file(...settle);
      })
    );
    return;
  }
  const reader = entry.createReader();
  const next = () => new Promise((...settle) => {
    reader.readEntries(...settle);
  });
  for (let batch; (batch = await next()).length > 0; )
    for (const child of batch) await collect(child, `${path}/${child.name}`, files);
}
function byPath(list) {
  const files = /* @__PURE__ */ new Map();
  for (const file of list ?? [])
    files.set(unused(file.webkitRelativePath || file.name, files), file);
  return files;
}
async function dropped(transfer) {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return byPath(transfer.files);
  const files = /* @__PURE__ */ new Map();
  const names = /* @__PURE__ */ new Set();
  for (const entry of entries) {
    const name = unused(entry.name, names);
    names.add(name);
    await collect(entry, name, files);
  }
  return files;
}

// src/web/drop-zone.ts
var NOT_LOADED = t(
  "A part of this page could not be loaded, so nothing was checked. Reload it with the network on.",
  "本页有一部分未能加载，因此没有查验。请联网后刷新。"
);
var unreadable = (error) => notice(
  error instanceof InputError ? t("That could not be opened, so nothing was checked.", "无法打开，因此没有查验。") : t("That could not be checked.", "无法查验。"),
  messageOf(error)
);
async function loadEverything() {
  await new Promise((drawn) => setTimeout(drawn));
  const parts = await Promise.allSettled([trustRootFile(), import("./web.every-script.js")]);
  return parts.every(({ status }) => status === "fulfilled");
}
function onceLoaded(box) {
  const place = h(
    "div",
    {},
    h("p", { class: "quiet" }, t("Loading the checks…", "正在加载查验程序…"))
  );
  const show = (isComplete = false) => {
    const state = isComplete ? t(
      "This now works with the network off. What has to be asked of another site, such as the recipe, then stays unconfirmed.",
      "现在断开网络也能查验。届时需要向其他网站核对的内容（例如生成方案）无法确认。"
    ) : t(
      "Some of the checks have not loaded. Reload this page before you turn the network off.",
      "部分查验程序未能加载。断开网络之前，请先刷新本页。"
    );
    fill(place, box, h("p", { class: "quiet" }, state));
  };
  void showWait(place, loadEverything(), show).then(show);
  return place;
}
function dropZone(settings, entries) {
  const result = h("div", { class: "dropped", tabindex: "-1" });
  let latest;
  const show = (view) => {
    latest = view;
    fill(result, h("p", { role: "status" }, t("Checking…", "正在查验…")));
    void showWait(result, view().catch(unreadable)).then((content) => {
      if (latest === view) fill(result, content).focus();
    });
  };
  const check = (files) => {
    show(async () => {
      const [given, code] = await Promise.all([
        files,
        import("./web.dropped-view.js").catch(() => void 0)
      ]);
      return code ? code.droppedView(given, { settings, entries, show }) : notice(NOT_LOADED);
    });
  };
  const picker = (label, attributes) => {
    const input = h("input", { type: "file", ...attributes });
    input.addEventListener("change", () => {
      check(Promise.resolve(byPath(input.files)));
      input.value = "";
    });
    return h("label", { class: "button" }, label, input);
  };
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files.length) check(dropped(event.dataTransfer));
  });
  return section(
    t("Check your own copy", "查验你手中的副本"),
    onceLoaded(
      h(
        "div",
        { class: "drop" },
        h(
          "p",
          {},
          t(
            "Drop an article’s folder, a ZIP of it, or an evidence bundle here. It is checked in this browser, and not uploaded.",
            "把文章的文件夹、它的 ZIP 压缩包或证据包拖到这里。查验在本浏览器中完成，不会上传。"
          )
        ),
        picker(t("Choose a ZIP or a bundle", "选择压缩包或证据包"), { accept: ".zip" }),
        picker(t("Choose a folder", "选择文件夹"), { webkitdirectory: "" })
      )
    ),
    result
  );
}

// src/web/index-page.ts
var PAGE_SIZE = 50;
var searchable = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
function row(entry) {
  const { id, title, category, author, language, confirmed } = entry;
  const who = confirmed || !author ? author : t(`said to be by ${author}`, `据称作者为 ${author}`);
  const name = h(
    id ? "a" : "span",
    { href: id && `verify/${id}/`, lang: language, dir: "auto" },
    title
  );
  return h(
    "li",
    {},
    h("div", {}, name, h("p", { class: "quiet" }, [category, who].filter(Boolean).join(" · "))),
    standingChip(standingOf(entry.verdict, entry.receipted))
  );
}
var choice = (options) => h(
  "select",
  {},
  [["", t("All", "全部")], ...options].map(([value, label]) => h("option", { value }, label))
);
function indexPage(entries, settings) {
  const haystacks = entries.map(
    ({ title, author, path, id = "" }) => searchable(`${title} ${author} ${path} ${id}`)
  );
  const search = h("input", {
    type: "search",
    placeholder: t("Title, author or id", "标题、作者或编号")
  });
  const category = choice(
    [...new Set(entries.map((entry) => entry.category))].map((name) => [name, name])
  );
  const verdict = choice(Object.entries(STANDING_NAMES));
  const [status, list] = [
    h("p", { class: "quiet", role: "status" }),
    h("ul", { class: "articles" })
  ];
  const more = h("button", { type: "button" }, t("Show more", "显示更多"));
  let matches = [];
  const showMore = () => {
    const rows = matches.slice(list.childElementCount, list.childElementCount + PAGE_SIZE).map(row);
    list.append(...rows);
    more.hidden = list.childElementCount >= matches.length;
    return rows[0];
  };
  const filter = () => {
    const words = searchable(search.value).split(/\s+/);
    matches = entries.filter(
      (entry, index) => [entry.category, ""].includes(category.value) && [standingOf(entry.verdict, entry.receipted), ""].includes(verdict.value) && words.every((word) => haystacks[index]?.includes(word))
    );
    fill(
      status,
      t(
        `${count(matches.length, "article")}, with results as of `,
        `共 ${digitsOf(matches.length)} 篇，结果截至 `
      ),
      time(settings.builtAt),
      t(". Open one to check it afresh.", "。打开任意一篇即可重新查验。")
    );
    fill(list);
    showMore();
  };
  more.addEventListener("click", () => showMore()?.querySelector("a")?.focus());
  const filters = h(
    "div",
    { class: "filters", role: "search" },
    h("label", {}, t("Search", "搜索"), search),
    h("label", {}, t("Category", "栏目"), category),
    h("label", {}, t("Result", "结果"), verdict)
  );
  filters.addEventListener("input", filter);
  filter();
  return [
    h("h1", {}, t("Check an article", "查验文章")),
    h(
      "p",
      { class: "subtitle" },
      t(
        "Each article here has a record of how AI was used for it. Open one to see what the record says, and how much of that is confirmed.",
        "这里的每篇文章都有一份 AI 使用情况的记录。打开文章可以看到记录的内容，以及其中哪些已经确认。"
      )
    ),
    filters,
    status,
    list,
    more,
    h(
      "p",
      { class: "quiet" },
      t(
        "A post can have an AI label and not be listed here, as when it has no manifest, its manifest is kept back, or its page is left from an earlier build. Nothing about such a post can be checked from this list.",
        "带有 AI 标识的文章也可能不在此列，例如它没有来源清单、来源清单未予公开，或者页面是以前生成时留下的。这类文章无法通过本列表查验。"
      )
    ),
    dropZone(settings, entries)
  ];
}
export {
  indexPage
};
