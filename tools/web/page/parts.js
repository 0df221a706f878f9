// The small things that several views show.
import { button, element, lexical } from "./dom.js";

/** @import {Entry, Features} from "./api.js" */

/** @param {Features} features */
export function tagList({ tags, tree }) {
  return element(
    "span",
    { class: "tags", title: tree, dir: "ltr" },
    tags.flatMap((tag) => [element("bdi", {}, tag), " "]),
  );
}

/**
 * A lemma over its features.
 * @param {Entry & {guess?: boolean}} reading
 * @param {string} [form] Shown before the lemma, where readings have different forms.
 */
export function readingLabel({ lemma, features, guess }, form) {
  const head = element(
    "span",
    { class: "headword" },
    form !== undefined && [lexical(form), element("small", {}, " of ")],
    lexical(lemma),
    " ",
    guess && element("span", { class: "badge" }, "guess"),
  );
  return element("span", { class: "reading" }, head, " ", tagList(features));
}

/**
 * Buttons of which one is pressed, at first the first.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => Node} labelOf
 * @param {(item: Item) => void} pick
 */
export function options(items, labelOf, pick) {
  /** @type {HTMLButtonElement[]} */
  const buttons = items.map((item, index) => {
    const press = () => {
      buttons.forEach((each, other) => each.setAttribute("aria-pressed", String(other === index)));
      pick(item);
    };
    return button({ class: "option", "aria-pressed": index === 0 }, press, labelOf(item));
  });
  return buttons;
}

/** @param {string} word */
export function searchAddress(word) {
  return `#search/${new URLSearchParams({ word })}`;
}

/** @param {string} word */
export function searchLink(word) {
  return element("a", { href: searchAddress(word) }, lexical(word));
}

/**
 * Nothing, if one page holds all.
 * @param {{page: number, pageSize: number, total: number}} place
 * @param {(page: number) => void} turnTo
 */
export function pager({ page, pageSize, total }, turnTo) {
  const pages = Math.ceil(total / pageSize);
  if (pages <= 1) return undefined;
  /** @type {(label: string, target: number) => HTMLButtonElement} */
  const step = (label, target) => {
    const made = button({ class: "button" }, () => turnTo(target), label);
    made.disabled = target < 0 || target >= pages;
    return made;
  };
  const place = `Page ${(page + 1).toLocaleString("en")} of ${pages.toLocaleString("en")}`;
  return element(
    "div",
    { class: "pager" },
    step("Previous", page - 1),
    place,
    step("Next", page + 1),
  );
}
