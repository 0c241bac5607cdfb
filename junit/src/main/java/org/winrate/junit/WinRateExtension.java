package org.winrate.junit;

import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.commons.support.AnnotationSupport;

/** Gives JUnit the runs of a {@link WinRateTest} method, one at a time. */
final class WinRateExtension implements TestTemplateInvocationContextProvider {
    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return AnnotationSupport.isAnnotated(context.getTestMethod(), WinRateTest.class);
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        if (context.getExecutionMode() != ExecutionMode.SAME_THREAD) {
            throw new ExtensionConfigurationException(
                    "The runs of a @WinRateTest cannot be concurrent, since each decides"
                            + " whether there is another. Remove @Execution from the method.");
        }
        MethodTally tally = new MethodTally(AnnotationSupport.findAnnotation(context.getTestMethod(), WinRateTest.class)
                .orElseThrow());
        // The stream is lazy. JUnit executes each run before it asks for the next, so the tally is up to date here.
        return Stream.iterate(1L, tally::needsRun, number -> number + 1).map(number -> new MethodRun(tally));
    }
}
