package org.winrate.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.winrate.app.input.Source;

/** Finds the files that a command line names. */
final class Sources {
    private final InputStream standardInput;

    Sources(InputStream standardInput) {
        this.standardInput = standardInput;
    }

    Source find(String name) {
        return new Source() {
            @Override
            public String name() {
                return name.equals("-") ? "standard input" : name;
            }

            @Override
            public InputStream open() throws IOException {
                return name.equals("-") ? standardInput : Files.newInputStream(Path.of(name));
            }
        };
    }
}
