// The page's one state. The fields, the address and the request are all made from it, and none of them is read back.
//
// Every setting belongs to the record or to a plan. When a record is removed or replaced, its settings go with it, so
// they cannot change the verdict on the next record. They are set aside, and the user may put them back.

/** Pasted text is sent as a file, under the name for its field. */
export const nameOfPastedText = (field) => (field.name === "boundary" ? "design.csv" : "pasted.txt");

/** Stands for a record that was typed as numbers. No file has this name. */
const TYPED = "/typed";

/** A form and its settings. It never changes: each method that edits it returns a new question. */
export class Question {
  #settings;
  #owner;

  /**
   * @param settings a query as in an address, or its pairs. The value of a field for a file is the file's name.
   * @param files the chosen files by the names of their fields. A file that is named but is not here is missing.
   * @param setAside the settings that went with the last record or plan, as a question; or null
   * @param needsConfirming whether the user must first say if the settings that were set aside apply to the new record
   * @param owner the name of the record that the settings belong to, which outlasts emptying its fields key by key.
   *     It is empty until there has been a record, and the settings are then meant for the first one.
   */
  constructor(form, settings = "", { files = {}, setAside = null, needsConfirming = false, owner = "" } = {}) {
    const pairs = Array.isArray(settings) ? settings : [...new URLSearchParams(settings)];
    this.#settings = pairs.filter(([name, value]) => value && form.fieldByName.has(name));
    this.form = form;
    this.filledFields = form.fields.filter((field) => this.has(field));
    this.files = Object.fromEntries(Object.entries(files).filter(([name]) => this.#isSet(name)));
    this.setAside = setAside;
    this.needsConfirming = needsConfirming;
    this.#owner = this.hasRecord ? this.recordName || TYPED : owner;
    Object.freeze(this);
  }

  static initial(form) {
    return new Question(form, form.start);
  }

  /** Returns a copy of the settings. */
  get settings() {
    return new URLSearchParams(this.#settings);
  }

  value(name) {
    return this.values(name)[0] ?? "";
  }

  values(name) {
    return this.#settings.filter(([each]) => each === name).map(([, value]) => value);
  }

  has(field) {
    return this.#settings.some(([name]) => field.names.includes(name));
  }

  get hasRecord() {
    return this.filledFields.some((field) => field.role === "record");
  }

  /** The name of the record's file or pasted text. It is empty if the record was typed as counts, or if there is none. */
  get recordName() {
    const field = this.form.recordFile;
    return field && this.has(field) ? this.fileName(field) : "";
  }

  /** The name of a field's file, or the one under which its pasted text is sent. */
  fileName(field) {
    return this.value(field.name) || nameOfPastedText(field);
  }

  /** Whether a field's file is a boundary file that the plan makes. */
  isMadeByPlan(field) {
    return field.name === "boundary" && this.#isSet("plan") && this.#isSet("boundary");
  }

  /** Whether the settings name a file that the page does not hold, as after opening a bookmark. */
  isMissing(field) {
    return Boolean(field.textName) && this.#isSet(field.name) && !this.files[field.name] && !this.isMadeByPlan(field);
  }

  /** Keeps only the settings whose fields pass a test. */
  only(test) {
    return this.#copy(this.#settings.filter(([name]) => test(this.form.fieldByName.get(name))));
  }

  /** Takes over the settings of another question, where this form has fields for them. */
  overlaidWith(other) {
    const taken = new Question(this.form, other.#settings, { files: other.files });
    const kept = this.only((field) => !taken.has(field));
    return this.#copy([...kept.#settings, ...taken.#settings], { files: { ...kept.files, ...taken.files } });
  }

  /** Sets a field, or empties it. Counts that are typed in place of a file are a new record. */
  withValues(field, values) {
    const base = this.#apartFromPlanOf(field);
    if (!values.some(Boolean)) return base.#emptied(field);
    return base.#readyFor(field, TYPED)
      .only((other) => !field.replaces.includes(other.name))
      .overlaidWith(new Question(this.form, values.map((value) => [field.name, value])));
  }

  /** Applies a suggested fix, which is a query. An empty value in it removes that setting. */
  withFix(query) {
    const changes = new URLSearchParams(query);
    return this.form.fields
      .filter((field) => changes.has(field.name))
      .reduce((question, field) => question.withValues(field, changes.getAll(field.name)), this);
  }

  /** A file with the name of the present one is taken for a later version of it, and keeps its settings. */
  withFile(field, file) {
    const chosen = new Question(this.form, [[field.name, file.name]], { files: { [field.name]: file } });
    return this.#readyFor(field, file.name).overlaidWith(chosen);
  }

  /** Sets the pasted text. `replacesOldText` says that the user put new text in its place, and did not just edit it. */
  withText(field, text, replacesOldText) {
    const isPastedAfterEmptying = field.role === "record" && this.#owner && !this.hasRecord && text.length > 1;
    const base = replacesOldText || isPastedAfterEmptying ? this.without(field) : this;
    if (!text) return base.#emptied(field);
    return base.#readyFor(field, nameOfPastedText(field)).overlaidWith(new Question(this.form, [[field.textName, text]]));
  }

  /** Replaces the record with another spelling of the same trials, to which the old way of reading it does not apply. */
  withRewrittenRecord(text) {
    return this.only((field) => field.role !== "reading").overlaidWith(new Question(this.form, [[this.form.recordFile.textName, text]]));
  }

  /** Removes a setting, and whatever belongs to it. */
  without(field) {
    if (field === this.form.recordFile) return this.#withoutRecord();
    if (field.name === "plan" || this.isMadeByPlan(field)) return this.#withoutPlan();
    return this.#apartFromPlanOf(field).#emptied(field);
  }

  withSetAsidePutBack() {
    return this.overlaidWith(this.setAside).withSetAside(null);
  }

  withSetAside(setAside) {
    return this.#copy(this.#settings, { setAside, needsConfirming: false });
  }

  #isSet(name) {
    return this.value(name) !== "";
  }

  #copy(settings, changes) {
    const { files, setAside, needsConfirming } = this;
    return new Question(this.form, settings, { files, setAside, needsConfirming, owner: this.#owner, ...changes });
  }

  #emptied(field) {
    return this.only((other) => other !== field);
  }

  /** Makes way for a field's new value. Another record displaces the present one, and another boundary file the plan. */
  #readyFor(field, recordName) {
    if (field.role === "record") return this.#owner && this.#owner !== recordName ? this.#withoutRecord() : this;
    return this.isMadeByPlan(field) ? this.#withoutPlan() : this;
  }

  /**
   * The next record may be the same test's results in another shape. Without its plan or its split it could get the opposite
   * verdict, so the page asks before it drops either.
   */
  #withoutRecord() {
    const next = this.#keeping((field) => field.role === "planning");
    const setAside = this.needsConfirming ? this.setAside : next.setAside;
    return next.#copy(next.#settings, { setAside, needsConfirming: setAside.#isSet("plan") || setAside.#isSet("split") });
  }

  /**
   * A simple A/B plan writes its rule into the fields. Once one of those is changed, the rule is no longer the plan's, so the
   * plan is set aside with the rule as it was.
   */
  #apartFromPlanOf(field) {
    if (!field.isPartOfRule || !this.has(field) || !this.#isSet("plan") || this.#isSet("boundary")) return this;
    const setAside = this.withSetAside(null).only((each) => each.name === "plan" || each.isPartOfRule);
    return this.only((each) => each.name !== "plan").withSetAside(setAside);
  }

  /** The split stays, because it is how the visitors were really divided. */
  #withoutPlan() {
    return this.#keeping((field) => field.role !== "judging" || field.name === "split");
  }

  /** Keeps the settings whose fields pass a test. The others are set aside, apart from the record and the form's initial values. */
  #keeping(test) {
    const initial = Question.initial(this.form);
    const isInitial = (field) => initial.has(field) && initial.value(field.name) === this.value(field.name);
    const setAside = this.withSetAside(null).only((field) => !test(field) && field.role !== "record" && !isInitial(field));
    // Initial values that come with an example record belong to it. Others, such as an even split, are the form's own.
    const defaults = initial.only((field) => !test(field) && !initial.hasRecord);
    const kept = this.only(test).overlaidWith(defaults);
    return kept.#copy(kept.#settings, { setAside, owner: "" });
  }
}
