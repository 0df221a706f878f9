// The sentences of a text, a page at a time, and the choice among the current word's readings.
import { choose, isOpen } from "./annotation.js";
import { button, byId, counted, directionOf, element, fill, lexical } from "./dom.js";
import { pager, readingLabel, searchLink } from "./parts.js";
import { SentenceView } from "./sentence.js";
import { SyntaxView } from "./syntax.js";

/** @import {Sentence, Word} from "./annotation.js" */
/** @import {Draft} from "./draft.js" */

const PAGE_SIZE = 20;

export class Chooser {
  /** @type {Word[]} */
  words = [];
  /** @type {Sentence[]} */
  #sentences = [];
  /** @type {Word | undefined} */
  #current;
  /** @type {Map<Sentence, SentenceView>} */
  #views = new Map();
  #syntax = new SyntaxView();
  #draft;
  #onChoice;

  /**
   * @param {Draft} draft
   * @param {() => void} onChoice
   */
  constructor(draft, onChoice) {
    this.#draft = draft;
    this.#onChoice = onChoice;
    byId("sentences", HTMLElement).addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !this.#current) return;
      if (event.target instanceof Element && event.target.closest("#syntax")) return;
      const action = this.#actionOf(event, this.#current);
      if (!action) return;
      event.preventDefault();
      action();
    });
  }

  /** @param {Sentence[]} sentences */
  show(sentences) {
    const before = this.#current;
    const hadFocus = byId("sentences", HTMLElement).contains(document.activeElement);
    this.#sentences = sentences;
    this.words = sentences.flatMap((sentence) => sentence.words);
    this.#current = undefined;
    const same =
      before && sentences.find(({ key }) => key === before.sentence.key)?.words[before.index];
    const word = same ?? this.words.find(isOpen) ?? this.words.at(0);
    byId("workspace", HTMLElement).hidden = !word;
    if (word) this.#moveTo(word, hadFocus);
  }

  /**
   * @param {KeyboardEvent} event
   * @param {Word} word
   * @returns {(() => void) | undefined}
   */
  #actionOf({ key, code }, word) {
    const right = directionOf(word.sentence.text) === "rtl" ? -1 : 1;
    const count = word.readings.length;
    const shown = word.chosen ?? 0;
    // On a keyboard with other letters, such as Hebrew, N and P are where they are on a Latin one.
    const name = /^Key/.test(code) && /^[^a-z]$/i.test(key) ? code.slice(3) : key;
    if (/^[1-9]$/.test(name)) return () => this.#settle(word, Number(name) - 1);
    return {
      arrowright: () => this.#step(word, right),
      arrowleft: () => this.#step(word, -right),
      arrowdown: () => this.#choose(word, (shown + 1) % count),
      arrowup: () => this.#choose(word, (shown + count - 1) % count),
      enter: () => this.#settle(word, shown),
      backspace: () => this.#choose(word, undefined),
      n: () => this.#seekOpen(word, 1),
      p: () => this.#seekOpen(word, -1),
    }[name.toLowerCase()];
  }

  /**
   * @param {Word} word
   * @param {number} step
   */
  #step(word, step) {
    this.#moveTo(this.words[this.words.indexOf(word) + step] ?? word);
  }

  /**
   * Goes round the end of the text.
   * @param {Word} word
   * @param {1 | -1} step
   */
  #seekOpen(word, step) {
    const at = this.words.indexOf(word);
    const others = [...this.words.slice(at + 1), ...this.words.slice(0, at)];
    this.#moveTo((step > 0 ? others.find(isOpen) : others.findLast(isOpen)) ?? word);
  }

  /**
   * @param {Word} word
   * @param {number | undefined} reading
   */
  #choose(word, reading) {
    choose(word, reading, this.#draft);
    this.#moveTo(word);
    this.#onChoice();
  }

  /**
   * @param {Word} word
   * @param {number} reading
   */
  #settle(word, reading) {
    if (reading >= word.readings.length) return;
    this.#choose(word, reading);
    this.#seekOpen(word, 1);
  }

  /** @param {Word} word */
  #moveTo(word, focus = true) {
    const before = this.#current;
    this.#current = word;
    if (before) this.#views.get(before.sentence)?.draw(before, false);
    if (!this.#views.has(word.sentence))
      this.#drawPage(Math.floor(word.sentence.index / PAGE_SIZE));
    const view = this.#views.get(word.sentence);
    view?.draw(word, true);
    if (view) this.#syntax.follow(view);
    this.#drawReadings(word);
    if (!focus) return;
    view?.buttons[word.index].focus({ preventScroll: true });
    view?.buttons[word.index].scrollIntoView({ block: "nearest" });
  }

  /** @param {number} page */
  #drawPage(page) {
    const shown = this.#sentences.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
    this.#views = new Map(
      shown.map((each) => [each, new SentenceView(each, (word) => this.#moveTo(word))]),
    );
    fill(
      byId("sentences", HTMLElement),
      [...this.#views.values()].map((view) => view.element),
    );
    const place = { page, pageSize: PAGE_SIZE, total: this.#sentences.length };
    fill(
      byId("sentence-pages", HTMLElement),
      pager(place, (target) => this.#moveTo(this.#sentences[target * PAGE_SIZE].words[0])),
    );
  }

  /** @param {Word} word */
  #drawReadings(word) {
    const readings = word.readings.map((reading, index) =>
      button(
        { class: "option", "aria-pressed": index === word.chosen },
        () => this.#settle(word, index),
        element("kbd", {}, String(index + 1)),
        readingLabel(reading),
      ),
    );
    const list = element("div", { class: "list" }, readings);
    const count = element("span", { class: "note" }, counted(readings.length, "reading"));
    fill(
      byId("choices", HTMLElement),
      element("header", {}, element("h2", {}, searchLink(word.form)), count),
      list,
    );
    for (const phrase of word.phrases) {
      const title = element("span", { class: "note" }, "Part of ", lexical(phrase.form));
      list.append(element("p", { class: "phrase" }, title, readingLabel(phrase)));
    }
    list.scrollTop = readings[word.chosen ?? 0].offsetTop - list.clientHeight / 3;
  }
}
