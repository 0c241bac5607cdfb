package org.winrate.match;

/**
 * What is to come of a running test.
 *
 * @param passProbability the chance that it passes in the end
 * @param gamesLeft the median of the games still to play
 * @param gamesLeftLow it ends sooner one time in 40
 * @param gamesLeftHigh it ends later one time in 40
 */
public record Forecast(double passProbability, double gamesLeft, double gamesLeftLow, double gamesLeftHigh) {}
