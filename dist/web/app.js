import {
  download,
  dressFrame,
  fill,
  h,
  messageOf,
  showWait,
  siteUrl,
  t,
  technical,
  verdictBanner
} from "./chunks/web.frame.js";

// src/web/app.ts
var load = async (name) => JSON.parse(await (await download(siteUrl(name), name, "no-cache")).text());
async function view() {
  const settings = load("site.json");
  const record = document.getElementById("record")?.textContent;
  if (!record) {
    const entries = load("articles.json");
    const [{ indexPage }] = await Promise.all([import("./chunks/web.index-page.js"), entries, settings]);
    return indexPage(await entries, await settings);
  }
  const [{ verifyPage }] = await Promise.all([import("./chunks/web.verify-page.js"), settings]);
  return verifyPage(JSON.parse(record), await settings);
}
var failure = (error) => verdictBanner(
  { verdict: "INCONCLUSIVE" },
  h(
    "p",
    {},
    t(
      "A part of this page could not be loaded. Reload it, or try again later.",
      "本页有一部分未能加载。请刷新，或稍后再试。"
    )
  ),
  technical(messageOf(error))
);
if (location.protocol !== "file:") {
  dressFrame(document.getElementById("record") !== null);
  const main = document.querySelector("main") ?? document.body;
  void showWait(main, view().catch(failure)).then((content) => fill(main, content));
}
