package org.winrate.app.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The base of the tests that drive Chromium. They all share one browser and one server, which are slow to start. */
abstract class InBrowser {
    static Visitor user;

    /** JUnit closes what its root store holds after the last test. */
    @RegisterExtension
    static final BeforeAllCallback SHARED_VISITOR = context -> user = context.getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Visitor.class, type -> newVisitor(), Visitor.class);

    @TempDir
    Path folder;

    private static Visitor newVisitor() {
        try {
            return new Visitor();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Integer> widths() {
        return List.of(Visitor.DESK, Visitor.PHONE);
    }

    static Path example(String name) {
        return Path.of("../examples", name).toAbsolutePath().normalize();
    }

    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
