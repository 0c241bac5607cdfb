package org.winrate.app.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import org.winrate.LimitException;
import org.winrate.app.command.Command;
import org.winrate.app.problem.Failure;
import org.winrate.app.problem.Mention;
import org.winrate.app.problem.Refusal;
import org.winrate.app.problem.Wording;
import org.winrate.app.render.HtmlRenderer;
import org.winrate.app.render.JsonRenderer;

/**
 * Serves the page on the loopback address. Checking Host keeps out a site that points its own name here, and checking
 * Origin one that posts here from the user's browser.
 */
public final class Server implements AutoCloseable {
    static final int MAX_UPLOAD = 16 << 20;

    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final Map<String, String> FILES =
            Map.of("/", "index.html", "/page.css", "page.css", "/page.js", "page.js");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    private record Reply(int status, String type, String body) {
        static Reply problem(int status, String message) {
            return problem(status, "", message, List.of());
        }

        static Reply problem(int status, String field, String message, List<String> choices) {
            return new Reply(
                    status,
                    "application/json",
                    JsonRenderer.problem(
                            field, message, choices.stream().limit(200).toList()));
        }
    }

    private final HttpServer http;
    private final ExecutorService connections = Executors.newFixedThreadPool(3 * Workers.AT_ONCE);
    private final Workers workers;
    private final Duration timeLimit;

    /** Starts serving. Port 0 is any that is free. */
    public Server(int port) throws IOException {
        this(port, TIME_LIMIT);
    }

    Server(int port, Duration timeLimit) throws IOException {
        // In seconds. Without it, a client that sends its request slowly holds a thread for ever.
        System.setProperty("sun.net.httpserver.maxReqTime", "30");
        this.timeLimit = timeLimit;
        this.workers = new Workers(timeLimit);
        this.http =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        http.createContext("/", this::handle);
        http.setExecutor(connections);
        http.start();
    }

    public String address() {
        return "http://127.0.0.1:" + port() + "/";
    }

    int port() {
        return http.getAddress().getPort();
    }

    int busyWorkers() {
        return workers.busy();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = reply(exchange);
            byte[] body = reply.body.getBytes(StandardCharsets.UTF_8);
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", reply.type + "; charset=utf-8");
            headers.set(
                    "Content-Security-Policy",
                    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; base-uri 'none'; frame-ancestors 'none'");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cache-Control", "no-store");
            boolean headOnly = exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(reply.status, headOnly ? -1 : body.length);
            exchange.getResponseBody().write(body, 0, headOnly ? 0 : body.length);
        }
    }

    private Reply reply(HttpExchange exchange) throws IOException {
        if (!isFromThePage(exchange.getRequestHeaders())) {
            return Reply.problem(403, "Only the page at " + address() + " may ask.");
        }
        String path = String.valueOf(exchange.getRequestURI().getRawPath());
        Optional<Command> command = Question.commandAt(path);
        String file = FILES.get(path);
        if (command.isEmpty() && file == null) {
            return Reply.problem(404, "There is nothing here.");
        }
        if (!(file == null ? List.of("POST") : List.of("GET", "HEAD")).contains(exchange.getRequestMethod())) {
            return Reply.problem(405, "That method is not allowed here.");
        }
        return file == null ? answer(command.orElseThrow(), exchange) : file(file);
    }

    private boolean isFromThePage(Headers headers) {
        String host = String.valueOf(headers.getFirst("Host")).toLowerCase(Locale.ROOT);
        String origin = headers.getFirst("Origin");
        String suffix = port() == 80 && !host.contains(":") ? "" : ":" + port();
        return (host.equals("127.0.0.1" + suffix) || host.equals("localhost" + suffix))
                && (origin == null || origin.equals("http://" + host));
    }

    private static Reply file(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Server.class.getResourceAsStream(name))) {
            String text = (name.endsWith(".css") ? HtmlRenderer.stylesheet() : "")
                    + new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(200, TYPES.getOrDefault(name.substring(name.indexOf('.') + 1), "text/plain"), text);
        }
    }

    private Reply answer(Command command, HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(MAX_UPLOAD + 1);
        if (body.length > MAX_UPLOAD) {
            return Reply.problem(
                    413,
                    Mention.FILE,
                    "The file is past the page's limit of " + (MAX_UPLOAD >> 20)
                            + " MB. The command line reads any size.",
                    List.of());
        }
        String page = Objects.requireNonNullElseGet(
                exchange.getRequestHeaders().getFirst("X-Page"),
                () -> exchange.getRemoteAddress().toString());
        try {
            return new Reply(
                    200,
                    "text/html",
                    workers.run(
                            page,
                            () -> Question.of(command, exchange.getRequestURI().getRawQuery(), body)
                                    .answer()));
        } catch (RejectedExecutionException | CancellationException e) {
            return Reply.problem(503, "The server is busy with other questions. Try again in a moment.");
        } catch (TimeoutException e) {
            return Reply.problem(
                    422,
                    "This is past the page's limit of " + timeLimit.toSeconds()
                            + " seconds. Use a narrower rule, or the command line.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Reply.problem(503, "The server is stopping.");
        } catch (ExecutionException e) {
            return failure(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static Reply failure(Throwable cause) {
        if (cause instanceof Refusal refusal) {
            return Reply.problem(
                    422, refusal.parameter().name(), refusal.problem().in(Wording.LABELS), refusal.choices());
        }
        if (cause instanceof LimitException || cause instanceof Failure) {
            return Reply.problem(cause instanceof Failure ? 500 : 422, String.valueOf(cause.getMessage()));
        }
        return cause instanceof Question.Malformed
                ? Reply.problem(400, String.valueOf(cause.getMessage()))
                : Reply.problem(500, "Something went wrong inside winrate: " + cause);
    }

    @Override
    public void close() {
        http.stop(0);
        workers.close();
        connections.shutdownNow();
    }
}
