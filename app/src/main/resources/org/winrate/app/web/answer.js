// Shows each part of an answer as it comes. The server does all the computing, and writes all the words of an answer.
import { Channel, abandonPlansOtherThan, buildRequest } from "./asking.js";
import { markInvalid, offerChoices, whatIsIncomplete } from "./controls.js";
import { updateLinks } from "./links.js";
import { message } from "./messages.js";

const MAX_WAIT_FOR_ANSWER_MS = 150;
const PAUSE_BEFORE_DETAILS_MS = 100;

const [headline, offers, preview, charts, details] = ["headline", "offers", "preview", "charts", "details"].map((id) => document.getElementById(id));
const channel = new Channel();
let latest = null;
let pendingHeadline = null;
let shownPreviewKey = "";

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function show(part, html) {
  part.innerHTML = html;
  part.classList.remove("stale");
  if (latest && part.querySelector("a")) updateLinks(latest.question);
}

function clearPreview() {
  shownPreviewKey = "";
  for (const part of [offers, preview]) show(part, "");
}

/** Clears the answer, and abandons any request that is still on its way. */
export function clearAnswer() {
  latest = null;
  pendingHeadline = null;
  channel.abort();
  clearPreview();
  for (const part of [headline, charts, details]) show(part, "");
}

/** Shows the headline at once, and the slower parts once the user pauses. It gives up as soon as a newer question is asked. */
export async function showAnswer(question) {
  const turn = (latest = { question });
  const isLatest = () => turn === latest;
  const previewKey = previewKeyOf(question);
  for (const part of [headline, charts, details]) part.classList.add("stale");
  if (previewKey !== shownPreviewKey) clearPreview();

  // Wait briefly for the previous answer, so that a moving slider asks only as fast as the server answers.
  if (pendingHeadline) await Promise.race([pendingHeadline, pause(MAX_WAIT_FOR_ANSWER_MS)]);
  if (!isLatest()) return;
  const post = channel.next();
  abandonPlansOtherThan(question.value("plan"));
  const request = await requestFor(question);
  if (!isLatest()) return;
  const answer = request.problem ? { text: request.problem } : await (pendingHeadline = post(`ask/${request.path}`, request.body));
  if (!isLatest()) return;
  show(headline, answer.text);
  markInvalid(question.form, headline.querySelector("[data-field]")?.dataset.field);
  if (!answer.ok) for (const part of [charts, details]) show(part, "");
  if (request.problem) return;

  await pause(PAUSE_BEFORE_DETAILS_MS);
  const showPart = async (part, path, body) => {
    const reply = isLatest() && (await post(path, body));
    if (isLatest()) show(part, reply.text);
    return isLatest();
  };
  if (answer.ok) await showPart(details, "more/details");
  if (previewKey !== shownPreviewKey && (await showPart(preview, `preview/${request.path}`, request.body))) {
    shownPreviewKey = previewKey;
    offers.replaceChildren(...preview.querySelectorAll(".next-steps"));
    offerChoices(question.form, (list) => [...preview.querySelectorAll(`[data-list=${list}] option`)].map((option) => option.value));
  }
  if (answer.ok) await showPart(charts, `more/charts?width=${document.querySelector("#later").clientWidth}`);
}

function requestFor(question) {
  const { form } = question;
  if (question.needsConfirming && question.hasRecord) return { problem: message("same-test") };
  const lacksAFile = form.fields.some((field) => question.isMissing(field));
  const words = !lacksAFile && (form.prompt && !question.hasRecord ? form.prompt : whatIsIncomplete(question));
  return words ? { problem: message("prompt", { words }) } : buildRequest(question);
}

/** Returns a key that changes whenever the preview of the record would. It is empty if there is nothing to preview. */
function previewKeyOf(question) {
  const { form, files } = question;
  if (!question.recordName || !form.field("file") || !form.field("column")) return "";
  return JSON.stringify([files.file?.id, ...question.only((field) => field.role === "reading" || field === form.recordFile).settings]);
}
