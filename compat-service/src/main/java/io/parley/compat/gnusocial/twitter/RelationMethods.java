package io.parley.compat.gnusocial.twitter;

import static java.util.Objects.requireNonNullElse;

import io.parley.compat.gnusocial.Paging;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.http.UserNames;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeReply;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;

/** Friendships, their lists, and blocks. */
final class RelationMethods {
    private static final int USERS_PER_PAGE = 100;

    private record Shown(Relationship relationship) {}

    private record Relationship(Side source, Side target) {}

    private record Side(
            long id,
            String screenName,
            boolean following,
            boolean followedBy,
            boolean blocking,
            boolean muting,
            boolean notificationsEnabled) {}

    private record Pair(UserView source, UserView target) {}

    void addTo(Routes routes) {
        addLists(routes, "friends", "following");
        addLists(routes, "followers", "followers");
        routes.add("POST friendships/create friendships/create/{user}", Twitter.write(RelationMethods::follow))
                .add(
                        "POST,DELETE friendships/destroy friendships/destroy/{user}",
                        Twitter.write(
                                request -> user(request, following(request).delete())))
                .add("GET friendships/exists", RelationMethods::exists)
                .add("GET friendships/show", RelationMethods::show)
                .add("GET friendships/lookup", RelationMethods::lookUp)
                .add(
                        "POST blocks/create blocks/create/{user}",
                        Twitter.write(request -> user(request, blocking(request).post())))
                .add(
                        "POST,DELETE blocks/destroy blocks/destroy/{user}",
                        Twitter.write(request -> user(request, blocking(request).delete())))
                .add("GET blocks/exists blocks/exists/{user}", RelationMethods::blockExists)
                .add(
                        "GET blocks/blocking blocks/list",
                        request -> blocked(request).map(UserLists.whole(request)::bareUsers))
                .add(
                        "GET blocks/blocking/ids blocks/ids",
                        request -> blocked(request).map(UserLists::idsOf).map(UserLists.whole(request)::bareIds));
    }

    private static void addLists(Routes routes, String name, String nativeName) {
        routes.add(
                "GET statuses/%1$s statuses/%1$s/{user} %1$s/list".formatted(name),
                request -> Paging.byCursor(request.input(), USERS_PER_PAGE)
                        .read(
                                request.nativeApi().posts("users", UserNames.inOrSelf(request), nativeName),
                                UserView.class,
                                any -> true)
                        .map(page -> UserLists.after(request, page).bareUsers(page.values())));
        routes.add(
                "GET %1$s/ids %1$s/ids/{user}".formatted(name),
                request -> request.nativeApi()
                        .posts("users", UserNames.inOrSelf(request), nativeName, "ids")
                        .with(
                                "before_id",
                                Paging.positive(request.input(), "cursor")
                                        .map(Object::toString)
                                        .orElse(""))
                        .get()
                        .map(answer -> new UserLists(
                                        request,
                                        requireNonNullElse(answer.meta().minId(), 0L))
                                .bareIds(answer.list(Long.class))));
    }

    private static Uni<Reply> lookUp(Request request) {
        request.userId();
        return UserMethods.listedIn(request)
                .map(users -> Documents.of(
                        request,
                        "relationships",
                        users.stream().map(Friendship::of).toList()));
    }

    private static Uni<Reply> follow(Request request) {
        return request.nativeApi()
                .user(UserNames.required(request))
                .chain(user -> request.nativeApi().follows(request.userId(), user.id()))
                .chain(already -> {
                    if (already && !request.nativeApi().isRetryable()) {
                        throw ErrorCode.ALREADY_DONE.exception("You follow this user already.");
                    }
                    return user(request, following(request).post());
                });
    }

    private static Uni<Reply> exists(Request request) {
        return pair(
                        request.nativeApi(),
                        UserNames.of(request.input().required("user_a")),
                        UserNames.of(request.input().required("user_b")))
                .chain(pair -> request.nativeApi()
                        .follows(pair.source().id(), pair.target().id()))
                .map(follows -> Documents.of(request, "friends", follows));
    }

    private static Uni<Reply> show(Request request) {
        NativeApi nativeApi = request.nativeApi();
        String target = side(request, "target")
                .orElseThrow(() -> ApiException.invalid("target_id", "or 'target_screen_name' is required"));
        return pair(nativeApi, side(request, "source").orElse("me"), target)
                .chain(pair -> Unis.both(
                        nativeApi.follows(pair.source().id(), pair.target().id()),
                        nativeApi.follows(pair.target().id(), pair.source().id()),
                        (forth, back) -> new Relationship(
                                sideOf(request, pair.source(), pair.target(), forth, back),
                                sideOf(request, pair.target(), pair.source(), back, forth))))
                .map(found ->
                        Documents.of(request, "relationship", Documents.isXml(request) ? found : new Shown(found)));
    }

    private static Uni<Reply> blockExists(Request request) {
        request.userId();
        return request.nativeApi().user(UserNames.required(request)).map(user -> {
            if (!isBlocked(user)) {
                throw ErrorCode.NOT_FOUND.exception("You are not blocking this user.");
            }
            return Documents.of(request, "user", TwitterUser.of(user));
        });
    }

    private static Side sideOf(Request request, UserView user, UserView other, boolean following, boolean followedBy) {
        boolean blocking = request.isBy(user) && isBlocked(other);
        boolean muting = request.isBy(user) && Boolean.TRUE.equals(other.youMuted());
        return new Side(user.id(), user.username(), following, followedBy, blocking, muting, false);
    }

    private static boolean isBlocked(UserView user) {
        return Boolean.TRUE.equals(user.youBlocked());
    }

    private static Optional<String> side(Request request, String side) {
        return request.input()
                .text(side + "_id")
                .map(UserNames::of)
                .or(() -> UserNames.nicknameIn(request, side + "_screen_name"));
    }

    private static Uni<Pair> pair(NativeApi nativeApi, String source, String target) {
        return Unis.both(nativeApi.user(source), nativeApi.user(target), Pair::new);
    }

    private static Uni<List<UserView>> blocked(Request request) {
        return request.nativeApi().auth("users", "me", "blocked").getList(UserView.class);
    }

    private static NativeCall following(Request request) {
        return request.nativeApi().posts("users", UserNames.required(request), "follow");
    }

    private static NativeCall blocking(Request request) {
        return request.nativeApi().auth("users", UserNames.required(request), "block");
    }

    private static Uni<Reply> user(Request request, Uni<NativeReply> answer) {
        return answer.map(user -> UserMethods.one(request, user));
    }
}
