// Tells new text in a box for pasting from an edit of the text that was there.

let selectedBeforeInput = 0;

addEventListener("beforeinput", ({ target }) => (selectedBeforeInput = target.selectionEnd - target.selectionStart));

/** Returns whether the last input took away most of the old text at a stroke. Deleting it key by key is an edit. */
export function replacesOldText(oldText, newText) {
  const shorter = Math.min(oldText.length, newText.length);
  let sameStart = 0;
  while (sameStart < shorter && oldText[sameStart] === newText[sameStart]) sameStart++;
  let sameEnd = 0;
  while (sameStart + sameEnd < shorter && oldText.at(-1 - sameEnd) === newText.at(-1 - sameEnd)) sameEnd++;
  // Two files of one kind can start and end alike, so the selection is the better evidence where there was one.
  const removed = Math.max(selectedBeforeInput, oldText.length - sameStart - sameEnd);
  selectedBeforeInput = 0;
  return oldText !== newText && oldText !== "" && removed > 1 && removed > oldText.length / 2;
}
