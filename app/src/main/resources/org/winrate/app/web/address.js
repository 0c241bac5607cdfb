// Writes a question as an address and as an entry of the browser's history, and reads it back.
import { isHeld } from "./files.js";
import { forms } from "./forms.js";
import { Question, nameOfPastedText } from "./question.js";

const MAX_TEXT_IN_ADDRESS = 2000;

// Browsers refuse a page that rewrites its address more than 100 times in 10 seconds, as holding down a key could.
const MAX_WRITES = 60;
const WRITE_WINDOW_MS = 10_000;
const WRITE_DELAY_MS = 300;

let recentWrites = [];
let delayedWrite;

/** Returns a question's address. That holds only the name of a file or of a long text, so that the page can ask for it. */
export function addressOf(question) {
  const settings = question.settings;
  for (const field of question.form.fields) {
    if (question.value(field.textName).length > MAX_TEXT_IN_ADDRESS) {
      settings.delete(field.textName);
      settings.set(field.name, nameOfPastedText(field));
    }
  }
  return `#view=${question.form.id}&${settings}`;
}

/** Returns the question in an address, or null for the home page. A form's name by itself means its initial values. */
export function questionAt(address) {
  const query = address.replace(/^#/, "");
  const form = forms.get(new URLSearchParams(query).get("view"));
  if (!form) return null;
  return namesOnlyAForm(address) ? Question.initial(form) : new Question(form, query);
}

export const namesOnlyAForm = (address) => !address.includes("&");

/** Returns the question of the current history entry. Unlike the address, the entry has the files and the long texts. */
export function currentEntry() {
  clearTimeout(delayedWrite);
  const question = questionAt(location.hash);
  const entry = history.state;
  if (!question || !entry?.settings) return question;
  const files = Object.entries(entry.files).filter(([, file]) => isHeld(file));
  return new Question(question.form, entry.settings, { files: Object.fromEntries(files) });
}

function write(method, question) {
  clearTimeout(delayedWrite);
  recentWrites.push(performance.now());
  const entry = question && { settings: [...question.settings], files: question.files };
  history[method](entry, "", question ? addressOf(question) : "#");
}

/** Puts a question in the current history entry: at once, unless there has just been a flood of changes. */
export function replaceEntry(question) {
  recentWrites = recentWrites.filter((time) => time > performance.now() - WRITE_WINDOW_MS);
  if (recentWrites.length < MAX_WRITES) write("replaceState", question);
  else replaceEntryLater(question);
}

/** Puts a question in the current history entry once the changes pause. Writing it takes the browser several milliseconds. */
export function replaceEntryLater(question) {
  clearTimeout(delayedWrite);
  delayedWrite = setTimeout(() => write("replaceState", question), WRITE_DELAY_MS);
}

/** Adds a history entry for the next question, so that Back returns to the present one. Either may be null, for the home page. */
export function pushEntry(present, next) {
  write("replaceState", present);
  write("pushState", next);
}
