package org.winrate.records.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.remark.Setting;

/**
 * Turns bytes into text. The first of these decides the encoding: a byte-order mark, the caller's setting, the declaration
 * in HTML or XML, and the pattern of zero bytes that UTF-16 has.
 *
 * <p>Anything else is read as UTF-8, with Windows-1252 for each byte that is not valid UTF-8. The standard labels and
 * numbers are the same in every legacy code page, so a wrong guess can garble a name but not a result.
 */
final class TextDecoder extends Reader {
    private static final Charset LEGACY = Charset.forName("windows-1252");

    private static final Pattern DECLARED = Pattern.compile(
            "(?is)\\s*+<(?:.*?<meta[^>]*charset|\\?xml[^>]*encoding)\\s*=\\s*[\"']?(\\p{Alnum}[\\w-]*)");

    /** A read of at least this many characters is decoded straight into the caller's array. */
    private static final int MIN_DIRECT_READ = 1 << 8;

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    private final CharBuffer chars = CharBuffer.allocate(MIN_DIRECT_READ).flip();
    private final CharsetDecoder decoder;
    private final boolean mayFallBack;
    private boolean ended;
    private boolean fellBack;

    TextDecoder(InputStream in, @Nullable Charset given) throws IOException {
        this.in = in;
        bytes.flip();
        fill();
        Charset marked = takeByteOrderMark();
        Charset charset = marked != null
                ? marked
                : given != null ? given : declaredCharset().orElseGet(this::guessFromZeroBytes);
        this.decoder = charset.newDecoder();
        this.mayFallBack = charset.equals(StandardCharsets.UTF_8) && (given == null || marked != null);
    }

    /** Returns whether any byte was not UTF-8. */
    boolean fellBack() {
        return fellBack;
    }

    /** Returns whether the remaining text is simply the remaining bytes as UTF-8, so that it need not be decoded. */
    boolean canPassBytes() {
        return mayFallBack && !chars.hasRemaining();
    }

    /** Reads the remaining bytes without decoding them, as {@link InputStream#read(byte[], int, int)} does. */
    int passBytes(byte[] into, int offset, int length) throws IOException {
        if (!bytes.hasRemaining()) {
            return ended ? -1 : in.read(into, offset, length);
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(into, offset, count);
        return count;
    }

    private @Nullable Charset takeByteOrderMark() {
        for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
            ByteBuffer mark = ByteBuffer.wrap("\uFEFF".getBytes(Charset.forName(name)));
            if (bytes.remaining() >= mark.remaining()
                    && bytes.slice(0, mark.remaining()).equals(mark)) {
                bytes.position(mark.remaining());
                return Charset.forName(name);
            }
        }
        return null;
    }

    /**
     * Returns the code page that HTML or XML declares. A declared Unicode or Western encoding is ignored, since the
     * default handles those, and a declaration that can be read as ASCII is clearly not in UTF-16.
     */
    private Optional<Charset> declaredCharset() {
        Matcher declared = DECLARED.matcher(
                new String(bytes.array(), 0, Math.min(bytes.limit(), 4096), StandardCharsets.ISO_8859_1));
        return declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? Optional.of(Charset.forName(declared.group(1)))
                        .filter(charset -> !charset.name().matches("UTF.*|US-ASCII|ISO-8859-1|windows-1252"))
                : Optional.empty();
    }

    private Charset guessFromZeroBytes() {
        int size = Math.min(bytes.remaining(), 1024);
        int[] zeros = new int[2];
        for (int i = 0; i < size; i++) {
            zeros[i % 2] += bytes.get(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= size / 8) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private void fill() throws IOException {
        bytes.compact();
        int wanted = bytes.remaining();
        int bytesRead = in.readNBytes(bytes.array(), bytes.position(), wanted);
        ended = bytesRead < wanted;
        bytes.position(bytes.position() + bytesRead).flip();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            if (length < MIN_DIRECT_READ) {
                decode(chars.clear());
                chars.flip();
            } else {
                CharBuffer target = CharBuffer.wrap(into, offset, length);
                decode(target);
                if (target.position() > offset) {
                    return target.position() - offset;
                }
            }
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void decode(CharBuffer into) throws IOException {
        CoderResult result = decoder.decode(bytes, into, ended);
        while (result.isError() && into.hasRemaining()) {
            if (!mayFallBack) {
                throw new UnreadableException(
                        "it is not valid " + decoder.charset() + " text; give its real ",
                        Setting.ENCODING,
                        ", or save it as UTF-8");
            }
            fellBack = true;
            byte stray = bytes.get();
            char legacy = new String(new byte[] {stray}, LEGACY).charAt(0);
            into.put(legacy == '\uFFFD' ? (char) (stray & 0xFF) : legacy);
            result = decoder.decode(bytes, into, ended);
        }
        if (result.isUnderflow() && !ended) {
            fill();
        }
    }

    /** Does nothing, because the stream belongs to the caller. */
    @Override
    public void close() {}
}
