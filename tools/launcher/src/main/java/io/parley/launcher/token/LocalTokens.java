package io.parley.launcher.token;

import static io.parley.launcher.component.Components.AUTH;
import static io.parley.launcher.component.Components.KEYCLOAK;

import io.parley.api.request.InternalEndpoint;
import io.parley.launcher.component.Context;
import io.parley.launcher.component.KeycloakAdmin;
import io.parley.launcher.files.Lock;
import io.parley.launcher.files.Secrets;
import io.parley.launcher.http.Http;
import io.parley.launcher.stack.Stack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** API tokens without a sign-in, which auth hands out only on a local stack. */
public final class LocalTokens {
    private LocalTokens() {}

    /** Makes the app and the users if they are missing, and returns the tokens in the order of the names. */
    public static List<String> issue(Stack stack, TokenArguments request) throws IOException, InterruptedException {
        stack.requireUp(KEYCLOAK);
        stack.requireUp(AUTH);
        Context context = stack.context();
        register(request, context);

        var tokens = new ArrayList<String>();
        for (TokenArguments part : request.split()) {
            var call = Http.postJson(context.settings().url(AUTH.name()) + "/internal/tokens", part)
                    .header(
                            InternalEndpoint.SERVICE_KEY_HEADER,
                            context.secrets().get(Secrets.Name.SERVICE_KEY));
            Http.send(call).orThrow().path("tokens").forEach(token -> tokens.add(token.asText()));
        }
        return tokens;
    }

    private static void register(TokenArguments request, Context context) throws IOException, InterruptedException {
        // Two imports that name the same new user would both try to insert it, and one would fail as a whole.
        try (var unused = Lock.acquire(context.data().accountsLock())) {
            var keycloak = new KeycloakAdmin(context.settings(), context.secrets());
            keycloak.createMissingApp(request.app());
            keycloak.createMissingUsers(request.usernames());
        }
    }
}
