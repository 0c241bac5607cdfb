package org.winrate.app.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * Sends the reply to one request, and can find out before then whether the request was abandoned.
 *
 * <p>A browser abandons a request by closing its connection, as when a page is closed or reloaded. The JDK's server only
 * notices that when a write fails, so {@link #isStillWaiting} writes a space. The headers must go before that space, while
 * the status is not yet known. Such a reply therefore has status 200, and its real status follows the spaces as an HTML
 * comment, such as {@code <!--422-->}. The script asking.js reads it from there.
 */
final class PageConnection implements Requester {
    /** To the JDK's server, this length means a body of unknown length. */
    private static final int CHUNKED = 0;

    private static final int NO_BODY = -1;

    private final HttpExchange exchange;
    private boolean headersSent;

    PageConnection(HttpExchange exchange) {
        this.exchange = exchange;
    }

    @Override
    public String page() {
        return Objects.requireNonNullElseGet(
                exchange.getRequestHeaders().getFirst("X-Page"),
                () -> exchange.getRemoteAddress().toString());
    }

    @Override
    public boolean isStillWaiting() {
        try {
            if (!headersSent) {
                sendHeaders(200, "text/html", CHUNKED);
            }
            exchange.getResponseBody().write(' ');
            exchange.getResponseBody().flush();
            return true;
        } catch (IOException closed) {
            return false;
        }
    }

    void send(HttpReply reply) throws IOException {
        if (headersSent) {
            String body = "<!--" + reply.status() + "-->" + reply.body();
            exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
            return;
        }
        byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
        boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        sendHeaders(reply.status(), reply.type(), empty ? NO_BODY : body.length);
        if (!empty) {
            exchange.getResponseBody().write(body);
        }
    }

    private void sendHeaders(int status, String type, int length) throws IOException {
        // Read the rest of the request. Otherwise a client that is still sending gets a reset, and not the reply.
        exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set(
                "Content-Security-Policy",
                "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; base-uri 'none'; frame-ancestors 'none'");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-store");
        headersSent = true;
        exchange.sendResponseHeaders(status, length);
    }
}
