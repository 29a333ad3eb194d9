package io.parley.testing;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** What the tests call: the whole stack through its gateway, or one service in their own process. */
public interface TestTarget {
    /** The app that a new user calls through. */
    String CLIENT_ID = "parley-cli";

    static TestTarget current() {
        return CurrentTarget.get();
    }

    String url();

    /** A service takes no request without an internal token, even from a caller who is nobody. */
    Optional<String> anonymousToken();

    User newUser();

    TestApp newApp();

    String idOf(User user);

    String issueToken(String clientId, String username, List<String> scopes);

    Connection connect(String database) throws SQLException;

    String kafkaAddress();
}
