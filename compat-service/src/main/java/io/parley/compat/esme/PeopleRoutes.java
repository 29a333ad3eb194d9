package io.parley.compat.esme;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.user.UserView;
import io.parley.compat.core.Answer;
import io.parley.compat.core.NativeCall;
import io.parley.compat.core.Scan;
import io.parley.compat.http.Input;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.UserNames;
import io.smallrye.mutiny.Uni;
import org.jspecify.annotations.Nullable;

/** Users, their tokens, and who follows whom. */
final class PeopleRoutes {

    private record NewUser(String username, String password) {}

    private record NewToken(String description) {}

    private record Token(
            String id, String description, @Nullable String accessToken) {

        /** A secret is stored as a hash, so only a new token's id can be one. */
        Part shown() {
            return Part.of(
                    "token",
                    Part.text("id", requireNonNullElse(accessToken, id)),
                    Part.text("description", description));
        }
    }

    private PeopleRoutes() {}

    static void addTo(Esme.Table table) {
        table.add("GET users", request -> list(request, "users", request.core().auth("users", "all")));
        table.add("POST users", PeopleRoutes::create);
        table.add(
                "GET users/{user}",
                request -> one(
                        request, request.core().auth("users", named(request)).get()));
        table.add(
                "GET users/{user}/tokens",
                request -> tokens(request)
                        .get()
                        .map(found -> Api.of(
                                request,
                                Part.list(
                                        "tokens",
                                        found.list(Token.class).stream().map(Token::shown)))));
        table.add(
                "POST users/{user}/tokens",
                request -> tokens(request)
                        .post(new NewToken(request.input().required("description")))
                        .map(made -> Api.of(request, made.as(Token.class).shown())));
        table.add(
                "GET user/followees",
                request -> list(request, "followees", request.core().posts("users", "me", "following")));
        table.add(
                "GET user/followers",
                request -> list(request, "followers", request.core().posts("users", "me", "followers")));
        table.add(
                "POST user/followees",
                request -> one(request, following(request).post()));
        table.add(
                "DELETE user/followees/{user}",
                request -> following(request).delete().map(any -> Api.of(request)));
    }

    private static Uni<Reply> create(Request request) {
        Input input = request.input();
        return one(
                request,
                request.core()
                        .auth("admin", "users")
                        .post(new NewUser(input.required("nickname"), input.secret("password"))));
    }

    private static String named(Request request) {
        return UserNames.of(request.requiredSubject("userId"));
    }

    private static NativeCall tokens(Request request) {
        return request.core().auth("admin", "users", named(request), "tokens");
    }

    private static NativeCall following(Request request) {
        return request.core().posts("users", named(request), "follow");
    }

    private static Uni<Reply> one(Request request, Uni<Answer> user) {
        return user.map(answer -> Api.of(request, Api.user(answer.user())));
    }

    private static Uni<Reply> list(Request request, String name, NativeCall list) {
        return Scan.whole(list, UserView.class, any -> true)
                .run()
                .map(page -> Api.of(request, Api.users(name, page.values())));
    }
}
