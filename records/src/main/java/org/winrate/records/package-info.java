/**
 * Reads a file's bytes as a stream of wins, losses and ties: plain sequences, delimited text, XLSX, HTML, JSON and
 * JSON Lines, recognised by content. What cannot be read without guessing is refused.
 *
 * <pre>{@code
 * try (InputStream bytes = Files.newInputStream(Path.of("examples/simulated-trades.csv"));
 *         Results results = RecordReader.create().withColumn("profit").read(bytes)) {
 *     List<Result> played = new ArrayList<>();
 *     results.forEach((group, result) -> played.add(result));
 *     results.notes();                     // what was read, in words
 * }
 * }</pre>
 */
@NullMarked
package org.winrate.records;

import org.jspecify.annotations.NullMarked;
