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
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.winrate.app.command.Command;
import org.winrate.app.render.HtmlRenderer;
import org.winrate.app.report.Figures;

/**
 * Serves the page on the loopback address only.
 *
 * <p>Other web sites in the user's browser could still reach that address, so two headers are checked. Host keeps out a site
 * that makes its own name resolve to 127.0.0.1. Origin keeps out a site that posts a form here.
 */
public final class PageServer implements AutoCloseable {
    static final int MAX_UPLOAD = 16 << 20;

    /** Each connection has its own thread, so a client that stalls blocks no other. It is dropped after 30 seconds. */
    private static final int MAX_CONNECTIONS = 256;

    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    private static final Pattern SCRIPT_OR_STYLES = Pattern.compile("/[a-z-]+\\.(js|css)");
    private static final Map<String, String> TYPE_BY_ENDING =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    private final HttpServer http;
    private final ExecutorService connections =
            new ThreadPoolExecutor(0, MAX_CONNECTIONS, 1, TimeUnit.MINUTES, new SynchronousQueue<>());
    private final AnswerService answers;

    /** Starts serving. Port 0 is any that is free. */
    public PageServer(int port) throws IOException {
        this(port, TIME_LIMIT);
    }

    PageServer(int port, Duration timeLimit) throws IOException {
        System.setProperty("sun.net.httpserver.maxReqTime", "30");
        // The headers and the body are written separately. Without this, the body waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        initializeApfloat();
        this.answers = new AnswerService(timeLimit);
        this.http =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        http.createContext("/", this::handle);
        http.setExecutor(connections);
        http.start();
    }

    /**
     * Apfloat checks for an interrupt while its classes are initialized, and a class that fails then stays unusable. Workers
     * are interrupted whenever the user types on, so a worker must not be the first to use those classes.
     */
    private static void initializeApfloat() {
        for (String name : List.of("ApfloatContext", "Apfloat", "ApfloatMath")) {
            try {
                Class.forName("org.apfloat." + name);
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    public String address() {
        return "http://127.0.0.1:" + port() + "/";
    }

    int port() {
        return http.getAddress().getPort();
    }

    int busyWorkers() {
        return answers.busyWorkers();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            PageConnection connection = new PageConnection(exchange);
            HttpReply reply;
            try {
                reply = reply(exchange, connection);
            } catch (QueryString.Malformed e) {
                reply = HttpReply.problem(400, Figures.capitalised(e.getMessage() + "."));
            }
            connection.send(reply);
        }
    }

    private HttpReply reply(HttpExchange exchange, Requester requester) throws IOException {
        if (!isFromThePage(exchange.getRequestHeaders())) {
            return HttpReply.problem(403, "Only the page at " + address() + " may ask.");
        }
        String path = String.valueOf(exchange.getRequestURI().getRawPath());
        boolean preview = path.startsWith("/preview/");
        Optional<Command> command =
                PageQuestion.commandAt(preview ? "/ask/" + path.substring("/preview/".length()) : path);
        String file = fileAt(path);
        if (command.isEmpty() && file == null && !path.startsWith("/more/")) {
            return HttpReply.problem(404, "There is nothing here.");
        }
        List<String> allowedMethods = file == null ? List.of("POST") : List.of("GET", "HEAD");
        if (!allowedMethods.contains(exchange.getRequestMethod())) {
            return HttpReply.problem(405, "That method is not allowed here.");
        }
        return file == null ? answer(exchange, requester, path, command) : file(file);
    }

    private boolean isFromThePage(Headers headers) {
        String host = String.valueOf(headers.getFirst("Host")).toLowerCase(Locale.ROOT);
        String origin = headers.getFirst("Origin");
        String portSuffix = port() == 80 && !host.contains(":") ? "" : ":" + port();
        return (host.equals("127.0.0.1" + portSuffix) || host.equals("localhost" + portSuffix))
                && (origin == null || origin.equals("http://" + host));
    }

    /** Returns the name of the page's own resource at a path, if there is one. */
    private static @Nullable String fileAt(String path) {
        if (path.equals("/")) {
            return "index.html";
        }
        boolean exists =
                SCRIPT_OR_STYLES.matcher(path).matches() && PageServer.class.getResource(path.substring(1)) != null;
        return exists ? path.substring(1) : null;
    }

    private static HttpReply file(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PageServer.class.getResourceAsStream(name))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            String ending = name.substring(name.indexOf('.') + 1);
            String body = switch (ending) {
                case "html" -> FormWriter.page(text);
                case "css" -> HtmlRenderer.stylesheet() + text;
                default -> text;
            };
            return new HttpReply(200, TYPE_BY_ENDING.getOrDefault(ending, "text/plain"), body);
        }
    }

    private HttpReply answer(HttpExchange exchange, Requester requester, String path, Optional<Command> command)
            throws IOException {
        String number = String.valueOf(exchange.getRequestHeaders().getFirst("X-Question"));
        QueryString query = QueryString.of(exchange.getRequestURI().getRawQuery());
        if (command.isEmpty()) {
            return answers.laterPart(requester, number, path.substring("/more/".length()), query);
        }
        byte[] body = exchange.getRequestBody().readNBytes(MAX_UPLOAD + 1);
        if (body.length > MAX_UPLOAD) {
            return HttpReply.problem(
                    413,
                    "The file is past the page's limit of " + (MAX_UPLOAD >> 20)
                            + " MB. The command line reads any size.");
        }
        PageQuestion question = PageQuestion.of(command.get(), query, body);
        return path.startsWith("/ask/")
                ? answers.ask(requester, number, question)
                : answers.preview(requester, question);
    }

    @Override
    public void close() {
        http.stop(0);
        answers.close();
        connections.shutdownNow();
    }
}
