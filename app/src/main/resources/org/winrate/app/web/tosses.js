// Prepares a record of tosses for the buttons that add one more.
import { Channel, buildRequest } from "./asking.js";

const channel = new Channel();

/** Resolves to the tosses so far as a plain row of H and T, or to null if they cannot be read. */
export async function tossesAsLetters(question) {
  const text = question.value(question.form.recordFile.textName);
  const isPlain = /^[HT]*$/.test(text) && !question.filledFields.some((field) => field.role === "reading");
  if (!question.recordName || (text && isPlain)) return text;
  const request = await buildRequest(question.only((field) => field.role !== "judging"));
  const reply = !request.problem && (await channel.next()(`preview/${request.path}`, request.body));
  return reply.ok ? reply.text : null;
}
