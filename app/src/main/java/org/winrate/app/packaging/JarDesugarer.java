package org.winrate.app.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a jar, and passes our own classes through {@link LambdaDesugarer}. The same input gives the same bytes. */
public final class JarDesugarer {
    private JarDesugarer() {}

    /** Takes the jar to read and the jar to write. */
    public static void main(String[] args) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        Map<String, byte[]> ourClasses = new LinkedHashMap<>();
        LocalDateTime buildTime;
        try (ZipFile input = new ZipFile(args[0])) {
            buildTime = input.entries().nextElement().getTimeLocal();
            for (ZipEntry entry : Collections.list(input.entries())) {
                String name = entry.getName();
                boolean isOurClass = name.startsWith("org/winrate/") && name.endsWith(".class");
                (isOurClass ? ourClasses : files)
                        .put(name, input.getInputStream(entry).readAllBytes());
            }
        }
        files.putAll(LambdaDesugarer.desugar(ourClasses.values()));
        write(files, buildTime, Path.of(args[1]));
    }

    private static void write(Map<String, byte[]> files, LocalDateTime time, Path jar) throws IOException {
        try (ZipOutputStream output = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(time);
                output.putNextEntry(entry);
                output.write(file.getValue());
            }
        }
    }
}
