package org.winrate.records.format;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Pattern;

/**
 * Turns the text of test reports into one document that an XML parser accepts. Every line keeps its number.
 *
 * <p>Reports that were joined with {@code cat} have several roots and declarations. So the text is wrapped in one more
 * element, and each {@code <?xml} becomes {@code <?x}, which the parser skips. Some runners also copy a terminal's
 * colour codes into a report, although XML forbids control characters. Those become spaces.
 */
final class JunitText extends Reader {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]"
            + "|&#(?:x0{0,3}1?\\p{XDigit}|0{0,3}(?:[12]?\\d|3[01]));|(?<=<\\?x)ml");

    private static final int LONGEST_MATCH = "&#x0001B;".length();
    private static final int CHUNK_CHARS = 1 << 13;

    private final Reader source;
    private final char[] chunk = new char[CHUNK_CHARS];
    private CharBuffer ready = CharBuffer.wrap("<reports>");

    /** The end of the last chunk, if it may be the start of something to replace. */
    private String heldBack = "";

    private boolean ended;

    JunitText(Reader source) {
        this.source = source;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!ready.hasRemaining()) {
            if (ended) {
                return -1;
            }
            ready = CharBuffer.wrap(withoutForbidden(nextChunk()));
        }
        int count = Math.min(length, ready.remaining());
        ready.get(into, offset, count);
        return count;
    }

    /** Most chunks have nothing to replace, which a plain scan shows much sooner than the pattern does. */
    private static String withoutForbidden(String text) {
        boolean mayMatch = text.contains("&#") || text.contains("<?");
        for (int i = 0; i < text.length() && !mayMatch; i++) {
            char c = text.charAt(i);
            mayMatch = c < ' ' ? c != '\n' && c != '\r' && c != '\t' : c >= 0xFFFE;
        }
        return mayMatch ? FORBIDDEN.matcher(text).replaceAll(" ") : text;
    }

    private String nextChunk() throws IOException {
        int count = source.read(chunk);
        if (count < 0) {
            ended = true;
            return heldBack + "</reports>";
        }
        String text = heldBack + new String(chunk, 0, count);
        int lastMarkup = Math.max(text.lastIndexOf('<'), text.lastIndexOf('&'));
        int end = lastMarkup >= 0 && text.length() - lastMarkup < LONGEST_MATCH ? lastMarkup : text.length();
        heldBack = text.substring(end);
        return text.substring(0, end);
    }

    /** Does nothing, because the source belongs to the caller. */
    @Override
    public void close() {}
}
