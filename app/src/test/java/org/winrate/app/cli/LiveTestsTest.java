package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code test}. The time limit only keeps a fault from hanging the build. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class LiveTestsTest {
    private static final String CURE = "--good 100% --bad 50% --false-pass 5%";

    @TempDir
    Path folder;

    /** The script finds the test's folder in $1. */
    private List<String> words(String flags, String script) {
        return Stream.concat(
                        Stream.of(("test --log " + folder.resolve("log") + " " + flags).split(" ", -1)),
                        Stream.of("--", "sh", "-c", script, "sh", folder.toString()))
                .toList();
    }

    private Run script(String flags, String script) {
        return Run.of(new byte[0], words(flags, script));
    }

    private static Map<String, String> row(Run run, int status) {
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        return new Run(0, run.out(), run.err()).rows().get(0);
    }

    private static String prose(String text) {
        return text.replaceAll("\\s+", " ");
    }

    @Test
    void itSaysHowLongItWillTakeAndEndsWithTheDecisionAndTheHonestRate() throws IOException {
        Run run = script(CURE, "echo $WINRATE_RUN >>$1/runs");

        assertThat(prose(run.err())).contains("passes after 5 runs with no failure", "about 2 runs");
        // Five wins of five: the interval starts at 0.025^(1/5), and the median-unbiased estimate is (0.5^(1/5) + 1)/2.
        assertThat(run.prose())
                .startsWith(
                        "Passed: 5 of 5 runs succeeded. With a success rate of 50% or less, the chance of a pass is at most 3.2%.")
                .contains("about 93.53%, and could be anywhere from 47.82% to 100%");
        assertThat(Files.readAllLines(folder.resolve("runs"))).containsExactly("1", "2", "3", "4", "5");
    }

    @Test
    void onlyTheFirstFailuresOutputIsKeptAndNoneIsPrinted() throws IOException {
        Run run = script(
                "--max-losses 2 --jobs 3 --format csv",
                "echo noise $WINRATE_RUN; echo more noise >&2; cat; case $WINRATE_RUN in 1) ;; 2) sleep 0.2; exit 7;; *) exit 1;; esac");

        assertThat(row(run, 3))
                .containsEntry("decision", "fail")
                .containsEntry("wins", "1")
                .containsEntry("first_failure", folder.resolve("log").toString());
        assertThat(run.out() + run.err()).doesNotContain("noise").contains("run 2, which exited with 7");
        assertThat(Files.readString(folder.resolve("log"))).isEqualTo("noise 2\nmore noise\n");
    }

    @Test
    void theWordsAfterTheDashesReachTheCommandAsTheyAre() throws IOException {
        List<String> given = List.of("--help", "--", "", " a  b ", "$HOME;", "1,500");
        List<String> words = new ArrayList<>(words("--max-wins 1", "to=$1; shift; printf '%s\\n' \"$@\" >$to/words"));
        words.addAll(given);

        assertThat(Run.of(new byte[0], words).status()).isZero();
        assertThat(Files.readAllLines(folder.resolve("words"))).isEqualTo(given);
    }

    /** Leaves a child, an orphan, and a child that ignores the request to end. */
    private static final String SPAWN = "sleep 300 & echo $! >>$1/pids; (sleep 300 & echo $! >>$1/pids);"
            + " (trap '' TERM; exec sleep 300) & echo $! >>$1/pids; echo $$ >>$1/pids; touch $1/ready; ";

    private void assertNothingIsLeft() throws IOException {
        assertThat(Files.readAllLines(folder.resolve("pids")))
                .hasSizeGreaterThanOrEqualTo(4)
                .allSatisfy(pid -> assertThat(ProcessHandle.of(Long.parseLong(pid))
                                .flatMap(process -> process.info().command()))
                        .isEmpty());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDecisionEndsEveryProcess() throws IOException {
        Run run = script(
                CURE + " --jobs 2",
                "if [ $WINRATE_RUN = 1 ]; then until [ -e $1/ready ]; do sleep 0.05; done; exit 1; fi; " + SPAWN
                        + "wait");

        assertThat(run.status()).isEqualTo(3);
        assertNothingIsLeft();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTimeOutIsAFailureAndEndsEveryProcessBeforeTheNextRun() throws IOException {
        Run run = script(
                "--max-wins 1 --max-losses 2 --timeout 2 --format csv",
                "if [ $WINRATE_RUN = 1 ]; then " + SPAWN + "wait; fi;"
                        + " for pid in $(cat $1/pids); do [ ! -e /proc/$pid/exe ] || exit 1; done");

        assertThat(row(run, 0)).containsEntry("wins", "1").containsEntry("losses", "1");
        assertThat(run.err()).contains("ran out of time");
        assertNothingIsLeft();
    }

    /** SIGTERM stands in for Ctrl-C, which a build in the background ignores. Java treats the two alike. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void anInterruptEndsEveryProcessAndReportsWhatIsKnown() throws Exception {
        List<String> java = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        java.addAll(words(CURE, "[ $WINRATE_RUN = 3 ] || exit 0; sleep 0.5; " + SPAWN + "wait"));
        Process process = new ProcessBuilder(java).redirectErrorStream(true).start();
        while (process.isAlive() && !Files.exists(folder.resolve("ready"))) {
            Thread.sleep(20);
        }
        process.toHandle().destroy();

        assertThat(prose(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)))
                .contains("Undecided: the test was interrupted", "2 of 2 runs succeeded", "could be anywhere from")
                .doesNotContain("Exception");
        assertThat(process.waitFor()).isEqualTo(143);
        assertNothingIsLeft();
    }

    private static int statusWith(InputStream in, Writer out, String line) {
        return new Main(new Console(in, out, new PrintWriter(new StringWriter()), Console.WIDTH, /* terminal= */ false))
                .run(List.of(line.split(" ", -1)));
    }

    @Test
    void standardInputIsDecidedBeforeItEnds() throws IOException {
        try (PipedOutputStream pipe = new PipedOutputStream()) {
            InputStream in = new PipedInputStream(pipe);
            pipe.write("pass\nfail\n".getBytes(StandardCharsets.UTF_8));

            assertThat(statusWith(in, new StringWriter(), "test - " + CURE)).isEqualTo(3);
        }
    }

    @Test
    void aNamedPipeIsFollowedToo() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process writer = new ProcessBuilder("sh", "-c", "exec yes pass >$0", pipe.toString()).start();

        assertThat(Run.of("test " + pipe + " " + CURE).prose()).startsWith("Passed: 5 of 5");
        assertThat(writer.waitFor())
                .as("the writer is ended by the closed pipe")
                .isNotZero();
    }

    @Test
    void theChartStatesTheDecision() throws IOException {
        Path chart = folder.resolve("test.svg");

        assertThat(Run.piping("W W L\n", "test - --plot " + chart + " " + CURE).status())
                .isEqualTo(3);
        assertThat(Files.readString(chart)).contains("Failed: 2 of 3 runs succeeded", "Failures so far");
    }

    @Test
    void aClosedPipeDoesNotTurnAFailIntoAPass() throws IOException {
        Writer closed = new OutputStreamWriter(
                new OutputStream() {
                    @Override
                    public void write(int unused) throws IOException {
                        throw new IOException("Broken pipe");
                    }

                    @Override
                    public void write(byte[] bytes, int offset, int length) throws IOException {
                        write(0);
                    }
                },
                StandardCharsets.UTF_8);

        assertThat(statusWith(new ByteArrayInputStream(new byte[] {'L', '\n'}), closed, "test - " + CURE))
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "W W L W W W W W W L L L | --max-wins 8 --max-losses 2 | 0 | pass | 9 | 9 | exact",
                "W L D W L W | --max-wins 8 --max-losses 2 | 3 | fail | 4 | 9 | exact",
                "W W L W | --max-wins 8 --max-losses 2 | 4 | undecided | 4 | 9 | anytime",
                "W L W L W | --target 3 --stop-loss 3 --max-trials 4 | 4 | undecided | 4 | 4 | exact",
                "W W W | --target 3 --stop-loss 3 | 0 | pass | 3 | | exact",
                "W W W W W W | --max-wins 3 --max-losses 2 --every 5 | 0 | pass | 5 | 5 | exact",
                "run,result~1,pass~2,fail~3,pass | --good 100% --bad 50% | 3 | fail | 2 | 5 | exact",
                "'' | --good 100% --bad 50% | 4 | undecided | 0 | 5 |"
            })
    void theExitStatusFollowsTheDecision(
            String input, String flags, int status, String decision, String trials, String maxTrials, String method) {
        Run run = Run.piping(input.isEmpty() ? "" : input.replace('~', '\n') + "\n", "test - --format csv " + flags);

        assertThat(row(run, status))
                .containsEntry("decision", decision)
                .containsEntry("trials", trials)
                .containsEntry("max_trials", Objects.toString(maxTrials, ""))
                .containsEntry("method", Objects.toString(method, ""));
    }

    @Test
    void aFileGetsTheEstimateThatCorrectGives() throws IOException {
        Path file = Files.writeString(folder.resolve("results.txt"), "WWLWWWWWWLL");
        Run run = Run.of("test " + file + " --max-wins 8 --max-losses 2 --format csv");
        Map<String, String> corrected = Run.row("correct --wins 8 --losses 1 --max-wins 8 --max-losses 2");

        assertThat(run.err()).contains("Ignored 2 results");
        for (String field : List.of("median_unbiased", "ci_low", "ci_high")) {
            assertThat(Double.parseDouble(row(run, 0).get(field)))
                    .isCloseTo(Double.parseDouble(corrected.get(field)), within(1e-12));
        }
    }

    @Test
    void underAGoalInWhichLowerIsBetterTheLowerExitPasses() {
        Path boundary = folder.resolve("flakes.csv");
        assertThat(Run.of("design shortest --p0 30% --p1 10% --out " + boundary).status())
                .isZero();

        Run few = Run.piping("no\n".repeat(99), "test - --boundary " + boundary);
        assertThat(few.prose()).startsWith("Passed");
        assertThat(prose(few.err())).contains("low win rate", "at a win rate of 10%");
        assertThat(Run.piping("yes\n".repeat(99), "test - --boundary " + boundary)
                        .status())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--good 95% --bad 80% -- ./no-such-program | cannot start './no-such-program': No such file",
                "--good 95% --bad 80% -- a&&b | sh -c",
                "--good 95% --bad 80% pytest | put -- before it",
                "--good 95% --bad 80% pytest -x | put -- before it",
                "--good 95% --bad 80% -- | give a command after --",
                "--good 95% --bad 80% - -- true | but not both",
                "--good 80% --bad 95% -- true | --good 80% must be above --bad 95%",
                "--good 95% -- true | --bad is missing",
                "-- true | such as --good 95% --bad 80%",
                "--good 95% --bad 80% --target 5 -- true | --target is for a rule of your own",
                "--good 100% --bad 50% --max-trials 3 -- true | use --max-trials 5",
                "--good 100% --bad 99.9999999% -- true | further apart",
                "--good 95% --bad 80% --timeout soon -- true | is not a time",
                "--good 95% --bad 80% --jobs 1000 -- true | limit of 256",
                "--good 95% --bad 80% --jobs 2 - | applies only to a command",
                "--good 95% --bad 80% --win ok -- true | applies only to a file"
            })
    void aMistakeIsRefusedWithItsCause(String flags, String message) {
        Run run = Run.of("test " + flags);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @Test
    void aRefusalOnTheWayStillSaysWhatWasCounted() {
        Run run = Run.piping("pass\npass\nSegmentation fault\n", "test - " + CURE);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line 3", "2 of 2 runs succeeded");
    }
}
