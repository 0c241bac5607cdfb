package org.winrate.app.analysis.live;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.winrate.app.problem.MachineFailure;

/** The output of each run of a command, in a temporary folder that only this user can read. */
final class RunLogs {
    /** Given explicitly, because Java's own default is fixed before {@code Main} applies TMPDIR. */
    private final Path temporary = Path.of(System.getProperty("java.io.tmpdir"));

    private final Path folder;

    RunLogs() {
        try {
            folder = Files.createTempDirectory(temporary, "winrate-runs-");
        } catch (IOException e) {
            throw new MachineFailure(
                    "cannot make a folder for the output of the runs in " + temporary + "; name another in TMPDIR", e);
        }
    }

    File file(long run) {
        return folder.resolve(run + ".log").toFile();
    }

    /** Copies a run's output to this file, or to a new temporary one, and returns where it is. */
    Path keep(long run, Optional<Path> destination) throws IOException {
        Path kept = destination.isPresent()
                ? destination.get()
                : Files.createTempFile(temporary, "winrate-failure-", ".log");
        try (OutputStream copy = Files.newOutputStream(kept)) {
            Files.copy(file(run).toPath(), copy);
        }
        return kept;
    }

    /** A file that cannot be deleted is left, since that is no reason to lose the test. */
    void delete(long run) {
        file(run).delete();
    }

    void deleteAll() {
        for (File log : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            log.delete();
        }
        folder.toFile().delete();
    }
}
