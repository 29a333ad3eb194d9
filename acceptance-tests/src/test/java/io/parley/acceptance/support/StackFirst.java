package io.parley.acceptance.support;

import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts the stack ahead of the first class, so that those minutes count against no test's timeout. */
public final class StackFirst implements BeforeAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
        context.publishReportEntry("stack", TestStack.url());
    }
}
