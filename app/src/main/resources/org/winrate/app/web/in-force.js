// Lists the settings that are in force above the answer, each with a button that removes it. It also lists those that
// were set aside with the last record or plan.
import { addressOf, questionAt } from "./address.js";

const inForce = document.querySelector("#in-force");
const setAside = document.querySelector("#set-aside");
const itemTemplate = document.querySelector("#setting-in-force");

export function showSettingsInForce(question) {
  const listed = fieldsToList(question).filter((field) => field.isListed);
  inForce.hidden = listed.length === 0;
  inForce.querySelector("ul").replaceChildren(...listed.map((field) => item(question, field)));

  const aside = fieldsSetAside(question);
  setAside.hidden = aside.length === 0;
  setAside.querySelector("[data-slot]").textContent = aside.map((field) => describe(question.setAside, field)).join("; ");
}

/** A plan stands for the boundary file that it makes. */
const fieldsToList = (question) => question.filledFields.filter((field) => !question.isMadeByPlan(field));

/** Leaves out the settings that are in force again with the same value, unless the user is being asked about them all. */
function fieldsSetAside(question) {
  if (!question.setAside) return [];
  const isInForce = (field) => question.has(field) && describe(question, field) === describe(question.setAside, field);
  return fieldsToList(question.setAside).filter((field) => question.needsConfirming || !isInForce(field));
}

function item(question, field) {
  const copy = itemTemplate.content.cloneNode(true);
  const words = describe(question, field);
  const plan = field.name === "plan" && questionAt(question.value("plan"));
  const link = plan && Object.assign(document.createElement("a"), { href: addressOf(plan), textContent: words });
  copy.querySelector("span").append(link || words);
  const button = copy.querySelector("button");
  button.dataset.remove = field.name;
  button.ariaLabel += ` ${words}`;
  return copy;
}

function describe(question, field) {
  if (field.isCheckbox) return field.label;
  if (field.textName) return `${field.label}: ${question.fileName(field)}`;
  const plan = field.name === "plan" && questionAt(question.value("plan"));
  return `${field.label}: ${plan ? describePlan(plan) : question.values(field.name).join(", ")}`;
}

function describePlan(plan) {
  const effect = plan.filledFields.filter((field) => field.partOfGoal === "effect").map((field) => describe(plan, field));
  return effect.length > 0 ? `${plan.form.name} (${effect.join(", ")})` : plan.form.name;
}
