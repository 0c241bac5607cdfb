package org.winrate.records.format;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.TemporaryFile;
import org.winrate.records.common.UnreadableException;

/** The parts of a workbook's zip file, with limits on their sizes. The case of their names is ignored. */
public final class WorkbookParts implements Closeable {
    private static final long MAX_UNPACKED_BYTES = 1L << 30;

    /** The limit on a part that is held in memory, as the shared strings and the styles are. Sheets are streamed. */
    private static final long MAX_HELD_BYTES = 64L << 20;

    /** Escaped bytes of UTF-8. An escaped % is left as it is, so that unescaping a name twice does no harm. */
    private static final Pattern PERCENT_ESCAPE = Pattern.compile("(?:%(?!25)\\p{XDigit}{2})++");

    /** A link from one part to another. The type is the last word of its address, such as {@code worksheet}. */
    record Relationship(String id, String type, String part) {}

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

    private WorkbookParts(ZipFile zip) {
        this.zip = zip;
        zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
    }

    static WorkbookParts of(InputStream bytes, TemporaryFile copy) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int bytesRead = bytes.read(buffer); bytesRead >= 0; bytesRead = bytes.read(buffer)) {
            total = checkSize(total + bytesRead, MAX_UNPACKED_BYTES);
            copy.append(ByteBuffer.wrap(buffer, 0, bytesRead));
        }
        try {
            return new WorkbookParts(new ZipFile(copy.path().toFile(), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw damaged();
        }
    }

    static UnreadableException damaged() {
        return new UnreadableException(
                "this is a damaged workbook or zip archive; open it in a spreadsheet and save it again, or as CSV");
    }

    /** Returns the name of the workbook's main part, having checked the sizes that the zip file declares. */
    String mainPartName() {
        // The package's own link decides. The usual name is only for a file that lacks it.
        String main = relationshipsOf("").stream()
                .filter(link -> link.type.equals("officeDocument") && link.part.matches("(?!word/|ppt/).*\\.xml"))
                .map(Relationship::part)
                .filter(entries::containsKey)
                .findFirst()
                .or(() -> entries.keySet().stream()
                        .filter(name -> name.matches("xl/workbook\\d*\\.xml"))
                        .findFirst())
                .orElseThrow(() -> UnsupportedFormats.zip(entries.keySet()));
        long total = 0;
        for (ZipEntry entry : entries.values()) {
            total = checkSize(total + checkSize(entry.getSize(), MAX_UNPACKED_BYTES), MAX_UNPACKED_BYTES);
        }
        return main;
    }

    /** Returns the links from a part, or from the whole file if the name is empty. */
    List<Relationship> relationshipsOf(String name) {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        List<Relationship> links = new ArrayList<>();
        for (XmlCursor xml = openHeld(folder + "_rels/" + name.substring(folder.length()) + ".rels");
                xml.nextInside(0); ) {
            String target = xml.attribute("Target").replace('\\', '/').replaceFirst("#.*", "");
            links.add(new Relationship(
                    xml.attribute("Id"),
                    xml.attribute("Type").replaceFirst(".*/", ""),
                    key(target.startsWith("/") ? target : folder + target)));
        }
        return links;
    }

    /** Opens a part whose content will be held in memory. A missing part is read as an empty one. */
    XmlCursor openHeld(String name) {
        ZipEntry entry = entries.get(key(name));
        if (entry == null) {
            return new XmlCursor(new StringReader("<none/>"), line -> damaged());
        }
        checkSize(entry.getSize(), MAX_HELD_BYTES);
        return openStreamed(name);
    }

    XmlCursor openStreamed(String name) {
        ZipEntry entry = entries.get(key(name));
        if (entry == null) {
            throw damaged();
        }
        try {
            InputStream bytes = new BoundedStream(zip.getInputStream(entry), entry.getSize());
            return new XmlCursor(new TextDecoder(bytes, null), line -> damaged());
        } catch (IOException e) {
            throw damaged();
        }
    }

    /**
     * Returns one spelling for all the ways to name a part. By the Open Packaging Conventions (ECMA-376, part 2), a link
     * is a URI reference, so it may hold ./ and ../, and any character may be escaped in the link or in the zip file.
     */
    private static String key(String name) {
        String unescaped = PERCENT_ESCAPE
                .matcher(name)
                .replaceAll(code -> Matcher.quoteReplacement(URLDecoder.decode(code.group(), StandardCharsets.UTF_8)));
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : unescaped.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
            if (segment.equals("..")) {
                segments.pollLast();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        return String.join("/", segments);
    }

    private static long checkSize(long size, long limit) {
        if (size < 0 || size > limit) {
            throw new UnreadableException("the workbook is past the limit of " + MessageText.size(MAX_UNPACKED_BYTES)
                    + " unpacked, or " + MessageText.size(MAX_HELD_BYTES) + " of distinct text; save the sheet as CSV");
        }
        return size;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Refuses a part that is larger than it declares. */
    private static final class BoundedStream extends FilterInputStream {
        private long bytesLeft;

        BoundedStream(InputStream bytes, long size) {
            super(bytes);
            this.bytesLeft = size;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int bytesRead = in.read(into, offset, length);
            bytesLeft -= Math.max(0, bytesRead);
            if (bytesLeft < 0) {
                throw new UnreadableException(
                        "the workbook unpacks to more than it declares, which is past the limit; save it again");
            }
            return bytesRead;
        }
    }
}
