package org.winrate.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Talks to a server of its own over a plain socket, since HTTP clients will not send another Host. */
class ServerTest {
    private static final String HEAVY = "/ask/bias?p=0.5&target=1000&stop-loss=1000&max-trials=1e9";
    private static final String ENDLESS = "/ask/simulate?" + AbandonedQuestionTest.ENDLESS_SIMULATION;

    private static Socket begin(PageServer server, String request, String headers, byte[] body) throws IOException {
        Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), server.port());
        String host = headers.contains("Host:") ? "" : "Host: localhost:" + server.port() + "\r\n";
        socket.getOutputStream()
                .write((request + " HTTP/1.1\r\n" + host + headers + "Connection: close\r\nContent-Length: "
                                + body.length + "\r\n\r\n")
                        .getBytes(StandardCharsets.UTF_8));
        socket.getOutputStream().write(body);
        return socket;
    }

    /** Returns the whole reply. A slow one is joined from its chunks, and gets the status that is in its body. */
    private static String send(PageServer server, String request, String headers, byte[] body) {
        try (Socket socket = begin(server, request, headers, body)) {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("\r\n[0-9a-f]+\r\n", "")
                    .replaceFirst("(?s)^HTTP/1.1 200(.*?) <!--(\\d+)-->", "HTTP/1.1 $2$1");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String post(PageServer server, String path, String headers) {
        return send(server, "POST " + path, headers, new byte[0]);
    }

    private static void awaitBusy(PageServer server, int workers) throws InterruptedException {
        for (int tries = 0; tries < 3000 && server.busyWorkers() != workers; tries++) {
            Thread.sleep(10);
        }
        assertThat(server.busyWorkers()).isEqualTo(workers);
    }

    @Test
    void answersOnlyItsOwnPage() throws IOException {
        try (PageServer server = new PageServer(0)) {
            String ask = "/ask/design/ab?lift=0.1";
            assertThat(post(server, ask, "Origin: http://localhost:" + server.port() + "\r\n"))
                    .startsWith("HTTP/1.1 200")
                    .contains("106 conversions ahead");
            assertThat(post(server, ask, "Host: elsewhere.example:" + server.port() + "\r\n"))
                    .startsWith("HTTP/1.1 403");
            assertThat(post(server, ask, "Origin: http://elsewhere.example\r\n"))
                    .startsWith("HTTP/1.1 403");
            assertThat(send(server, "GET " + ask, "", new byte[0])).startsWith("HTTP/1.1 405");
        }
    }

    @Test
    void hasNoRouteAndNoFormForRunningACommand() throws IOException {
        try (PageServer server = new PageServer(0)) {
            for (String route : List.of("/ask/test", "/preview/test", "/test")) {
                assertThat(post(server, route + "?good=0.95&bad=0.8", "")).startsWith("HTTP/1.1 404");
            }
            assertThat(send(server, "GET /", "", new byte[0]))
                    .contains("name=\"stop-loss\"")
                    .doesNotContain("name=\"good\"", "name=\"jobs\"");
        }
    }

    @Test
    void neverOpensAPathNamedInARequest(@TempDir Path folder) throws IOException {
        Path record = Files.writeString(folder.resolve("record.txt"), "WWWL");
        try (PageServer server = new PageServer(0)) {
            assertThat(post(server, "/ask/correct?file=" + record, ""))
                    .startsWith("HTTP/1.1 422")
                    .contains("empty");
            assertThat(post(server, "/ask/bias?p=0.5&boundary=" + record, ""))
                    .startsWith("HTTP/1.1 422")
                    .contains("empty");
            assertThat(post(server, "/ask/paper?out=" + folder, "")).startsWith("HTTP/1.1 404");
            assertThat(send(server, "GET /../render/report.css", "", new byte[0]))
                    .startsWith("HTTP/1.1 404");
            assertThat(post(server, "/ask/design/ab?lift=0.1&out=" + folder.resolve("a.csv"), ""))
                    .startsWith("HTTP/1.1 400");
            assertThat(post(server, "/ask/design/ab?lift=0.1&plot=" + folder.resolve("a.svg"), ""))
                    .startsWith("HTTP/1.1 400");
            assertThat(send(server, "GET /../Server.class", "", new byte[0])).startsWith("HTTP/1.1 404");
        }
    }

    @Test
    void speaksInLabelsAndNotInFlags() throws IOException {
        try (PageServer server = new PageServer(0)) {
            assertThat(send(
                            server,
                            "POST /ask/correct?file=a",
                            "",
                            "home,away\nW,L\nL,W\n".getBytes(StandardCharsets.UTF_8)))
                    .contains("choose one with \u201CColumn with the outcomes\u201D")
                    .doesNotContain("--");
            assertThat(post(server, "/ask/bias?target=1", ""))
                    .contains("\u201CTrue win rate\u201D is missing")
                    .doesNotContain("--");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correct?wins=9&losses=9&split=30:70 | data-set="split=70%25"
            bias?p=0,55&target=3 | data-set="p=0.55"
            bias?p=0.5&drawdown=-20 | data-set="drawdown=20"
            correct?wins=5&losses=1&target=15&overrun=true | data-set="overrun="
            design/shortest?lift=1%25&max-trials=1000 | data-set="max-trials=250006&amp;every=1000"
            bias?p=0.5&target=3000&stop-loss=2500&max-trials=1e9 | href="#view=simulate&amp;p=0.5&amp;target=3000&amp;stop-loss=2500&amp;max-trials=1e9"
            """)
    void aFixIsAButton(String question, String button) throws IOException {
        try (PageServer server = new PageServer(0, Duration.ofMinutes(1))) {
            assertThat(post(server, "/ask/" + question, ""))
                    .startsWith("HTTP/1.1 422")
                    .contains(button);
        }
    }

    @Test
    void limitsUploadsAndNumbers() throws IOException {
        try (PageServer server = new PageServer(0)) {
            assertThat(send(server, "POST /ask/correct?file=a", "", new byte[40 << 20]))
                    .startsWith("HTTP/1.1 413")
                    .contains("limit of 16 MB");
            assertThat(post(server, "/ask/bias?p=1e-99999&target=1", ""))
                    .startsWith("HTTP/1.1 422")
                    .contains("data-field=\"p\"");
        }
    }

    @Test
    void stalledUploadsHoldUpNobodyElse() throws IOException {
        List<Socket> stalled = new ArrayList<>();
        try (PageServer server = new PageServer(0)) {
            for (int i = 0; i < 40; i++) {
                stalled.add(new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), server.port()));
                stalled.get(i)
                        .getOutputStream()
                        .write(("POST /ask/correct?file=a HTTP/1.1\r\nHost: localhost:" + server.port()
                                        + "\r\nContent-Length: 2\r\n\r\nW")
                                .getBytes(StandardCharsets.UTF_8));
            }
            assertThat(post(server, "/ask/design/ab?lift=0.1", "")).startsWith("HTTP/1.1 200");
            stalled.get(0).getOutputStream().write('L');
            assertThat(stalled.get(0).getInputStream().readNBytes(12))
                    .as("it was not waited out")
                    .asString(StandardCharsets.UTF_8)
                    .isEqualTo("HTTP/1.1 200");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    @Test
    void theChartsFollowTheSentenceAndAreOfItsOwnRuns() throws IOException {
        try (PageServer server = new PageServer(0, Duration.ofMinutes(1))) {
            String first = "X-Page: a\r\nX-Question: 1\r\n";
            String sentence = post(server, "/ask/simulate?p=0.6&target=3&runs=1000", first);
            assertThat(sentence).doesNotContain("<svg");
            assertThat(post(server, "/more/charts", first))
                    .contains("averages " + sentence.replaceFirst("(?s).*averaged ([\\d.]+%).*", "$1"));
            assertThat(post(server, "/more/charts", first.replace('1', '2'))).startsWith("HTTP/1.1 410");
        }
    }

    @Test
    void cancelsWorkThatRunsOutOfTime() throws Exception {
        try (PageServer server = new PageServer(0, Duration.ofMillis(50))) {
            assertThat(post(server, HEAVY, ""))
                    .startsWith("HTTP/1.1 422")
                    .contains("limit", "winrate bias --p 0.5 --target 1000");
            awaitBusy(server, 0);
        }
    }

    @Test
    void abandonedRequestsGiveUpTheirWorkers() throws Exception {
        try (PageServer server = new PageServer(0, Duration.ofHours(1))) {
            List<Socket> abandoned = new ArrayList<>();
            for (int page = 0; page < WorkerPool.THREADS; page++) {
                abandoned.add(begin(server, "POST " + ENDLESS, "X-Page: " + page + "\r\n", new byte[0]));
            }
            awaitBusy(server, WorkerPool.THREADS);
            CompletableFuture<String> next =
                    CompletableFuture.supplyAsync(() -> post(server, "/ask/design/ab?lift=0.1", "X-Page: next\r\n"));
            awaitBusy(server, WorkerPool.THREADS + 1);
            for (Socket socket : abandoned) {
                socket.close();
            }
            awaitBusy(server, 0);
            assertThat(next.get()).startsWith("HTTP/1.1 200").contains("106 conversions ahead");
        }
    }

    @Test
    void aListOfQuickCasesStopsWhenItIsCancelled() {
        PageQuestion question = PageQuestion.of(
                PageQuestion.commandAt("/ask/bias").orElseThrow(), QueryString.of("p=0.6&target=1..5"), new byte[0]);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(question::answer).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void heavyWorkFreezesNeitherThePageNorItsNextQuestion() throws Exception {
        ExecutorService clients = Executors.newCachedThreadPool();
        try (PageServer server = new PageServer(0, Duration.ofMinutes(5))) {
            IntFunction<CompletableFuture<String>> heavy = page ->
                    CompletableFuture.supplyAsync(() -> post(server, HEAVY, "X-Page: " + page + "\r\n"), clients);
            CompletableFuture<String> replaced = heavy.apply(0);
            awaitBusy(server, 1);
            assertThat(post(server, "/ask/design/ab?lift=0.1", "X-Page: 0\r\n")).startsWith("HTTP/1.1 200");
            assertThat(replaced.get()).startsWith("HTTP/1.1 503");
            awaitBusy(server, 0);

            List<CompletableFuture<String>> waiting =
                    IntStream.range(0, 2 * WorkerPool.THREADS).mapToObj(heavy).toList();
            awaitBusy(server, 2 * WorkerPool.THREADS);
            assertThat(post(server, "/ask/design/ab?lift=0.1", "")).startsWith("HTTP/1.1 503");
            assertThat(send(server, "GET /", "", new byte[0])).startsWith("HTTP/1.1 200");
            assertThat(waiting)
                    .as("the heavy questions, which nothing has displaced")
                    .noneMatch(CompletableFuture::isDone);
        } finally {
            clients.shutdownNow();
        }
    }
}
