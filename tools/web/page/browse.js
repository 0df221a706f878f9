// The view that lists the forms that match what is ticked in the configurator.
import { call } from "./api.js";
import { byId, counted, element, fill } from "./dom.js";
import { pager, searchLink, tagList } from "./parts.js";
import { latestOnly } from "./tasks.js";
import { branchOf } from "./tree.js";

/** @import {Categories, Reading} from "./api.js" */

const forms = byId("forms", HTMLElement);
const runTree = latestOnly();
const runForms = latestOnly();

/** @type {Categories | undefined} */
let categories;
/** @type {import("./tree.js").Branch | undefined} */
let tree;

/** @param {Reading[]} readings */
function tableOf(readings) {
  const heads = ["form", "lemma", "features"].map((name) => element("th", { scope: "col" }, name));
  const rows = readings.map(({ form, lemma, features }) =>
    element(
      "tr",
      {},
      [searchLink(form), searchLink(lemma), tagList(features)].map((cell) =>
        element("td", {}, cell),
      ),
    ),
  );
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, heads)),
    element("tbody", {}, rows),
  );
  return element("div", { class: "card scroller" }, table);
}

function showForms(page = 0) {
  return runForms(async (signal) => {
    const filter = tree?.filter() ?? [];
    const { readings, total, pageSize } = await call("forms", { filter, page }, signal);
    const status = byId("forms-status", HTMLElement);
    status.textContent = `${counted(total, "form")} ${filter.length ? "with these features" : "in all"}`;
    byId("clear-filter", HTMLButtonElement).disabled = filter.length === 0;
    const turned = forms.contains(document.activeElement);
    fill(
      forms,
      readings.length > 0 && tableOf(readings),
      pager({ page, pageSize, total }, showForms),
    );
    if (turned) forms.querySelector("a")?.focus();
  });
}

/** @param {Categories} shown */
function showTree(shown) {
  categories = shown;
  tree = branchOf(shown, shown.top);
  byId("tree-title", HTMLElement).textContent = shown.isConfigurator
    ? "Configurator"
    : "Categories";
  byId("tree-note", HTMLElement).textContent = shown.isConfigurator
    ? ""
    : "There is no configurator, so these are gathered from the words.";
  fill(byId("tree", HTMLElement), tree.elements);
}

export function browseView() {
  byId("tree", HTMLElement).addEventListener("change", () => showForms());
  byId("clear-filter", HTMLElement).addEventListener("click", () => {
    if (categories) showTree(categories);
    showForms();
  });
  return () =>
    runTree(async (signal) => {
      const current = await call("categories", {}, signal);
      if (JSON.stringify(current) !== JSON.stringify(categories)) showTree(current);
      await showForms();
    });
}
