package org.winrate.app.parameter;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.winrate.ArgumentException;
import org.winrate.app.problem.Refusal;
import org.winrate.app.report.Figures;
import org.winrate.app.report.OutputRows;
import org.winrate.records.RecordException;
import org.winrate.records.RecordReader;
import org.winrate.rule.Look;

/**
 * A stopping rule as a table, with rows of {@code trials,lower,upper}. A header may give the columns in another order,
 * or add others. Two of those, {@code p0} and {@code p1}, give the test's goal. Each may be repeated in every row, or be given
 * just once.
 */
public final class BoundaryFile {
    private static final List<String> COLUMNS = List.of("trials", "lower", "upper");

    private static final Set<String> NO_BOUND =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "–", "—", "inf", "-inf", "+inf");

    private static final String NUMBER = "[-+]?\\d[\\d.,]*";
    private static final String STARTS_LIKE_A_NUMBER = "[-+.\\d].*";

    private final InputSource source;
    private final List<Look> looks = new ArrayList<>();

    private final GoalColumns goalColumns = new GoalColumns();

    private List<String> header = COLUMNS;
    private boolean hasFullHeader;
    private String place = "";
    private String headerPlace = "";

    private BoundaryFile(InputSource source) {
        this.source = source;
    }

    static BoundaryFile read(InputSource source, RawValue name) {
        BoundaryFile file = source.read(new BoundaryFile(source)::readRows);
        if (file.looks.isEmpty()) {
            throw Refusal.saying(source, source.name(), ": it has no rows; each should be trials,lower,upper");
        }
        file.goalColumns.check(file.looks);
        // A file may be older than these columns, and hold something else under their names. It must still open.
        file.goalColumns
                .fault()
                .ifPresent(fault -> name.warn(" is read without a goal, so it succeeds at its upper bound. "
                        + Figures.capitalised(fault) + "."));
        return file;
    }

    public String name() {
        return source.name();
    }

    public List<Look> looks() {
        return Collections.unmodifiableList(looks);
    }

    public Optional<BoundaryGoal> goal() {
        return goalColumns.goal();
    }

    private BoundaryFile readRows(InputStream bytes) throws IOException {
        try {
            RecordReader.create().readRows(bytes, this::readRow);
            return this;
        } catch (RecordException e) {
            throw Refusal.saying(source, source.name(), ": ", ReaderMessages.cause(e, RecordParameters::of));
        }
    }

    private Refusal refusal(String cause) {
        return Refusal.saying(source, source.name() + ", " + place + ": " + cause);
    }

    private void readRow(String rowPlace, List<String> row) {
        place = rowPlace;
        List<String> cells = row.stream()
                .map(cell ->
                        Normalizer.normalize(cell, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT))
                .toList();
        List<String> names = cells.stream().map(BoundaryFile::columnName).toList();
        if (names.containsAll(COLUMNS)) {
            header = names;
            hasFullHeader = true;
            return;
        }
        if (isComment(cells) || isTitle(cells)) {
            return;
        }
        if (mayBeHeader(cells)) {
            // This is either a header that lacks a column, or a note. If it is a note, the real header will replace it.
            header = names;
            headerPlace = place;
            return;
        }
        checkHeader();
        try {
            looks.add(look(cells));
        } catch (ArgumentException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
        for (String column : GoalColumns.NAMES) {
            RawValue cell = cell(cells, column);
            if (!NO_BOUND.contains(cell.text())) {
                goalColumns.add(column, cell, place);
            }
        }
    }

    /** A Markdown code fence counts too, since a table may be pasted with the one around it. */
    private static boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("# ") || cells.get(0).startsWith("```");
    }

    private boolean isTitle(List<String> cells) {
        boolean hasOneCell = cells.stream().filter(cell -> !cell.isEmpty()).count() == 1;
        return looks.isEmpty() && hasOneCell && !String.join("", cells).matches(STARTS_LIKE_A_NUMBER);
    }

    private boolean mayBeHeader(List<String> cells) {
        return !hasFullHeader
                && looks.isEmpty()
                && cells.stream().noneMatch(cell -> cell.matches(NUMBER))
                && !cells.get(0).matches(STARTS_LIKE_A_NUMBER);
    }

    /** Returns the column that a name such as "Lower bound" stands for, or the name itself. */
    private static String columnName(String name) {
        String bare = name.replaceFirst("^#\\s*", "")
                .replaceFirst("[\\s_-]*(bound|boundary|limit)?\\s*(\\(.*\\))?[:*]?$", "");
        return bare.equals("trial") || bare.equals("n") ? "trials" : bare;
    }

    private void checkHeader() {
        for (String column : COLUMNS) {
            if (!header.contains(column)) {
                place = headerPlace;
                throw refusal("there is no column '" + column
                        + "'; the columns are trials,lower,upper, and a cell is left empty for no bound");
            }
        }
    }

    private Look look(List<String> cells) {
        if (cells.size() < 2 || cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw refusal(
                    header.containsAll(GoalColumns.NAMES)
                            ? "a row has five cells, trials,lower,upper,p0,p1; leave a cell empty for no bound"
                            : "a row has three cells, trials,lower,upper; leave a cell empty for no bound"
                                    + (cells.size() == 5
                                            ? ". For a goal, add the header trials,lower,upper,p0,p1"
                                            : ""));
        }
        long trials = number(cells, "trials").orElseThrow(() -> refusal("the trials cell is empty, or has no number"));
        if (!looks.isEmpty() && trials <= looks.get(looks.size() - 1).trials()) {
            throw refusal("trials must increase from row to row, but " + trials + " follows "
                    + looks.get(looks.size() - 1).trials());
        }
        OutputRows.checkCount(source, looks.size() + 1.0, "look less often");
        Look look = Look.at(trials);
        // Software for clinical trials writes -1 for no lower bound. No run has so few wins, so it can be left out.
        look = number(cells, "lower")
                .filter(wins -> wins >= 0)
                .map(look::withLower)
                .orElse(look);
        return number(cells, "upper").map(look::withUpper).orElse(look);
    }

    /** Returns an empty cell if the file has no such column, or the row ends before it. */
    private RawValue cell(List<String> cells, String column) {
        int index = header.indexOf(column);
        return new RawValue(source.mention(), index >= 0 && index < cells.size() ? cells.get(index) : "");
    }

    private Optional<Long> number(List<String> cells, String column) {
        RawValue cell = cell(cells, column);
        try {
            return NO_BOUND.contains(cell.text())
                    ? Optional.empty()
                    : Optional.of(cell.decimal().longValueExact());
        } catch (Refusal | ArithmeticException e) {
            throw refusal(
                    cell.quoted() + " under " + column + " is not a whole number; the columns are trials,lower,upper");
        }
    }
}
