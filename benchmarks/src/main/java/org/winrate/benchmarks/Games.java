package org.winrate.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.winrate.records.MatchReader;
import org.winrate.records.match.MatchRecord;

/** Reading and pairing the games of a PGN file. */
@State(Scope.Thread)
public class Games {
    @Param("games.pgn")
    public String file = "";

    @Benchmark
    public List<MatchRecord> pair() throws IOException {
        try (InputStream bytes = Files.newInputStream(Path.of(file))) {
            return MatchReader.create().read(bytes);
        }
    }
}
