package io.parley.compat.gnusocial.twitter;

import io.parley.api.paging.Page;
import io.parley.compat.core.NativeCall;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.gnusocial.Site;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.http.UserNames;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

record TimelineMethods(Site site) {

    private static final Predicate<Notice> REPEATS = notice -> notice.original() != null;

    void addTo(Routes routes) {
        routes.add(
                        "GET statuses/public_timeline",
                        request -> show(
                                request,
                                "Public timeline",
                                request.core().posts("posts", "stream", "all"),
                                any -> true))
                .add(
                        "GET statuses/home_timeline statuses/home_timeline/{user} statuses/friends_timeline statuses/friends_timeline/{user}",
                        request -> show(request, "Home timeline", home(request), any -> true))
                .add(
                        "GET statuses/mentions statuses/mentions/{user} statuses/mentions_timeline statuses/replies statuses/replies/{user}",
                        request -> show(request, "Mentions", ofUser(request, "mentions"), any -> true))
                .add("GET statuses/user_timeline statuses/user_timeline/{user}", this::userTimeline)
                .add("GET favorites favorites/list favorites/{user}", this::favorites)
                .add("GET statuses/retweeted_by_me", request -> show(request, "Repeated by me", own(request), REPEATS))
                .add(
                        "GET statuses/retweeted_to_me",
                        request -> show(
                                request,
                                "Repeated to me",
                                request.core().posts("posts", "stream"),
                                REPEATS.and(notice -> !request.isBy(notice.user()))))
                .add(
                        "GET statuses/retweets_of_me",
                        request -> show(
                                request,
                                "Repeats of me",
                                own(request),
                                REPEATS.negate()
                                        .and(notice -> notice.reactions().reposts() > 0)))
                .add(
                        "GET statusnet/tags/timeline statusnet/tags/timeline/{tag}",
                        request -> show(
                                request,
                                "Tag timeline",
                                request.core().posts("posts", "tag", request.requiredSubject("tag")),
                                any -> true))
                .add(
                        "GET statusnet/conversation/{id}",
                        request -> show(
                                request,
                                "Conversation",
                                request.core().posts("posts", request.id("status", 0), "replies"),
                                any -> true));
    }

    private Uni<Reply> userTimeline(Request request) {
        boolean withRepeats = Documents.isFeed(request)
                || request.input()
                        .text("include_rts")
                        .filter(Set.of("1", "t", "true")::contains)
                        .isPresent();
        return show(request, "User timeline", ofUser(request, "posts"), withRepeats ? any -> true : REPEATS.negate());
    }

    /** The list is in the order of starring, so its bounds cannot be the native ones, which are places in it. */
    private Uni<Reply> favorites(Request request) {
        Paging asked = Paging.of(request.input());
        return new Paging(asked.count(), asked.page(), 0, Optional.empty())
                .posts(
                        ofUser(request, "stars"),
                        notice -> notice.id() > asked.sinceId()
                                && notice.id() <= asked.maxId().orElse(Long.MAX_VALUE))
                .map(page -> new Page<>(
                        page.values().stream()
                                .map(notice -> new Page.Item<>(notice, notice.id()))
                                .toList(),
                        false))
                .chain(page -> new Statuses(request, site).timeline("Favorites", page));
    }

    private Uni<Reply> show(Request request, String title, NativeCall list, Predicate<Notice> wanted) {
        return Paging.of(request.input())
                .posts(list, wanted)
                .chain(page -> new Statuses(request, site).timeline(title, page));
    }

    /** GNU social shows replies to strangers too. */
    private static NativeCall home(Request request) {
        return UserNames.in(request)
                .map(user -> request.core().posts("users", user, "stream"))
                .orElseGet(() -> request.core().posts("posts", "stream"))
                .with("include_directed_posts", 1);
    }

    private static NativeCall ofUser(Request request, String list) {
        return request.core().posts("users", UserNames.inOrSelf(request), list);
    }

    private static NativeCall own(Request request) {
        return request.core().posts("users", "me", "posts");
    }
}
