package io.parley.acceptance.support;

/** An app of a test's own, calling with its app token. */
public final class TestApp extends Client {
    private static TestApp shared;

    private final String clientId;

    private TestApp(String clientId) {
        super(TestStack.LAUNCHER.run("token", "--app", clientId).strip());
        this.clientId = clientId;
    }

    public static TestApp create() {
        return new TestApp(TestTokens.uniqueName("app-"));
    }

    /** For a test that needs just any app token. Making an app takes a second. */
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
