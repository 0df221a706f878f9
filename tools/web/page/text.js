// The view that annotates a text.
import { choicesOf, isDoubtful, isOpen, sentencesOf } from "./annotation.js";
import { call } from "./api.js";
import { Chooser } from "./chooser.js";
import { byId, counted, element } from "./dom.js";
import { Draft } from "./draft.js";
import { latestOnly, pause, report } from "./tasks.js";

/** @import {About} from "./api.js" */
/** @import {Word} from "./annotation.js" */

const field = byId("text", HTMLTextAreaElement);
const download = byId("download", HTMLButtonElement);
const forget = byId("forget", HTMLButtonElement);

/**
 * @param {Word[]} words
 * @param {Draft} draft
 */
function showProgress(words, draft) {
  const doubtful = words.filter(isDoubtful).length;
  const open = words.filter(isOpen).length;
  const progress = byId("progress", HTMLProgressElement);
  progress.hidden = doubtful === 0;
  progress.max = Math.max(doubtful, 1);
  progress.value = doubtful - open;
  byId("text-status", HTMLElement).textContent = words.length
    ? `${counted(words.length, "token")}, ${open ? open.toLocaleString("en") : "none"} left to decide`
    : "The text and your choices are kept in this browser.";
  download.disabled = words.length === 0;
  forget.disabled = !draft.hasChoices;
}

/** @param {string} conllu */
function saveFile(conllu) {
  const href = URL.createObjectURL(new Blob([conllu], { type: "text/plain" }));
  element("a", { href, download: "annotated.conllu" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {About} about */
export function textView({ path, maxTextBytes }) {
  const draft = new Draft(path, show);
  const chooser = new Chooser(draft, () => showProgress(chooser.words, draft));
  let shownText = "";
  const run = latestOnly((fault) => {
    if (shownText !== draft.text) chooser.show([]);
    showProgress(chooser.words, draft);
    report(fault);
  });

  /** @param {AbortSignal} signal */
  async function annotate(signal) {
    if (new Blob([draft.text]).size > maxTextBytes)
      throw new Error(
        `The page takes ${counted(maxTextBytes, "byte")} of text; lexkb annotate takes any length.`,
      );
    chooser.show(
      draft.text ? sentencesOf(await call("annotate", { text: draft.text }, signal), draft) : [],
    );
    shownText = draft.text;
    showProgress(chooser.words, draft);
  }

  function show() {
    if (field.value !== draft.text) field.value = draft.text;
    run(annotate);
  }

  field.addEventListener("input", () => {
    run((signal) => pause(signal).then(() => annotate(signal)));
    draft.setText(field.value);
  });
  download.addEventListener("click", () =>
    run(async (signal) => {
      // The text or the lexicon may have changed since the words were shown.
      await annotate(signal);
      saveFile(
        await call("conllu", { text: draft.text, choices: choicesOf(chooser.words) }, signal),
      );
    }),
  );
  forget.addEventListener("click", () => {
    if (!confirm("Forget all your choices, in this text and in earlier ones?")) return;
    draft.forgetChoices();
    show();
  });
  return show;
}
