// Puts a slider beside a text box. Either one follows the other, and a slider of counts at 0 means "not given".

export function addSlider(box) {
  const [min, max, unit] = box.dataset.slider.split(",");
  const slider = Object.assign(document.createElement("input"), { type: "range", min, max });
  slider.setAttribute("aria-label", box.parentElement.textContent.trim());
  const row = Object.assign(document.createElement("span"), { className: "slider" });
  box.replaceWith(row);
  row.append(box, slider);
  slider.addEventListener("input", () => (box.value = unit || slider.value !== "0" ? slider.value + unit : ""));
}

/** Moves a box's slider to the box's value. A slider of counts grows to hold it, but not while it is being dragged. */
export function followBox(box) {
  const [, max, unit] = box.dataset.slider.split(",");
  const slider = box.nextElementSibling;
  const value = roughValue(box.value) * (unit ? 100 : 1);
  if (!unit && document.activeElement !== slider) slider.max = Math.max(max, 2 * value);
  slider.value = value;
}

/** Reads 0.55, 55%, 11/20, 1,500 or 2k well enough to place a slider. Only the server's reading counts for the answer. */
function roughValue(text) {
  const [numerator, denominator = 1] = text.replace(/[^\d.e/-]/gi, "").split("/").map(parseFloat);
  const scale = { "%": 0.01, k: 1e3, m: 1e6 }[text.trim().slice(-1).toLowerCase()] ?? 1;
  const value = (numerator / denominator) * scale;
  return Number.isFinite(value) ? value : 0;
}
