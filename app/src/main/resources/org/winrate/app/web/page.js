// Joins the address, which holds the inputs, to the forms and the answer.
import { ask, boundaries, fieldOf, forget } from "./asking.js";
import { addSlider, choose, fill, offer, read, set } from "./form.js";

const MAX_BOOKMARKED_TEXT = 2000;
const SAVE_MS = 200;

let form;
let saving;

/** Writes the address. What is too long for one, and the files, go with it in the history, so Back brings them too. */
function save() {
  clearTimeout(saving);
  if (!form) return;
  const { values, files } = read(form);
  const texts = [...values].filter(([, value]) => value.length > MAX_BOOKMARKED_TEXT);
  for (const [name] of texts) values.delete(name);
  history.replaceState({ texts, files }, "", `#view=${form.id}&${values}`);
}

function changed() {
  clearTimeout(saving);
  saving = setTimeout(save, SAVE_MS);
  ask(form, read(form));
}

function recordChanged() {
  for (const select of form.querySelectorAll("select[data-list]")) offer(select, [], "");
  for (const name of ["treatment", "player"]) if (form.elements[name]) form.elements[name].value = "";
  changed();
}

function open() {
  clearTimeout(saving);
  forget();
  const values = new URLSearchParams(location.hash.slice(1));
  form = [...document.forms].find((each) => each.id === values.get("view"));
  for (const each of document.forms) each.hidden = each !== form;
  document.querySelector("#home").hidden = Boolean(form);
  document.querySelector("main").hidden = !form;
  document.title = form ? `${form.querySelector("h2").textContent} · winrate` : "winrate";
  for (const link of document.querySelectorAll("nav a")) {
    const own = link.closest("form") ? form?.id : form?.dataset.tab;
    link.ariaCurrent = link.hash === `#view=${own}` ? "page" : null;
  }
  if (!form) return;
  // A link that names only the view leaves its form as the user did.
  if (location.hash.includes("&")) {
    for (const [name, text] of history.state?.texts ?? []) values.set(name, text);
    fill(form, values, history.state?.files);
  }
  scrollTo(0, 0);
  changed();
}

async function enterResults(link) {
  const text = await boundaries();
  if (text === null) return;
  history.pushState({ texts: [["boundary-text", text]] }, "", link.hash);
  open();
}

async function download(name) {
  const text = await boundaries();
  if (text === null) return;
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

function goTo(field) {
  field?.closest("details")?.setAttribute("open", "");
  field?.focus();
}

function pressed(button) {
  const { toss, go, download: name, set: settings } = button.dataset;
  if (name) return download(name);
  if (go) return goTo(fieldOf(form, go));
  if (button.closest("#later")) scrollTo(0, 0);
  if (settings) for (const [field, value] of new URLSearchParams(settings)) set(form.elements.namedItem(field), value);
  if (toss) form.elements.text.value += toss;
  if (!("remove" in button.dataset)) return changed();
  const picker = button.closest("[data-source]").querySelector("[type=file]");
  choose(picker, null);
  return picker.name === "boundary" ? changed() : recordChanged();
}

document.querySelectorAll("[data-slider]:not([data-slider=''])").forEach(addSlider);
for (const each of document.forms) fill(each, new URLSearchParams(each.dataset.start));

addEventListener("submit", (event) => event.preventDefault());
addEventListener("input", ({ target }) => {
  if (target.type !== "file" && target.tagName !== "SELECT") changed();
});
addEventListener("change", ({ target }) => {
  if ("presets" in target.dataset && target.value) fill(form, new URLSearchParams(target.value));
  if (target.type === "file" && target.name !== "boundary") recordChanged();
  else if (target.type === "file" || target.tagName === "SELECT") changed();
});
addEventListener("click", (event) => {
  const target = event.target.closest("a[href^='#'], button");
  if (target?.tagName === "BUTTON") return pressed(target);
  if (!target) return;
  save();
  if (target.dataset.boundaries !== "true") return;
  event.preventDefault();
  enterResults(target);
});
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  const record = "[type=file]:not([name=boundary])";
  const picker = event.target.closest?.("[data-source]")?.querySelector("[type=file]") ?? form?.querySelector(record);
  choose(picker ?? document.forms.correct.querySelector(record), file);
  if (picker) picker.dispatchEvent(new Event("change", { bubbles: true }));
  else location.hash = "view=correct";
});
addEventListener("popstate", open);
open();
