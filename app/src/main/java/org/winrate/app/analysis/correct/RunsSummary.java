package org.winrate.app.analysis.correct;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.winrate.Progress;
import org.winrate.app.analysis.RunSplitter.Run;
import org.winrate.app.command.Analysis;
import org.winrate.app.problem.Problem;
import org.winrate.app.report.Report;
import org.winrate.inference.Summary;
import org.winrate.inference.Transitions;
import org.winrate.rule.Score;

/** What do many runs of one rule say together? */
record RunsSummary(Terms terms, RecordRuns.Request request) implements Analysis {
    /** How many runs stopped at each score, by the ties that matter to the rule; and all their games together. */
    private final class Tally {
        final Map<Long, Map<Score, Long>> counts = new LinkedHashMap<>();
        Score all = Score.of(0, 0);
        long ties;

        void add(Run run) {
            counts.computeIfAbsent(terms.tiesThatMatter(run.ties()), absent -> new LinkedHashMap<>())
                    .merge(run.score(), 1L, Long::sum);
            all = all.plus(run.score()).plus(run.later());
            ties += run.ties() + run.laterTies();
        }
    }

    @Override
    public Report report(Progress progress) {
        Tally tally = new Tally();
        RecordRuns record = RecordRuns.read(request, terms, tally::add);
        Summary summary = Terms.affording(() -> tally.counts.entrySet().stream()
                .map(alike -> terms.inference(alike.getKey(), progress).summarize(alike.getValue()))
                .reduce(Summary::plus)
                .orElseThrow());
        Transitions transitions =
                record.transitions().stream().reduce(Transitions::plus).orElseThrow();
        CorrectRow pooled = new CorrectRow(
                "",
                terms.anytime().estimate(tally.all),
                tally.ties,
                Optional.empty(),
                /* overran= */ false,
                OptionalDouble.empty(),
                OptionalDouble.of(transitions.pIndependent()));

        List<Problem> problems = new ArrayList<>(record.problems());
        Doubts.dependence(List.of(transitions), List.of()).ifPresent(problems::add);
        Doubts.sizes(terms, record.stakes(), summary.runs() == 0).ifPresent(problems::add);
        Set<Score> scores = tally.counts.values().stream()
                .flatMap(alike -> alike.keySet().stream())
                .collect(Collectors.toSet());
        return new SummaryWords(terms, terms.rule().orElseThrow(), summary, pooled)
                .report(problems, record.groups().isEmpty() ? Set.of() : scores);
    }
}
