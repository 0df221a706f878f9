// A paradigm as tables, with an attribute across and the others down.
import { directionOf, element, lexical } from "./dom.js";
import { tagList } from "./parts.js";

/** @import {Axis, Grid, Paradigm} from "./api.js" */

const MOST_COLUMNS = 4;
const MOST_ROWS = 8;
const MOST_ROW_HEADS = 2;
const OUTERMOST = /^(mood|aspect|tense)$/i;

/**
 * A step without the attribute's name, which the head of its column shows.
 * @param {Axis} axis
 * @param {number} step
 */
function shortName({ attribute, steps }, step) {
  return steps[step].replace(`${attribute}: `, "");
}

/**
 * The axes that go across and down. Grammars put number across, and begin with mood and tense.
 * @param {Grid} grid
 */
function layoutOf({ axes }) {
  const varying = [...axes.keys()].filter((axis) => axes[axis].steps.length > 1);
  const narrow = varying.filter((axis) => axes[axis].steps.length <= MOST_COLUMNS);
  const across = narrow.find((axis) => /^number$/i.test(axes[axis].attribute)) ?? narrow.at(-1);
  /** @param {number} axis */
  const rank = (axis) => (OUTERMOST.test(axes[axis].attribute) ? 0 : 1);
  const down = varying
    .filter((axis) => axis !== across)
    .sort((one, other) => rank(one) - rank(other));
  return { across, down };
}

/**
 * @param {Grid} grid
 * @param {ReturnType<typeof layoutOf>} layout
 */
function rowsOf({ cells }, { across, down }) {
  /** @type {Map<string, {steps: number[], place: number[], columns: string[][]}>} */
  const rows = new Map();
  for (const { place, forms } of cells) {
    const steps = down.map((axis) => place[axis]);
    const row = rows.get(steps.join()) ?? { steps, place, columns: [] };
    row.columns[across === undefined ? 0 : place[across]] = forms;
    rows.set(steps.join(), row);
  }
  return [...rows.values()].sort(
    (one, other) => one.steps.map((step, i) => step - other.steps[i]).find(Boolean) ?? 0,
  );
}

/**
 * Splits a grid that is too long or too wide into one for each step of its outermost axis.
 * @param {Grid} grid
 * @returns {Grid[]}
 */
function split(grid) {
  const layout = layoutOf(grid);
  const isLong = layout.down.length > 1 && rowsOf(grid, layout).length > MOST_ROWS;
  if (!isLong && layout.down.length <= MOST_ROW_HEADS) return [grid];
  const [outer] = layout.down;
  const { attribute, steps } = grid.axes[outer];
  return steps.flatMap((name, step) => {
    const cells = grid.cells
      .filter(({ place }) => place[outer] === step)
      .map(({ place, forms }) => ({ place: place.with(outer, 0), forms }));
    return cells.length
      ? split({ axes: grid.axes.with(outer, { attribute, steps: [name] }), cells })
      : [];
  });
}

/**
 * What fills a gap from a grid with fewer attributes, as a plural without gender does for both.
 * @param {Grid[]} grids
 * @param {Axis[]} axes
 * @param {number[]} gap
 */
function generalForms(grids, axes, gap) {
  const wanted = new Map(axes.map(({ attribute, steps }, i) => [attribute, steps[gap[i]]]));
  return grids
    .filter((grid) => grid.axes.length > 0 && grid.axes.length < axes.length)
    .flatMap((grid) =>
      grid.cells.filter(({ place }) =>
        grid.axes.every(({ attribute, steps }, i) => wanted.get(attribute) === steps[place[i]]),
      ),
    )
    .at(0)?.forms;
}

/**
 * @param {string[] | undefined} forms
 * @param {string} marked
 */
function cellOf(forms, marked) {
  if (!forms) return element("td", { class: "gap" }, "—");
  const shown = forms.map((form) => element(form === marked ? "mark" : "span", {}, lexical(form)));
  return element(
    "td",
    {},
    shown.flatMap((form, i) => (i ? [", ", form] : form)),
  );
}

/**
 * @param {Grid} grid
 * @param {Grid[]} all The grids of the paradigm.
 * @param {string} marked
 */
function tableOf(grid, all, marked) {
  const { axes } = grid;
  const layout = layoutOf(grid);
  const rows = rowsOf(grid, layout);
  const columns = layout.across === undefined ? ["form"] : axes[layout.across].steps;

  /** @type {(one: number, other: number, level: number) => boolean} */
  const shareHead = (one, other, level) =>
    other in rows && rows[one].steps.every((step, i) => i > level || step === rows[other].steps[i]);

  const body = rows.map((row, index) => {
    const heads = layout.down.map((axis, level) => {
      if (shareHead(index, index - 1, level)) return undefined;
      let rowspan = 1;
      while (shareHead(index, index + rowspan, level)) rowspan++;
      // A narrow table may break "genitive/dative" after the slash.
      const parts = shortName(axes[axis], row.steps[level]).split(/(?<=\/)/);
      const name = parts.flatMap((part) => [part, element("wbr", {})]);
      return element("th", { scope: "row", rowspan }, element("bdi", {}, name));
    });
    const cells = columns.map((_, i) => {
      const place = row.place.map((step, axis) => (axis === layout.across ? i : step));
      return cellOf(row.columns[i] ?? generalForms(all, axes, place), marked);
    });
    return element("tr", {}, heads, cells);
  });

  const caption = axes.flatMap(({ steps }) => (steps.length === 1 ? steps : [])).join(" · ");
  const head = element(
    "tr",
    {},
    layout.down.map((axis) => element("th", { scope: "col", class: "axis" }, axes[axis].attribute)),
    columns.map((name) => element("th", { scope: "col" }, name)),
  );
  const table = element(
    "table",
    {},
    caption && element("caption", {}, element("bdi", {}, caption)),
    axes.some(({ steps }) => steps.length > 1) && element("thead", {}, head),
    element("tbody", {}, body),
  );
  return element("div", { class: "scroller" }, table);
}

/**
 * @param {Paradigm} paradigm
 * @param {string} [marked] The form to highlight.
 */
export function paradigmCard({ lemma, features, grids }, marked = "") {
  return element(
    "article",
    { class: "card padded paradigm", dir: directionOf(lemma) },
    element("header", {}, element("h2", {}, lexical(lemma)), tagList(features)),
    element(
      "div",
      { class: "tables" },
      grids.flatMap(split).map((grid) => tableOf(grid, grids, marked)),
    ),
  );
}
