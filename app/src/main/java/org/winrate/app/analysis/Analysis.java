package org.winrate.app.analysis;

import org.winrate.Progress;
import org.winrate.app.report.Report;

/** A question whose inputs have been read and checked. */
public interface Analysis {
    /** Answers it, or throws a {@link org.winrate.app.input.Refusal}. */
    Report report(Progress progress);
}
