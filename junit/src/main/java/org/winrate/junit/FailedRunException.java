package org.winrate.junit;

import org.opentest4j.TestAbortedException;

/** Marks a run that failed without failing the build. winrate's reader of test reports knows it by its name. */
final class FailedRunException extends TestAbortedException {
    private static final long serialVersionUID = 1;

    FailedRunException(Throwable failure) {
        super("This run failed, and is counted: " + failure, failure);
    }
}
