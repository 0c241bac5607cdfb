package org.winrate.records;

/** Which end of a file is the start of the record. */
public enum Order {
    /** Follow the dates, if there are any, sorting by them if need be. Refuse if they are unclear. */
    AUTO,
    /** Follow the dates where they are clear, and otherwise the file. For when only the counts matter. */
    ANY,
    /** The first row is the first trial. */
    FILE,
    /** The last row is the first trial. */
    REVERSE,
    /** Sort the rows by their times, and refuse if there are none. */
    TIME
}
