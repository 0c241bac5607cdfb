/** Exact statistics for win/loss experiments that stop on a rule. */
module org.winrate.core {
    requires static transitive org.jspecify;
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.fraction;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.numbers.rootfinder;
    requires org.apfloat;

    exports org.winrate;
    exports org.winrate.design;
    exports org.winrate.inference;
    exports org.winrate.outcome;
    exports org.winrate.passage;
    exports org.winrate.rule;
}
