package org.winrate.records.format;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winrate.records.cell.Cell;
import org.winrate.records.common.CellText;
import org.winrate.records.common.ColumnFilter;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.Remarks;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.remark.Remark;
import org.winrate.records.remark.Setting;

/**
 * The test cases of JUnit XML, one to a row.
 *
 * <p>A case that was rerun counts once, by its first attempt. Its last attempt would hide the flaky failures that are
 * being measured. Counting every attempt would give extra weight to the tests that fail, since only those are rerun.
 */
final class JunitRows implements RowSource {
    private static final List<String> COLUMNS =
            List.of("test", "name", "classname", "suite", "result", "detail", "time", "timestamp");

    /** How a case ended. If a case shows several of these, the one that is declared last applies. */
    private enum Ending {
        PASSED("passed"),
        SKIPPED("skipped"),
        /** It failed, and then passed when it was rerun. */
        FLAKY("failed"),
        ERROR("failed"),
        FAILED("failed");

        final String result;

        Ending(String result) {
            this.result = result;
        }

        /** Reads the name of an element inside a case, or the value of its status or result attribute. */
        static Ending shownBy(String word) {
            return switch (word.toLowerCase(Locale.ROOT)) {
                case "failure", "rerunfailure", "fail", "failed" -> FAILED;
                case "error", "rerunerror", "errored" -> ERROR;
                case "flakyfailure", "flakyerror" -> FLAKY;
                case "skipped", "notrun", "disabled", "suppressed", "ignored", "pending" -> SKIPPED;
                default -> PASSED;
            };
        }

        Ending or(Ending other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    /** A suite whose end has not been reached yet. */
    private static final class OpenSuite {
        final int depth;
        final String name;
        final String timestamp;

        /** The number of tests that it claims to have, or −1. */
        final int declaredTests;

        int cases;
        String lastTest = "";
        boolean repeatsATest;

        OpenSuite(XmlCursor xml, String outerTimestamp) {
            this.depth = xml.depth();
            this.name = xml.attribute("name");
            this.timestamp = timestampOr(xml, outerTimestamp);
            this.declaredTests = Workbook.parseIndex(xml.attribute("tests"));
        }

        void addCase(String test) {
            cases++;
            repeatsATest |= test.equals(lastTest);
            lastTest = test;
        }

        /** Returns whether one run of a test seems to be listed as several cases. pytest may count them all. */
        boolean listsExtraCases() {
            return repeatsATest && (name.equals("pytest") || (declaredTests >= 0 && cases > declaredTests));
        }
    }

    private final XmlCursor xml;
    private final Consumer<Remark> remarks;
    private final boolean groupedByTest;
    private final Deque<OpenSuite> suites = new ArrayDeque<>();

    /** The caller's filters. The notes are only about the cases that those keep. */
    private Predicate<Row> isKept = row -> true;

    /** The first two distinct tests. */
    private final Set<String> tests = new HashSet<>();

    private long cases;
    private long errors;
    private long flakyCases;
    private long failuresOutsideCases;
    private boolean listsExtraCases;
    private boolean ended;

    JunitRows(Reader text, ReaderOptions options, Consumer<Remark> remarks) {
        this.xml = new XmlCursor(
                text,
                line -> new UnreadableException("line " + line + ": the test report is cut short or damaged here, so"
                        + " failures may be missing from it; run the tests again, or correct its XML"));
        this.remarks = remarks;
        this.groupedByTest = "test".equalsIgnoreCase(options.groupBy);
        for (ColumnFilter filter : options.filters) {
            int column = COLUMNS.indexOf(CellText.fold(filter.column()));
            Predicate<String> keeps = filter.keepsCell();
            isKept = isKept.and(row -> column < 0 || keeps.test(row.cell(column)));
        }
        xml.nextInside(0);
        suites.push(new OpenSuite(xml, ""));
    }

    @Override
    public List<String> fieldNames() {
        return COLUMNS;
    }

    @Override
    public @Nullable Row next() {
        while (xml.nextInside(0)) {
            while (suites.element().depth >= xml.depth()) {
                suites.pop();
            }
            OpenSuite suite = suites.element();
            if (xml.is("testcase")) {
                return readCase(suite);
            } else if (xml.is("testsuite")) {
                suites.push(new OpenSuite(xml, suite.timestamp));
            } else if (xml.is("failure") || xml.is("error")) {
                failuresOutsideCases++;
            }
        }
        if (cases == 0) {
            throw new UnreadableException("the test report lists no test cases; check that the tests were run");
        }
        if (!ended) {
            ended = true;
            addRemarks();
        }
        return null;
    }

    private static String timestampOr(XmlCursor xml, String fallback) {
        return xml.attribute("timestamp").isEmpty() ? fallback : xml.attribute("timestamp");
    }

    private Row readCase(OpenSuite suite) {
        String name = xml.attribute("name").strip();
        String classname = xml.attribute("classname").strip();
        String time = xml.attribute("time");
        String timestamp = timestampOr(xml, suite.timestamp);
        Ending ending = Ending.shownBy(xml.attribute("status")).or(Ending.shownBy(xml.attribute("result")));
        for (int depth = xml.depth(); xml.nextInside(depth); ) {
            if (xml.depth() == depth + 1) {
                // @WinRateTest has a failed run reported as skipped, so that it does not fail the build.
                boolean isFailedRun = xml.attribute("type").equals("org.winrate.junit.FailedRunException");
                ending = ending.or(isFailedRun ? Ending.FAILED : Ending.shownBy(xml.name()));
            }
        }
        // Jest and CTest repeat the name as the class.
        String test = classname.isEmpty() || classname.equals(name) ? name : classname + "." + name;
        String detail = ending.name().toLowerCase(Locale.ROOT);
        Row row = new Row(
                "case",
                ++cases,
                Stream.of(test, name, classname, suite.name, ending.result, detail, time, timestamp)
                        .map(text -> Cell.of(CellText.clean(text)))
                        .toList());
        suite.addCase(test);
        listsExtraCases |= suite.listsExtraCases();
        if (ending != Ending.SKIPPED && isKept.test(row)) {
            errors += ending == Ending.ERROR ? 1 : 0;
            flakyCases += ending == Ending.FLAKY ? 1 : 0;
            if (tests.size() < 2) {
                tests.add(test);
            }
        }
        return row;
    }

    private void addRemarks() {
        if (errors > 0) {
            remarks.accept(Remarks.note(
                    MessageText.count(errors, "test case") + " ended in an error, which has the result 'failed'."));
        }
        if (flakyCases > 0) {
            remarks.accept(
                    Remarks.note(MessageText.count(flakyCases, "test case") + " passed only on a rerun. A case has the"
                            + " result of its first attempt, since counting the last would hide flaky failures."));
        }
        if (tests.size() > 1 && !groupedByTest) {
            remarks.accept(Remarks.note(
                    "The test cases have different names. Different tests are not repeats of one, so their rate does"
                            + " not say how often any one of them passes. ",
                    Remarks.mention(Setting.GROUP_BY, "test"),
                    " takes them one at a time, and ",
                    Setting.WHERE,
                    " picks one by its 'name'."));
        }
        if (failuresOutsideCases > 0) {
            remarks.accept(Remarks.warning("the report has " + MessageText.count(failuresOutsideCases, "failure")
                    + " outside any test case, as when a suite cannot start. Only test cases were counted."));
        }
        if (listsExtraCases) {
            remarks.accept(Remarks.warning("one run of a test seems to be listed as several cases, and all were"
                    + " counted. pytest lists a test twice if its teardown fails too, and can list a failed attempt"
                    + " that was rerun as if it had passed. Run the tests without reruns."));
        }
    }
}
