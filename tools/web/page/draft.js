// The annotator's text and choices, kept in the browser for each knowledge base.
import { report } from "./tasks.js";

/** @typedef {{lemma: string, tree: string}} Picked */

export class Draft {
  text = "";

  /** @type {Map<string, Record<number, Picked>>} By a sentence's key, and then by token. */
  #choices = new Map();
  #name;

  /**
   * @param {string} path The knowledge base's.
   * @param {() => void} onOutsideChange Called when another tab has changed the draft.
   */
  constructor(path, onOutsideChange) {
    this.#name = `lexkb:${path}`;
    this.#load();
    addEventListener("storage", ({ key }) => {
      if (!key?.startsWith(`${this.#name}\n`)) return;
      this.#load();
      onOutsideChange();
    });
  }

  /** @param {string} text */
  setText(text) {
    this.text = text;
    this.#store("text", text);
  }

  /**
   * @param {string} sentence
   * @param {number} token
   * @returns {Picked | undefined}
   */
  choice(sentence, token) {
    return this.#choices.get(sentence)?.[token];
  }

  /**
   * @param {string} sentence
   * @param {number} token
   * @param {Picked | undefined} picked
   */
  choose(sentence, token, picked) {
    const choices = this.#choices.get(sentence) ?? {};
    if (picked) choices[token] = picked;
    else delete choices[token];
    this.#choices.set(sentence, choices);
    this.#store("choices", JSON.stringify([...this.#choices]));
  }

  get hasChoices() {
    return this.#choices.size > 0;
  }

  forgetChoices() {
    this.#choices.clear();
    this.#store("choices", "[]");
  }

  #load() {
    try {
      this.text = localStorage.getItem(`${this.#name}\ntext`) ?? "";
      this.#choices = new Map(JSON.parse(localStorage.getItem(`${this.#name}\nchoices`) ?? "[]"));
    } catch {
      // Storage that is forbidden or damaged holds no draft. Saving one reports the fault.
    }
  }

  /**
   * @param {string} part
   * @param {string} value
   */
  #store(part, value) {
    try {
      localStorage.setItem(`${this.#name}\n${part}`, value);
    } catch {
      report("The browser cannot keep your work over a reload. Download it before you leave.");
    }
  }
}
