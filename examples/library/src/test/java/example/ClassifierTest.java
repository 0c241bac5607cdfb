package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.winrate.junit.WinRateTest;

/** Tests a stand-in for a model that is right only most of the time. Try "mvn test -Daccuracy=0.6" to see it fail. */
class ClassifierTest {
    private static final double ACCURACY = Double.parseDouble(System.getProperty("accuracy", "0.95"));
    private static final Random NOISE = new Random(4);

    private static String classify(String review) {
        return NOISE.nextDouble() < ACCURACY ? "positive" : "unsure";
    }

    @WinRateTest(good = 0.95, bad = 0.8)
    void praiseIsPositive() {
        assertEquals("positive", classify("I loved it"));
    }
}
