// The view that adds a word like another. Only the paradigm that is shown can be saved.
import { call } from "./api.js";
import { byId, fill, lexical } from "./dom.js";
import { paradigmCard } from "./paradigm.js";
import { options, readingLabel, searchLink } from "./parts.js";
import { latestOnly, messageOf, pause } from "./tasks.js";

/** @import {Entry} from "./api.js" */

const lemmaField = byId("lemma", HTMLInputElement);
const modelField = byId("model", HTMLInputElement);
const save = byId("save", HTMLButtonElement);
const status = byId("add-status", HTMLElement);
const preview = byId("preview", HTMLElement);

const runModels = latestOnly();
const run = latestOnly((fault) => {
  fill(preview);
  fill(status, messageOf(fault));
});

/** @type {Entry | undefined} */
let model;

/** @param {Entry} like */
function wordLike(like) {
  return { lemma: lemmaField.value.trim(), model: like.lemma, tree: like.features.tree };
}

function showPreview() {
  save.disabled = true;
  return run(async (signal) => {
    await pause(signal);
    if (!model || !lemmaField.value.trim()) {
      const unknown = !model && modelField.value.trim();
      fill(preview);
      fill(
        status,
        unknown
          ? [lexical(unknown), " is not in the lexicon."]
          : "Give the new lemma, and a known word that inflects the same way.",
      );
      return;
    }
    const { paradigm, hasHomonym } = await call("add", { ...wordLike(model), save: false }, signal);
    fill(preview, paradigmCard(paradigm));
    fill(
      status,
      "Not saved yet: check the forms.",
      hasHomonym && " The lexicon has this lemma already.",
    );
    save.disabled = false;
  });
}

/** @param {Entry | undefined} entry */
function setModel(entry) {
  model = entry;
  showPreview();
}

function showModels() {
  setModel(undefined);
  return runModels(async (signal) => {
    const entries = await call("models", { word: modelField.value.trim() }, signal);
    fill(
      byId("models", HTMLElement),
      options(entries, (entry) => readingLabel(entry), setModel),
    );
    setModel(entries.at(0));
  });
}

/** @param {() => void} onSaved */
export function addView(onSaved) {
  lemmaField.addEventListener("input", showPreview);
  modelField.addEventListener("input", showModels);
  byId("add-form", HTMLElement).addEventListener("submit", (event) => {
    event.preventDefault();
    if (!model) return;
    const word = wordLike(model);
    save.disabled = true;
    run(async () => {
      await call("add", { ...word, save: true });
      fill(status, "Saved ", searchLink(word.lemma), ".");
      lemmaField.focus();
      onSaved();
    });
  });
  return () => {
    lemmaField.focus();
    showPreview();
  };
}
