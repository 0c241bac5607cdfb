package org.winrate.app.problem;

/** A parameter, or a value that remembers which parameter gave it. */
public interface Mentionable {
    Mention mention();

    /** Mentions the parameter together with a value to give it. */
    default Mention set(Object value) {
        return new Mention(mention().name(), mention().label(), value.toString());
    }
}
