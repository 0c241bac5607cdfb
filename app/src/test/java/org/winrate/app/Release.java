package org.winrate.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The release that .ci/check-compatibility has built, and the cases that it is held to. */
public final class Release {
    private Release() {}

    public static ProcessBuilder running(List<String> args) {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of(System.getProperty("released"), "winrate.jar").toString());
        return new ProcessBuilder(Stream.concat(java, args.stream()).toList())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    public static List<String> cases(String file) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/released", file)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .toList();
    }
}
