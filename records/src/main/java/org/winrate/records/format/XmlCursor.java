package org.winrate.records.format;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.winrate.records.common.CellText;
import org.winrate.records.common.MessageText;
import org.winrate.records.common.UnreadableException;

/**
 * Walks through the elements of a workbook's part or a test report. It goes by their local names, so that Strict Open
 * XML, which has other namespaces, is read like the usual kind.
 *
 * <p>A DTD is refused. No entity can then be declared, so none is fetched or expanded.
 */
final class XmlCursor {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int MAX_DEPTH = 64;

    /** The parser holds a whole tag or comment in memory. It passes on text in pieces. */
    private static final int MAX_TAG_CHARS = 8 << 20;

    private static final int CDATA_CHUNK_CHARS = 1 << 14;

    private final XMLStreamReader reader;
    private final IntFunction<UnreadableException> damagedAtLine;
    private int depth;
    private int charsSinceEvent;

    /** The function gives the refusal for XML that is not well formed. */
    XmlCursor(Reader text, IntFunction<UnreadableException> damagedAtLine) {
        this.damagedAtLine = damagedAtLine;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Without a DTD the only entities are &amp; and the like. Newer runtimes count even those against a small
        // limit, so the limit is lifted.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        // Otherwise a CDATA section, such as a test's whole output, is held in memory at once.
        factory.setProperty("jdk.xml.cdataChunkSize", CDATA_CHUNK_CHARS);
        try {
            this.reader = factory.createXMLStreamReader(new TagLimit(text));
        } catch (XMLStreamException e) {
            throw damagedAtLine.apply(1);
        }
    }

    /** Returns how many elements are open, the current one included. */
    int depth() {
        return depth;
    }

    /** Moves to the next descendant of the open element at this depth. Returns false when that element ends. */
    boolean nextInside(int outerDepth) {
        while (depth >= outerDepth) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    boolean is(String name) {
        return name().equals(name);
    }

    /** Returns an attribute of the current element; empty if it has none. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /**
     * Reads to the end of the current element, and returns its text. For rich text, that is the text of its {@code t}
     * elements, without any phonetic guide.
     */
    String text(boolean rich) {
        StringBuilder text = new StringBuilder();
        int outerDepth = depth;
        boolean inWantedText = !rich;
        boolean phonetic = false;
        while (depth >= outerDepth) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                phonetic = is("rPh") ? event == XMLStreamConstants.START_ELEMENT : phonetic;
                inWantedText = event == XMLStreamConstants.START_ELEMENT && is("t") && !phonetic;
            } else if (inWantedText
                    && reader.isCharacters()
                    && text.append(reader.getText()).length() > 2 * CellText.MAX_CELL_LENGTH) {
                throw MessageText.cellTooLong("the workbook");
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private int advance() {
        try {
            int event = reader.hasNext() ? reader.next() : XMLStreamConstants.END_DOCUMENT;
            charsSinceEvent = 0;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > MAX_DEPTH || event == XMLStreamConstants.DTD) {
                throw damagedAtLine.apply(reader.getLocation().getLineNumber());
            }
            return event;
        } catch (XMLStreamException e) {
            throw damagedAtLine.apply(reader.getLocation().getLineNumber());
        }
    }

    /** Refuses the text if the parser reads too much of it without reporting anything. */
    private final class TagLimit extends FilterReader {
        TagLimit(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int charsRead = in.read(into, offset, length);
            charsSinceEvent += charsRead;
            if (charsSinceEvent > MAX_TAG_CHARS) {
                throw new UnreadableException("a tag or a comment in its XML is past the limit of "
                        + MessageText.size(MAX_TAG_CHARS) + "; shorten it");
            }
            return charsRead;
        }
    }
}
