// Turns a question into requests to the server.
import { questionAt } from "./address.js";
import { MAX_UPLOAD, bytesOf, randomId } from "./files.js";
import { message } from "./messages.js";
import { nameOfPastedText } from "./question.js";

/** A slow reply starts before its status is known. PageConnection then sends spaces, and the status in a comment. */
const LATE_STATUS = /^ +<!--(\d+)-->/;

/** A series of questions, of which the server answers only the latest. */
export class Channel {
  #id = randomId();
  #number = 0;
  #controller = new AbortController();

  /** Aborts the requests for the last question, which frees the server's workers. */
  abort() {
    this.#controller.abort();
  }

  /** Starts a new question, and returns the function that posts its requests. Each resolves to `{ ok, text }`. */
  next() {
    this.abort();
    this.#controller = new AbortController();
    const options = { method: "POST", headers: { "X-Page": this.#id, "X-Question": ++this.#number }, signal: this.#controller.signal };
    return async (path, body) => {
      try {
        const reply = await fetch(path, { ...options, body });
        const text = await reply.text();
        const late = LATE_STATUS.exec(text);
        return late ? { ok: late[1] === "200", text: text.slice(late[0].length) } : { ok: reply.ok, text };
      } catch {
        return { ok: false, text: message("no-server") };
      }
    };
  }
}

const planChannel = new Channel();
let lastBoundary = { plan: "" };

/** Resolves to the boundary file of the plan at an address, or to null. It is made only once while the plan stays the same. */
export function boundaryOf(plan) {
  if (lastBoundary.plan !== plan) {
    const made = { plan, bytes: makeBoundary(questionAt(plan)) };
    lastBoundary = made;
    made.bytes.then((bytes) => {
      if (!bytes) made.plan = "";
    });
  }
  return lastBoundary.bytes;
}

async function makeBoundary(plan) {
  const post = planChannel.next();
  if (!plan || !(await post(`ask/${plan.form.command}?${plan.settings}`)).ok) return null;
  const file = await post("more/boundaries");
  return file.ok ? new Blob([file.text], { type: "text/csv" }) : null;
}

/** Stops making the boundary file of any plan but this one. */
export function abandonPlansOtherThan(plan) {
  if (lastBoundary.plan === plan) return;
  planChannel.abort();
  lastBoundary = { plan: "" };
}

function contentOf(question, field) {
  if (question.isMadeByPlan(field)) return boundaryOf(question.value("plan"));
  if (question.files[field.name]) return bytesOf(question.files[field.name]);
  return question.isMissing(field) ? null : new Blob([question.value(field.textName)]);
}

function whyNoContent(question, field) {
  if (question.isMadeByPlan(field)) return "no-boundary";
  if (!question.isMissing(field)) return "unreadable";
  return field.role === "record" && question.value(field.name) === nameOfPastedText(field) ? "missing-text" : "missing-file";
}

/**
 * Resolves to a request's `path` and `body`, or to the `problem` that prevents it, as HTML.
 * The body is the boundary file followed by the record, and the query says where they meet.
 */
export async function buildRequest(question) {
  const query = question.only((field) => !field.textName && field.name !== "plan").settings;
  query.set("view", question.form.id);
  const bytes = { boundary: "", record: "" };
  for (const field of question.filledFields.filter((each) => each.textName)) {
    const name = question.fileName(field);
    const content = await contentOf(question, field);
    if (!content) return { problem: message(whyNoContent(question, field), { field: field.name, name }) };
    const isRecord = field.role === "record";
    bytes[isRecord ? "record" : "boundary"] = content;
    // The server tells the two files apart by name, so their names must differ.
    query.set(field.name, !isRecord && name === question.recordName ? `boundary-${name}` : name);
    if (!isRecord) query.set("boundary-size", content.size);
  }
  const body = new Blob([bytes.boundary, bytes.record]);
  return body.size > MAX_UPLOAD ? { problem: message("too-large") } : { path: `${question.form.command}?${query}`, body };
}
