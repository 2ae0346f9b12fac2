import {
  VERDICT_LABELS,
  fill,
  h,
  section,
  time,
  verdictBanner,
  verdictChip
} from "./chunks/web.verdict-view.js";
import "./chunks/pages.disclosure.js";
import {
  VERDICTS
} from "./chunks/core.results.js";
import "./chunks/core.folder.js";
import "./chunks/manifest.layout.js";
import "./chunks/core.json.js";
import "./chunks/core.limits.js";
import {
  count
} from "./chunks/core.text.js";
import "./chunks/core.hash.js";
import {
  messageOf
} from "./chunks/core.errors.js";
import "./chunks/core.bytes.js";

// src/web/dropped-files.ts
async function collect(entry, files) {
  if (entry.isFile) {
    files.set(
      entry.fullPath.slice(1),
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
    for (const child of batch) await collect(child, files);
}
var byPath = (files) => new Map([...files ?? []].map((file) => [file.webkitRelativePath || file.name, file]));
async function dropped(transfer) {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return byPath(transfer.files);
  const files = /* @__PURE__ */ new Map();
  for (const entry of entries) await collect(entry, files);
  return files;
}

// src/web/drop-zone.ts
function dropZone(settings) {
  const result = h("div", { class: "dropped", tabindex: "-1" });
  let latest;
  const check = async (files) => {
    latest = files;
    fill(result, h("p", { role: "status" }, "Checking…"));
    let view2;
    try {
      view2 = await (await import("./chunks/web.dropped-view.js")).droppedView(await files, settings);
    } catch (error) {
      view2 = h("p", { role: "alert" }, `That could not be checked: ${messageOf(error)}.`);
    }
    if (latest === files) fill(result, view2).focus();
  };
  const picker = (label, attributes) => {
    const input = h("input", { type: "file", ...attributes });
    input.addEventListener("change", () => {
      void check(Promise.resolve(byPath(input.files)));
      input.value = "";
    });
    return h("label", { class: "button" }, label, input);
  };
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
  });
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files.length) void check(dropped(event.dataTransfer));
  });
  return section(
    "Check your own copy",
    h(
      "div",
      { class: "drop" },
      h(
        "p",
        {},
        "Drop an article’s folder or an evidence bundle here. It is checked in this browser, and not uploaded."
      ),
      picker("Choose a bundle", { accept: ".zip" }),
      picker("Choose a folder", { webkitdirectory: "" })
    ),
    result
  );
}

// src/web/index-page.ts
var PAGE_SIZE = 50;
var searchable = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
function row({ id, title, category, author, language, verdict }) {
  const name = h(
    id ? "a" : "span",
    { href: id && `verify/${id}/`, lang: language, dir: "auto" },
    title
  );
  return h(
    "li",
    {},
    h("div", {}, name, h("p", { class: "quiet" }, [category, author].filter(Boolean).join(" · "))),
    verdictChip(verdict)
  );
}
var choice = (options) => h(
  "select",
  {},
  [["", "All"], ...options].map(([value, label]) => h("option", { value }, label))
);
function indexPage(entries, settings) {
  const haystacks = entries.map(
    ({ title, author, path, id = "" }) => searchable(`${title} ${author} ${path} ${id}`)
  );
  const search = h("input", { type: "search", placeholder: "Title, author or id" });
  const category = choice(
    [...new Set(entries.map((entry) => entry.category))].map((name) => [name, name])
  );
  const verdict = choice(VERDICTS.toReversed().map((name) => [name, VERDICT_LABELS[name]]));
  const [status, list] = [
    h("p", { class: "quiet", role: "status" }),
    h("ul", { class: "articles" })
  ];
  const more = h("button", { type: "button" }, "Show more");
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
      (entry, index) => [entry.category, ""].includes(category.value) && [entry.verdict, ""].includes(verdict.value) && words.every((word) => haystacks[index]?.includes(word))
    );
    fill(
      status,
      `${count(matches.length, "article")}, with results as of `,
      time(settings.builtAt),
      ". Open one to check it afresh."
    );
    fill(list);
    showMore();
  };
  more.addEventListener("click", () => showMore()?.querySelector("a")?.focus());
  const filters = h(
    "div",
    { class: "filters", role: "search" },
    h("label", {}, "Search", search),
    h("label", {}, "Category", category),
    h("label", {}, "Result", verdict)
  );
  filters.addEventListener("input", filter);
  filter();
  return [
    h("h1", {}, "Check an article"),
    h(
      "p",
      { class: "subtitle" },
      "Each article here says which AI wrote it, with which recipe, and who answers for it."
    ),
    filters,
    status,
    list,
    more,
    dropZone(settings)
  ];
}

// src/web/app.ts
var root = new URL("..", import.meta.url);
async function load(name) {
  const response = await fetch(new URL(name, root), {
    cache: "no-cache",
    signal: AbortSignal.timeout(6e4)
  });
  if (!response.ok) throw new Error(`${name} is not being served`);
  return await response.json();
}
async function view() {
  const settings = load("site.json");
  const record = document.getElementById("record")?.textContent;
  if (!record)
    return indexPage(...await Promise.all([load("articles.json"), settings]));
  const { verifyPage } = await import("./chunks/web.verify-page.js");
  return verifyPage(JSON.parse(record), await settings, root);
}
var main = document.querySelector("main") ?? document.body;
void view().catch(
  (error) => verdictBanner(
    "INCONCLUSIVE",
    h("p", {}, `This page could not load: ${messageOf(error)}. Try again later.`)
  )
).then((content) => fill(main, content));
