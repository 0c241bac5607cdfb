// What a form holds: its values, and the records that were pasted or chosen.
const COUNTS = ["wins", "losses", "ties", "draws", "pairs"];

const fields = (form) => [...form.elements].filter((field) => field.name && field.type !== "file");
const valueOf = (field) => (field.type === "checkbox" ? (field.checked ? "true" : "") : field.value.trim());
const pickers = (form) => [...form.querySelectorAll("[type=file]")];

export function addSlider(input) {
  const [min, max, unit] = input.dataset.slider.split(",");
  const range = Object.assign(document.createElement("input"), { type: "range", min, max });
  range.setAttribute("aria-label", input.parentElement.textContent.trim());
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

/** Gives a list these choices, and keeps the one that is made. */
export function offer(select, choices, chosen = select.value) {
  const all = new Set([...choices, chosen].filter(Boolean));
  const none = ["column", "sheet"].includes(select.name) ? "Automatic" : "None";
  select.replaceChildren(new Option(none, ""), ...[...all].map((choice) => new Option(choice, choice)));
  select.value = chosen;
}

export function set(field, value) {
  if (field.type === "checkbox") field.checked = value !== "";
  else if (field.dataset.list) offer(field, [...field.options].map((option) => option.value), value);
  else field.value = value;
  if (value) field.closest("details")?.setAttribute("open", "");
}

export function choose(picker, file) {
  const list = new DataTransfer();
  if (file) list.items.add(file);
  picker.files = list.files;
}

export function fill(form, values, files = {}) {
  for (const details of form.querySelectorAll("details")) details.open = false;
  for (const field of fields(form)) set(field, values.get(field.name) ?? "");
  for (const picker of pickers(form)) choose(picker, files[picker.name]);
}

/** Returns the values that apply, the files, and each record's name and bytes. It brings the form into line with them. */
export function read(form) {
  const files = {};
  const records = {};
  for (const picker of pickers(form)) {
    const holder = picker.closest("[data-source]");
    const [file] = picker.files;
    const pasted = holder.querySelector("textarea");
    pasted.disabled = Boolean(file);
    holder.querySelector("[data-remove]").hidden = !file;
    if (file) files[picker.name] = file;
    const name = file?.name ?? (picker.name === "boundary" ? "design.csv" : "pasted.txt");
    if (file || valueOf(pasted)) records[picker.name] = { name, bytes: file ?? new Blob([pasted.value]) };
  }
  const hasFile = Boolean(records.file ?? records.flips);
  form.classList.toggle("has-file", hasFile);
  for (const name of COUNTS) form.elements[name]?.toggleAttribute("disabled", hasFile);
  for (const field of fields(form)) field.follow?.();
  const used = fields(form).filter((field) => valueOf(field) && !field.disabled && (hasFile || !field.closest(".of-file")));
  const values = new URLSearchParams(used.map((field) => [field.name, field.tagName === "TEXTAREA" ? field.value : valueOf(field)]));
  const presets = form.querySelector("[data-presets]");
  const same = (option) => [...new URLSearchParams(option.value)].sort().join() === [...values].sort().join();
  if (presets) presets.value = [...presets.options].find(same)?.value ?? "";
  return { values, files, records, isEmpty: !hasFile && !COUNTS.concat("runs").some((name) => values.has(name)) };
}
