package org.winrate.app.analysis.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.winrate.Probability;
import org.winrate.Progress;
import org.winrate.app.analysis.Laws;
import org.winrate.app.command.RuleTerms;
import org.winrate.app.command.TypedRule;
import org.winrate.app.parameter.Sprt;
import org.winrate.app.report.Figures;
import org.winrate.outcome.Outcomes;
import org.winrate.rule.Exit;

/** Sets the true error rates of a test that is run as a stopping rule beside those that it claims. */
final class ErrorRates {
    private ErrorRates() {}

    /** Takes the law at one win rate, which is already known and may be one of those needed. */
    static List<String> of(TypedRule rule, Probability p, Outcomes law, Progress progress) {
        Function<Probability, Optional<Outcomes>> lawAt =
                rate -> rate.equals(p) ? Optional.of(law) : Laws.ifAffordable(rule, rate, progress);
        List<String> sentences = new ArrayList<>();
        rule.rest().peek().ifPresent(test -> sentences.add(peek(rule, test, lawAt)));
        rule.rest().sprt().ifPresent(test -> sentences.add(sprt(test, lawAt)));
        return sentences;
    }

    private static String peek(TypedRule rule, RuleTerms.Peek test, Function<Probability, Optional<Outcomes>> lawAt) {
        String opening = "If the true win rate is " + Figures.given(test.nullRate()) + ", the false-positive rate is ";
        String nominal = ", against a nominal " + Figures.given(test.alpha()) + ".";
        if (rule.rule().cap().isEmpty()) {
            return opening + "100%" + nominal + " With no cap, every run ends on a boundary sooner or later.";
        }
        return opening
                + lawAt.apply(test.nullRate())
                        .map(law -> Laws.percent(
                                law.probability(Exit.UPPER) + law.probability(Exit.LOWER), law.errorBound()))
                        .orElse("past the limit on exact work")
                + nominal;
    }

    private static String sprt(Sprt test, Function<Probability, Optional<Outcomes>> lawAt) {
        return wrong(test.p0(), test.p1(), Exit.UPPER, "alpha", test.alpha(), lawAt) + " "
                + wrong(test.p1(), test.p0(), Exit.LOWER, "beta", test.beta(), lawAt);
    }

    private static String wrong(
            Probability truth,
            Probability other,
            Exit exit,
            String name,
            Probability nominal,
            Function<Probability, Optional<Outcomes>> lawAt) {
        String wald = " (Wald's " + name + ": " + Figures.given(nominal) + ")";
        return "If the true rate is " + Figures.given(truth) + ", "
                + lawAt.apply(truth)
                        .map(law -> "the test wrongly picks " + Figures.given(other) + " in "
                                + Laws.percent(law.probability(exit), law.errorBound()) + " of runs" + wald
                                + (law.probability(Exit.CAP) > 0
                                        ? " and is undecided in "
                                                + Laws.percent(law.probability(Exit.CAP), law.errorBound())
                                        : ""))
                        .orElse("the error rate is past the limit on exact work" + wald)
                + ".";
    }
}
