package io.parley.acceptance.support;

import com.google.common.base.Suppliers;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts the stack ahead of the first class, so that those minutes count against no test's timeout. */
public final class StackFirst implements BeforeAllCallback {
    private static final Supplier<String> STACK = Suppliers.memoize(() -> {
        TestKeycloakAdmin.hashPasswordsCheaply();
        return TestStack.url();
    });

    @Override
    public void beforeAll(ExtensionContext context) {
        context.publishReportEntry("stack", STACK.get());
    }
}
