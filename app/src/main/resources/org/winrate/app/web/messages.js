// The page's own few messages, whose words are templates in index.html.

/** Returns a message's HTML. Each value fills the slots of its name, and `field` is the setting that its buttons act on. */
export function message(name, { field, ...values } = {}) {
  const copy = document.querySelector(`template[data-message=${name}]`).cloneNode(true);
  for (const slot of copy.content.querySelectorAll("[data-slot]")) slot.textContent = values[slot.dataset.slot];
  for (const action of ["choose", "remove"]) {
    for (const button of copy.content.querySelectorAll(`[data-${action}]`)) button.dataset[action] = field;
  }
  return copy.innerHTML;
}
