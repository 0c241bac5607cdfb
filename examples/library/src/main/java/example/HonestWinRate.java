package example;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.winrate.inference.Estimate;
import org.winrate.inference.Inference;
import org.winrate.outcome.Outcomes;
import org.winrate.records.RecordReader;
import org.winrate.records.Result;
import org.winrate.records.Results;
import org.winrate.rule.Score;
import org.winrate.rule.StoppingRule;

/** Says how much a rule distorts a win rate, and corrects a record that was played under it. */
public final class HonestWinRate {
    private HonestWinRate() {}

    public static void main(String[] args) throws IOException {
        StoppingRule rule = StoppingRule.target(3);
        double reported = Outcomes.of(rule, 0.55).winRate().mean();
        System.out.printf(Locale.ROOT, "A true 0.55 is reported as %.4f%n", reported);

        List<Result> played = new ArrayList<>();
        byte[] file = "L W W L W L W W W".getBytes(StandardCharsets.UTF_8);
        try (Results results = RecordReader.create().read(new ByteArrayInputStream(file))) {
            results.forEach((group, result) -> played.add(result));
        }
        Score score = Score.of(Collections.frequency(played, Result.WIN), Collections.frequency(played, Result.LOSS));
        Estimate estimate = Inference.after(rule).estimate(score);
        double unbiased = estimate.unbiased().orElseThrow();
        System.out.printf(Locale.ROOT, "Seen %.4f, unbiased %.4f%n", estimate.naive(), unbiased);
    }
}
