package org.winrate.app.web;

import static org.winrate.app.render.HtmlText.element;
import static org.winrate.app.render.HtmlText.escape;
import static org.winrate.app.render.HtmlText.tag;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.SharedParameters;
import org.winrate.app.parameter.Parameter;

/** Writes the page's HTML from the views and the commands' declarations. Data attributes tell the scripts what each element does. */
final class FormWriter {
    private final FormView view;
    private final SettingRoles roles;
    /** The parameters that have no field yet. Each gets exactly one. */
    private final Map<String, Parameter<?>> unplaced = new LinkedHashMap<>();

    private FormWriter(FormView view) {
        this.view = view;
        this.roles = new SettingRoles(view);
        view.parameters().forEach(parameter -> unplaced.put(parameter.name(), parameter));
    }

    /** Fills in the page's template. */
    static String page(String template) {
        return template.replace("{{tabs}}", joinHtml(FormViews.QUESTIONS, view -> link(view, escape(view.title()))))
                .replace("{{questions}}", joinHtml(FormViews.QUESTIONS, FormWriter::card))
                .replace("{{others}}", joinHtml(FormViews.OTHERS, FormWriter::card))
                .replace("{{forms}}", joinHtml(FormViews.ALL, view -> new FormWriter(view).form()));
    }

    static <T> String joinHtml(Collection<T> items, Function<T, String> html) {
        return items.stream().map(html).collect(Collectors.joining());
    }

    private static String link(FormView view, String html) {
        return tag("a", html, "href", "#view=" + view.id());
    }

    private static String card(FormView view) {
        return link(view, element("strong", view.title()) + element("span", view.introduction()));
    }

    private String form() {
        boolean isPlan = FormViews.isPlan(view);
        StringBuilder html = new StringBuilder(element("h2", view.title()))
                .append(isPlan ? kindsOfPlan() : "")
                .append(tag("p", escape(view.introduction()), "class", "lead"))
                .append(view.presets().isEmpty() ? "" : presets())
                .append(view.usage().name().equals(SharedParameters.CORRECT.command()) ? FieldWriter.planField() : "");
        for (FormView.FieldGroup group : view.groups()) {
            String legend = group.legend().isEmpty() ? "" : element("legend", group.legend());
            html.append(tag("fieldset", legend + joinHtml(group.fields(), field -> field(field.name()))));
        }
        if (view.hasField(RuleParameters.STOP_LOSS.name())) {
            html.append(collapsedSection("More rules", RuleParameters.ALL::contains));
        }
        html.append(collapsedSection(
                        "How to read the file",
                        parameter -> roles.of(parameter) == SettingRoles.Role.READING && roles.needsAFile(parameter)))
                .append(collapsedSection("More settings", parameter -> true))
                .append(SuggestedFixes.button("Reset this form", "data-reset", ""));
        return tag(
                "form",
                html.toString(),
                "id",
                view.id(),
                "data-command",
                String.join("/", view.usage().words()),
                "data-name",
                isPlan ? view.usage().title() : view.title(),
                "data-tab",
                (isPlan ? FormViews.PLANS.get(0) : view).id(),
                "data-for-small-tests",
                String.valueOf(view.equals(FormViews.SIMON)),
                "data-start",
                view.initialQuery(),
                "data-prompt",
                view.prompt(),
                "hidden",
                "");
    }

    private static String kindsOfPlan() {
        String links =
                joinHtml(FormViews.PLANS, plan -> link(plan, escape(plan.usage().title())));
        return tag("nav", links, "aria-label", "Kinds of test", "data-keeps-goal", "");
    }

    private String presets() {
        String options = joinHtml(view.presets(), preset -> FieldWriter.option(preset.query(), preset.name()));
        return tag(
                "label",
                "Start from" + tag("select", FieldWriter.option("", "Your own rule") + options, "data-presets", ""));
    }

    /** Returns a section with those of the chosen parameters that have no field yet, or nothing if there are none. */
    private String collapsedSection(String summary, Predicate<Parameter<?>> chosen) {
        List<String> names =
                unplaced.values().stream().filter(chosen).map(Parameter::name).toList();
        return names.isEmpty() ? "" : tag("details", element("summary", summary) + joinHtml(names, this::field));
    }

    private String field(String name) {
        return new FieldWriter(view, Objects.requireNonNull(unplaced.remove(name))).html();
    }
}
