package org.winrate.app.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.winrate.Probability;
import org.winrate.app.Commands;
import org.winrate.records.RecordReader;

/** Runs after packaging, with the finished jar first on the class path. */
class FinishedJarCheck {
    private static final Path JAR = Path.of("target/winrate.jar").toAbsolutePath();

    /** Without this, the other tests of that run could be passing on the classes that javac wrote. */
    @Test
    void everyModuleComesFromTheJar() throws Exception {
        for (Class<?> type : List.of(Probability.class, RecordReader.class, Commands.class)) {
            assertThat(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()))
                    .isEqualTo(JAR);
        }
    }

    @Test
    void javaAcceptsEachClassThatStandsForALambda() throws Exception {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            List<String> files = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.contains("$$Desugared"))
                    .toList();
            assertThat(files).hasSizeGreaterThan(1000);
            for (String file : files) {
                // Initialising a class verifies its code. A class that its host does not list is its own nest's host.
                Class<?> lambda = Class.forName(file.replace(".class", "").replace('/', '.'));
                assertThat(lambda.getNestHost()).isNotEqualTo(lambda);
            }
        }
    }
}
