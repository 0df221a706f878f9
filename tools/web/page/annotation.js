// An annotated text as the views use it: words that know their readings and the choice among them.

/** @import {AnnotatedSentence, Annotation, Choice, Features, Reading} from "./api.js" */
/** @import {Draft} from "./draft.js" */

/**
 * @typedef {object} Word
 * @property {string} form
 * @property {Sentence} sentence
 * @property {number} index In its sentence.
 * @property {Reading[]} readings The likeliest first.
 * @property {Reading[]} phrases The forms of several words that it is part of.
 * @property {boolean} joinsNext Whether one of those goes on after it.
 * @property {number | undefined} chosen
 *
 * @typedef {object} Sentence
 * @property {number} index
 * @property {string} text
 * @property {string} key The same after the text is edited elsewhere.
 * @property {Word[]} words
 */

/** @param {Word} word */
export const isDoubtful = ({ readings }) => readings.length > 1 || readings[0].guess;

/** @param {Word} word */
export const isOpen = (word) => isDoubtful(word) && word.chosen === undefined;

/** @param {Word} word */
export const readingOf = (word) => word.readings[word.chosen ?? 0];

/**
 * @param {Sentence} sentence
 * @param {AnnotatedSentence["tokens"]} tokens
 * @param {Features[]} features
 */
function wordsOf(sentence, tokens, features) {
  /** @type {Word[]} */
  const words = tokens.map(({ form }, index) => {
    return {
      form,
      sentence,
      index,
      readings: [],
      phrases: [],
      joinsNext: false,
      chosen: undefined,
    };
  });
  tokens.forEach(({ candidates }, index) => {
    for (const [lemma, number, guess, length, skipped] of candidates) {
      const parts = words.slice(index, index + length).filter((_, at) => !((skipped >> at) & 1));
      const form = parts.map((part) => part.form).join(" ");
      const reading = { form, lemma, features: features[number], guess };
      for (const part of parts) (length === 1 ? part.readings : part.phrases).push(reading);
      for (const word of words.slice(index, index + length - 1)) word.joinsNext = true;
    }
  });
  return words;
}

/**
 * @param {Word} word
 * @param {Draft} draft
 */
function recall(word, draft) {
  const picked = draft.choice(word.sentence.key, word.index);
  const chosen = word.readings.findIndex(
    ({ lemma, features }) => lemma === picked?.lemma && features.tree === picked.tree,
  );
  if (chosen >= 0) word.chosen = chosen;
}

/**
 * @param {Annotation} annotation
 * @param {Draft} draft
 */
export function sentencesOf({ sentences, features }, draft) {
  /** @type {Map<string, number>} */
  const repeats = new Map();
  return sentences.map(({ text, tokens }, index) => {
    repeats.set(text, (repeats.get(text) ?? 0) + 1);
    /** @type {Sentence} */
    const sentence = { index, text, key: `${repeats.get(text)} ${text}`, words: [] };
    sentence.words = wordsOf(sentence, tokens, features);
    for (const word of sentence.words) recall(word, draft);
    return sentence;
  });
}

/**
 * @param {Word} word
 * @param {number | undefined} chosen
 * @param {Draft} draft
 */
export function choose(word, chosen, draft) {
  word.chosen = chosen;
  const { lemma, features } = readingOf(word);
  const picked = chosen === undefined ? undefined : { lemma, tree: features.tree };
  draft.choose(word.sentence.key, word.index, picked);
}

/**
 * @param {Word[]} words
 * @returns {Choice[]} Those that differ from the annotator's own.
 */
export function choicesOf(words) {
  return words
    .filter((word) => word.chosen)
    .map((word) => {
      const { lemma, features } = readingOf(word);
      return { sentence: word.sentence.index, token: word.index, lemma, tree: features.tree };
    });
}
