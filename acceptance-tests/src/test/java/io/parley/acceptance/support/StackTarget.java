package io.parley.acceptance.support;

import io.parley.testing.TestApp;
import io.parley.testing.TestTarget;
import io.parley.testing.User;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Points the shared test clients at the {@link TestStack}. */
public final class StackTarget implements TestTarget {
    private static final int MADE_AT_ONCE = 60;

    private final Deque<User> unused = new ArrayDeque<>();

    @Override
    public String url() {
        return TestStack.url();
    }

    @Override
    public Optional<String> anonymousToken() {
        return Optional.empty();
    }

    @Override
    public synchronized User newUser() {
        if (unused.isEmpty()) {
            List<String> names = Stream.generate(() -> TestTokens.uniqueName("u"))
                    .limit(MADE_AT_ONCE)
                    .toList();
            Iterator<String> tokens = TestStack.tokens(CLIENT_ID, names).iterator();
            names.forEach(name -> unused.add(new User(name, tokens.next())));
        }
        return unused.remove();
    }

    @Override
    public TestApp newApp() {
        String clientId = TestTokens.uniqueName("app-");
        return new TestApp(clientId, TestStack.tokens(clientId, List.of()).get(0));
    }

    @Override
    public String idOf(User user) {
        return user.get("/users/me").id();
    }

    @Override
    public String issueToken(String clientId, String username, List<String> scopes) {
        return TestTokens.issue(clientId, List.of(username), scopes);
    }

    @Override
    public Connection connect(String database) throws SQLException {
        String url = "jdbc:postgresql://127.0.0.1:" + TestStack.portOf("postgres") + "/" + database;
        return DriverManager.getConnection(url, database, TestStack.secret("database." + database + ".password"));
    }

    @Override
    public String kafkaAddress() {
        return "127.0.0.1:" + TestStack.portOf("kafka");
    }
}
