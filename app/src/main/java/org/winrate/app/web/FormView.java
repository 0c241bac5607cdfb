package org.winrate.app.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.winrate.app.command.Command;
import org.winrate.app.command.CommandUsage;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueType;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Wording;

/**
 * One form of the page. The command's other parameters are in collapsed sections below it, so that every suggested fix has
 * a field to set.
 *
 * @param id its name in an address, which users bookmark
 * @param groups the fields that are always shown
 * @param initialQuery the fields' initial values, written as in an address
 * @param prompt what to show in place of an answer while there is no record; empty if the form needs none
 * @param presets other sets of values to start from
 */
record FormView(
        String id,
        String title,
        String introduction,
        CommandUsage usage,
        List<FieldGroup> groups,
        String initialQuery,
        String prompt,
        List<Preset> presets) {
    private static final int MAX_FIELDS_TO_SHOW_ALL = 6;

    /** Some fields under a heading, which may be empty. */
    record FieldGroup(String legend, List<FormField> fields) {}

    /** Named values for the whole form, written as in an address. */
    record Preset(String name, String query) {}

    /** Starts a form for a command. Its title and its introduction are the command's own, unless others are given. */
    static Builder of(String id, String command) {
        return new Builder(
                id,
                PageQuestion.commands()
                        .map(Command::usage)
                        .filter(usage -> usage.name().equals(command))
                        .findAny()
                        .orElseThrow());
    }

    /**
     * Makes a form for a command that has no view written for it. The fields in the command's examples are shown, and the
     * first example that needs no file gives their initial values.
     */
    static FormView fromUsage(CommandUsage usage) {
        List<String> examples = usage.examples().stream()
                .filter(line -> line.startsWith("--") && !line.matches(".*(--flips|--format).*"))
                .toList();
        boolean showsAll = usage.parameters().size() <= MAX_FIELDS_TO_SHOW_ALL;
        String[] shown = usage.parameters().stream()
                .filter(parameter -> parameter.name().equals(Mention.FILE)
                        || (showsAll && parameter.type().kind() != ValueType.Kind.DESTINATION)
                        || isUsedIn(examples, parameter))
                .map(Parameter::name)
                .toArray(String[]::new);
        Builder form = new Builder(usage.name().replace(' ', '-'), usage).showing("", shown);
        return (examples.isEmpty()
                        ? form.prompting("Paste a record, or choose a file.")
                        : form.startingWith(examples.get(0)))
                .build();
    }

    private static boolean isUsedIn(List<String> examples, Parameter<?> parameter) {
        return examples.stream().anyMatch(line -> (line + " ").contains(Wording.FLAGS.of(parameter) + " "));
    }

    List<Parameter<?>> parameters() {
        return parametersWithFields(usage);
    }

    /** Returns all of a command's parameters but the files to write, which have no field. */
    static List<Parameter<?>> parametersWithFields(CommandUsage usage) {
        return usage.parameters().stream()
                .filter(parameter -> parameter.type().kind() != ValueType.Kind.DESTINATION)
                .toList();
    }

    boolean hasField(String name) {
        return parameters().stream().anyMatch(parameter -> parameter.name().equals(name));
    }

    /** Returns how a parameter is shown, if it is among the fields that are always shown. */
    Optional<FormField> mainField(String name) {
        return groups.stream()
                .flatMap(group -> group.fields().stream())
                .filter(field -> field.name().equals(name))
                .findAny();
    }

    boolean takesOneNumber(String name) {
        return mainField(name)
                .filter(field -> field.control() == FormField.Control.ONE_NUMBER)
                .isPresent();
    }

    /** Returns the address of this form, with those of the settings that it has fields for. */
    String address(List<Mention> settings) {
        String query = QueryString.encode(
                settings.stream().filter(setting -> hasField(setting.name())).toList());
        return "#view=" + id + "&" + query;
    }

    /** Collects the parts of a form. */
    static final class Builder {
        private final String id;
        private final CommandUsage usage;
        private final List<FieldGroup> groups = new ArrayList<>();
        private final List<Preset> presets = new ArrayList<>();
        private String title;
        private String introduction;
        private String initialQuery = "";
        private String prompt = "";

        private Builder(String id, CommandUsage usage) {
            this.id = id;
            this.usage = usage;
            this.title = usage.title();
            this.introduction = usage.summary();
        }

        Builder titled(String title, String introduction) {
            this.title = title;
            return introduced(introduction);
        }

        Builder introduced(String words) {
            introduction = words;
            return this;
        }

        Builder showing(String legend, String... names) {
            return showing(legend, Stream.of(names).map(FormField::field).toArray(FormField[]::new));
        }

        Builder showing(String legend, FormField... fields) {
            groups.add(new FieldGroup(legend, List.of(fields)));
            return this;
        }

        Builder startingWith(String flags) {
            initialQuery = flagsAsQuery(flags);
            return this;
        }

        Builder prompting(String words) {
            prompt = words;
            return this;
        }

        Builder preset(String name, String flags) {
            presets.add(new Preset(name, flagsAsQuery(flags)));
            return this;
        }

        FormView build() {
            return new FormView(
                    id, title, introduction, usage, List.copyOf(groups), initialQuery, prompt, List.copyOf(presets));
        }

        /** Turns flags such as {@code --p 55% --table} into a query. */
        private static String flagsAsQuery(String flags) {
            return Stream.of(flags.substring(2).split(" --", -1))
                    .map(flag -> flag.split(" ", 2))
                    .map(flag -> QueryString.pair(flag[0], flag.length > 1 ? flag[1] : ""))
                    .collect(Collectors.joining("&"));
        }
    }
}
