package org.winrate.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Repeats a test method until it is clear whether it succeeds often enough. Use it in place of {@code @Test}, as in
 * {@code @WinRateTest(good = 0.95, bad = 0.8)}. The test passes if the runs succeed at about the good rate, and fails if
 * they succeed at about the bad one. It takes as few runs as {@link org.winrate.design.PassRateGoal} can plan.
 *
 * <p>Each run has its own {@code @BeforeEach} and {@code @AfterEach}. A run fails if the method or one of those throws,
 * and JUnit then reports it as aborted, which does not fail the build. If the decision is to fail, the method fails
 * with the estimated success rate, and with the first failure as its cause. A run that is ended by a failed assumption is
 * not counted.
 *
 * <p>The runs of one method follow each other on one thread, even under parallel execution, because each decides
 * whether there is another. An exception from a constructor or from another extension's callback cannot be intercepted,
 * and fails the build at once.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@TestTemplate
@Execution(ExecutionMode.SAME_THREAD)
@ExtendWith(WinRateExtension.class)
@SuppressWarnings("exports") // JUnit makes the extension by reflection, so it need not be API
public @interface WinRateTest {
    /** The share of successful runs at which the test should pass. At 1, the first failure fails the test. */
    double good();

    /** The share of successful runs at which the test should fail. It must be under the good rate. */
    double bad();

    /** The largest chance of passing at the bad rate. */
    double falsePass() default 0.05;

    /** The largest chance of failing at the good rate. */
    double falseFail() default 0.01;

    /** The test fails when this many runs in a row are ended by a failed assumption, since it might never decide. */
    int maxSkipsInARow() default 100;
}
