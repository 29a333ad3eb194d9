package io.parley.testing.service;

import io.parley.access.Scope;
import io.parley.testing.TestApp;
import io.parley.testing.TestTarget;
import io.parley.testing.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;

/** Points the shared test clients at the service in this process. They carry internal tokens, as the gateway would. */
record ServiceTarget(String url, TestPostgres postgres) implements TestTarget {
    private static final List<String> ALL_SCOPES =
            Stream.of(Scope.values()).map(Scope::key).toList();

    @Override
    public Optional<String> anonymousToken() {
        return Optional.of(TokenSigner.anonymous());
    }

    @Override
    public User newUser() {
        String name = AuthStandIn.register().username();
        return new User(name, issueToken(CLIENT_ID, name, ALL_SCOPES));
    }

    @Override
    public TestApp newApp() {
        // It is the token's id too, which an app stream's URL takes only in this form.
        String clientId = UUID.randomUUID().toString();
        return new TestApp(clientId, TokenSigner.ofApp(clientId));
    }

    @Override
    public String idOf(User user) {
        return Long.toString(AuthStandIn.idOf(user.name()));
    }

    @Override
    public String issueToken(String clientId, String username, List<String> scopes) {
        return TokenSigner.ofUser(clientId, AuthStandIn.idOf(username), scopes);
    }

    @Override
    public Connection connect(String database) throws SQLException {
        return postgres.connect(database);
    }

    @Override
    public String kafkaAddress() {
        return ConfigProvider.getConfig().getValue(KafkaBroker.ADDRESS_SETTING, String.class);
    }
}
