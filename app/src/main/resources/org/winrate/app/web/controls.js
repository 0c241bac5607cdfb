// Shows a question in its form's fields, and reads what the user has typed into one field.
import { followBox } from "./sliders.js";
import { armsControl, payoffControl } from "./split-values.js";

const inputsOf = (field) => [...field.element.querySelectorAll(`[name=${field.name}]`)];
const textBoxOf = (field) => field.element.querySelector("textarea");
export const pickerOf = (field) => field.element.querySelector("[type=file]");

/** A text box, a checkbox or a drop-down list. A setting that was given several times gets one for each value. */
const usualControl = {
  read: (field) => inputsOf(field).map((input) => (field.isCheckbox ? (input.checked ? "true" : "") : input.value.trim())).filter(Boolean),
  write(field, [value = "", ...moreValues]) {
    const [first, ...others] = inputsOf(field);
    for (const other of others) other.remove();
    setInput(first, value);
    if (field.isCheckbox || first.dataset.slider) return;
    for (const more of moreValues) setInput(first.parentElement.appendChild(first.cloneNode(true)), more);
  },
};

/** The box for pasting a file's text. */
const sourceControl = {
  read: (field) => (textBoxOf(field).value.trim() ? [textBoxOf(field).value] : []),
  write: (field, [text = ""]) => (textBoxOf(field).value = text),
};

const CONTROLS = { usual: usualControl, source: sourceControl, payoff: payoffControl, arms: armsControl };

function setInput(input, value) {
  if (input.type === "checkbox") {
    input.checked = Boolean(value);
    return;
  }
  if (input.options && ![...input.options].some((option) => option.value === value)) input.add(new Option(value, value));
  input.value = value;
}

export const readField = (field) => CONTROLS[field.control].read(field);

/**
 * Makes the form show a question. A field that already agrees is left alone, so that typing in it is not disturbed.
 * `previous` is what the form showed before, or null. With it, the fields that are empty in both can be skipped.
 */
export function showQuestion(question, previous) {
  const { form } = question;
  const hasSameFile = previous?.recordName === question.recordName;
  for (const field of hasSameFile ? new Set([...previous.filledFields, ...question.filledFields]) : form.fields) {
    const values = question.values(field.textName ?? field.name);
    if (JSON.stringify(readField(field)) !== JSON.stringify(values)) {
      CONTROLS[field.control].write(field, values);
      if (values.length > 0) reveal(field);
    }
    field.element.hidden = field.needsFile && !question.recordName && !question.has(field);
    if (field.textName) showFile(question, field);
  }
  for (const section of form.element.querySelectorAll("details")) section.hidden = !section.querySelector("[data-setting]:not([hidden])");
  for (const box of form.element.querySelectorAll(".slider > [data-slider]")) followBox(box);
  showPreset(question);
}

function showFile(question, field) {
  const name = question.value(field.name);
  const isMissing = question.isMissing(field);
  const chosen = field.element.querySelector("[data-chosen]");
  chosen.hidden = !name;
  chosen.classList.toggle("missing", isMissing);
  chosen.querySelector("[data-file-name]").textContent = name;
  field.element.querySelector("[data-paste]").hidden = Boolean(name) && field.role !== "record";
  if (isMissing) reveal(field);
}

function showPreset(question) {
  const presets = question.form.element.querySelector("[data-presets]");
  const sorted = (settings) => [...new URLSearchParams(settings)].sort().join();
  if (presets) presets.value = [...presets.options].find((option) => sorted(option.value) === sorted(question.settings))?.value ?? "";
}

const reveal = (field) => field.element.closest("details")?.setAttribute("open", "");

/** Returns the element of a field that the user types in. */
function entryOf(field) {
  const candidates = [...field.element.querySelectorAll("input, select, textarea")];
  return candidates.find((input) => !input.closest("[data-paste][hidden]"));
}

export function goTo(field) {
  field.element.hidden = false;
  field.element.closest("details")?.removeAttribute("hidden");
  reveal(field);
  entryOf(field).focus();
}

export function markInvalid(form, name) {
  for (const input of form.element.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
  if (form.field(name)) entryOf(form.field(name)).setAttribute("aria-invalid", "true");
}

/** Fills the drop-down lists of columns and sheets. The first option and the chosen one stay. */
export function offerChoices(form, choicesOf) {
  for (const select of form.element.querySelectorAll("select[data-list]")) {
    const chosen = select.value;
    const choices = new Set([...choicesOf(select.dataset.list), chosen].filter(Boolean));
    select.replaceChildren(select.options[0], ...[...choices].map((choice) => new Option(choice, choice)));
    select.value = chosen;
  }
}

/** If a setting has several boxes and only some are filled in, returns the words that ask for the rest. */
export function whatIsIncomplete(question) {
  const field = question.filledFields.find((each) => CONTROLS[each.control].isIncomplete?.(each));
  return field?.element.querySelector("[data-incomplete]").dataset.incomplete;
}
