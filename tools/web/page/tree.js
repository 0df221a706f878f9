// The configurator as a tree of check boxes. Ticking a value unfolds the attributes below it.
import { element, fill } from "./dom.js";

/** @import {Categories, Condition, SharedAttribute} from "./api.js" */

/** @typedef {{elements: HTMLElement[], filter: () => Condition[]}} Branch */

/**
 * @param {Categories} categories
 * @param {SharedAttribute["values"][number]} value
 */
function valueNode(categories, { name, below }) {
  const box = element("input", { type: "checkbox" });
  const children = element("div", { class: "below" });
  /** @type {Branch | undefined} */
  let unfolded;
  box.addEventListener("change", () => {
    unfolded = box.checked ? branchOf(categories, below) : undefined;
    fill(children, unfolded?.elements);
  });
  const label = element(
    "label",
    { class: below.length ? "fork" : "" },
    box,
    element("bdi", {}, name),
  );
  return {
    element: element("li", {}, label, children),
    ticked: () => (unfolded ? [{ name, below: unfolded.filter() }] : []),
  };
}

/**
 * @param {Categories} categories
 * @param {number[]} numbers Those of the attributes to show.
 * @returns {Branch}
 */
export function branchOf(categories, numbers) {
  const attributes = numbers.map((number) => {
    const { name, values } = categories.attributes[number];
    return { name, nodes: values.map((value) => valueNode(categories, value)) };
  });
  return {
    elements: attributes.map(({ name, nodes }) =>
      element(
        "fieldset",
        {},
        element("legend", {}, name),
        element(
          "ul",
          {},
          nodes.map((node) => node.element),
        ),
      ),
    ),
    filter: () =>
      attributes
        .map(({ name, nodes }) => ({ name, values: nodes.flatMap((node) => node.ticked()) }))
        .filter(({ values }) => values.length > 0),
  };
}
