/** Reads win/loss records as people really save them. */
module org.winrate.records {
    requires static transitive org.jspecify;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires org.dhatim.fastexcel.reader;

    exports org.winrate.records;
    exports org.winrate.records.remark;
}
