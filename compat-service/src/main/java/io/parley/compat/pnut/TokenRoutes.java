package io.parley.compat.pnut;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.api.json.Json;
import io.parley.clients.ServiceClient;
import io.parley.clients.UploadAllowances;
import io.parley.clients.api.FilesApi;
import io.parley.compat.http.Reply;
import io.parley.compat.nativeapi.Scan;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.dialect.Dialect;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

record TokenRoutes(UploadAllowances allowances) {
    /** pnut's scopes for what Parley lacks. Asking for one is no reason to refuse a sign-in. */
    private static final Set<String> FOREIGN_SCOPES = Set.of("email", "polls", "presence");

    private record NativeToken(
            Source app, List<Scope> scopes, @Nullable UserView user) {}

    private record Token(
            PnutViewer.App app,
            String clientId,
            List<Scope> scopes,
            @Nullable ShownUser user,
            @Nullable Long userId,
            FilesApi.@Nullable Storage storage) {

        static Token of(NativeToken token, PnutViewer viewer, FilesApi.@Nullable Storage storage) {
            return new Token(
                    viewer.app(token.app()),
                    token.app().clientId(),
                    token.scopes(),
                    viewer.user(token.user()),
                    token.user() == null ? null : viewer.idInPlaceOf(token.user()),
                    storage);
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

    void addTo(Pnut.Table table) {
        table.add("GET token", call -> token(call, HttpMethod.GET));
        table.add(
                "DELETE token",
                call -> token(call, HttpMethod.DELETE).map(reply -> reply.with(Dialect.REVOKED_HEADER, "1")));
        table.add("POST oauth/access_token", this::signIn);
        table.add("GET apps/me/users/ids", TokenRoutes::userIds);
        table.add("GET apps/me/users/tokens", TokenRoutes::userTokens);
    }

    private Uni<Reply> token(PnutCall call, HttpMethod method) {
        return call.asked(call.nativeApi().auth("token"))
                .call(method)
                .chain(answer -> describe(answer.as(NativeToken.class), call.viewer()))
                .map(call::show);
    }

    private Uni<Token> describe(NativeToken token, PnutViewer viewer) {
        UserView user = token.user();
        return user == null
                ? Unis.just(Token.of(token, viewer, null))
                : allowances
                        .of(new FilesApi.Uploader(user.id(), Set.copyOf(token.scopes())))
                        .map(allowance -> Token.of(
                                token,
                                viewer,
                                allowance.map(FilesApi.Allowance::storage).orElse(null)));
    }

    private static Uni<Reply> userIds(PnutCall call) {
        return call.asked(call.nativeApi().auth("apps", "me", "tokens", "user_ids"))
                .get()
                .map(answer -> call.show(answer, 200, answer.data()));
    }

    /** pnut's clients expect the list whole. One that is too long for that says how to page on. */
    private static Uni<Reply> userTokens(PnutCall call) {
        return Scan.whole(call.asked(call.nativeApi().auth("apps", "me", "tokens")), NativeToken.class, any -> true)
                .map(page -> page.map(token -> Token.of(token, call.viewer(), null)))
                .map(page -> page.more() ? Reply.json(Json.bytes(Envelope.paged(page))) : call.show(page.values()));
    }

    private Uni<Reply> signIn(PnutCall call) {
        if (!(call.request().input().json() instanceof ObjectNode form)) {
            throw ApiException.invalid("body", "must be a form");
        }
        form.put("scope", nativeScopes(call.query().list("scope")));
        return call.nativeApi()
                .auth("oauth", "access_token")
                .raw(HttpMethod.POST, form)
                .chain(reply -> reply.status() == 200
                        ? granted(reply.as(NativeGrant.class), call)
                        : Uni.createFrom().failure(rejectionIn(reply)))
                .map(reply -> reply.with("Cache-Control", "no-store"));
    }

    /** An extended scope, such as {@code messages:com.example}, is narrower than any here, and so grants nothing. */
    private static String nativeScopes(List<String> asked) {
        return asked.stream()
                .filter(scope -> !FOREIGN_SCOPES.contains(scope) && !scope.contains(":"))
                .collect(joining(" "));
    }

    private Uni<Reply> granted(NativeGrant grant, PnutCall call) {
        return describe(grant.token(), call.viewer().as(Optional.ofNullable(grant.userId())))
                .map(token -> new Grant(grant.accessToken(), token, grant.userId(), grant.username()))
                .map(granted -> Reply.json(Json.bytes(granted)));
    }

    private static ApiException rejectionIn(ServiceClient.Reply reply) {
        String why = Json.read(reply.body().getBytes(), JsonNode.class)
                .path("error_description")
                .asText("The sign-in failed.");
        return (switch (reply.status()) {
                    case 400 -> ErrorCode.INVALID_INPUT;
                    case 401 -> ErrorCode.INVALID_TOKEN;
                    default -> ErrorCode.UNAVAILABLE;
                })
                .exception(why);
    }
}
