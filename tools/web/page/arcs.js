// Draws the arcs of a parse over a line of words, or beside a column if the line is too wide.
import { directionOf, drawn, fill } from "./dom.js";

/** @import {Arc} from "./api.js" */
/** @import {Sentence} from "./annotation.js" */

/**
 * @typedef {object} Link An arc, between the tokens `first` and `last`.
 * @property {number} head
 * @property {number} dependent
 * @property {number} first
 * @property {number} last
 * @property {number} level 1 for an arc that encloses no other.
 * @property {number} port How far from the middle of its head it starts.
 * @property {SVGTextElement} label
 *
 * @typedef {[x: number, y: number]} Point Where x runs in the direction of the text.
 *
 * @typedef {object} Layout
 * @property {Point} size
 * @property {Point[]} words Their middles.
 * @property {(link: Link) => Point} labelOf
 * @property {(link: Link) => Point[]} cornersOf From the head to the dependent.
 */

const MARGIN = 4;
const WORD_GAP = 14;
const WORD_HEIGHT = 32;
const LINE_LEVEL = 24;
const COLUMN_LEVEL = 14;
const COLUMN_ARCS_WIDTH = 130;
const PORT = 6;
const RADIUS = 6;

/** A line is scaled down this far, and no further, to fit. */
const LEAST_SCALE = 0.85;

/** @param {SVGTextElement} text */
const widthOf = (text) => text.getComputedTextLength();

/** @param {(Arc | null)[]} arcs */
function linksOf(arcs) {
  /** @type {Link[]} */
  const links = arcs.flatMap((arc, dependent) => {
    if (!arc || arc.head === null) return [];
    const { head, relation } = arc;
    const [first, last] = [Math.min(head, dependent), Math.max(head, dependent)];
    const label = drawn("text", { class: "relation" }, relation);
    return { head, dependent, first, last, level: 0, port: 0, label };
  });
  links.sort((one, other) => one.last - one.first - (other.last - other.first));
  links.forEach((link, index) => {
    const below = links.filter(({ first, last }) => first < link.last && link.first < last);
    link.level = 1 + Math.max(...below.map(({ level }) => level));
    // The longer arcs of a head start nearer to its middle, so that they cross none of the others.
    const side = Math.sign(link.dependent - link.head);
    const longer = links
      .slice(index + 1)
      .filter(({ head, dependent }) => head === link.head && Math.sign(dependent - head) === side);
    link.port = side * Math.min(PORT + 4 * longer.length, WORD_HEIGHT / 2);
  });
  return links;
}

/** @param {Link[]} links */
const levelsOf = (links) => Math.max(0, ...links.map(({ level }) => level));

/**
 * @param {number[]} widths The words'.
 * @param {Link[]} links
 * @returns {Layout}
 */
function inLine(widths, links) {
  let end = MARGIN - WORD_GAP;
  const middles = widths.map((width) => (end += WORD_GAP + width) - width / 2);
  for (const { first, last, port, label } of links) {
    const lack = widthOf(label) + 3 * RADIUS + Math.abs(port) - (middles[last] - middles[first]);
    if (lack <= 0) continue;
    for (let index = last; index < middles.length; ++index) middles[index] += lack;
    end += lack;
  }
  const floor = MARGIN + RADIUS + levelsOf(links) * LINE_LEVEL;
  /** @param {Link} link */
  const roofOf = ({ level }) => floor - level * LINE_LEVEL;
  return {
    size: [end + MARGIN, floor + WORD_HEIGHT + MARGIN],
    words: middles.map((x) => [x, floor + WORD_HEIGHT / 2]),
    labelOf: (link) => [(middles[link.first] + middles[link.last] + link.port) / 2, roofOf(link)],
    cornersOf: (link) => [
      [middles[link.head] + link.port, floor],
      [middles[link.head] + link.port, roofOf(link)],
      [middles[link.dependent], roofOf(link)],
      [middles[link.dependent], floor],
    ],
  };
}

/**
 * A relation's name stands after its dependent.
 * @param {number[]} widths
 * @param {Link[]} links
 * @returns {Layout}
 */
function inColumn(widths, links) {
  const step = Math.min(COLUMN_LEVEL, COLUMN_ARCS_WIDTH / levelsOf(links));
  /** @param {number} level */
  const reachOf = (level) => 2 * RADIUS + level * step;
  const wall = MARGIN + reachOf(levelsOf(links));
  const labelsStart = wall + Math.max(...widths) + 2 * WORD_GAP;
  const labelsWidth = Math.max(0, ...links.map(({ label }) => widthOf(label)));
  /** @param {number} token */
  const rowOf = (token) => (token + 0.5) * WORD_HEIGHT;
  return {
    size: [labelsStart + labelsWidth + MARGIN, widths.length * WORD_HEIGHT + MARGIN],
    words: widths.map((width, token) => [wall + WORD_GAP / 2 + width / 2, rowOf(token)]),
    labelOf: ({ label, dependent }) => [labelsStart + widthOf(label) / 2, rowOf(dependent)],
    cornersOf: ({ head, dependent, port, level }) => [
      [wall, rowOf(head) + port],
      [wall - reachOf(level), rowOf(head) + port],
      [wall - reachOf(level), rowOf(dependent)],
      [wall, rowOf(dependent)],
    ],
  };
}

/**
 * The point at that distance on the way from one to another.
 * @param {Point} from
 * @param {Point} to
 * @param {number} distance
 */
function towards([x, y], to, distance) {
  return [x + distance * Math.sign(to[0] - x), y + distance * Math.sign(to[1] - y)];
}

/** @param {Point[]} corners */
function arrow([start, one, other, tip]) {
  /** @type {(before: Point, corner: Point, after: Point) => string} */
  const bend = (before, corner, after) =>
    `L${towards(corner, before, RADIUS)} Q${corner} ${towards(corner, after, RADIUS)}`;
  const [x, y] = towards(tip, other, RADIUS);
  const [across, down] = [(y - tip[1]) / 2, (x - tip[0]) / 2];
  return drawn(
    "g",
    { class: "arc" },
    drawn("path", {
      d: `M${start} ${bend(start, one, other)} ${bend(one, other, tip)} L${x},${y}`,
    }),
    drawn("polygon", { points: `${tip} ${x + across},${y + down} ${x - across},${y - down}` }),
  );
}

/**
 * @param {Point} middle A word's.
 * @param {number} width
 */
function squiggle([x, y], width) {
  const waves = Math.max(2, Math.round(width / 4));
  const d = `M${x - 2 * waves},${y + 13} q2,-3 4,0${" t4,0".repeat(waves - 1)}`;
  return drawn("path", { class: "squiggle", d });
}

/**
 * @param {SVGTextElement} text
 * @param {Point} middle
 */
function put(text, [x, y]) {
  text.setAttribute("x", String(x));
  text.setAttribute("y", String(y));
}

/**
 * Hides the arc behind a relation's name.
 * @param {Point} middle
 * @param {number} width
 */
function plate([x, y], width) {
  return drawn("rect", { x: x - width / 2 - 3, y: y - 8, width: width + 6, height: 16 });
}

/**
 * @param {HTMLElement} frame It must be on show, since the words are measured in it.
 * @param {Sentence} sentence
 * @param {(Arc | null)[]} arcs
 * @param {Set<number>} faulty The tokens to underline.
 */
export function drawArcs(frame, { text, words }, arcs, faulty) {
  const links = linksOf(arcs);
  const labels = links.map(({ label }) => label);
  const forms = words.map(({ form, index }) => {
    const role = !arcs[index] ? "cut" : arcs[index].head === null ? "root" : "";
    return drawn("text", { class: `lexical ${role}` }, form);
  });
  const description = links
    .toSorted((one, other) => one.dependent - other.dependent)
    .map(
      (link) =>
        `${words[link.dependent].form}: ${link.label.textContent} of ${words[link.head].form}`,
    );
  const picture = drawn(
    "svg",
    { role: "img", "aria-label": description.join("; ") },
    forms,
    labels,
  );
  fill(frame, picture);

  const widths = forms.map(widthOf);
  const line = inLine(widths, links);
  const layout = line.size[0] * LEAST_SCALE <= frame.clientWidth ? line : inColumn(widths, links);
  const [width, height] = layout.size;
  const isMirrored = directionOf(text) === "rtl";
  /** @type {(point: Point) => Point} */
  const seen = ([x, y]) => [isMirrored ? width - x : x, y];

  const arrows = links.map((link) => arrow(layout.cornersOf(link).map(seen)));
  const plates = links.map((link) => plate(seen(layout.labelOf(link)), widthOf(link.label)));
  const lines = [...faulty].map((token) => squiggle(seen(layout.words[token]), widths[token]));
  for (const link of links) put(link.label, seen(layout.labelOf(link)));
  forms.forEach((form, token) => put(form, seen(layout.words[token])));
  picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
  picture.setAttribute(
    "width",
    String(Math.max(width * LEAST_SCALE, Math.min(width, frame.clientWidth))),
  );
  fill(picture, arrows, plates, labels, lines, forms);
}
