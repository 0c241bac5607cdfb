// The address holds the inputs, the server holds all the mathematics and the wording, and this joins the two.
const MAX_UPLOAD = 16 * 2 ** 20;
const MAX_BOOKMARKED_TEXT = 2000;
const PATIENCE_MS = 400;
const COUNTS = ["wins", "losses", "ties"];

const page = crypto.getRandomValues(new Uint32Array(2)).join("-");
const result = document.querySelector("#result");
const status = document.querySelector("#status");
const preset = document.querySelector("#preset");
let form;
let asking = null;
let askAgain = false;

const fields = () => [...form.elements].filter((field) => field.name && field.type !== "file");
const valueOf = (field) => (field.type === "checkbox" ? (field.checked ? "true" : "") : field.value.trim());
const chosenFile = () => form.elements.file?.files[0];

function addSlider(input) {
  const [min, max, unit] = input.dataset.slider.split(",");
  const range = Object.assign(document.createElement("input"), { type: "range", min, max });
  range.setAttribute("aria-label", input.parentElement.firstChild.textContent.trim());
  const row = Object.assign(document.createElement("span"), { className: "slider" });
  input.replaceWith(row);
  row.append(input, range);
  range.addEventListener("input", () => (input.value = unit || range.value !== "0" ? range.value + unit : ""));
  input.follow = () => {
    const value = (parseFloat(input.value) || 0) * (unit && !input.value.includes("%") ? 100 : 1);
    if (!unit && document.activeElement !== range) range.max = Math.max(max, 2 * value);
    range.value = value;
  };
}

function offer(select, choices) {
  select.replaceChildren(new Option("Choose…", ""), ...choices.map((choice) => new Option(choice)));
  select.closest("label").hidden = choices.length === 0;
}

function fill(values) {
  for (const field of fields()) {
    const value = values.get(field.name) ?? "";
    if ("asked" in field.dataset) offer(field, value ? [value] : []);
    if (field.type === "checkbox") field.checked = value !== "";
    else field.value = value;
  }
  for (const details of form.querySelectorAll("details")) {
    details.open = [...details.querySelectorAll("input")].some(valueOf);
  }
}

function openAddress() {
  const values = new URLSearchParams(location.hash.slice(1));
  form = [...document.forms].find((each) => each.id === values.get("view")) ?? document.forms.explore;
  for (const each of document.forms) each.hidden = each !== form;
  for (const link of document.querySelectorAll("nav a")) {
    if (link.dataset.view === form.id) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  values.delete("view");
  if (values.toString()) fill(values);
  result.replaceChildren();
  asking?.abort();
  ask();
}

/** Returns the query and the upload, and brings the address and the form into line with them. */
function question() {
  const values = new URLSearchParams(fields().map((field) => [field.name, valueOf(field)]).filter(([, value]) => value));
  const text = values.get("text");
  const body = chosenFile() ?? text;
  const unused = body ? COUNTS : [...form.querySelectorAll("[data-record] input, [data-asked]")].map((field) => field.name);
  for (const name of unused) values.delete(name);
  for (const name of COUNTS) form.elements[name]?.toggleAttribute("disabled", Boolean(body));
  for (const part of form.querySelectorAll("[data-record]")) part.hidden = !body;
  form.querySelector("[data-clear]")?.toggleAttribute("hidden", !chosenFile());
  for (const field of fields()) field.follow?.();

  if (text?.length > MAX_BOOKMARKED_TEXT) values.delete("text");
  history.replaceState(null, "", `#view=${form.id}&${values}`);
  values.delete("text");
  if (form.id === "explore") {
    const same = (option) => [...new URLSearchParams(option.value)].sort().join() === [...values].sort().join();
    preset.value = [...preset.options].find(same)?.value ?? "";
  }
  if (body) values.set(form.id === "pi" ? "flips" : "file", chosenFile()?.name ?? "pasted.txt");
  values.set("width", result.clientWidth);
  return { values, body };
}

function clearError() {
  status.hidden = true;
  result.classList.remove("stale");
  form.querySelector(".error")?.remove();
  for (const field of form.querySelectorAll("[aria-invalid]")) {
    field.removeAttribute("aria-invalid");
    field.removeAttribute("aria-describedby");
  }
}

function showError({ field: name, message, choices = [] }) {
  result.classList.add("stale");
  const aboutRecord = name === "flips" || (name === "file" && !chosenFile());
  const field = name && form.elements.namedItem(aboutRecord ? "text" : name);
  if (!field) {
    Object.assign(status, { hidden: false, textContent: message });
    return;
  }
  if (choices.length && "asked" in field.dataset) offer(field, choices);
  field.closest("details")?.setAttribute("open", "");
  const note = Object.assign(document.createElement("p"), { id: `${form.id}-error`, className: "error", textContent: message });
  note.setAttribute("role", "alert");
  field.closest("label").after(note);
  field.setAttribute("aria-invalid", "true");
  field.setAttribute("aria-describedby", note.id);
}

/** Returns the answer's HTML, or a problem. */
async function fetchAnswer({ values, body }, signal) {
  if (form.id === "pi" && !body) return { html: "<div class=answer><p>Type your tosses, or add them with the buttons.</p></div>" };
  if (body?.size > MAX_UPLOAD) return { field: "file", message: "The file is past the page's limit of 16 MB. The command line reads any size." };
  try {
    const reply = await fetch(`ask/${form.dataset.command}?${values}`, { method: "POST", headers: { "X-Page": page }, body, signal });
    return reply.ok ? { html: await reply.text() } : await reply.json();
  } catch {
    return { message: "winrate is not answering. Start it again with “winrate serve”." };
  }
}

/** Asks one question at a time, so that a moving slider is followed as fast as answers come. A slow one is given up. */
async function ask() {
  const current = question();
  if (asking) {
    askAgain = true;
    const waitingFor = asking;
    setTimeout(() => waitingFor.abort(), PATIENCE_MS);
    return;
  }
  asking = new AbortController();
  result.setAttribute("aria-busy", "true");
  const answer = await fetchAnswer(current, asking.signal);
  if (!asking.signal.aborted) {
    clearError();
    if (answer.html === undefined) showError(answer);
    else result.innerHTML = answer.html;
    document.querySelector("#spoken").textContent = answer.html ? result.querySelector(".answer").textContent : "";
  }
  asking = null;
  if (askAgain) {
    askAgain = false;
    ask();
  } else {
    result.setAttribute("aria-busy", "false");
  }
}

function recordChanged() {
  for (const select of form.querySelectorAll("[data-asked]")) offer(select, []);
  ask();
}

for (const holder of document.querySelectorAll("[data-rule]")) {
  holder.append(document.querySelector("#rule").content.cloneNode(true));
  holder.querySelector("[name=target]").value = holder.dataset.rule;
}
document.querySelectorAll("[data-slider]").forEach(addSlider);

for (const each of document.forms) {
  each.addEventListener("submit", (event) => event.preventDefault());
  each.addEventListener("input", ({ target }) => {
    if (target.name === "text") recordChanged();
    else if (target.type !== "file" && target.tagName !== "SELECT") ask();
  });
  each.addEventListener("change", ({ target }) => {
    if (target === preset && preset.value) fill(new URLSearchParams(preset.value));
    if (target.type === "file") recordChanged();
    else if (target.tagName === "SELECT") ask();
  });
  each.addEventListener("click", ({ target }) => {
    if (target.dataset.toss) form.elements.text.value += target.dataset.toss;
    else if ("clear" in target.dataset) form.elements.file.value = "";
    else return;
    recordChanged();
  });
}
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  document.forms.correct.elements.file.files = event.dataTransfer.files;
  if (form.id === "correct") recordChanged();
  else location.hash = "view=correct";
});
addEventListener("hashchange", openAddress);
openAddress();
