package io.parley.auth.token;

import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.views.UserView;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** App.net's Token object. It never holds the secret. */
public record TokenView(
        Source app,
        String clientId,
        List<Scope> scopes,
        @Nullable UserView user) {
    static TokenView ofApp(Source app) {
        return new TokenView(app, app.clientId(), List.of(), null);
    }

    static TokenView ofUser(Source app, Set<Scope> scopes, UserView user) {
        return new TokenView(app, app.clientId(), scopes.stream().sorted().toList(), user);
    }
}
