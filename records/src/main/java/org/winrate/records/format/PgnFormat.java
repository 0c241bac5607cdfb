package org.winrate.records.format;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Cell;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.UnreadableException;

/** Chess games, as a table with a row for each and a column for each of the usual tags. */
final class PgnFormat implements FileFormat {
    /**
     * Matches a tag before which the file has only comments, or a White or Result tag at the start of any line. An indented tag
     * further down does not count, because that is how a log quotes a game.
     */
    private static final Pattern TAG =
            Pattern.compile("\\A" + PgnGameScanner.GAP + "\\[\\s*+[A-Z]\\w*+\\s*+\"[^\\r\\n]*\"\\s*+]"
                    + "|(?m:^)\\[\\h*+(?:White|Result)\\h*+\"(?:[^\"\\r\\n]|\\\\\")*+\"\\h*+]");

    private static final Pattern DATE = Pattern.compile("\\d{4}\\.\\d\\d\\.\\d\\d");
    private static final Pattern TIME = Pattern.compile("\\d\\d?:\\d\\d:\\d\\d");
    private static final List<PgnTag> COLUMNS = List.of(
            PgnTag.WHITE,
            PgnTag.BLACK,
            PgnTag.RESULT,
            PgnTag.DATE,
            PgnTag.EVENT,
            PgnTag.TIME_CONTROL,
            PgnTag.TERMINATION,
            PgnTag.ECO,
            PgnTag.OPENING);

    static boolean isPgn(String head) {
        return head.indexOf('[') >= 0 && TAG.matcher(head).find();
    }

    @Override
    public Optional<FileContent> open(PeekableInput input, ReaderOptions options) throws IOException {
        return isPgn(input.head())
                ? Optional.of(
                        FileContent.Book.of(new GameRows(new PgnGameScanner(input.utf8(), List.of(PgnTag.values())))))
                : Optional.empty();
    }

    private record GameRows(PgnGameScanner games) implements RowSource {
        @Override
        public @Nullable Row next() throws IOException {
            if (games.next()) {
                return new Row(
                        "game", games.number(), COLUMNS.stream().map(this::cell).toList());
            }
            if (games.number() == 0) {
                throw new UnreadableException(
                        "its games have no White, Black or Result tags; export them with those, which name the players");
            }
            return null;
        }

        private Cell cell(PgnTag tag) {
            if (tag == PgnTag.RESULT) {
                return Cell.of(List.of("*", "0-1", "1/2-1/2", "1-0").get(games.whiteHalfPoints() + 1));
            }
            if (tag != PgnTag.DATE) {
                return Cell.of(games.get(tag));
            }
            // Include the time. Chess sites list the newest game first, and within one day only the time shows that.
            boolean utc = !games.get(PgnTag.UTC_TIME).isEmpty();
            String day = games.get(utc ? PgnTag.UTC_DATE : PgnTag.END_DATE);
            String date = day.isEmpty() ? games.get(PgnTag.DATE) : day;
            Matcher time = TIME.matcher(games.get(utc ? PgnTag.UTC_TIME : PgnTag.END_TIME));
            return DATE.matcher(date).matches()
                    ? Cell.of(date.replace('.', '-') + (time.lookingAt() ? " " + time.group() : ""))
                    : Cell.EMPTY;
        }

        @Override
        public List<String> fieldNames() {
            return COLUMNS.stream().map(PgnTag::spelling).toList();
        }
    }
}
