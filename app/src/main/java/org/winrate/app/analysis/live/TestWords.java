package org.winrate.app.analysis.live;

import java.util.List;
import org.winrate.app.problem.Problem;
import org.winrate.inference.Estimate;
import org.winrate.rule.Exit;
import org.winrate.rule.Score;

/** The sentences that depend on the kind of rule. A planned test speaks of runs that succeed, and any other of wins. */
interface TestWords {
    static TestWords of(TestRule rule) {
        return rule instanceof TestRule.Planned planned
                ? new PlannedTestWords(planned.goal(), planned.plan())
                : new GivenRuleWords((TestRule.Given) rule);
    }

    /** Says how long the test will take, before it starts. */
    String plan();

    /** Returns what a chart of the test is about. */
    String subject();

    /** Returns "win rate", or what this test calls it. */
    String rateName();

    /** Returns a score as a clause, such as "14 of 15 runs succeeded". */
    String score(Score score);

    /** Returns a short line for a test that is still going. */
    String status(Score score);

    /** Returns the sentence that follows a pass or a fail, to say why it was given. */
    String reason(Exit exit, Score score);

    /** Returns the notes on what a pass or a fail does not show. */
    List<Problem> cautions(Exit exit, Estimate estimate);

    default List<Problem> countedSoFar(Score score) {
        return score.trials() == 0 ? List.of() : List.of(Problem.note("Until then, " + score(score) + "."));
    }
}
