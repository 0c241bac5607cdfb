package org.winrate.app.analysis.live;

import java.util.Optional;
import org.winrate.app.report.ExitStatus;
import org.winrate.rule.Exit;

/** How a test ended. */
enum TestDecision {
    PASS("Passed", ExitStatus.ANSWERED),
    FAIL("Failed", ExitStatus.TEST_FAILED),
    UNDECIDED("Undecided", ExitStatus.TEST_UNDECIDED);

    private final String word;
    private final ExitStatus status;

    TestDecision(String word, ExitStatus status) {
        this.word = word;
        this.status = status;
    }

    static TestDecision of(Optional<Exit> exit, Exit passingExit) {
        return exit.filter(taken -> taken != Exit.CAP)
                .map(taken -> taken == passingExit ? PASS : FAIL)
                .orElse(UNDECIDED);
    }

    String word() {
        return word;
    }

    ExitStatus status() {
        return status;
    }
}
