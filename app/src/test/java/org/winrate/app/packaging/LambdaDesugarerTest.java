package org.winrate.app.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdaDesugarerTest {
    private static final LocalDateTime BUILD_TIME = LocalDateTime.of(2020, 2, 3, 4, 5, 6);
    private static final byte[] NOT_A_CLASS = {1, 2, 3};

    @TempDir
    Path folder;

    @Test
    void eachKindOfLambdaGivesWhatJavasOwnLinkingGives() throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {desugared("a.jar").toUri().toURL()}, null)) {
            Class<?> rewritten = loader.loadClass(LambdaSamples.class.getName());
            assertThat(rewritten.getMethod("constant").invoke(null).getClass().isHidden())
                    .isFalse();
            assertThat(LambdaSamples.constant().getClass().isHidden()).isTrue();
            Supplier<?> samples = (Supplier<?>) rewritten.getConstructor().newInstance();
            assertThat(samples.get()).isEqualTo(new LambdaSamples().get());
        }
    }

    @Test
    void theJarIsReproducibleAndKeepsOtherFiles() throws IOException {
        Path jar = desugared("a.jar");
        assertThat(jar).hasSameBinaryContentAs(desugared("b.jar"));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getTimeLocal)).containsOnly(BUILD_TIME);
            for (String name : List.of("org/other/Library.class", "org/winrate/words.txt")) {
                assertThat(zip.getInputStream(zip.getEntry(name))).hasBinaryContent(NOT_A_CLASS);
            }
        }
    }

    private Path desugared(String name) throws IOException {
        Path input = folder.resolve("input.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(input))) {
            add(zip, "org/other/Library.class", NOT_A_CLASS);
            add(zip, "org/winrate/words.txt", NOT_A_CLASS);
            for (Class<?> type : LambdaSamples.class.getNestMembers()) {
                String file = type.getName().replace('.', '/') + ".class";
                try (InputStream bytes = type.getResourceAsStream("/" + file)) {
                    add(zip, file, bytes.readAllBytes());
                }
            }
        }
        Path output = folder.resolve(name);
        JarDesugarer.main(new String[] {input.toString(), output.toString()});
        return output;
    }

    private static void add(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(BUILD_TIME);
        zip.putNextEntry(entry);
        zip.write(bytes);
    }
}
