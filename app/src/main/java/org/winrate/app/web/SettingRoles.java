package org.winrate.app.web;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.winrate.app.analysis.correct.question.CorrectParameters;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.parameter.ValueType;

/**
 * Says what each setting of a form belongs to. The scripts act on this: when a record is replaced, its settings go with
 * it, so that they cannot change the verdict on the next one.
 */
record SettingRoles(FormView view) {
    /** What a setting belongs to. */
    enum Role {
        /** It is the record: a file, pasted text or typed counts. */
        RECORD,
        /** It says how to read the record's file, and goes with the record. */
        READING,
        /** It says how to judge the record, as the rule that ended it does. It goes with the record. */
        JUDGING,
        /** It is about a run still to come, and stays when the record changes. */
        PLANNING
    }

    /** The settings that take the place of a file. */
    private static final Set<String> TYPED_RECORD =
            Set.of("wins", "losses", "ties", "draws", "pairs", "counts", "p", "runs", "method");

    private static final List<String> READING = Stream.concat(
                    RecordParameters.ALL.stream(),
                    Stream.of(
                            RecordParameters.GROUP_BY,
                            RecordParameters.ARM,
                            RecordParameters.CONTROL,
                            RecordParameters.VISITORS,
                            RecordParameters.PAIR_BY,
                            CorrectParameters.TREATMENT))
            .map(Parameter::name)
            .toList();

    /** A forecast's rule is that of the next run. Of its other settings, these describe the record. */
    private static final Set<String> OF_A_FORECASTS_RECORD = Set.of("payoff", "draw", "per-day");

    /** Beside the settings for reading a file, these too mean nothing without one. */
    private static final Set<String> NEED_A_FILE =
            Set.of("until-stop", "repeat", "summary", "money", "worst-loss", "draw");

    /** Two ways to say the same thing. Filling in one of them empties the other. */
    private record Alternatives(List<String> first, List<String> second) {
        boolean areBothOn(FormView view) {
            return Stream.concat(first.stream(), second.stream()).allMatch(view::hasField);
        }

        List<String> otherThan(String name) {
            return first.contains(name) ? second : second.contains(name) ? first : List.of();
        }
    }

    private static final Alternatives EFFECT = new Alternatives(List.of("p0", "p1"), List.of("lift", "split"));
    private static final List<Alternatives> ALTERNATIVES = List.of(
            EFFECT,
            new Alternatives(List.of("p"), List.of("wins", "losses")),
            new Alternatives(List.of("pairs"), List.of("wins", "draws", "losses")),
            new Alternatives(List.of("looks", "max-trials"), List.of("at")));

    /** The rest of a plan's goal, beside the effect that it is to find. */
    private static final Set<String> DEMANDS = Set.of("alpha", "power", "max-trials");

    Role of(Parameter<?> parameter) {
        String name = parameter.name();
        if (!takesARecord()) {
            return Role.PLANNING;
        }
        if (isRecordFile(parameter) || TYPED_RECORD.contains(name)) {
            return Role.RECORD;
        }
        if (READING.contains(name)) {
            return Role.READING;
        }
        return judgesARecord() || OF_A_FORECASTS_RECORD.contains(name) ? Role.JUDGING : Role.PLANNING;
    }

    boolean judgesARecord() {
        return takesARecord() && !view.usage().name().equals("forecast");
    }

    private boolean takesARecord() {
        return view.parameters().stream().anyMatch(SettingRoles::isRecordFile);
    }

    private static boolean isRecordFile(Parameter<?> parameter) {
        return parameter.type().kind() == ValueType.Kind.SOURCE
                && !parameter.name().equals(RuleParameters.BOUNDARY.name());
    }

    boolean isPartOfRule(Parameter<?> parameter) {
        return RuleParameters.ALL.stream().anyMatch(part -> part.name().equals(parameter.name()));
    }

    /** One price for all bets needs no file, although a column of odds does. */
    boolean needsAFile(Parameter<?> parameter) {
        String name = parameter.name();
        return NEED_A_FILE.contains(name)
                || (of(parameter) == Role.READING && !name.equals(RecordParameters.ODDS.name()));
    }

    /** Returns the settings of this form that are emptied when this one is filled in. */
    List<String> replacedBy(Parameter<?> parameter) {
        return ALTERNATIVES.stream()
                .filter(alternatives -> alternatives.areBothOn(view))
                .flatMap(alternatives -> alternatives.otherThan(parameter.name()).stream())
                .toList();
    }

    /** Returns "effect" or "demand" for a part of a plan's goal, which other kinds of plan take over. Otherwise it is empty. */
    String partOfGoal(Parameter<?> parameter) {
        if (!FormViews.hasAGoal(view)) {
            return "";
        }
        if (DEMANDS.contains(parameter.name())) {
            return "demand";
        }
        return EFFECT.otherThan(parameter.name()).isEmpty() ? "" : "effect";
    }
}
