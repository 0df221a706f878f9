// The view that looks a word up as it is typed.
import { call } from "./api.js";
import { byId, counted, element, fill } from "./dom.js";
import { paradigmCard } from "./paradigm.js";
import { options, readingLabel, searchAddress, searchLink } from "./parts.js";
import { latestOnly } from "./tasks.js";

/** @import {Reading} from "./api.js" */

const field = byId("word", HTMLInputElement);
const paradigms = byId("paradigms", HTMLElement);
const runSearch = latestOnly();
const runParadigms = latestOnly();

/**
 * @param {string} title
 * @param {string[]} words
 */
function offer(title, words) {
  const heading = element("span", {}, title);
  return words.length > 0 && element("p", { class: "offer" }, heading, words.map(searchLink));
}

/**
 * @param {string} word
 * @param {Reading[]} readings
 */
function summary(word, readings) {
  if (!word) return "Any form will do, with or without capitals and diacritics.";
  if (!readings.length) return "Not in the lexicon, and like no word that is.";
  if (readings[0].guess) return "Not in the lexicon. Guessed from the words that end like it:";
  return counted(readings.length, "reading");
}

/** @param {Reading | undefined} reading */
function showParadigms(reading) {
  return runParadigms(async (signal) => {
    if (!reading) return fill(paradigms);
    const { lemma, form, features } = reading;
    const found = await call("paradigms", { lemma, tree: features.tree }, signal);
    fill(
      paradigms,
      found.map((paradigm) => paradigmCard(paradigm, form)),
    );
  });
}

function search() {
  const word = field.value.trim();
  return runSearch(async (signal) => {
    const { readings, suggestions, completions } = await call("search", { word }, signal);
    const longer = completions.filter((each) => !readings.some(({ form }) => form === each));
    fill(
      byId("offers", HTMLElement),
      offer("Did you mean", suggestions),
      offer(word ? "Longer words" : "Try", longer),
    );
    byId("search-status", HTMLElement).textContent = summary(word, readings);
    const formsDiffer = readings.some(({ form }) => form !== word);
    /** @param {Reading} reading */
    const labelOf = (reading) => readingLabel(reading, formsDiffer ? reading.form : undefined);
    const guesses = readings.filter(({ guess }) => guess);
    fill(
      byId("guesses", HTMLElement),
      guesses.map((guess) => element("li", { class: "card" }, readingLabel(guess))),
    );
    const known = readings.filter(({ guess }) => !guess);
    fill(byId("readings", HTMLElement), options(known, labelOf, showParadigms));
    await showParadigms(known.at(0));
  });
}

export function searchView() {
  field.addEventListener("input", () => {
    history.replaceState(null, "", searchAddress(field.value));
    search();
  });
  /** @param {URLSearchParams} parameters */
  return (parameters) => {
    field.value = parameters.get("word") ?? field.value;
    field.focus();
    search();
  };
}
