package org.winrate.app.analysis.correct.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.winrate.app.analysis.correct.finding.Findings;
import org.winrate.app.analysis.correct.finding.RunEstimate;
import org.winrate.app.analysis.correct.question.InferenceSettings;
import org.winrate.app.charts.RunCharts;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Chart;
import org.winrate.app.report.Figures;
import org.winrate.app.report.OutputRows;
import org.winrate.app.report.Report;
import org.winrate.app.report.TextTable;

/** The report on a record that is a single run. */
record OneRunReport(InferenceSettings settings, Findings.OneRun findings) {
    Report report() {
        RunEstimate run = findings.run();
        WinRateWords winRate = new WinRateWords(settings, run, findings.luck());
        Optional<ProfitWords> profit = run.profit().map(known -> new ProfitWords(findings.basis(), run, winRate));
        boolean succeeded = findings.decision().succeeded();
        Optional<DecisionWords> decision =
                settings.rule().map(rule -> new DecisionWords(rule, run, findings.decision()));
        String headline =
                profit.isEmpty() ? decision.map(DecisionWords::headline).orElse("") : "";
        boolean decisionLeads = findings.decision().isOfTest() && profit.isEmpty();
        List<String> seen = List.of(
                profit.map(words -> Figures.capitalised(words.made())).orElseGet(() -> "You saw " + winRate.counts())
                        + howItStopped(),
                decisionLeads ? "" : decision.map(DecisionWords::sentence).orElse(""));
        List<String> answer = new ArrayList<>(List.of(
                !headline.isEmpty() && findings.luckSuggestsUndeclaredSuccess()
                        ? headline + " What follows is not the test's verdict."
                        : headline));
        answer.addAll(profit.map(words -> words.paragraphs(seen, succeeded))
                .orElseGet(() -> winRate.paragraphs(seen, succeeded)));
        answer.removeIf(String::isEmpty);
        TextTable.Facts facts = TextTable.facts();
        profit.ifPresentOrElse(words -> words.addFacts(facts), () -> winRate.addFacts(facts));
        List<Problem> problems = new ArrayList<>(winRate.luckWords().notes());
        problems.addAll(new DoubtWords(findings.basis()).all(findings.doubts()));
        return new Report(
                answer,
                facts.build(),
                new CorrectFields(findings.basis()).ofRuns(OutputRows.one(run), row -> null),
                problems,
                () -> charts(profit, winRate));
    }

    private List<Chart> charts(Optional<ProfitWords> profit, WinRateWords winRate) {
        List<Chart> charts = new ArrayList<>(profit.map(ProfitWords::charts)
                .orElseGet(() -> findings.basis().record().path().map(RunCharts::path).stream()
                        .toList()));
        charts.add(winRate.chart());
        return charts;
    }

    /** Ends the first sentence. */
    private String howItStopped() {
        return settings.rule()
                .map(rule -> findings.run().run().isRunning()
                        ? ". The rule, to stop " + rule.words() + ", has not ended the run."
                        : ", stopping " + rule.words() + ".")
                .orElse(".");
    }
}
