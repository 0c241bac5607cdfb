package org.winrate.match;

/**
 * How a test goes at one true Elo. Elo is in the unit of the test's model.
 *
 * @param trueElo the strength of the change
 * @param passProbability the chance of passing
 * @param expectedGames the mean length
 * @param medianGames the median length
 * @param games95 the length within which 95% of tests end
 * @param eloGivenPass the plain Elo of a test that passes, on average
 */
public record Prospect(
        double trueElo,
        double passProbability,
        double expectedGames,
        double medianGames,
        double games95,
        double eloGivenPass) {}
