package org.winrate.app.web;

import static org.winrate.app.render.HtmlText.element;
import static org.winrate.app.render.HtmlText.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.winrate.Progress;
import org.winrate.app.analysis.Read;
import org.winrate.app.analysis.correct.question.CorrectParameters;
import org.winrate.app.command.RecordFile;
import org.winrate.app.command.SharedParameters;
import org.winrate.app.parameter.Parameter;
import org.winrate.app.parameter.RecordParameters;
import org.winrate.app.problem.Refusal;
import org.winrate.app.render.HtmlRenderer;
import org.winrate.app.report.Report;
import org.winrate.app.report.TextTable;
import org.winrate.records.RecordException;
import org.winrate.records.RecordReader;

/**
 * Shows the first rows of a record as they were read. It also lists the file's columns and tables, for the form to offer.
 * The preview of a record of tosses is only its {@link TossLetters}.
 */
final class RecordPreview {
    private static final int ROWS = 6;

    /** No file has a column or a table of this name. Asked for it, the reader refuses, and offers the names that it has. */
    private static final String IMPOSSIBLE_NAME = "\u0001?";

    private RecordPreview() {}

    static String of(PageQuestion question) {
        if (TossLetters.areGiven(question.given())) {
            return TossLetters.of(question.given());
        }
        RecordFile file;
        try {
            RecordFile plain =
                    RecordFile.from(question.given(), SharedParameters.RECORD).inAnyOrder();
            file = question.given()
                    .find(CorrectParameters.ARM)
                    .map(arm -> plain.groupedBy(CorrectParameters.ARM, arm))
                    .orElse(plain);
        } catch (Refusal shownWithTheAnswer) {
            return "";
        }
        // A comparison says in its own notes how it read the file, and it has no wins and losses to list.
        boolean comparesArms = question.command().usage().name().equals(RecordParameters.COMPARE.command());
        return (comparesArms ? rawCells(file) : rowsAsRead(file))
                + new NextSteps(question).offeredBy(file)
                + choiceList("columns", file, RecordParameters.COLUMN, reader -> reader.withColumn(IMPOSSIBLE_NAME))
                + choiceList("sheets", file, RecordParameters.SHEET, reader -> reader.withSheet(IMPOSSIBLE_NAME));
    }

    private static String rowsAsRead(RecordFile file) {
        try {
            Report read = new Read(file, /* all= */ true).report(Progress.NONE);
            return element("h2", "The first rows, as they were read")
                    + element("p", read.answer().get(0))
                    + HtmlRenderer.table(read.table(), ROWS);
        } catch (Refusal noOutcomes) {
            return rawCells(file);
        }
    }

    /** Shows the cells of a file in which no outcomes were found, to help the user choose the right column. */
    private static String rawCells(RecordFile file) {
        List<List<String>> rows = new ArrayList<>();
        try {
            file.source().read(bytes -> {
                file.reader().readRows(bytes, (place, cells) -> {
                    if (rows.size() < ROWS) {
                        rows.add(cells.stream().limit(20).map(Read::shortened).toList());
                    }
                });
                return rows;
            });
        } catch (RecordException unreadable) {
            return "";
        }
        return element("h2", "The first rows") + HtmlRenderer.table(new TextTable(List.of(), rows), ROWS);
    }

    private static String choiceList(
            String list, RecordFile file, Parameter<?> parameter, UnaryOperator<RecordReader> probe) {
        List<String> names;
        try {
            names = file.with(probe).read(results -> List.of());
        } catch (Refusal listing) {
            names = listing.parameter().name().equals(parameter.name()) ? listing.choices() : List.of();
        }
        return tag(
                "datalist",
                names.stream()
                        .limit(200)
                        .map(name -> tag("option", "", "value", name))
                        .collect(Collectors.joining()),
                "data-list",
                list);
    }
}
