package org.winrate.app.report;

/** How a command ended, as the shell sees it. */
public enum ExitStatus {
    ANSWERED(0),
    /** The machine failed, or a check of winrate's own did. */
    FAILED(1),
    REFUSED(2),
    TEST_FAILED(3),
    TEST_UNDECIDED(4);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
