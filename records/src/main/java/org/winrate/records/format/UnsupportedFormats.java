package org.winrate.records.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.winrate.records.common.CellText;
import org.winrate.records.common.UnreadableException;
import org.winrate.records.remark.RecordFix;
import org.winrate.records.remark.Setting;

/**
 * Recognises formats that people are likely to try but that cannot be read, and refuses them by name. Otherwise such a
 * file might be misread as a sequence of stray letters.
 */
final class UnsupportedFormats {
    private static final String EXPORT = "export it as CSV or XLSX";

    private record Signature(String start, String what, String fix) {}

    private static final List<Signature> SIGNATURES = List.of(
            new Signature(
                    "\u00D0\u00CF\u0011\u00E0",
                    "an old Excel file (.xls), or one with a password",
                    "save it as XLSX or CSV, with no password"),
            new Signature("%PDF", "a PDF", "export the data behind it as CSV or XLSX"),
            new Signature("\u001F\u008B", "a gzip archive", "unpack it first"),
            new Signature("7z\u00BC\u00AF", "a 7z archive", "unpack it first"),
            new Signature("Rar!", "a RAR archive", "unpack it first"),
            new Signature("PAR1", "a Parquet file", EXPORT),
            new Signature("SQLite format", "an SQLite database", "export the table as CSV"),
            new Signature("\u0089PNG", "a PNG picture", "export the data behind it as CSV or XLSX"),
            new Signature("\u00FF\u00D8\u00FF", "a JPEG picture", "export the data behind it as CSV or XLSX"));

    private static final Pattern MARKUP = Pattern.compile("<[?!a-zA-Z][^>\\n]*+(?:\\n|>(?![A-Z_]*+[,;\\t]))");
    private static final Pattern FENCED_JSON = Pattern.compile("```\\w*+\\s++[\\[{]");
    private static final Pattern MOVES = Pattern.compile("1\\. ?[a-hN][a-h]?[1-8]\\b");

    private static final Pattern ENGINE_TEST = Pattern.compile(
            "(?m)^ *+(?:Ptnml\\(0-2\\): |LLR *+[:|] -?\\d[^\\n]*+\\n *+(?:Total:|Games|GAMES)|Score of [^\\n]{1,200}: \\d++ - \\d++ - \\d)");

    /** Refuses a known binary format, and passes on anything else. */
    static final FileFormat BINARY = (input, options) -> {
        refuseBinary(input.magic());
        return Optional.empty();
    };

    /** Refuses text that is empty, or a document rather than data. */
    static final FileFormat TEXT = (input, options) -> {
        refuseText(CellText.clean(input.head()));
        return Optional.empty();
    };

    private UnsupportedFormats() {}

    private static void refuseBinary(String start) {
        for (Signature signature : SIGNATURES) {
            if (start.startsWith(signature.start)) {
                throw refusal(signature.what, signature.fix);
            }
        }
    }

    private static void refuseText(String head) {
        if (head.isEmpty()) {
            throw new UnreadableException("the file is empty; export it again");
        }
        if (head.startsWith("{\\rtf")) {
            throw refusal("rich text (RTF)", "save it as plain text (in TextEdit: Format, Make Plain Text)");
        }
        if (MARKUP.matcher(head).lookingAt() || head.startsWith("MIME-Version")) {
            throw refusal(
                    head.startsWith("MIME") ? "a web archive (MHTML)" : "XML, but not a JUnit report",
                    EXPORT + ", or open it in a spreadsheet and save it so");
        }
        if (FENCED_JSON.matcher(head).lookingAt()) {
            throw refusal("JSON inside a Markdown fence", "delete the lines with ```");
        }
        if (MOVES.matcher(head).lookingAt()) {
            throw refusal("chess moves with no PGN tags", "export the games with their tags, which name the players");
        }
        if ((head.contains("Ptnml") || head.contains("LLR") || head.contains("Score of "))
                && ENGINE_TEST.matcher(head).find()) {
            throw refusal("the summary of an engine match", "give it to 'winrate match'")
                    .fixedBy(new RecordFix.ReadAsMatch());
        }
        long controls =
                head.chars().filter(c -> c < ' ' && !CellText.isSpace((char) c)).count();
        if (head.indexOf(0) >= 0 || controls > 8 + head.length() / 16) {
            throw refusal("binary data, not text", List.of(EXPORT + ", or give its ", Setting.ENCODING));
        }
    }

    /** Returns the refusal of a zip file that is not a workbook. Its entries tell what it is. */
    static UnreadableException zip(Set<String> entries) {
        if (entries.contains("content.xml")) {
            return refusal("an OpenDocument file (.ods or .odt)", "save it as XLSX or CSV");
        }
        if (entries.contains("xl/workbook.bin")) {
            return refusal("a binary Excel workbook (.xlsb)", "save it as XLSX or CSV");
        }
        if (entries.contains("word/document.xml")) {
            return refusal("a Word document", "save it as plain text");
        }
        return entries.stream().anyMatch(name -> name.endsWith(".iwa"))
                ? refusal("an Apple Numbers or Pages file", EXPORT)
                : refusal("a zip archive", "unpack it first");
    }

    private static UnreadableException refusal(String what, Object fix) {
        return new UnreadableException("this is " + what + "; ", fix);
    }
}
