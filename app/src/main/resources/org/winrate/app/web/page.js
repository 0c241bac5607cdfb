// Holds the present question. Each action of the user makes a new one, and everything on the page is then drawn from that.
import { addressOf, currentEntry, pushEntry, replaceEntry, replaceEntryLater } from "./address.js";
import { clearAnswer, showAnswer } from "./answer.js";
import { abandonPlansOtherThan, boundaryOf } from "./asking.js";
import { goTo, offerChoices, pickerOf, readField, showQuestion } from "./controls.js";
import { holdFile } from "./files.js";
import { forms } from "./forms.js";
import { showSettingsInForce } from "./in-force.js";
import { destinationOf, remember, updateLinks } from "./links.js";
import { message } from "./messages.js";
import { replacesOldText } from "./pasting.js";
import { Question } from "./question.js";
import { addSlider } from "./sliders.js";
import { addArm } from "./split-values.js";
import { tossesAsLetters } from "./tosses.js";

/** This is null on the home page. */
let question = null;
let lastToss = Promise.resolve();

function show(next) {
  showQuestion(next, question);
  question = next;
  remember(question);
  showSettingsInForce(question);
  updateLinks(question);
  showAnswer(question);
}

/** Changes the present question. Back undoes a step, and any change that drops a record or a plan. */
function edit(next, { isSliding = false, isStep = false } = {}) {
  if (isStep || (next.setAside && next.setAside !== question.setAside)) pushEntry(question, next);
  else if (isSliding) replaceEntryLater(next);
  else replaceEntry(next);
  show(next);
}

/** Shows another question on its own form, or the home page. */
function open(next) {
  const form = next?.form;
  question = null;
  clearAnswer();
  abandonPlansOtherThan(next?.value("plan"));
  for (const each of forms.values()) each.element.hidden = each !== form;
  document.querySelector("#home").hidden = Boolean(form);
  document.querySelector("main").hidden = !form;
  document.title = form ? `${form.element.querySelector("h2").textContent} · winrate` : "winrate";
  for (const link of document.querySelectorAll("nav a")) {
    const currentId = link.closest("form") ? form?.id : form?.tab;
    link.ariaCurrent = new URLSearchParams(link.hash.slice(1)).get("view") === currentId ? "page" : null;
  }
  scrollTo(0, 0);
  for (const pane of document.querySelectorAll("#top, .controls")) pane.scrollTop = 0;
  if (!form) return;
  offerChoices(form, () => []);
  show(next);
}

function navigate(next) {
  pushEntry(question, next);
  open(next);
}

const fieldAt = (element) => question?.form.field(element.closest?.("[data-setting]")?.dataset.setting);

function onEdited(input) {
  const field = fieldAt(input);
  const values = readField(field);
  if (!field.textName) return edit(question.withValues(field, values), { isSliding: input.type === "range" });
  const [text = ""] = values;
  edit(question.withText(field, text, replacesOldText(question.value(field.textName), text)));
}

/** A file that is dropped on a form that takes no record is a record to check. */
function onFile(field, handle) {
  const file = holdFile(handle);
  if (field) return edit(question.withFile(field, file));
  const check = Question.initial(forms.get("correct"));
  navigate(check.withFile(check.form.recordFile, file));
}

async function addToss(letter) {
  const before = question;
  const letters = before?.form.field("flips") ? await tossesAsLetters(before) : null;
  if (letters === null || question !== before) return;
  const { recordFile } = before.form;
  const next = before.recordName ? before.withRewrittenRecord(letters + letter) : before.withText(recordFile, letter, false);
  edit(next, { isStep: Boolean(before.files[recordFile.name]) });
}

async function download(name, button) {
  const file = await boundaryOf(addressOf(question));
  if (!button.isConnected) return;
  if (!file) return button.parentElement.insertAdjacentHTML("afterend", message("no-download"));
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name }).click();
}

/** What a button does, by the name of its data attribute. Each action gets the attribute's value. */
const ACTIONS = {
  set(fix, button) {
    const later = document.querySelector("#later");
    if (later.contains(button)) scrollTo(0, 0);
    // On a phone the figures are below the form, where the user would not see that a table has come.
    if (new URLSearchParams(fix).get("table") && later.getBoundingClientRect().top > innerHeight) later.scrollIntoView();
    edit(question.withFix(fix), { isStep: true });
  },
  go: (name) => goTo(question.form.field(name)),
  choose: (name) => pickerOf(question.form.field(name)).click(),
  remove: (name) => edit(question.without(question.form.field(name))),
  putBack: () => edit(question.withSetAsidePutBack()),
  dismiss: () => edit(question.withSetAside(null)),
  reset: () => navigate(Question.initial(question.form)),
  addArm: (_, button) => addArm(fieldAt(button)).focus(),
  // A toss may have to wait for the server, and those that follow it must keep their order.
  toss: (letter) => (lastToss = lastToss.then(() => addToss(letter))),
  download,
};

addEventListener("click", (event) => {
  const target = event.target.closest("a[href^='#'], button");
  if (target?.tagName === "BUTTON") {
    const action = Object.keys(ACTIONS).find((name) => name in target.dataset);
    // The buttons of an answer that is being replaced were meant for the earlier question.
    if (!target.closest(".stale")) ACTIONS[action]?.(target.dataset[action], target);
  } else if (target && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    navigate(destinationOf(target, question));
  }
});
addEventListener("input", ({ target }) => {
  if (target.type !== "file" && target.tagName !== "SELECT" && fieldAt(target)) onEdited(target);
});
addEventListener("change", ({ target }) => {
  if (target.type === "file") {
    const [handle] = target.files;
    // A picker that still held the file would stay silent when the same one was chosen again.
    target.value = "";
    if (handle) onFile(fieldAt(target), handle);
  } else if ("presets" in target.dataset) {
    if (target.value) edit(new Question(question.form, target.value));
  } else if (target.tagName === "SELECT") {
    onEdited(target);
  } else if (target.type === "range") {
    replaceEntry(question);
  }
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  const [handle] = event.dataTransfer.files;
  if (!handle) return;
  event.preventDefault();
  const field = fieldAt(event.target);
  onFile(field?.textName ? field : question?.form.recordFile, handle);
});
addEventListener("submit", (event) => event.preventDefault());
addEventListener("popstate", () => open(currentEntry()));
// A browser may keep a page that the user has left, with its requests open, in case they come back to it.
addEventListener("pagehide", () => {
  clearAnswer();
  abandonPlansOtherThan("");
});
addEventListener("pageshow", ({ persisted }) => persisted && open(question));

document.querySelectorAll("[data-slider]:not([data-slider=''])").forEach(addSlider);
open(currentEntry());
