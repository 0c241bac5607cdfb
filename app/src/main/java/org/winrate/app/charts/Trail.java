package org.winrate.app.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.winrate.rule.Score;

/** A path of any length, kept as at most a few hundred evenly spaced scores and its end. */
public final class Trail {
    private static final int MOST = 600;

    private final List<Score> kept = new ArrayList<>(List.of(Score.of(0, 0)));
    private long stride = 1;

    /** Takes the score after each trial. */
    public void add(long wins, long losses) {
        if (((wins + losses) & (stride - 1)) == 0) {
            kept.add(Score.of(wins, losses));
            if (kept.size() > MOST) {
                stride *= 2;
                kept.removeIf(score -> score.trials() % stride != 0);
            }
        }
    }

    public List<Score> to(Score end) {
        return Stream.concat(kept.stream(), Stream.of(end)).distinct().toList();
    }
}
