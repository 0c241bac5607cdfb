/**
 * What the reader has to say about a file, as values. A program words each setting in its own terms.
 *
 * <pre>{@code
 * try (InputStream bytes = Files.newInputStream(Path.of("examples/simulated-trades.csv"));
 *         Results results = RecordReader.create().read(bytes)) {
 *     for (Remark remark : results.remarks()) {
 *         remark.words(mention -> "the box named " + mention.setting());
 *     }
 * }
 * }</pre>
 */
@NullMarked
package org.winrate.records.remark;

import org.jspecify.annotations.NullMarked;
