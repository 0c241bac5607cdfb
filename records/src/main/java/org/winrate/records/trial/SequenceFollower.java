package org.winrate.records.trial;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.winrate.records.cell.LabelVocabulary;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.OutcomeSymbol;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.format.ArrivingSequence;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/** Passes on the outcomes of a plain sequence as they arrive, so it must settle the meaning of each label at once. */
public final class SequenceFollower implements SequenceScanner.Listener {
    private final LabelVocabulary vocabulary;
    private final Predicate<OutcomeSymbol> listener;
    private final Map<OutcomeSymbol, OutcomeSymbol> meaningsUsed = new EnumMap<>(OutcomeSymbol.class);
    private boolean mayBeExitStatuses;

    private SequenceFollower(LabelVocabulary vocabulary, Predicate<OutcomeSymbol> listener) {
        this.vocabulary = vocabulary;
        this.listener = listener;
    }

    /** Gives the listener each win, loss or tie until it returns false, and then returns what was read as what. */
    public static List<Remark> follow(
            BufferedInputStream bytes, ReaderOptions options, Predicate<OutcomeSymbol> listener) throws IOException {
        ArrivingSequence.Start start = ArrivingSequence.find(bytes, options)
                .orElseThrow(() -> new UnreadableException("it is not a plain sequence of outcomes"));
        bytes.skipNBytes(start.bytes());
        SequenceFollower follower = new SequenceFollower(
                new LabelVocabulary(options, label -> ". A line that starts with # is skipped"), listener);
        new SequenceScanner(follower.vocabulary, start.line(), follower)
                .scan(new InputStreamReader(bytes, StandardCharsets.UTF_8));
        return follower.remarks(start.line());
    }

    @Override
    public boolean outcome(long line, String text, OutcomeSymbol symbol) {
        OutcomeSymbol meaning = vocabulary.meaning(symbol);
        if (meaningsUsed.putIfAbsent(symbol, meaning) == null
                && meaningsUsed.entrySet().stream()
                        .anyMatch(used -> vocabulary.meaning(used.getKey()) != used.getValue())) {
            throw new UnreadableException(
                    "line " + line + ": " + MessageText.quote(text)
                            + " changes the meaning of an earlier label; say what each means with ",
                    Setting.WIN,
                    ", ",
                    Setting.LOSS,
                    " and ",
                    Setting.TIE);
        }
        mayBeExitStatuses |= (text.equals("0") || text.equals("1")) && !vocabulary.hasCustomWinsOrLosses();
        return listener.test(meaning);
    }

    private List<Remark> remarks(int firstLine) {
        Remark reading = Remarks.note("Read the outcomes as they arrived"
                + (firstLine > 1 ? ", taking line " + (firstLine - 1) + " for a title" : "") + ": "
                + vocabulary.describe() + ".");
        return mayBeExitStatuses
                ? List.of(
                        reading,
                        Remarks.warning(
                                "1 was read as a win and 0 as a loss. If these are exit statuses, add ",
                                Remarks.mention(Setting.WIN, "0"),
                                " ",
                                Remarks.mention(Setting.LOSS, "*"),
                                "."))
                : List.of(reading);
    }
}
