// The server's calls, which ../calls.cpp answers.

/**
 * @typedef {{tree: string, tags: string[], upos: string}} Features
 * @typedef {{lemma: string, features: Features}} Entry
 * @typedef {Entry & {form: string, guess: boolean}} Reading
 *
 * @typedef {{attribute: string, steps: string[]}} Axis
 * @typedef {{axes: Axis[], cells: {place: number[], forms: string[]}[]}} Grid
 * @typedef {Entry & {grids: Grid[]}} Paradigm
 *
 * @typedef {[lemma: string, features: number, guess: boolean, tokens: number, skipped: number]} Candidate
 * @typedef {{text: string, tokens: {form: string, candidates: Candidate[]}[]}} AnnotatedSentence
 * @typedef {{features: Features[], sentences: AnnotatedSentence[]}} Annotation
 * @typedef {{sentence: number, token: number, lemma: string, tree: string}} Choice
 *
 * @typedef {[begin: number, end: number]} Range Of tokens. An empty one is the gap before `begin`.
 * @typedef {{text: string, words: Range[]}} Message
 * @typedef {{head: number | null, relation: string}} Arc
 * @typedef {{arcs: (Arc | null)[], messages: Message[]}} Parse A token that is cut has no arc.
 * @typedef {{token: number, expected: string[]}} DeadEnd
 * @typedef {{count: string, parses: Parse[], messages: Message[], deadEnd?: DeadEnd}} Parses
 *
 * @typedef {{name: string, values: {name: string, below: number[]}[]}} SharedAttribute
 * @typedef {{top: number[], attributes: SharedAttribute[], isConfigurator: boolean}} Categories
 * @typedef {{name: string, values: {name: string, below: Condition[]}[]}} Condition
 *
 * @typedef {object} About
 * @property {string} path
 * @property {string} language
 * @property {Record<string, number>} figures
 * @property {boolean} editable
 * @property {number} maxTextBytes
 *
 * @typedef {object} Calls Each is a question and its answer.
 * @property {[{}, About]} about
 * @property {[{word: string}, {readings: Reading[], suggestions: string[], completions: string[]}]} search
 * @property {[{lemma: string, tree: string}, Paradigm[]]} paradigms
 * @property {[{text: string}, Annotation]} annotate
 * @property {[{text: string, choices: Choice[]}, string]} conllu
 * @property {[{tokens: string[]}, Parses | null]} parse Null without a grammar.
 * @property {[{}, Categories]} categories
 * @property {[{filter: Condition[], page: number}, {readings: Reading[], total: number, pageSize: number}]} forms
 * @property {[{word: string}, Entry[]]} models
 * @property {[{lemma: string, model: string, tree: string, save: boolean}, {paradigm: Paradigm, hasHomonym: boolean}]} add
 */

/**
 * @template {keyof Calls} Name
 * @param {Name} name
 * @param {Calls[Name][0]} question
 * @param {AbortSignal} [signal] Once it is aborted, the call rejects even if it has its answer.
 * @returns {Promise<Calls[Name][1]>}
 */
export async function call(name, question, signal) {
  const response = await fetch(`/api/${name}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(question),
    signal,
  }).catch(() => {
    throw new Error("The server does not answer. Is lexkb serve still running?");
  });
  const body = await response.text();
  signal?.throwIfAborted();
  if (!response.ok) throw new Error(body);
  return JSON.parse(body);
}
