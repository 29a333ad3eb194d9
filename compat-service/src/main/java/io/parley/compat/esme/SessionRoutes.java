package io.parley.compat.esme;

import io.parley.access.Caller;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.dialects.Dialect;
import io.parley.errors.ApiException;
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
                                .core()
                                .auth("token", "sessions")
                                .delete()
                                .map(ended -> withCookie(Api.of(request), "; Max-Age=0")
                                        .with(Dialect.REVOKED_HEADER, "1")));
    }

    private Uni<Reply> logIn(Request request) {
        return request.core()
                .auth("token", "sessions")
                .post()
                .map(answer -> answer.as(Session.class))
                .call(session -> Feed.mailbox(request).startFor(session.id()))
                .chain(session -> show(request).map(reply -> withCookie(reply, session.accessToken())));
    }

    private static Uni<Reply> show(Request request) {
        return request.core().user("me").map(user -> Api.of(request, Part.of("session", Api.user(user))));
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
