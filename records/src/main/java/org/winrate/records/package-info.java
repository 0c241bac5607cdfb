/**
 * Reads a file's bytes as a stream of wins, losses and ties: plain sequences, delimited text, XLSX, JSON and JSON Lines,
 * recognised by content. What cannot be read without guessing is refused.
 *
 * <pre>{@code
 * try (InputStream bytes = Files.newInputStream(path);
 *         Results results = RecordReader.create().withColumn("pnl").read(bytes)) {
 *     results.notes().forEach(System.out::println);
 *     results.forEach((group, result) -> System.out.println(result));
 * }
 * }</pre>
 */
@NullMarked
package org.winrate.records;

import org.jspecify.annotations.NullMarked;
