package io.parley.compat.gnusocial.twitter;

import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.http.UserNames;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.Scan;
import io.parley.views.PostView;
import io.smallrye.mutiny.Uni;
import java.util.function.Function;
import java.util.function.Predicate;

record TimelineMethods(SiteUrls site) {
    private static final Predicate<Notice> REPEATS = notice -> notice.original() != null;
    private static final Predicate<Notice> REPEATED =
            REPEATS.negate().and(notice -> notice.reactions().reposts() > 0);

    void addTo(Routes routes) {
        routes.add(
                        "GET statuses/public_timeline",
                        all("Public timeline", request -> request.nativeApi().posts("posts", "stream", "all")))
                .add(
                        "GET statuses/home_timeline statuses/home_timeline/{user} statuses/friends_timeline statuses/friends_timeline/{user}",
                        all("Home timeline", TimelineMethods::home))
                .add(
                        "GET statuses/mentions statuses/mentions/{user} statuses/mentions_timeline statuses/replies statuses/replies/{user}",
                        all("Mentions", request -> ofUser(request, "mentions")))
                .add("GET statuses/user_timeline statuses/user_timeline/{user}", this::userTimeline)
                .add("GET favorites favorites/list favorites/{user}", this::favorites)
                .add("GET statuses/retweeted_by_me", request -> show(request, "Repeated by me", own(request), REPEATS))
                .add(
                        "GET statuses/retweeted_to_me",
                        request -> show(
                                request,
                                "Repeated to me",
                                request.nativeApi().posts("posts", "stream"),
                                REPEATS.and(notice -> !request.isBy(notice.user()))))
                .add("GET statuses/retweets_of_me", request -> show(request, "Repeats of me", own(request), REPEATED))
                .add(
                        "GET statusnet/tags/timeline statusnet/tags/timeline/{tag}",
                        all(
                                "Tag timeline",
                                request -> request.nativeApi().posts("posts", "tag", request.requiredSubject("tag"))))
                .add(
                        "GET statusnet/conversation statusnet/conversation/{id}",
                        all(
                                "Conversation",
                                request -> request.nativeApi().posts("posts", StatusMethods.idIn(request), "replies")));
    }

    private Function<Request, Uni<Reply>> all(String title, Function<Request, NativeCall> list) {
        return request -> show(request, title, list.apply(request), any -> true);
    }

    private Uni<Reply> userTimeline(Request request) {
        boolean withRepeats = Documents.isFeed(request) || Twitter.flag(request, "include_rts");
        return show(request, "User timeline", ofUser(request, "posts"), withRepeats ? any -> true : REPEATS.negate());
    }

    /** Clients page by status id, and the native list is in the order of starring, so it is read whole and sorted. */
    private Uni<Reply> favorites(Request request) {
        Paging asked = Paging.of(request.input());
        return Scan.whole(ofUser(request, "stars").livingWithAnnotations(), PostView.class, any -> true)
                .map(starred -> asked.among(starred.mapPresent(Notice::of).values()))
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
                .map(user -> request.nativeApi().posts("users", user, "stream"))
                .orElseGet(() -> request.nativeApi().posts("posts", "stream"))
                .with("include_directed_posts", 1);
    }

    private static NativeCall ofUser(Request request, String list) {
        return request.nativeApi().posts("users", UserNames.inOrSelf(request), list);
    }

    private static NativeCall own(Request request) {
        return request.nativeApi().posts("users", "me", "posts");
    }
}
