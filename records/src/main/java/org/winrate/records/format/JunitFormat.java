package org.winrate.records.format;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winrate.records.common.ReaderOptions;
import org.winrate.records.common.UnreadableException;

/** A test report in JUnit XML, which most test runners can write, or several such reports one after another. */
final class JunitFormat implements FileFormat {
    /** Matches up to the root's name, past any declaration and comments. Group 1 is the start of a DTD, if it has one. */
    private static final String START =
            "(?s)(?:\\s++|<\\?.*?\\?>|<!--.*?-->)*+(?:<|(<!DOCTYPE)\\s++)testsuites?[\\s/>\\[]";

    @Override
    public Optional<FileContent> open(PeekableInput input, ReaderOptions options) throws IOException {
        if (!input.head().stripLeading().startsWith("<")) {
            return Optional.empty();
        }
        Matcher start = Pattern.compile(START).matcher(input.head());
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        if (start.group(1) != null) {
            throw new UnreadableException("the test report has a DOCTYPE, which is never read because it can refer to"
                    + " other files; delete it, and write out any entities that it defines");
        }
        return Optional.of(FileContent.Book.of(new JunitRows(new JunitText(input.text()), options, input::addRemark)));
    }
}
