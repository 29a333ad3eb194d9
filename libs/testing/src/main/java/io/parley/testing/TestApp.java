package io.parley.testing;

import org.jspecify.annotations.Nullable;

/** An app of a test's own, calling with its app token. */
public final class TestApp extends Client {
    private static @Nullable TestApp shared;

    private final String clientId;

    public TestApp(String clientId, String token) {
        super(token);
        this.clientId = clientId;
    }

    public static TestApp create() {
        return TestTarget.current().newApp();
    }

    /** For a test that needs just any app token. On the stack, making an app takes a second. */
    public static synchronized TestApp shared() {
        if (shared == null) {
            shared = create();
        }
        return shared;
    }

    public String clientId() {
        return clientId;
    }
}
