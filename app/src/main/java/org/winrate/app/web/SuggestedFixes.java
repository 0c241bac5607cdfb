package org.winrate.app.web;

import static org.winrate.app.render.HtmlText.element;
import static org.winrate.app.render.HtmlText.escape;
import static org.winrate.app.render.HtmlText.tag;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueType;
import org.winrate.app.problem.Invocation;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.problem.SuggestedAction;
import org.winrate.app.problem.Wording;
import org.winrate.app.report.Figures;

/**
 * Writes a problem as HTML, with a button for each suggested action that can be taken on the current form.
 *
 * <p>Every button must lead on. So there is none for an action that would change nothing, and a button never undoes an
 * earlier one by replacing the values of a parameter that takes several.
 */
record SuggestedFixes(CommandUsage usage, Arguments given) {
    private static final int MAX_CHOICES = 12;

    String html(Refusal refusal) {
        return tag(
                "div",
                html(refusal.problem()),
                "class",
                "refusal",
                "data-field",
                refusal.parameter().name());
    }

    String html(Problem problem) {
        String buttons = problem.actions().stream()
                .flatMap(action -> buttons(action, problem.kind()))
                .distinct()
                .collect(Collectors.joining());
        return element("p", asSentence(problem.in(Wording.LABELS)))
                + (buttons.isEmpty() ? "" : tag("div", buttons, "class", "fixes"));
    }

    /** Adds a capital and a full stop. A first word with a dot or a colon in it is a file's name, and keeps its case. */
    private static String asSentence(String text) {
        String capitalised = text.matches("(?s)\\S*[.:].*") ? text : Figures.capitalised(text);
        return text.endsWith(".") || text.endsWith("?") ? capitalised : capitalised + ".";
    }

    private Stream<String> buttons(SuggestedAction action, Problem.Kind kind) {
        if (action instanceof SuggestedAction.SetValues set) {
            return setButton(set.settings()).stream();
        }
        if (action instanceof SuggestedAction.Replace replace) {
            return replaceButton(replace).stream();
        }
        if (action instanceof SuggestedAction.Choose choose) {
            return choose.values().stream()
                    .limit(MAX_CHOICES)
                    .flatMap(value -> setButton(List.of(choose.parameter().withValue(value))).stream());
        }
        if (action instanceof SuggestedAction.LeaveOut leaveOut) {
            return field(leaveOut.mention()).filter(given::has).map(SuggestedFixes::leaveOutButton).stream();
        }
        if (action instanceof SuggestedAction.GoTo goTo) {
            return field(goTo.mention())
                    .flatMap(field -> field.takesValue() ? goToButton(field, kind) : flipButton(field))
                    .stream();
        }
        return Stream.of(link(((SuggestedAction.RunCommand) action).invocation()));
    }

    /**
     * Returns the parameter that is mentioned, if the form has a field for it. A shared message may name one that this
     * command does not take, and a file to write has no field.
     */
    private Optional<Parameter<?>> field(Mention mention) {
        return FormView.parametersWithFields(usage).stream()
                .filter(parameter -> parameter.name().equals(mention.name()))
                .findAny();
    }

    private Optional<String> setButton(List<Mention> settings) {
        return settings.stream().allMatch(this::canSet) && !settings.stream().allMatch(this::isAlreadyGiven)
                ? Optional.of(button(label(settings), "data-set", query(settings)))
                : Optional.empty();
    }

    private Optional<String> replaceButton(SuggestedAction.Replace replace) {
        List<Mention> settings = replace.replacement().settings();
        String query = replace.replaced().name() + "=&" + query(settings);
        return settings.stream().allMatch(this::canSet)
                ? Optional.of(button("Use instead: " + label(settings), "data-set", query))
                : Optional.empty();
    }

    static String label(List<Mention> settings) {
        return settings.stream()
                .map(setting -> setting.label() + (setting.value().isEmpty() ? "" : ": " + setting.value()))
                .collect(Collectors.joining(", "));
    }

    private String query(List<Mention> settings) {
        return QueryString.encode(Stream.concat(settings.stream().flatMap(this::valuesToKeep), settings.stream())
                .distinct()
                .toList());
    }

    private boolean canSet(Mention setting) {
        return field(setting).filter(field -> !isFile(field)).isPresent();
    }

    private boolean isAlreadyGiven(Mention setting) {
        return given.settings(field(setting).stream().toList()).stream()
                .anyMatch(present -> present.value().equals(setting.value()));
    }

    /** A button sets all of a parameter's values at once, so one that adds a value must repeat those that are there. */
    private Stream<Mention> valuesToKeep(Mention setting) {
        return given
                .settings(field(setting).filter(Parameter::repeatable).stream().toList())
                .stream();
    }

    private static String leaveOutButton(Parameter<?> field) {
        return button("Leave out " + Wording.LABELS.of(field), "data-set", field.name() + "=");
    }

    /** Returns nothing for a note, since a note does not ask the user to change anything. */
    private static Optional<String> goToButton(Parameter<?> field, Problem.Kind kind) {
        return kind == Problem.Kind.NOTE
                ? Optional.empty()
                : Optional.of(button("Go to " + Wording.LABELS.of(field), "data-go", field.name()));
    }

    /** All that a user can do at a checkbox is to flip it, so the button does that instead of going there. */
    private Optional<String> flipButton(Parameter<?> checkbox) {
        return given.has(checkbox) ? Optional.of(leaveOutButton(checkbox)) : setButton(List.of(checkbox.mention()));
    }

    /** A command that is suggested with no settings of its own gets the current ones, to answer the same question. */
    private String link(Invocation other) {
        List<Parameter<?>> copied =
                usage.parameters().stream().filter(field -> !isFile(field)).toList();
        Invocation target = other.settings().isEmpty() ? other.with(given.settings(copied)) : other;
        return tag("a", escape(other.label()), "href", FormViews.address(target));
    }

    private static boolean isFile(Parameter<?> field) {
        return field.type().kind() == ValueType.Kind.SOURCE;
    }

    static String button(String label, String attribute, String value) {
        return tag("button", escape(label), "type", "button", attribute, value);
    }
}
