package org.winrate.app.analysis.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.winrate.app.parameter.InputSource;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.arms.SplitHistory;
import org.winrate.arms.SplitHistory.Stretch;
import org.winrate.records.arms.ArmRecord;

/** Refuses a file whose split changed on the way, and says which part of it can be compared. */
record SteadySplitCheck(InputSource source, ArmRecord record) {
    private static final int MOST_CHANGES_LISTED = 5;

    void check() {
        if (record.periods().size() < 2) {
            return;
        }
        SplitHistory history = SplitHistory.of(record.periods().stream()
                .map(period -> period.arms().stream()
                        .mapToLong(ArmRecord.Counts::visitors)
                        .toArray())
                .toList());
        List<Stretch> stretches = history.steadyStretches();
        if (stretches.size() > 1) {
            throw Refusal.saying(
                    source,
                    source.name() + ": " + firstChange(stretches.get(0), stretches.get(1)) + " (p "
                            + Figures.equalsPValue(history.pValue()) + " for a steady split)." + laterChanges(stretches)
                            + " Rates differ from day to day, so adding up such days can show a lift between identical"
                            + " arms. ",
                    advice(stretches));
        }
    }

    private String firstChange(Stretch before, Stretch after) {
        // With two arms, both shares change by as much. The treatment's is the one that users think of.
        int arm = IntStream.range(1, record.labels().size())
                .boxed()
                .max(Comparator.comparingDouble(each -> Math.abs(share(after, each) - share(before, each))))
                .orElseThrow();
        String day = name(after.first());
        return "the split changed on " + (day.matches("\\d+") ? column() + " " : "") + day + ", when '"
                + record.labels().get(arm) + "' went from " + Figures.percent(share(before, arm))
                + " of the visitors to " + Figures.percent(share(after, arm));
    }

    private String laterChanges(List<Stretch> stretches) {
        List<String> days =
                stretches.stream().skip(2).map(stretch -> name(stretch.first())).toList();
        if (days.isEmpty()) {
            return "";
        }
        return days.size() > MOST_CHANGES_LISTED
                ? " It changed " + Figures.count(days.size()) + " more times."
                : " It changed again on " + Figures.list(days, "and") + ".";
    }

    private List<Object> advice(List<Stretch> stretches) {
        Stretch best = stretches.stream()
                .max(Comparator.comparingDouble(this::precision))
                .orElseThrow();
        if (precision(best) == 0) {
            return List.of("The control never ran beside a treatment, so no part of this file can be compared");
        }
        double shareOfFile =
                visitors(best) / stretches.stream().mapToDouble(this::visitors).sum();
        return List.of(
                "Compare one part with a steady split. The most telling one, with " + Figures.percent(shareOfFile)
                        + " of the visitors, is ",
                RecordParameters.WHERE.set(column() + "=" + name(best.first()) + ".." + name(best.last())));
    }

    /** Returns a measure that grows as the stretch's ranges would narrow. It is 0 if one side has no visitors. */
    private double precision(Stretch stretch) {
        return visitors(stretch, 0) * (1 - share(stretch, 0));
    }

    private double share(Stretch stretch, int arm) {
        return visitors(stretch, arm) / Math.max(1, visitors(stretch));
    }

    private double visitors(Stretch stretch) {
        return IntStream.range(0, record.labels().size())
                .mapToDouble(arm -> visitors(stretch, arm))
                .sum();
    }

    private double visitors(Stretch stretch, int arm) {
        return record.periods().subList(stretch.first(), stretch.last() + 1).stream()
                .mapToDouble(period -> (double) period.arms().get(arm).visitors())
                .sum();
    }

    private String name(int period) {
        return record.periods().get(period).name();
    }

    private String column() {
        return record.periodColumn().orElseThrow();
    }
}
