package io.parley.compat.esme;

import static java.util.Objects.requireNonNullElse;

import io.parley.compat.http.Input;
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
        table.show("GET users", request -> list("users", request.nativeApi().auth("users", "all")));
        table.show("POST users", PeopleRoutes::create);
        table.show(
                "GET users/{user}",
                request -> request.nativeApi().user(named(request)).map(EsmeReplies::user));
        table.show("GET users/{user}/tokens", PeopleRoutes::listTokens);
        table.show("POST users/{user}/tokens", PeopleRoutes::issueToken);
        table.show(
                "GET user/followees",
                request -> list("followees", request.nativeApi().posts("users", "me", "following")));
        table.show(
                "GET user/followers",
                request -> list("followers", request.nativeApi().posts("users", "me", "followers")));
        table.show("POST user/followees", request -> following(request).post().map(PeopleRoutes::user));
        table.perform(
                "DELETE user/followees/{user}", request -> following(request).delete());
    }

    private static Uni<ReplyElement> create(Request request) {
        Input input = request.input();
        NewUser user = new NewUser(input.required("nickname"), input.secret("password"));
        return request.nativeApi().auth("admin", "users").post(user).map(PeopleRoutes::user);
    }

    private static Uni<ReplyElement> listTokens(Request request) {
        return tokens(request)
                .getList(Token.class)
                .map(all -> ReplyElement.list("tokens", all.stream().map(Token::shown)));
    }

    private static Uni<ReplyElement> issueToken(Request request) {
        return tokens(request)
                .post(new NewToken(request.input().required("description")))
                .map(made -> made.as(Token.class).shown());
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

    private static ReplyElement user(NativeReply answer) {
        return EsmeReplies.user(answer.user());
    }

    private static Uni<ReplyElement> list(String name, NativeCall list) {
        return Scan.whole(list, UserView.class, any -> true).map(page -> EsmeReplies.users(name, page.values()));
    }
}
