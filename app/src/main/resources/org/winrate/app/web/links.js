// Decides which question a link leads to. Some links take part of the present question along.
import { addressOf, namesOnlyAForm, questionAt } from "./address.js";
import { Question } from "./question.js";

/** The last question asked on each form, which its tab returns to. */
const lastQuestions = new Map();
let lastPlanWithGoal = null;
/** Plans that could not take over the goal. Merely passing through one must not replace that goal. */
const plansWithOwnEffect = new WeakSet();

/** A plan's results are not remembered, since a user who later opens that tab has another record in mind. */
export function remember(question) {
  if (!question.value("plan")) lastQuestions.set(question.form, question.withSetAside(null));
  if (question.form.fields.some((field) => field.partOfGoal) && !plansWithOwnEffect.has(question)) lastPlanWithGoal = question;
}

/** Returns the question that a link leads to, or null for the home page. */
export function destinationOf(link, present) {
  const address = link.dataset.address ?? link.hash;
  const linked = questionAt(address);
  if (!linked) return null;
  if (link.closest(".fixes")) return withRuleToCome(withFilesOf(present, linked));
  if (!namesOnlyAForm(address)) return linked;
  const last = lastQuestions.get(linked.form) ?? linked;
  return link.closest("[data-keeps-goal]") && lastPlanWithGoal ? withGoalOf(lastPlanWithGoal, last) : last;
}

/** Writes what a link takes along into its address, for a user who opens it in a new tab. */
export function updateLinks(present) {
  const inAnswer = document.getElementById("result").querySelectorAll(".fixes a[href^='#']");
  for (const link of [...inAnswer, ...present.form.element.querySelectorAll("[data-keeps-goal] a")]) {
    link.dataset.address ??= link.hash;
    link.href = addressOf(destinationOf(link, present));
  }
}

/** A form that plans from a record keeps the rule that the user last gave it, unless the link brings one. */
function withRuleToCome(linked) {
  const isPlanning = (field) => field.role === "planning";
  const last = lastQuestions.get(linked.form);
  if (!last || !linked.form.recordFile || linked.filledFields.some(isPlanning)) return linked;
  return linked.overlaidWith(last.only(isPlanning));
}

/** A link in an answer asks another form about the same files, unless it brings a record or a plan of its own. */
function withFilesOf(present, linked) {
  const bringsPlan = Boolean(linked.value("plan"));
  const isTaken = (field) => {
    if (field.role === "record") return field.textName && !linked.hasRecord;
    return !bringsPlan && (field.textName || field.name === "plan");
  };
  return linked.overlaidWith(present.only(isTaken));
}

/**
 * Gives a plan the goal of another kind of plan. If it cannot look for the same effect, it keeps its own. A plan for small
 * tests does not take over another form's untouched example, which would be past its time limit.
 */
function withGoalOf(source, plan) {
  if (!plan.form.fields.some((field) => field.partOfGoal)) return plan;
  const isExample = addressOf(source) === addressOf(Question.initial(source.form));
  if (isExample && plan.form.forSmallTests === "true") return plan;
  const effect = source.filledFields.filter((field) => field.partOfGoal === "effect");
  const takesEffect = effect.length > 0 && effect.every((field) => plan.form.field(field.name));
  const isTaken = (field) => field.partOfGoal === "demand" || (field.partOfGoal === "effect" && takesEffect);
  const next = plan.only((field) => !isTaken(field)).overlaidWith(source.only(isTaken));
  if (!takesEffect) plansWithOwnEffect.add(next);
  return next;
}
