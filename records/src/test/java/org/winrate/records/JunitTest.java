package org.winrate.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Invented reports in the dialects of the common test runners. */
class JunitTest {
    private static final String DECLARATION = "<?xml version='1.0' encoding='UTF-8'?>\n";
    private static final String PASS = "<testcase classname='Door' name='shuts' time='0.01'/>";
    private static final String FAIL = "<testcase classname='Door' name='locks'><failure>ajar</failure></testcase>";

    private static String report(String cases) {
        return DECLARATION + "<testsuite name='kiln'>\n" + cases + "\n</testsuite>\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            W | <testcase name='a'><system-out><![CDATA[<failure/> <td>loss</td>]]></system-out></testcase>
            W | <testcase name='a' status='run' result='completed'/>
            W | <testcase name='a'><properties><error/></properties></testcase>
            W | <testcase name='Total' time='1,204.5'/>
            L | <testcase name='a'><error message='no fuel'/></testcase>
            L | <testcase name='a'><failure/><failure/><error/></testcase>
            L | <testcase name='a'><skipped/><error/></testcase>
            L | <testcase name='a' status='fail'/>
            L | <testcase name='a'><skipped type='org.winrate.junit.FailedRunException'/></testcase>
            L | <testcase name='a'><flakyFailure><stackTrace/></flakyFailure><flakyError/></testcase>
            L | <testcase name='a'><failure/><rerunFailure/><rerunError/></testcase>
            L | <testcase name='a'><failure message='&#27;[31m&#x1B;&#0;'>\033[31mred</failure></testcase>
            L | <testsuite name='outer'><testsuite><testcase name='a'><error/></testcase></testsuite></testsuite>
            "" | <testcase name='a'><skipped type='pytest.xfail'/></testcase>
            "" | <testcase name='a' status='notrun' result='suppressed'/>
            "" | <testcase name='a' status='run' result='skipped'/>
            "" | <testcase name='a' status='disabled'/>
            """)
    void eachCaseIsOneRow(String result, String testCase) {
        assertThat(Reading.of(report(PASS + testCase + FAIL)).results()).isEqualTo("W" + result + "L");
    }

    @Test
    void aCaseThatPassedOnARerunIsALossUnlessTheCallerSaysOtherwise() {
        String report = report(PASS + "<testcase name='a'><flakyError/></testcase>" + FAIL);
        assertThat(Reading.of(report).notes()).contains("1 test case passed only on a rerun");
        assertThat(Reading.of(
                                RecordReader.create()
                                        .withColumn("detail")
                                        .withLabels(Result.WIN, List.of("passed", "flaky")),
                                report)
                        .results())
                .isEqualTo("WWL");
    }

    @Test
    void aFilterPicksOneTestFromJoinedReports() {
        String joined = report(PASS + FAIL) + "\uFEFF" + report(PASS + FAIL.replace("failure", "system-out"));
        assertThat(Reading.of(joined).results()).isEqualTo("WLWW");
        assertThat(Reading.of(joined).notes()).contains("not repeats", "--group-by test");
        Reading one = Reading.of(RecordReader.create().where("test", "Door.locks"), joined);
        assertThat(one.results()).isEqualTo("LW");
        assertThat(one.notes()).doesNotContain("not repeats");
        assertThat(Reading.of(RecordReader.create().withGroupBy("test"), joined).notes())
                .doesNotContain("not repeats");
    }

    @Test
    void aColourCodeFarFromAnyMarkupIsAccepted() {
        String padding = "x".repeat(20_000);
        assertThat(Reading.of(report(FAIL.replace("ajar", padding + "\033[0m" + padding)))
                        .results())
                .isEqualTo("L");
    }

    @Test
    void aDeclarationIsFoundWhereverTheTextIsCutIntoChunks() {
        assertThat(Reading.of(report(PASS + FAIL + " ").repeat(9000)).results()).isEqualTo("WL".repeat(9000));
    }

    @Test
    void aCaseBelongsToTheInnermostSuiteAndTakesItsTime() {
        String nested = report("<testsuite name='late' timestamp='2031-03-02T10:00:00'>" + PASS + "</testsuite>"
                + "<testsuite name='early' timestamp='2031-03-01T10:00:00'><testsuite name='inner'>" + FAIL
                + "</testsuite>" + FAIL + "</testsuite>");
        assertThat(Reading.of(nested).results()).isEqualTo("LLW");
        assertThat(Reading.of(RecordReader.create().where("suite", "early"), nested)
                        .results())
                .isEqualTo("L");
    }

    @Test
    void warnsOfFailuresThatNoCaseShows() {
        assertThat(Reading.of(report(PASS + "<error/>")).notes()).contains("1 failure outside any test case");
        assertThat(Reading.of("<testsuite name='pytest'>" + PASS + PASS + "</testsuite>")
                        .notes())
                .contains("teardown");
        String twoCases = "<testsuite tests='2'>" + PASS + PASS + "</testsuite>";
        assertThat(Reading.of(twoCases).notes()).doesNotContain("several cases");
        assertThat(Reading.of(twoCases.replace("'2'", "'1'")).notes()).contains("several cases");
        assertThat(Reading.of("<testsuite tests='1'>" + PASS + FAIL + "</testsuite>")
                        .notes())
                .doesNotContain("several cases");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1251, false"})
    void namesAreDecoded(String encoding, boolean hasMark) {
        String text = (hasMark ? "\uFEFF" : "")
                + report(PASS + FAIL.replace("locks", "замок")).replace("UTF-8", encoding);
        assertThat(Reading.of(RecordReader.create().where("name", "замок"), text.getBytes(Charset.forName(encoding)))
                        .results())
                .isEqualTo("L");
    }

    @Test
    void aReportThatIsCutShortAnywhereIsRefused() {
        String whole = report(PASS + FAIL).strip();
        for (int end = whole.indexOf("name="); end < whole.length(); end++) {
            String cut = whole.substring(0, end);
            assertThatThrownBy(() -> Reading.of(cut)).hasMessageContaining("cut short");
            assertThatThrownBy(() -> Reading.of(cut + whole)).hasMessageContaining("cut short");
        }
        assertThatThrownBy(() -> Reading.of("<testsuites/>")).hasMessageContaining("no test cases");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<!DOCTYPE testsuite [<!ENTITY more SYSTEM 'FILE'>]>", "<!DOCTYPE testsuite SYSTEM 'FILE'>"})
    void noExternalEntityIsResolved(String doctype, @TempDir Path folder) throws IOException {
        String content = doctype.contains("ENTITY") ? FAIL : "<!ENTITY more \"" + FAIL + "\">";
        Path file = Files.writeString(folder.resolve("more.xml"), content);
        String report = doctype.replace("FILE", file.toUri().toString()) + "<testsuite>" + PASS + "&more;</testsuite>";
        assertThatThrownBy(() -> Reading.of(report)).hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> Reading.of(report(PASS) + report)).hasMessageContaining("damaged");
    }

    @Test
    void noEntityIsExpanded() {
        StringBuilder entities = new StringBuilder("<!ENTITY e0 'x'>");
        for (int level = 1; level <= 12; level++) {
            entities.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
        }
        String report = "<!DOCTYPE testsuite [" + entities + "]><testsuite><testcase name='&e12;'/></testsuite>";
        assertThatThrownBy(() -> Reading.of(report)).hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> Reading.of(report(PASS) + report)).hasMessageContaining("damaged");
    }

    @Test
    void outputOfAnyLengthIsSkippedButATagHasALimit() {
        String output = "x".repeat(9 << 20);
        assertThat(Reading.of(report("<system-out>" + output + "<![CDATA[" + output + "]]></system-out>" + FAIL))
                        .results())
                .isEqualTo("L");
        assertThatThrownBy(() -> Reading.of(report("<testcase name='" + output + "'/>")))
                .hasMessageContaining("past the limit of 8 MB");
    }
}
