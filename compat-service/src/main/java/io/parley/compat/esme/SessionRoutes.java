package io.parley.compat.esme;

import io.parley.access.Caller;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.errors.ApiException;
import io.parley.views.dialect.Dialect;
import io.smallrye.mutiny.Uni;

/** The gateway has read the {@code token} of a login, and reads the cookie from then on. */
record SessionRoutes(boolean overHttps) {

    private record Session(String id, String accessToken) {}

    void addTo(Routes routes) {
        routes.add("POST session", this::logIn)
                .add("GET session", request -> show(loggedIn(request)))
                .add(
                        "DELETE session",
                        request -> loggedIn(request)
                                .nativeApi()
                                .auth("token", "sessions")
                                .delete()
                                .map(ended -> withCookie(EsmeReplies.of(request), "; Max-Age=0")
                                        .with(Dialect.REVOKED_HEADER, "1")));
    }

    private Uni<Reply> logIn(Request request) {
        return request.nativeApi()
                .auth("token", "sessions")
                .post()
                .map(answer -> answer.as(Session.class))
                .call(session -> StreamingResource.mailbox(request).startFor(session.id()))
                .chain(session -> show(request).map(reply -> withCookie(reply, session.accessToken())));
    }

    private static Uni<Reply> show(Request request) {
        return request.nativeApi()
                .user("me")
                .map(user -> EsmeReplies.of(request, ReplyElement.of("session", EsmeReplies.user(user))));
    }

    private static Request loggedIn(Request request) {
        if (request.caller() instanceof Caller.Anonymous) {
            throw ApiException.notFound("session");
        }
        return request;
    }

    private Reply withCookie(Reply reply, String value) {
        return reply.with(
                "Set-Cookie",
                Dialect.SESSION_COOKIE + "=" + value + "; Path=/api2; HttpOnly; SameSite=Strict"
                        + (overHttps ? "; Secure" : ""));
    }
}
