package org.winrate.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.winrate.app.web.PageServer;

class PicturesTest {
    @TempDir
    Path folder;

    private Run writing(String input, String line, String... more) {
        return Run.of(
                input.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more)).toList());
    }

    private static Document svg(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    }

    @Test
    void aDashedLineHasADashedKey() throws Exception {
        Path file = folder.resolve("a.svg");
        writing("", "bias --p 55% --target 10 --plot", file.toString());
        // The plot's own lines are paths, and those of the keys are line elements. Grey is the line of no bias.
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.startsWith("<line") && line.contains("stroke-dasharray"))
                .isNotEmpty()
                .allMatch(line -> line.contains("rgb(153,153,153)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bias --p 55% --target 10 | is reported as 59.77%
            bias --p 1 --target 1 | is reported as 100%
            bias --p 0 --max-trials 5 | is reported as 0%
            bias --p 0.5 --target 1e9 | is reported as 50.00000005%
            bias --p 0..1:0.1 --target 1,10 | The bias is largest
            bias --p 0.6 --target 1..1000 | at a target of 1
            distribution --p 0.3 --target 5 | Half of the runs that end
            distribution --p 0.5 --max-wins 4 --max-losses 4 --outcomes | within 6 trials
            distribution --p 0.5 --max-trials 1e18 --at 5 | At least half of all runs
            correct --wins 30 --losses 20 --target 10 | from 42.55% to 71.47%
            correct --wins 1 --losses 0 | Seen: 100%
            correct - --target 2 --until-stop | After 4 trials the record is 2 ahead
            correct - --target 2 --overrun | the rule fired at trial 4
            correct --wins 1260 --losses 2800 --split 30% | The true lift could be from -7.62% to +19.10%
            correct - --target 1 --repeat | runs report
            correct - --target 1 --repeat --summary | Seen: 66.67%
            simulate --p 0.5 --target 3 --runs 1 --seed 1 | the exact figure is 64.38%
            estimate pi --flips - | runs the estimate of pi is
            estimate pi --target 2001 --seed 1 | tosses the error is
            estimate pi --method raindrops --runs 1000 --seed 1 | drops the estimate of pi is
            design ab --lift 10% | is found 80.03%
            optimal policy --p 0.6 --prices 1:1,3:1.3 --horizon 40 | Stopping in these states
            optimal chow-robbins --horizon 100 | worth stopping on
            drift brownian --mu 0.2 --sigma 1 --prices 1:1,5:4 | Level 5 earns the most
            """)
    void eachChartStatesItsFinding(String line, String finding) throws Exception {
        Path plot = folder.resolve("a.svg");
        Path report = folder.resolve("a.html");
        assertThat(writing("WLWWLW", line, "--plot", plot.toString(), "--report", report.toString())
                        .prose())
                .isNotBlank();
        assertThat(svg(plot).getElementsByTagName("title").item(0).getTextContent())
                .contains(finding);
        assertThat(svg(plot).getElementsByTagName("text").getLength()).isGreaterThan(4);
        assertThat(Files.readString(report))
                .contains(Files.readString(plot), "On the command line", "Made by winrate")
                .doesNotContain("NaN", "<script", "src=", "href=");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.svg", "a.html");
    }

    @Test
    void aReportStaysSmallAndKeepsUsersTextAsText() throws IOException {
        Path report = folder.resolve("a.html");
        String record =
                new Random(1).ints(1_000_000, 0, 2).mapToObj(bit -> bit + "\n").collect(Collectors.joining());
        writing(
                        "id,<i>won</i>\n"
                                + record.lines().map(bit -> "<u>," + bit).collect(Collectors.joining("\n")),
                        "correct - --column <i>won</i>",
                        "--report",
                        report.toString())
                .prose();
        assertThat(Files.readString(report))
                .hasSizeLessThan(100_000)
                .contains("&lt;i&gt;won")
                .doesNotContain("<i>");
        writing("who,result\n<img>,W\n", "correct - --group-by who", "--report", report.toString())
                .prose();
        assertThat(Files.readString(report)).contains("&lt;img&gt;").doesNotContain("<img");
    }

    @Test
    void neverWritesOverAnInputOrAfterARefusal() throws IOException {
        Path record = Files.writeString(folder.resolve("record.html"), "WWL");
        writing(
                        "",
                        "correct",
                        record.toString(),
                        "--report",
                        folder.resolve(".").resolve("record.html").toString())
                .isRefusedWith("is an input");
        writing("", "bias --p 0.5 --target 1 --plot", folder.resolve("a.png").toString())
                .isRefusedWith(".svg");
        writing("", "bias --p 0.5 --target 1 --plot", folder.resolve("no/a.svg").toString())
                .isRefusedWith("folder that exists");
        writing("", "optimal odds --records 5 --plot", folder.resolve("a.svg").toString())
                .isRefusedWith("nothing to draw");
        assertThat(record).hasContent("WWL");
        assertThat(folder.toFile().list()).containsExactly("record.html");
    }

    @Test
    void thePaperIsReproducedByteForByte() throws Exception {
        for (String name : List.of("one", "two")) {
            assertThat(writing(
                                    "",
                                    "paper --format csv --out",
                                    folder.resolve(name).toString())
                            .rows())
                    .hasSize(17)
                    .allMatch(row -> row.get("holds").equals("true"));
        }
        assertThat(folder.resolve("one").toFile().list())
                .containsExactlyInAnyOrder("figure1.svg", "figure1.csv", "figure2.svg", "figure2.csv", "index.html");
        assertThat(folder.resolve("one/figure2.svg")).hasSameBinaryContentAs(folder.resolve("two/figure2.svg"));
        assertThat(svg(folder.resolve("one/figure2.svg")).getDocumentElement().getTextContent())
                .contains("Median tosses", "Fair coin", "Figure 2a", "Figure 2b");
        assertThat(Files.readAllLines(folder.resolve("one/figure1.csv"))).hasSize(1 + 2 * 51);
    }

    @Test
    void aBusyPortIsNamed() throws IOException {
        try (PageServer other = new PageServer(0)) {
            Run.of("serve --port " + other.address().replaceAll(".*:|/", "")).isRefusedWith("--port", "in use");
        }
    }
}
