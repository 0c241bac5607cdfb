/** Repeats a JUnit Jupiter test until it is clear whether it succeeds often enough. */
module org.winrate.junit {
    requires static transitive org.jspecify;
    requires transitive org.junit.jupiter.api;
    requires org.winrate.core;

    exports org.winrate.junit;

    opens org.winrate.junit to
            org.junit.platform.commons;
}
