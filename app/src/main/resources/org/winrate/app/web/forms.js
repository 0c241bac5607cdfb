// Describes each form and its settings, from the data attributes that FormWriter and FieldWriter put in the page.

function describeField(element) {
  const { setting, control, label, role, replaces, goal } = element.dataset;
  const textName = element.querySelector("textarea")?.name;
  return {
    element,
    name: setting,
    control,
    label,
    /** One of record, reading, judging and planning. SettingRoles explains them. */
    role,
    /** Only a field for a file has this. It is the name under which pasted text is kept. */
    textName,
    /** The names that the field uses in an address. */
    names: textName ? [setting, textName] : [setting],
    /** The settings that say the same thing in another way, and are emptied when this one is filled in. */
    replaces: replaces ? replaces.split(" ") : [],
    partOfGoal: goal ?? "",
    isPartOfRule: "rule" in element.dataset,
    needsFile: "needsFile" in element.dataset,
    isListed: "listed" in element.dataset,
    isCheckbox: Boolean(element.querySelector("[type=checkbox]")),
  };
}

function describeForm(element) {
  const fields = [...element.querySelectorAll("[data-setting]")].map(describeField);
  const fieldByName = new Map(fields.flatMap((field) => field.names.map((name) => [name, field])));
  return {
    ...element.dataset,
    element,
    id: element.id,
    fields,
    fieldByName,
    field: (name) => fieldByName.get(name),
    /** The field for the record's file, if the form takes one. */
    recordFile: fields.find((field) => field.textName && field.role === "record"),
  };
}

/** The forms by their ids. */
export const forms = new Map([...document.forms].map((element) => [element.id, describeForm(element)]));
