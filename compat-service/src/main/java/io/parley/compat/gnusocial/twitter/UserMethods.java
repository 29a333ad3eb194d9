package io.parley.compat.gnusocial.twitter;

import static java.util.stream.Collectors.joining;

import io.parley.api.request.Query;
import io.parley.api.request.UserRef;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Input;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.http.UserNames;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeReply;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.dialect.Dialect;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

record UserMethods(SiteUrls site) {
    private record Edit(@Nullable String name, @Nullable Description description) {}

    private record Description(String text) {}

    void addTo(Routes routes) {
        routes.add("GET users/show users/show/{user}", request -> withStatus(request, UserNames.inOrSelf(request)))
                .add("GET account/verify_credentials", request -> withStatus(request, Long.toString(request.userId())))
                .add("GET,POST users/lookup", request -> listedIn(request).map(users -> many(request, users)))
                .add("GET users/search", UserMethods::search)
                .add("POST account/update_profile", Twitter.write(UserMethods::edit))
                .add("POST account/update_profile_image", Twitter.write(request -> setPicture(request, "avatar")))
                .add("POST account/update_profile_background_image", Twitter.write(UserMethods::setBackground))
                .add("POST account/end_session", Twitter.write(UserMethods::endSession));
    }

    static Reply one(Request request, NativeReply answer) {
        return Documents.of(request, "user", TwitterUser.of(answer.user()));
    }

    static Reply many(Request request, List<UserView> users) {
        return Documents.of(
                request, "users", users.stream().map(TwitterUser::of).toList());
    }

    private Uni<Reply> withStatus(Request request, String named) {
        return request.nativeApi()
                .user(named)
                .chain(user -> latestOf(request, user)
                        .map(latest -> Documents.of(
                                request,
                                "user",
                                TwitterUser.of(user, latest.stream().findFirst().orElse(null)))));
    }

    private Uni<List<Status>> latestOf(Request request, UserView user) {
        if (Boolean.FALSE.equals(user.youCanFollow())) {
            return Unis.just(List.of()); // A block stands between them.
        }
        return new Paging(1, 1, 0, Optional.empty())
                .posts(request.nativeApi().posts("users", user.id(), "posts"), any -> true)
                .chain(page -> new Statuses(request, site).of(page.values(), false));
    }

    /** Twitter4J calls the count {@code per_page}. */
    private static Uni<Reply> search(Request request) {
        Input input = request.input();
        NativeCall search = request.nativeApi().auth("users", "search").with("q", input.required("q"));
        String countName = input.parameters().has("count") ? "count" : "per_page";
        return Paging.of(input, countName, PageRequest.DEFAULT_COUNT, PageRequest.MAX_COUNT)
                .read(search, UserView.class, any -> true)
                .map(page -> many(request, page.values()));
    }

    /** Those of {@code user_id} and {@code screen_name} who exist. */
    static Uni<List<UserView>> listedIn(Request request) {
        Query query = request.input().parameters();
        String named = Stream.concat(
                        query.list("user_id").stream(),
                        query.list("screen_name").stream().map(name -> "@" + UserRef.withoutAt(name)))
                .collect(joining(","));
        return request.nativeApi().auth("users").with("ids", named).getList(UserView.class);
    }

    private static Uni<Reply> edit(Request request) {
        Input input = request.input();
        Description about = input.parameters().has("description")
                ? new Description(input.text("description").orElse(""))
                : null;
        return request.nativeApi()
                .auth("users", "me")
                .call(HttpMethod.PATCH, new Edit(input.text("name").orElse(null), about))
                .map(answer -> one(request, answer));
    }

    private static Uni<Reply> setBackground(Request request) {
        return request.input().parameters().flag("use", true)
                ? setPicture(request, "cover")
                : request.nativeApi().files("users", "me", "cover").delete().map(answer -> one(request, answer));
    }

    private static Uni<Reply> setPicture(Request request, String picture) {
        return request.nativeApi()
                .files("users", "me", picture)
                .upload(HttpMethod.POST, request.input().requiredFile("image"))
                .map(answer -> one(request, answer));
    }

    /** There is no session but the token, so that is what ends. A password goes on working. */
    private static Uni<Reply> endSession(Request request) {
        return request.nativeApi()
                .user("me")
                .call(() -> request.nativeApi().auth("token").delete())
                .map(user -> Documents.of(request, "user", TwitterUser.of(user)).with(Dialect.REVOKED_HEADER, "1"));
    }
}
