// Starts the page, and shows the view that the address names: #text, or #search/word=casă.
import { addView } from "./add.js";
import { call } from "./api.js";
import { browseView } from "./browse.js";
import { byId, element, fill, setLanguage } from "./dom.js";
import { searchView } from "./search.js";
import { report } from "./tasks.js";
import { textView } from "./text.js";

/** @typedef {Map<string, (parameters: URLSearchParams) => void>} Views */

async function showAbout() {
  const about = await call("about", {});
  const name = about.path.slice(about.path.lastIndexOf("/") + 1);
  const facts = [`${(about.figures.entries ?? 0).toLocaleString("en")} entries`];
  if (/^[a-z]{3}$/.test(about.language)) {
    setLanguage(Intl.getCanonicalLocales(about.language)[0]);
    facts.unshift(
      new Intl.DisplayNames("en", { type: "language" }).of(about.language) ?? about.language,
    );
  }
  document.title = `${name} · lexkb`;
  fill(byId("about", HTMLElement), element("b", {}, name), ` ${facts.join(" · ")}`);
  return about;
}

/** @param {Views} views */
function route(views) {
  const [wanted, parameters] = location.hash.slice(1).split("/");
  const name = views.has(wanted) ? wanted : "search";
  for (const each of views.keys()) {
    byId(`${each}-view`, HTMLElement).hidden = each !== name;
    document
      .querySelector(`nav [href="#${each}"]`)
      ?.setAttribute("aria-current", each === name ? "page" : "false");
  }
  views.get(name)?.(new URLSearchParams(parameters));
}

async function start() {
  const about = await showAbout();
  /** @type {Views} */
  const views = new Map([
    ["search", searchView()],
    ["text", textView(about)],
    ["browse", browseView()],
  ]);
  if (about.editable)
    views.set(
      "add",
      addView(() => showAbout().catch(report)),
    );
  byId("add-link", HTMLElement).hidden = !about.editable;
  addEventListener("hashchange", () => route(views));
  route(views);
}

start().catch(report);
