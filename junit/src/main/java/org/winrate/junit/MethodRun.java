package org.winrate.junit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.opentest4j.TestAbortedException;

/** One run of a test method. It turns a failure into an abort, and adds its outcome to the tally. */
final class MethodRun
        implements TestTemplateInvocationContext,
                TestExecutionExceptionHandler,
                LifecycleMethodExecutionExceptionHandler,
                AfterEachCallback {
    private final MethodTally tally;
    private @Nullable Throwable failure;

    MethodRun(MethodTally tally) {
        this.tally = tally;
    }

    @Override
    public String getDisplayName(int invocationIndex) {
        return "run " + invocationIndex;
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
        return List.of(this);
    }

    @Override
    public void handleBeforeEachMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        throw asAbort(thrown);
    }

    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        throw asAbort(thrown);
    }

    @Override
    public void handleAfterEachMethodExecutionException(ExtensionContext context, Throwable thrown) throws Throwable {
        throw asAbort(thrown);
    }

    private Throwable asAbort(Throwable thrown) {
        if (isAbort(thrown)) {
            return thrown;
        }
        if (failure == null) {
            failure = thrown;
        }
        return new FailedRunException(thrown);
    }

    /** Jupiter also honours the assumptions of JUnit 4, which need not be on the class path. */
    private static boolean isAbort(Throwable thrown) {
        return thrown instanceof TestAbortedException
                || Stream.<Class<?>>iterate(thrown.getClass(), Objects::nonNull, Class::getSuperclass)
                        .anyMatch(type -> type.getName().equals("org.junit.internal.AssumptionViolatedException"));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Optional<Throwable> thrown = context.getExecutionException();
        if (thrown.isPresent() && !isAbort(thrown.get())) {
            tally.abandon();
        } else if (failure != null) {
            tally.addFailure(failure);
        } else if (thrown.isPresent()) {
            tally.addSkip(thrown.get());
        } else {
            tally.addSuccess();
        }
        tally.passMessage().ifPresent(message -> {
            context.publishReportEntry("winrate", message);
            // Maven and Gradle show no report entries.
            System.out.println(context.getRequiredTestMethod().getName() + ": " + message);
        });
    }
}
