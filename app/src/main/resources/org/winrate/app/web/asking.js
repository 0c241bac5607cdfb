// Asks the server, which has all the mathematics and the wording, and shows each part of its answer as it comes.
import { offer } from "./form.js";

const MAX_UPLOAD = 16 * 2 ** 20;
const PATIENCE_MS = 150;
const QUIET_MS = 100;

const page = crypto.getRandomValues(new Uint32Array(2)).join("-");
const [headline, preview, charts, details] = ["headline", "preview", "charts", "details"].map((id) => document.getElementById(id));
let latest = 0;
let pending = null;
let previewed = "";

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const saying = (kind, words) => Object.assign(document.createElement("p"), { className: kind, textContent: words }).outerHTML;

async function post(path, number, body) {
  try {
    const reply = await fetch(path, { method: "POST", headers: { "X-Page": page, "X-Question": number }, body });
    return { ok: reply.ok, html: await reply.text() };
  } catch {
    return { html: saying("refusal", "winrate is not answering, or the file has changed. Check that it is running, and choose the file again.") };
  }
}

function show(part, html) {
  part.innerHTML = html;
  part.classList.remove("stale");
}

function request({ values, records }) {
  const query = new URLSearchParams([...values].filter(([name]) => !name.endsWith("text")));
  const { boundary, ...others } = records;
  const [record] = Object.values(others);
  for (const name in others) query.set(name, record.name);
  if (boundary) {
    query.set("boundary", (boundary.name === record?.name ? "boundary-" : "") + boundary.name);
    query.set("boundary-size", boundary.bytes.size);
  }
  return { query, body: new Blob([boundary?.bytes ?? "", record?.bytes ?? ""]) };
}

/** Forgets what was asked, so that no late answer is shown. */
export function forget() {
  latest++;
  previewed = "";
  for (const part of [headline, preview, charts, details]) show(part, "");
}

export async function ask(form, held) {
  const number = ++latest;
  const { query, body } = request(held);
  const reading = held.records.file && form.elements.column ? readingOf(form, held) : "";
  for (const part of [headline, charts, details]) part.classList.add("stale");
  if (reading !== previewed) show(preview, (previewed = ""));

  // A moving slider is followed as fast as answers come. A slow answer is not waited for, and the next cancels it.
  if (pending) await Promise.race([pending, pause(PATIENCE_MS)]);
  if (number !== latest) return;
  let answer;
  if (held.isEmpty && form.dataset.prompt) answer = { html: saying("prompt", form.dataset.prompt) };
  else if (body.size > MAX_UPLOAD) answer = { html: saying("refusal", "The file is past the page's limit of 16 MB. The command line reads any size.") };
  else answer = await (pending = post(`ask/${form.dataset.command}?${query}`, number, body));
  if (number !== latest) return;
  show(headline, answer.html);
  mark(form, headline.querySelector("[data-field]")?.dataset.field);
  if (!answer.ok) for (const part of [charts, details]) show(part, "");

  await pause(QUIET_MS);
  const more = async (part, path, upload) => {
    const reply = number === latest && (await post(path, number, upload));
    if (number === latest) show(part, reply.html);
    return number === latest;
  };
  if (answer.ok) await more(details, "more/details");
  if (reading !== previewed && body.size <= MAX_UPLOAD && (await more(preview, `preview/${form.dataset.command}?${query}`, body))) {
    previewed = reading;
    for (const select of form.querySelectorAll("select[data-list]")) {
      offer(select, [...preview.querySelectorAll(`[data-list=${select.dataset.list}] option`)].map((option) => option.value));
    }
  }
  if (answer.ok) await more(charts, `more/charts?width=${document.querySelector("#later").clientWidth}`);
}

/** Returns what the preview depends on. */
function readingOf(form, { values, files }) {
  const settings = [...form.querySelectorAll(".of-file [name]")].map((field) => values.get(field.name));
  return JSON.stringify([settings, values.get("text"), files.file?.name, files.file?.lastModified]);
}

function mark(form, name) {
  for (const field of form.querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
  if (name) fieldOf(form, name)?.setAttribute("aria-invalid", "true");
}

export function fieldOf(form, name) {
  const field = form.elements.namedItem(name);
  return field?.type === "file" && !field.files.length ? field.closest("[data-source]").querySelector("textarea") : field;
}

/** Returns the boundary file of the plan that is shown, or null after saying why not. */
export async function boundaries() {
  const reply = await post("more/boundaries", latest);
  if (!reply.ok) headline.insertAdjacentHTML("beforeend", reply.html);
  return reply.ok ? reply.html : null;
}
