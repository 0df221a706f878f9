// Making elements. A string that is given as a child becomes a text node, and never markup.

/** @typedef {Node | string | false | undefined} Child */

let language = "";

/** @param {string} code The knowledge base's language, for fonts and screen readers. */
export function setLanguage(code) {
  language = code;
  for (const field of document.querySelectorAll(".lexical")) field.setAttribute("lang", code);
}

/**
 * @template {HTMLElement} Type
 * @param {string} id
 * @param {new () => Type} type
 * @returns {Type}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page lacks #${id}.`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean>} attributes
 * @param {(Child | Child[])[]} children
 */
export function element(tag, attributes, ...children) {
  return furnished(document.createElement(tag), attributes, children);
}

/**
 * An element of a drawing.
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean>} attributes
 * @param {(Child | Child[])[]} children
 */
export function drawn(tag, attributes, ...children) {
  return furnished(
    document.createElementNS("http://www.w3.org/2000/svg", tag),
    attributes,
    children,
  );
}

/**
 * @template {Element} Type
 * @param {Type} made
 * @param {Record<string, string | number | boolean>} attributes
 * @param {(Child | Child[])[]} children
 */
function furnished(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  fill(made, ...children);
  return made;
}

/**
 * @param {Element} parent
 * @param {(Child | Child[])[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren();
  for (const child of children.flat()) if (child) parent.append(child);
}

/**
 * @param {Record<string, string | number | boolean>} attributes
 * @param {() => void} action
 * @param {(Child | Child[])[]} children
 */
export function button(attributes, action, ...children) {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", action);
  return made;
}

/**
 * Text of the knowledge base's language, in its own direction.
 * @param {string} text
 */
export function lexical(text) {
  return element("bdi", { class: "lexical", lang: language }, text);
}

/**
 * The direction of the first letter.
 * @param {string} text
 */
export function directionOf(text) {
  const rightToLeft =
    /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
  return rightToLeft.test(text.match(/\p{L}/u)?.[0] ?? "") ? "rtl" : "ltr";
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
