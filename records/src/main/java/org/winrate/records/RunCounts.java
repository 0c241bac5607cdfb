package org.winrate.records;

/**
 * A run of which a table gives only the final counts.
 *
 * @param name from its first cell or its group, or else its place
 * @param wins zero or more
 * @param losses zero or more
 * @param ties zero or more
 */
public record RunCounts(String name, long wins, long losses, long ties) {}
