package io.parley.compat.esme;

import static java.util.Objects.requireNonNullElse;

import io.parley.compat.http.Input;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.UserNames;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeReply;
import io.parley.compat.nativeapi.Scan;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import org.jspecify.annotations.Nullable;

/** Users, their tokens, and who follows whom. */
final class PeopleRoutes {

    private record NewUser(String username, String password) {}

    private record NewToken(String description) {}

    private record Token(
            String id, String description, @Nullable String accessToken) {

        /** A secret is stored as a hash, so only a new token's id can be one. */
        ReplyElement shown() {
            return ReplyElement.of(
                    "token",
                    ReplyElement.text("id", requireNonNullElse(accessToken, id)),
                    ReplyElement.text("description", description));
        }
    }

    private PeopleRoutes() {}

    static void addTo(Esme.Table table) {
        table.add(
                "GET users",
                request -> list(request, "users", request.nativeApi().auth("users", "all")));
        table.add("POST users", PeopleRoutes::create);
        table.add(
                "GET users/{user}",
                request -> one(
                        request,
                        request.nativeApi().auth("users", named(request)).get()));
        table.add(
                "GET users/{user}/tokens",
                request -> tokens(request)
                        .get()
                        .map(found -> EsmeReplies.of(
                                request,
                                ReplyElement.list(
                                        "tokens",
                                        found.list(Token.class).stream().map(Token::shown)))));
        table.add(
                "POST users/{user}/tokens",
                request -> tokens(request)
                        .post(new NewToken(request.input().required("description")))
                        .map(made ->
                                EsmeReplies.of(request, made.as(Token.class).shown())));
        table.add(
                "GET user/followees",
                request -> list(request, "followees", request.nativeApi().posts("users", "me", "following")));
        table.add(
                "GET user/followers",
                request -> list(request, "followers", request.nativeApi().posts("users", "me", "followers")));
        table.add(
                "POST user/followees",
                request -> one(request, following(request).post()));
        table.add(
                "DELETE user/followees/{user}",
                request -> following(request).delete().map(any -> EsmeReplies.of(request)));
    }

    private static Uni<Reply> create(Request request) {
        Input input = request.input();
        return one(
                request,
                request.nativeApi()
                        .auth("admin", "users")
                        .post(new NewUser(input.required("nickname"), input.secret("password"))));
    }

    private static String named(Request request) {
        return UserNames.of(request.requiredSubject("userId"));
    }

    private static NativeCall tokens(Request request) {
        return request.nativeApi().auth("admin", "users", named(request), "tokens");
    }

    private static NativeCall following(Request request) {
        return request.nativeApi().posts("users", named(request), "follow");
    }

    private static Uni<Reply> one(Request request, Uni<NativeReply> user) {
        return user.map(answer -> EsmeReplies.of(request, EsmeReplies.user(answer.user())));
    }

    private static Uni<Reply> list(Request request, String name, NativeCall list) {
        return Scan.whole(list, UserView.class, any -> true)
                .run()
                .map(page -> EsmeReplies.of(request, EsmeReplies.users(name, page.values())));
    }
}
