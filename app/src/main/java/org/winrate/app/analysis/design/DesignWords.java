package org.winrate.app.analysis.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.winrate.LimitException;
import org.winrate.app.analysis.correct.question.CorrectParameters;
import org.winrate.app.charts.DesignCharts;
import org.winrate.app.command.RuleParameters;
import org.winrate.app.command.SharedParameters;
import org.winrate.app.parameter.TypedLift;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Attachment;
import org.winrate.app.report.Destination;
import org.winrate.app.report.Figures;
import org.winrate.app.report.FollowUp;
import org.winrate.app.report.OutputRows;
import org.winrate.app.report.Report;
import org.winrate.app.report.TextTable;
import org.winrate.design.Design;
import org.winrate.rule.StoppingRule;

/**
 * The sentences, tables and files that all designs share.
 *
 * @param rule what kind of rule it is, in words
 * @param fixedTrials the size of a fixed sample with the errors that were asked for, if that is within the limit
 */
record DesignWords(String rule, DesignRequest request, Design design, Optional<Long> fixedTrials) {
    static final String AFTERWARDS = "Afterwards, put in the counts to get the honest estimate:";

    private static final String DEFAULT_FILE_NAME = "design.csv";

    /** A row of the boundary file. */
    private record BoundaryRow(long trials, Optional<Long> lower, Optional<Long> upper) {}

    static DesignWords of(String rule, DesignRequest request, Design design) {
        try {
            return new DesignWords(
                    rule, request, design, Optional.of(request.goal().fixedTrials()));
        } catch (LimitException tooLarge) {
            return new DesignWords(rule, request, design, Optional.empty());
        }
    }

    /** Adds the fields that every design has. A field that the rows have already is left as it is. */
    <T> OutputRows<T> withCommonFields(OutputRows<T> rows, Function<T, Design> of) {
        Map<String, Function<Design, Object>> figures = new LinkedHashMap<>();
        figures.put("max_trials", Design::maxTrials);
        figures.put("alpha", Design::alpha);
        figures.put("power", Design::power);
        figures.put("expected_trials", Design::expectedTrials);
        figures.put("expected_trials_at_p0", each -> each.atP0().trials().mean());
        figures.put("expected_trials_at_p1", each -> each.atP1().trials().mean());
        figures.put("fixed_trials", each -> fixedTrials);
        figures.put("method", each -> each.atP0().method());
        figures.keySet().removeAll(rows.names());
        figures.forEach((name, figure) -> rows.field(name, row -> figure.apply(of.apply(row))));
        return rows;
    }

    String errors() {
        return "It succeeds " + Figures.percent(design.alpha()) + " of the time " + request.atP0() + " (alpha), and "
                + Figures.percent(design.power()) + " " + request.atP1() + " (power).";
    }

    String lengths() {
        return "On average it takes " + Figures.length(design.atP0().trials().mean(), request.unit()) + " "
                + request.atP0()
                + ", and " + Figures.length(design.atP1().trials().mean()) + " " + request.atP1() + "."
                + fixedTrials
                        .map(fixed -> " For the errors that you asked for, a fixed sample takes " + Figures.count(fixed)
                                + ".")
                        .orElse("");
    }

    TextTable.Facts facts() {
        return TextTable.facts()
                .add("Success " + request.atP0() + " (alpha)", Figures.percent(design.alpha()))
                .add("Success " + request.atP1() + " (power)", Figures.percent(design.power()))
                .add("Longest run", request.trials(design.maxTrials()));
    }

    TextTable boundaryTable() {
        boolean lowerSucceeds = request.goal().isLowerBetter();
        return TextTable.of(boundaryRows())
                .column(Figures.capitalised(request.unit()) + "s", row -> Figures.count(row.trials))
                .column(
                        (lowerSucceeds ? "Succeeds" : "Fails") + " at or under",
                        row -> row.lower.map(Figures::count).orElse(Figures.NONE))
                .column(
                        (lowerSucceeds ? "Fails" : "Succeeds") + " at or over",
                        row -> row.upper.map(Figures::count).orElse(Figures.NONE))
                .build();
    }

    private List<BoundaryRow> boundaryRows() {
        StoppingRule bounds = design.rule();
        long cap = design.maxTrials();
        List<BoundaryRow> rows = LongStream.iterate(
                        bounds.nextLook(1), n -> n <= cap, n -> n == cap ? cap + 1 : bounds.nextLook(n + 1))
                .limit(OutputRows.MAX + 1)
                .mapToObj(n -> new BoundaryRow(
                        n,
                        Optional.of(bounds.lowerWins(n)).filter(wins -> wins >= 0),
                        Optional.of(bounds.upperWins(n)).filter(wins -> wins <= n)))
                .toList();
        OutputRows.checkCount(
                (request.listsBoundaries() ? DesignParameters.TABLE : DesignParameters.OUT).leaveOut(),
                rows.size(),
                "leave it out");
        return rows;
    }

    private OutputRows<?> boundaryFile() {
        double p0 = request.goal().p0().doubleValue();
        double p1 = request.goal().p1().doubleValue();
        return OutputRows.of(boundaryRows())
                .field("trials", BoundaryRow::trials)
                .field("lower", BoundaryRow::lower)
                .field("upper", BoundaryRow::upper)
                .field("p0", row -> p0)
                .field("p1", row -> p1);
    }

    /** Returns the report for a design whose rule has to be passed to {@code correct} as a boundary file. */
    Report report(List<String> answer, TextTable table, OutputRows<?> figures, List<Problem> notes) {
        String name = request.out().map(Destination::asArgument).orElse(DEFAULT_FILE_NAME);
        Problem introduction = request.out().isPresent()
                ? Problem.note("The rule is in " + name + ". " + AFTERWARDS)
                : Problem.note("Save the rule with ", DesignParameters.OUT.set(name), ". " + AFTERWARDS);
        return report(
                answer,
                table,
                figures,
                notes,
                followUp(
                        introduction,
                        List.of(RuleParameters.BOUNDARY.withValue(name)),
                        Optional.of(this::boundaryFile)));
    }

    Report report(List<String> answer, TextTable table, OutputRows<?> figures, List<Problem> notes, FollowUp followUp) {
        return new Report(
                        answer,
                        request.listsBoundaries() ? boundaryTable() : table,
                        request.listsBoundaries() ? boundaryFile() : figures,
                        Stream.concat(request.warnings().stream(), notes.stream())
                                .toList(),
                        () -> DesignCharts.of(design, request.lift().map(TypedLift::value), fixedTrials))
                .attaching(request.out().stream()
                        .<Attachment>map(out -> new Attachment.Csv(out, boundaryFile()))
                        .toList())
                .followedBy(followUp)
                .about(rule + ", for an alpha of "
                        + Figures.given(request.goal().alpha()) + " " + request.atP0() + ", and a power of "
                        + Figures.given(request.goal().power()) + " " + request.atP1());
    }

    /**
     * Returns the {@code correct} command for this test's results. Its confidence is 1 - alpha, so that its one-sided verdict
     * agrees with the test's own. The baseline comes from the split, or else from the boundary file.
     */
    FollowUp followUp(Problem introduction, List<Mention> ruleSettings, Optional<Supplier<OutputRows<?>>> file) {
        boolean isAbTest = request.lift().isPresent();
        List<Mention> settings = new ArrayList<>();
        if (isAbTest) {
            settings.add(CorrectParameters.SPLIT.withValue(
                    Figures.exactly(request.goal().p0())));
        }
        String confidence = Figures.exactly(request.goal().alpha().complement());
        if (!CorrectParameters.CONFIDENCE.defaultText().orElseThrow().equals(confidence)) {
            settings.add(CorrectParameters.CONFIDENCE.withValue(confidence));
        }
        settings.addAll(ruleSettings);
        return correctAfterwards(introduction, isAbTest, settings, file);
    }

    /** Returns a {@code correct} command with these settings, and with placeholders for the counts. */
    static FollowUp correctAfterwards(
            Problem introduction,
            boolean isAbTest,
            List<Mention> settings,
            Optional<Supplier<OutputRows<?>>> boundaryFile) {
        List<Mention> counts = List.of(
                CorrectParameters.WINS.withValue(isAbTest ? "TREATMENT" : "WINS"),
                CorrectParameters.LOSSES.withValue(isAbTest ? "CONTROL" : "LOSSES"));
        return new FollowUp(introduction, counts, SharedParameters.CORRECT.with(settings), boundaryFile);
    }
}
