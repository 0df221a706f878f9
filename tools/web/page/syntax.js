// What the grammar makes of the current sentence, shown below it.
import { call } from "./api.js";
import { drawArcs } from "./arcs.js";
import { button, directionOf, element, fill, lexical } from "./dom.js";
import { messageOf } from "./tasks.js";

/** @import {DeadEnd, Message, Parses, Range} from "./api.js" */
/** @import {Sentence} from "./annotation.js" */
/** @import {SentenceView} from "./sentence.js" */

const EXPECTED_SHOWN = 8;

/**
 * A gap is shown by the word before it.
 * @param {Range} range
 */
function tokensOf([begin, end]) {
  if (begin === end) return [Math.max(begin - 1, 0)];
  return Array.from({ length: end - begin }, (_, index) => begin + index);
}

/**
 * @param {Sentence} sentence
 * @param {Range} range
 */
function quotation({ words }, range) {
  const [begin, end] = range;
  const forms = tokensOf(range).map((token) => words[token].form);
  const side = begin < end ? "" : begin > 0 ? "after" : "before";
  return element("span", {}, side ? [element("bdi", {}, side), " "] : [], lexical(forms.join(" ")));
}

/**
 * @param {Sentence} sentence
 * @param {Message} message
 */
function messageItem(sentence, { text, words }) {
  const dir = directionOf(sentence.text);
  const quoted = words.map((range) => quotation(sentence, range));
  return element(
    "li",
    {},
    element("bdi", {}, text),
    element("span", { class: "quoted", dir }, quoted),
  );
}

/** @param {string} expected As in `%noun% [number: plural]`. */
function expectation(expected) {
  const [name, features] = expected.split(/(?<=^%[^%]*%) /);
  return element("bdi", {}, name, features && element("small", {}, ` ${features}`));
}

/**
 * @param {Sentence} sentence
 * @param {DeadEnd} deadEnd
 */
function deadEndNote({ words }, { token, expected }) {
  const stop =
    token < words.length
      ? [
          `The grammar stops at word ${token + 1} of ${words.length}, `,
          lexical(words[token].form),
          ".",
        ]
      : "The sentence ends too early.";
  const shown = expected.slice(0, EXPECTED_SHOWN).map(expectation);
  const rest = expected.length - shown.length;
  return [
    element("p", { class: "dead-end" }, stop, shown.length > 0 && " It expected:"),
    element("p", { class: "tags" }, shown, rest > 0 && `and ${rest.toLocaleString("en")} more`),
  ].slice(0, shown.length > 0 ? 2 : 1);
}

/** @param {string} count In decimal, since it may be too large for a number. */
function titleOf(count) {
  if (count === "0") return "No parse";
  return count === "1" ? "1 parse" : `${BigInt(count).toLocaleString("en")} parses`;
}

export class SyntaxView {
  #title = element("h2", {});
  #place = element("span", { class: "note", role: "status" });
  #steps = element(
    "div",
    { class: "steps" },
    button({ class: "button", "aria-label": "Previous parse" }, () => this.#step(-1), "‹"),
    this.#place,
    button({ class: "button", "aria-label": "Next parse" }, () => this.#step(1), "›"),
  );
  #frame = element("div", { class: "arcs scroller" });
  #notes = element("div", { class: "notes" });
  #element = element(
    "section",
    { id: "syntax", "aria-label": "Syntax", dir: "ltr" },
    element("div", { class: "toolbar" }, this.#title, this.#steps),
    this.#frame,
    this.#notes,
  );

  /** @type {SentenceView | undefined} */
  #wanted;
  /** @type {{view: SentenceView, answer: Parses, index: number} | undefined} */
  #shown;

  constructor() {
    let width = 0;
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width !== width) requestAnimationFrame(() => this.#draw());
      width = contentRect.width;
    }).observe(this.#element);
  }

  /** @param {SentenceView} view */
  async follow(view) {
    if (view === this.#wanted) return;
    this.#wanted = view;
    const tokens = view.sentence.words.map(({ form }) => form);
    const answer = await call("parse", { tokens }).catch(messageOf);
    if (view !== this.#wanted) return;

    const top = view.element.getBoundingClientRect().top;
    this.#clear();
    if (answer === null) return;
    view.element.append(this.#element);
    if (typeof answer === "string") {
      fill(this.#title, "Not parsed");
      fill(this.#notes, element("p", {}, answer));
    } else {
      this.#shown = { view, answer, index: 0 };
      this.#draw();
    }
    // The sentence stays in its place, though this may have been above it.
    scrollBy(0, view.element.getBoundingClientRect().top - top);
  }

  #clear() {
    this.#shown?.view.underline(new Set());
    this.#shown = undefined;
    this.#element.remove();
    this.#steps.hidden = true;
    fill(this.#frame);
  }

  /** @param {number} step */
  #step(step) {
    if (!this.#shown) return;
    const { length } = this.#shown.answer.parses;
    this.#shown.index = (this.#shown.index + step + length) % length;
    this.#draw();
  }

  #draw() {
    if (!this.#shown) return;
    const { view, answer, index } = this.#shown;
    const { sentence } = view;
    const { count, parses, deadEnd } = answer;
    const parse = parses.at(index);
    const { messages } = parse ?? answer;
    const faulty = new Set(messages.flatMap(({ words }) => words.flatMap(tokensOf)));
    if (deadEnd && deadEnd.token < sentence.words.length) faulty.add(deadEnd.token);

    fill(this.#title, titleOf(count));
    const isAll = count === String(parses.length);
    fill(this.#place, `${index + 1} of ${isAll ? "" : "the first "}${parses.length}`);
    this.#steps.hidden = parses.length < 2;
    view.underline(faulty);
    this.#frame.dir = view.element.dir;
    if (parse) drawArcs(this.#frame, sentence, parse.arcs, faulty);
    const items = messages.map((message) => messageItem(sentence, message));
    fill(
      this.#notes,
      items.length > 0 && element("ul", { class: "messages" }, items),
      deadEnd ? deadEndNote(sentence, deadEnd) : undefined,
    );
  }
}
