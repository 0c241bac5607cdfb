package org.winrate.app.analysis.correct.source;

import static org.winrate.app.analysis.correct.question.CorrectParameters.ARM;
import static org.winrate.app.analysis.correct.question.CorrectParameters.SPLIT;
import static org.winrate.app.analysis.correct.question.CorrectParameters.TREATMENT;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.winrate.Probability;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.problem.Problem;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.arms.ArmCount;
import org.winrate.inference.Split;
import org.winrate.records.Result;
import org.winrate.records.Results;

/**
 * Turns an A/B test's visitors into trials. A conversion in the treatment is a win, and one in the control is a loss.
 *
 * @param column the column that names each visitor's arm
 */
public record VisitorArms(String column, Optional<String> treatment, Split split) {
    /** Arms whose sizes have a p-value under this do not fit the split. */
    private static final double MISMATCH_P_VALUE = 0.001;

    /** Above this rate, conversions are too common for their count alone to stand for an arm's rate. */
    private static final double HIGHEST_RARE_RATE = 0.2;

    private static final int MOST_LISTED = 6;

    private static final class Arm {
        long visitors;
        long conversions;

        ArmCount count() {
            return new ArmCount(conversions, visitors);
        }

        @Override
        public String toString() {
            return Figures.count(conversions) + " of " + Figures.count(visitors, "visitor") + " converted ("
                    + Figures.percent((double) conversions / visitors) + ")";
        }
    }

    /**
     * Refuses a file of visitors whose arm column was not named. Every visitor who did not convert would otherwise
     * count as a conversion in the control.
     */
    static void checkNonePooled(Results results, String file) {
        results.pooledArmColumn().ifPresent(column -> {
            throw Refusal.saying(
                    ARM,
                    file + " seems to have a row for each visitor, with the arm in '" + column + "'; add ",
                    ARM.set(column),
                    ". If a row is a conversion, and a win one of the treatment's, use ",
                    RecordParameters.GROUP_BY.set(column));
        });
        results.possibleArmColumn().ifPresent(column -> {
            throw Refusal.saying(
                    ARM,
                    file + " may have a row for each visitor, with the arm in '" + column + "'. If so, add ",
                    results.groups().isEmpty()
                            ? ARM.set(column)
                            : List.of(
                                    ARM.set(column).insteadOf(RecordParameters.GROUP_BY),
                                    " in place of ",
                                    RecordParameters.GROUP_BY.mention()),
                    ", or give the file to ",
                    RecordParameters.COMPARE,
                    ". If each row is a conversion, say which label is the treatment's with ",
                    RecordParameters.WIN,
                    ", and which the control's with ",
                    RecordParameters.LOSS);
        });
    }

    /** Hands over the trials of a record that is grouped by arm, and adds remarks on its visitors. */
    Optional<OpposedRates> replay(Results results, Results.Visitor trials, List<Problem> remarks) throws IOException {
        List<String> labels = results.groups();
        String chosen = treatmentAmong(labels);
        Arm treated = new Arm();
        Arm control = new Arm();
        Arm[] arms = labels.stream()
                .map(label -> label.equalsIgnoreCase(chosen) ? treated : control)
                .toArray(Arm[]::new);
        results.forEach((group, result) -> {
            arms[group].visitors++;
            arms[group].conversions += result == Result.WIN ? 1 : 0;
        });
        boolean allConverted = treated.conversions == treated.visitors && control.conversions == control.visitors;
        if (!allConverted) {
            checkSplit(treated.visitors, control.visitors);
        }
        results.forEach((group, result) -> {
            if (result == Result.WIN) {
                trials.accept(0, arms[group] == treated ? Result.WIN : Result.LOSS);
            }
        });
        if (allConverted) {
            remarks.add(Problem.warning(
                    "every row is a conversion, so the visitors cannot show whether the treatment really had "
                            + Figures.given(split.treatment()) + " of them. If it did not, give its share with ",
                    SPLIT,
                    "."));
            return Optional.empty();
        }
        Optional<OpposedRates> opposed = checkRates(control.count(), treated.count(), remarks);
        remarks.add(Problem.note(
                "In the treatment, '" + chosen + "', " + treated + "; in the control " + control
                        + ". That fits a split of " + Figures.given(split.treatment())
                        + ". For these rates themselves, use ",
                RecordParameters.COMPARE,
                "."));
        return opposed;
    }

    /** Warns where counting only the conversions is a poor way to compare the arms. */
    private Optional<OpposedRates> checkRates(ArmCount control, ArmCount treated, List<Problem> remarks) {
        Probability share = split.treatment();
        int signOfLift = BigInteger.valueOf(treated.wins())
                .multiply(share.complement().numerator())
                .compareTo(BigInteger.valueOf(control.wins()).multiply(share.numerator()));
        boolean areOpposed = signOfLift != Integer.signum(Double.compare(treated.rate(), control.rate()));
        if (areOpposed || Math.max(control.rate(), treated.rate()) > HIGHEST_RARE_RATE) {
            String counts = control.wins() + "/" + control.trials() + "," + treated.wins() + "/" + treated.trials();
            remarks.add(Problem.warning(
                    areOpposed
                            ? "this counts only the conversions, and the lift that they give at this split does not have"
                                    + " the sign of the arms' own rates."
                            : "this counts only the conversions, which suits rare ones. Here an arm converts over 20%,"
                                    + " so a real difference may well be missed.",
                    " To compare the rates themselves, use ",
                    RecordParameters.COMPARE.with(List.of(RecordParameters.COUNTS.withValue(counts)))));
        }
        return areOpposed ? Optional.of(new OpposedRates(control, treated)) : Optional.empty();
    }

    /** Returns the treatment's label, and refuses unless it is one of exactly two. */
    private String treatmentAmong(List<String> labels) {
        Set<String> distinct = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        distinct.addAll(labels);
        String listed = distinct.stream()
                        .limit(MOST_LISTED)
                        .map(label -> "'" + label + "'")
                        .collect(Collectors.joining(", "))
                + (distinct.size() > MOST_LISTED ? ", ..." : "");
        if (distinct.size() != 2) {
            throw Refusal.of(
                    ARM,
                    "a test has two arms, but column '" + column + "' has " + Figures.count(distinct.size(), "value")
                            + " (" + listed + ")",
                    distinct.size() > 2
                            ? List.of(
                                    "; leave each other one out with ",
                                    RecordParameters.WHERE.example(column + "!=VALUE"))
                            : "");
        }
        return treatment
                .map(String::strip)
                .filter(distinct::contains)
                .orElseThrow(() -> Refusal.saying(
                                TREATMENT, "say with ", TREATMENT, " which of the arms " + listed + " is the treatment")
                        .offering(List.copyOf(distinct)));
    }

    private void checkSplit(long treated, long controls) {
        double p = split.pValue(treated, controls);
        if (p < MISMATCH_P_VALUE) {
            throw Refusal.saying(
                    SPLIT,
                    "the treatment has " + Figures.percent((double) treated / (treated + controls)) + " of the "
                            + Figures.count(treated + controls, "visitor") + ", which does not fit a split of "
                            + Figures.given(split.treatment())
                            + " (p " + Figures.equalsPValue(p) + "). Give the share that was planned with ",
                    SPLIT,
                    ". If this was it, visitors have been lost or wrongly assigned, and no result can be trusted");
        }
    }
}
