package org.winrate.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FollowTest {
    /** Returns a stream that holds the text, and fails the test where a pipe would wait for more. */
    private static BufferedInputStream unended(String text) {
        InputStream waiting = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("the reader waited for more");
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return read();
            }
        };
        byte[] bytes = text.replace("~", "\n").replace("^", "\r").getBytes(StandardCharsets.UTF_8);
        return new BufferedInputStream(new SequenceInputStream(new ByteArrayInputStream(bytes), waiting));
    }

    private static String follow(RecordReader reader, String text, int wanted) throws IOException {
        StringBuilder results = new StringBuilder();
        reader.follow(
                unended(text), result -> results.append(result.name().charAt(0)).length() < wanted);
        return results.toString();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "fail~ | L",
                "pass~fail~tie~pass~ | WLTW",
                "\uFEFFPASS^~^~FAIL^~ | WL",
                "# a comment~~result~1~0~ | WL",
                "\uFEFFpassed^~false^~true^~ | LW",
                "passed~failed~ | WL",
                "'win loss win ' | WLW",
                "WWLW~ | WWL",
                "0~ | L",
                "pass~this is never read~ | W"
            })
    void outcomesArePassedOnWithoutWaitingForMore(String text, String results) throws IOException {
        assertThat(follow(RecordReader.create(), text, results.length())).isEqualTo(results);
    }

    @Test
    void aLineOfLettersNeedNeverEnd() throws IOException {
        assertThat(follow(RecordReader.create(), "WL".repeat(5000), 3)).isEqualTo("WLW");
    }

    @Test
    void exitStatusesAreReadAsTheRemarkAdvises() throws IOException {
        assertThat(RecordReader.create().follow(unended("0~"), result -> false).toString())
                .contains("exit statuses");
        RecordReader advised =
                RecordReader.create().withLabels(Result.WIN, List.of("0")).withLabels(Result.LOSS, List.of("*"));

        assertThat(follow(advised, "0~1~0~101~", 4)).isEqualTo("WLWL");
        assertThat(follow(advised, "137~0~", 2)).isEqualTo("LW");
        assertThat(follow(advised, "killed~0~", 2)).isEqualTo("LW");
        assertThat(RecordReader.create().follow(unended("1~"), result -> false).toString())
                .contains("exit statuses");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run,result~",
                "0,1~",
                "profit~1~",
                "110~-5~",
                "{\"passed\": true}~",
                "<testsuite>~",
                "My results~run;result~"
            })
    void whatMayBeATableIsLeftUnread(String text) throws IOException {
        BufferedInputStream bytes = unended(text);

        assertThat(RecordReader.create().canFollow(bytes)).isFalse();
        assertThat(bytes.read()).isEqualTo(text.charAt(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "result~pass~oops~ | line 3: 'oops' is not a known",
                "Timeout~pass~ | line 1: 'Timeout' is not a known",
                "Loading the model~Ready~pass~ | starts with # is skipped",
                "1~0~-1~ | line 3: '-1' changes the meaning"
            })
    void aLabelThatCannotBeSettledIsRefusedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> follow(RecordReader.create(), text, 9))
                .isInstanceOf(RecordException.class)
                .hasMessageContaining(message);
    }
}
