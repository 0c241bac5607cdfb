package org.winrate.app.web;

import org.winrate.app.command.RecordFile;
import org.winrate.app.parameter.Arguments;
import org.winrate.app.parameter.InputSource;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.ValueTypes;
import org.winrate.records.RecordReader;
import org.winrate.records.Result;

/** Rewrites a record of tosses as the letters H and T, whatever its format, so that the toss buttons can add to it. */
final class TossLetters {
    static final String FLIPS = "flips";

    private static final Parameter<InputSource> RECORD = Parameter.of(FLIPS, "", ValueTypes.SOURCE, "Your tosses", "");

    private TossLetters() {}

    static boolean areGiven(Arguments given) {
        return given.has(RECORD);
    }

    static String of(Arguments given) {
        return RecordFile.from(given, RECORD).with(RecordReader::withTosses).read(results -> {
            StringBuilder letters = new StringBuilder();
            results.forEachTrial(trial -> {
                if (trial.result() != Result.TIE) {
                    letters.append(trial.result() == Result.WIN ? 'H' : 'T');
                }
            });
            return letters.toString();
        });
    }
}
