package io.parley.compat.pnut;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.api.json.Json;
import io.parley.clients.ServiceClient;
import io.parley.compat.http.Reply;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.views.UserView;
import io.parley.views.dialect.Dialect;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

final class TokenRoutes {
    /** pnut's scopes for what Parley lacks. Asking for one is no reason to refuse a sign-in. */
    private static final Set<String> FOREIGN_SCOPES = Set.of("email", "polls", "presence");

    private record NativeToken(
            Source app, List<Scope> scopes, @Nullable UserView user) {}

    private record Token(
            PnutViewer.App app,
            String clientId,
            List<Scope> scopes,
            @Nullable PnutUser user) {
        static Token of(NativeToken token, PnutViewer viewer) {
            return new Token(
                    viewer.app(token.app()), token.app().clientId(), token.scopes(), viewer.user(token.user()));
        }
    }

    private record NativeGrant(
            String accessToken,
            NativeToken token,
            @Nullable Long userId,
            @Nullable String username) {}

    private record Grant(
            String accessToken,
            Token token,
            @Nullable Long userId,
            @Nullable String username) {}

    private TokenRoutes() {}

    static void addTo(Pnut.Table table) {
        table.add("GET token", call -> token(call, HttpMethod.GET));
        table.add(
                "DELETE token",
                call -> token(call, HttpMethod.DELETE).map(reply -> reply.with(Dialect.REVOKED_HEADER, "1")));
        table.add("POST oauth/access_token", TokenRoutes::signIn);
    }

    private static Uni<Reply> token(PnutCall call, HttpMethod method) {
        return call.asked(call.nativeApi().auth("token"))
                .call(method)
                .map(answer -> call.show(Token.of(answer.as(NativeToken.class), call.viewer())));
    }

    private static Uni<Reply> signIn(PnutCall call) {
        if (!(call.request().input().json() instanceof ObjectNode form)) {
            throw ApiException.invalid("body", "must be a form");
        }
        form.put("scope", nativeScopes(call.query().list("scope")));
        return call.nativeApi()
                .auth("oauth", "access_token")
                .raw(HttpMethod.POST, form)
                .map(reply -> reply.status() == 200 ? granted(reply.as(NativeGrant.class), call) : refused(reply))
                .map(reply -> reply.with("Cache-Control", "no-store"));
    }

    /** An extended scope, such as {@code messages:com.example}, is narrower than any here, and so grants nothing. */
    private static String nativeScopes(List<String> asked) {
        return asked.stream()
                .filter(scope -> !FOREIGN_SCOPES.contains(scope) && !scope.contains(":"))
                .collect(joining(" "));
    }

    private static Reply granted(NativeGrant grant, PnutCall call) {
        PnutViewer owner = new PnutViewer(call.viewer().version(), Optional.ofNullable(grant.userId()));
        return Reply.json(Json.bytes(
                new Grant(grant.accessToken(), Token.of(grant.token(), owner), grant.userId(), grant.username())));
    }

    private static Reply refused(ServiceClient.Reply reply) {
        String why = Json.read(reply.body().getBytes(), JsonNode.class)
                .path("error_description")
                .asText("The sign-in failed.");
        throw (switch (reply.status()) {
                    case 400 -> ErrorCode.INVALID_INPUT;
                    case 401 -> ErrorCode.INVALID_TOKEN;
                    default -> ErrorCode.UNAVAILABLE;
                })
                .exception(why);
    }
}
