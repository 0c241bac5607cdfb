package org.winrate.app.web;

import static org.winrate.app.render.HtmlText.element;
import static org.winrate.app.render.HtmlText.escape;
import static org.winrate.app.render.HtmlText.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.parameter.ValueType;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.app.problem.Mention;

/** Writes one field of a form. Its data attributes describe the setting to the scripts, which read them in forms.js. */
final class FieldWriter {
    /** The setting that holds the address of the plan whose results are being judged. Only the scripts read it. */
    static final String PLAN = "plan";

    /** The parameters that name a column or a table of the file. Each gets its choices from a list in the {@link RecordPreview}. */
    private static final Map<String, String> LIST_BY_PARAMETER = Map.of(
            RecordParameters.COLUMN.name(), "columns",
            RecordParameters.GROUP_BY.name(), "columns",
            RecordParameters.ARM.name(), "columns",
            RecordParameters.VISITORS.name(), "columns",
            RecordParameters.PAIR_BY.name(), "columns",
            RecordParameters.SHEET.name(), "sheets");

    private static final Set<ValueType<?>> WHOLE_NUMBERS =
            Set.of(ValueTypes.COUNT, ValueTypes.POSITIVE, ValueTypes.SMALL);

    /** A phone's keypad has no minus sign and no letter e, which these amounts may need. */
    private static final Set<String> NEED_A_FULL_KEYBOARD = Set.of("threshold", "drawdown-lock", "epsilon");

    private static final int MAX_NARROW_LABEL = 44;

    private final FormView view;
    private final SettingRoles roles;
    private final Parameter<?> parameter;
    private final String name;
    private final FormField field;
    private final boolean isCollapsed;

    FieldWriter(FormView view, Parameter<?> parameter) {
        this.view = view;
        this.roles = new SettingRoles(view);
        this.parameter = parameter;
        this.name = parameter.name();
        this.field = view.mainField(name).orElse(FormField.field(name));
        this.isCollapsed = view.mainField(name).isEmpty();
    }

    static String planField() {
        return tag(
                "div",
                tag("input", "", "type", "hidden", "name", PLAN),
                "data-setting",
                PLAN,
                "data-control",
                "usual",
                "data-label",
                "Plan",
                "data-role",
                "judging",
                "data-listed",
                "");
    }

    String html() {
        if (parameter.type().kind() == ValueType.Kind.SOURCE) {
            return setting("source", "wide", fileControl());
        }
        return switch (field.control()) {
            case ARMS -> setting("arms", "wide", armRows());
            case WIN_AND_LOSS -> setting("payoff", "wide", payoffBoxes());
            case USUAL, ONE_NUMBER -> usualField();
        };
    }

    /** Wraps a control in the element that describes its setting. */
    private String setting(String control, String cssClass, String content) {
        SettingRoles.Role role = roles.of(parameter);
        List<String> attributes = new ArrayList<>(List.of(
                "class", cssClass,
                "data-setting", name,
                "data-control", control,
                "data-label", parameter.label(),
                "data-role", role.name().toLowerCase(Locale.ROOT),
                "data-replaces", String.join(" ", roles.replacedBy(parameter)),
                "data-goal", roles.partOfGoal(parameter)));
        if (roles.isPartOfRule(parameter)) {
            attributes.addAll(List.of("data-rule", ""));
        }
        if (roles.needsAFile(parameter)) {
            attributes.addAll(List.of("data-needs-file", ""));
        }
        // The answer to a plan repeats its main settings. A verdict on a record does not, so there all are listed.
        if (isCollapsed
                || role == SettingRoles.Role.READING
                || (roles.judgesARecord() && role != SettingRoles.Role.RECORD)) {
            attributes.addAll(List.of("data-listed", ""));
        }
        return tag("div", content, attributes.toArray(String[]::new));
    }

    private String usualField() {
        String help = FieldHelp.of(parameter);
        boolean isChoice =
                !parameter.takesValue() || !parameter.type().choices().isEmpty();
        boolean showsHelp = (isChoice || isCollapsed || FormViews.isGenerated(view)) && !help.isEmpty();
        String content = parameter.takesValue()
                ? label() + input()
                : tag("input", "", "type", "checkbox", "name", name) + label();
        boolean isWide = showsHelp
                || isChoice
                || !field.sliderRange().isEmpty()
                || parameter.type() == ValueTypes.FIVE_COUNTS
                || (parameter.label() + field.hint()).length() > MAX_NARROW_LABEL;
        return setting(
                "usual",
                isWide ? "wide" : "",
                tag("label", content, "title", showsHelp ? "" : help, "class", parameter.takesValue() ? "" : "check")
                        + (showsHelp ? element("small", help) : ""));
    }

    private String label() {
        String label = parameter.label() + (field.hint().isEmpty() ? "" : " (" + field.hint() + ")");
        return field.ownLabel().isEmpty()
                ? element("span", label)
                : tag("span", escape(field.ownLabel()) + " " + element("small", label));
    }

    private String input() {
        if (LIST_BY_PARAMETER.containsKey(name) && view.hasField(Mention.FILE)) {
            boolean isOptional = name.equals(RecordParameters.GROUP_BY.name())
                    || name.equals(RecordParameters.PAIR_BY.name())
                    || (name.equals(RecordParameters.ARM.name()) && !view.hasField(RecordParameters.CONTROL.name()));
            return tag(
                    "select",
                    option("", isOptional ? "None" : "Automatic"),
                    "name",
                    name,
                    "data-list",
                    LIST_BY_PARAMETER.get(name));
        }
        if (!parameter.type().choices().isEmpty()) {
            String usual =
                    parameter.defaultText().map(value -> "Usual: " + value).orElse("");
            return tag(
                    "select",
                    option("", usual)
                            + FormWriter.joinHtml(parameter.type().choices(), choice -> option(choice, choice)),
                    "name",
                    name);
        }
        // A placeholder such as COLUMN=VALUE shows how to write the value. Single letters, as in A:B, would not help.
        String format = parameter.placeholder().matches("[A-Z]{3,}[,:=].*") ? parameter.placeholder() : "";
        return textBox(
                name,
                keyboard(),
                "placeholder",
                parameter.defaultText().orElse(format),
                "data-slider",
                field.sliderRange());
    }

    /** Returns the keyboard that a phone should show. */
    private String keyboard() {
        if (WHOLE_NUMBERS.contains(parameter.type())) {
            return "numeric";
        }
        boolean isAmount = parameter.type() == ValueTypes.DECIMAL
                || (parameter.type() == ValueTypes.DECIMALS && field.control() == FormField.Control.ONE_NUMBER);
        return isAmount && !NEED_A_FULL_KEYBOARD.contains(name) ? "decimal" : "text";
    }

    private static String textBox(String name, String keyboard, String... more) {
        List<String> attributes = new ArrayList<>(List.of("name", name, "inputmode", keyboard, "autocomplete", "off"));
        attributes.addAll(List.of(more));
        return tag("input", "", attributes.toArray(String[]::new));
    }

    private static String payoffBoxes() {
        String boxes = tag("label", element("span", "A win pays") + textBox("payoff-win", "decimal"))
                + tag("label", element("span", "A loss costs") + textBox("payoff-loss", "decimal"));
        return tag(
                "div",
                boxes,
                "class",
                "pair",
                "data-incomplete",
                "Fill in both what a win pays and what a loss costs.");
    }

    private static String armRows() {
        String rows = tag("div", armRow("Control") + armRow("Treatment"), "data-rows", "");
        return tag("div", rows, "data-incomplete", "Fill in both the visitors and the conversions of each arm.")
                + SuggestedFixes.button("Add another treatment", "data-add-arm", "");
    }

    private static String armRow(String arm) {
        String prefix = arm.toLowerCase(Locale.ROOT);
        return tag(
                "div",
                tag("label", element("span", arm + " visitors") + textBox(prefix + "-visitors", "numeric"))
                        + tag(
                                "label",
                                element("span", arm + " conversions") + textBox(prefix + "-conversions", "numeric")),
                "class",
                "pair");
    }

    /** Returns a text box and a file picker. The box has a name of its own, since its text can be bookmarked and a file cannot. */
    private String fileControl() {
        boolean isBoundary = name.equals(RuleParameters.BOUNDARY.name());
        String textBox =
                tag("textarea", "", "name", isBoundary ? "boundary-text" : "text", "rows", isBoundary ? "1" : "2");
        String picker = element("span", isBoundary ? "Choose a boundary file" : "Choose a file, or drop one here")
                + tag("input", "", "type", "file", "name", name);
        String chosen = tag("strong", "", "data-file-name", "") + SuggestedFixes.button("Remove", "data-remove", name);
        return tag("label", element("span", parameter.label() + ": paste it here") + textBox, "data-paste", "")
                + tag("div", chosen, "class", "chosen", "data-chosen", "")
                + (name.equals(TossLetters.FLIPS) ? tossButtons() : "")
                + tag("label", picker, "class", "drop");
    }

    private static String tossButtons() {
        String buttons = SuggestedFixes.button("Add heads", "data-toss", "H")
                + SuggestedFixes.button("Add tails", "data-toss", "T");
        return tag("div", buttons, "class", "pair");
    }

    static String option(String value, String words) {
        return tag("option", escape(words), "value", value);
    }
}
