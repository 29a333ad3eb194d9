package io.parley.acceptance.support;

/** An app of a test's own, calling with its app token. */
public final class App extends Client {
    private static App shared;

    private final String clientId;

    private App(String clientId) {
        super(Stack.LAUNCHER.run("token", "--app", clientId).strip());
        this.clientId = clientId;
    }

    public static App create() {
        return new App(Tokens.uniqueName("app-"));
    }

    /** For a test that needs just any app token. Making an app takes a second. */
    public static synchronized App shared() {
        if (shared == null) {
            shared = create();
        }
        return shared;
    }

    public String clientId() {
        return clientId;
    }
}
