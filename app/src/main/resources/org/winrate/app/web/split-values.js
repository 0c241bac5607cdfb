// Controls that spread one setting over several boxes: a payoff as WIN:LOSS, and arms as CONVERSIONS/VISITORS,…

const boxesOf = (element) => [...element.querySelectorAll("input")];
const rowsOf = (field) => [...field.element.querySelector("[data-rows]").children];
const typedIn = (element) => boxesOf(element).map((box) => box.value.trim());

export const payoffControl = {
  read: (field) => (typedIn(field.element).some(Boolean) ? [typedIn(field.element).join(":")] : []),
  write(field, [value = ""]) {
    const [win, ...loss] = value.split(":");
    const [winBox, lossBox] = boxesOf(field.element);
    winBox.value = win;
    lossBox.value = loss.join(":");
  },
  isIncomplete: (field) => !typedIn(field.element).every(Boolean),
};

/** Returns what was typed for each arm. The control and the first treatment always count, and a later row only if it is used. */
const armsOf = (field) => rowsOf(field).map(typedIn).filter((arm, index) => index < 2 || arm.some(Boolean));

export const armsControl = {
  read(field) {
    const arms = armsOf(field);
    if (!arms.flat().some(Boolean)) return [];
    // A space after the comma tells it from the commas that separate thousands.
    const separator = arms.flat().some((count) => count.includes(",")) ? ", " : ",";
    return [arms.map(([visitors, conversions]) => `${conversions}/${visitors}`).join(separator)];
  },
  write(field, [value = ""]) {
    const arms = value.split(value.includes(", ") ? ", " : /,(?=[^,]*\/)/);
    for (const row of rowsOf(field).slice(2)) row.remove();
    while (rowsOf(field).length < arms.length) addArm(field);
    rowsOf(field).forEach((row, index) => {
      const [conversions = "", visitors = ""] = arms[index]?.split("/") ?? [];
      const [visitorsBox, conversionsBox] = boxesOf(row);
      visitorsBox.value = visitors;
      conversionsBox.value = conversions;
    });
  },
  isIncomplete: (field) => !armsOf(field).flat().every(Boolean),
};

/** Adds an empty row for another treatment, and returns its first box. */
export function addArm(field) {
  const last = rowsOf(field).at(-1);
  const row = last.cloneNode(true);
  for (const box of boxesOf(row)) box.value = "";
  last.after(row);
  return boxesOf(row)[0];
}
