package io.parley.acceptance.support;

/** An app of a test's own, calling with its app token. */
public final class App extends Client {
    private final String clientId;

    private App(String clientId) {
        super(Stack.LAUNCHER.run("token", "--app", clientId).strip());
        this.clientId = clientId;
    }

    public static App create() {
        return new App(Tokens.uniqueName("app-"));
    }

    public String clientId() {
        return clientId;
    }
}
