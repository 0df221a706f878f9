// One sentence, with each word over its lemma and class.
import { isDoubtful, readingOf } from "./annotation.js";
import { button, directionOf, element, fill, lexical } from "./dom.js";

/** @import {Sentence, Word} from "./annotation.js" */

/** @param {Word} word */
function stateOf(word) {
  if (word.chosen !== undefined) return "chosen";
  if (word.readings[0].guess) return "guessed";
  return isDoubtful(word) ? "ambiguous" : "";
}

export class SentenceView {
  /**
   * @param {Sentence} sentence
   * @param {(word: Word) => void} onPick
   */
  constructor(sentence, onPick) {
    const { index, text, words } = sentence;
    this.sentence = sentence;
    /** A button for each word. */
    this.buttons = words.map((word) => button({ class: "word" }, () => onPick(word)));
    this.element = element(
      "li",
      { class: "sentence", dir: directionOf(text) },
      element("span", { class: "number", "aria-hidden": true }, String(index + 1)),
      element("div", { class: "words" }, this.buttons),
    );
    for (const word of words) this.draw(word, false);
  }

  /** @param {Set<number>} tokens Those that the grammar finds fault with. */
  underline(tokens) {
    this.buttons.forEach((made, index) => made.classList.toggle("faulty", tokens.has(index)));
  }

  /**
   * @param {Word} word
   * @param {boolean} isCurrent Only the current word is a stop of the Tab key.
   */
  draw(word, isCurrent) {
    const { lemma, features } = readingOf(word);
    const state = stateOf(word);
    const isMark = features.upos === "PUNCT" && !isDoubtful(word);
    const made = this.buttons[word.index];
    made.tabIndex = isCurrent ? 0 : -1;
    made.setAttribute("aria-current", String(isCurrent));
    made.setAttribute(
      "aria-label",
      `${word.form}: ${[lemma, ...features.tags, state].filter(Boolean).join(", ")}`,
    );
    made.classList.toggle("joined", word.phrases.length > 0);
    made.classList.toggle("joins-next", word.joinsNext);
    fill(
      made,
      element("span", { class: `form ${state}` }, lexical(word.form)),
      !isMark && [
        element("span", { class: "lemma" }, lexical(lemma)),
        element("span", { class: "upos" }, features.upos),
      ],
    );
  }
}
