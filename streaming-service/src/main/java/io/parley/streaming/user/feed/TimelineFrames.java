package io.parley.streaming.user.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.post.Post;
import io.parley.api.post.Timeline;
import io.parley.api.request.DisplayOptions;
import io.parley.api.stream.Subscription;
import io.parley.api.user.Follow;
import io.parley.api.user.Relations;
import io.parley.clients.ServiceName;
import io.parley.errors.ApiException;
import io.parley.events.PostEvent;
import io.parley.events.StarEvent;
import io.parley.journal.PostRouting;
import io.parley.journal.cache.FollowCache;
import io.parley.journal.cache.ServiceLookups;
import io.parley.runtime.Unis;
import io.parley.views.PostPresenter;
import io.parley.views.Reactions;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Posts, stars and follows, for those who stream a timeline. A new post is rendered from its event. Whatever depends on
 * what the reader has seen or done, as a repost does, is fetched from the timeline as that reader.
 */
@Singleton
class TimelineFrames {
    private static final String POST = "post";
    private static final String USER = "user";

    /** A frame's place and kind. */
    private record Slot(int number, String type, Frame.Detail detail) {
        List<Frame> frame(List<Subscription> readers, Supplier<List<?>> data) {
            return frameFor(readers, number, () -> new Payload(type, detail, data.get()));
        }
    }

    private final FollowCache follows;
    private final ServiceLookups lookups;
    private final PublicLinks links;
    private final EncodingCache<Post> encodings;

    TimelineFrames(FollowCache follows, ServiceLookups lookups, PublicLinks links) {
        this.follows = follows;
        this.lookups = lookups;
        this.links = links;
        this.encodings = new EncodingCache<>(POST, links);
    }

    Uni<List<Frame>> ofPost(PostEvent event, ViewerSubscriptions subscribed) {
        List<Subscription> all = subscribed.forFeed(Subscription.Feed.TIMELINE);
        if (all.isEmpty()) {
            return FrameFactory.NOTHING;
        }
        boolean needsFollows = all.stream()
                .map(Subscription::followed)
                .anyMatch(one -> one.list().fromFollows() || !one.filter().includeDirected());
        Uni<Set<Long>> following = needsFollows ? follows.of(subscribed.userId()) : Unis.just(Set.of());
        return following.chain(followed -> lookups.author(
                        subscribed.viewer().user(), event.post().userId())
                .chain(userViews -> frame(
                        event,
                        readersOf(event, all, userViews.viewerRelations(), followed),
                        userViews,
                        subscribed.viewer())));
    }

    Uni<List<Frame>> ofStar(StarEvent event, ViewerSubscriptions subscribed) {
        List<Subscription> readers = subscribed.forFeed(Timeline.Kind.STARS.of(event.userId()));
        return event instanceof StarEvent.Added added
                ? itemAdded(Frame.MESSAGE, POST, added.position(), readers, subscribed.viewer())
                : itemRemoved(Frame.MESSAGE, POST, event.post().id(), readers);
    }

    Uni<List<Frame>> ofFollow(Follow follow, ViewerSubscriptions subscribed) {
        List<Subscription> following = subscribed.forFeed(Timeline.Kind.FOLLOWING.of(follow.userId()));
        List<Subscription> followers = subscribed.forFeed(Timeline.Kind.FOLLOWERS.of(follow.targetId()));
        return follow.follows()
                ? FrameFactory.concat(
                        itemAdded(Frame.FIRST_USER, USER, follow.position(), following, subscribed.viewer()),
                        () -> itemAdded(Frame.FIRST_USER + 1, USER, follow.position(), followers, subscribed.viewer()))
                : FrameFactory.concat(
                        itemRemoved(Frame.FIRST_USER, USER, follow.targetId(), following),
                        () -> itemRemoved(Frame.FIRST_USER + 1, USER, follow.userId(), followers));
    }

    private static List<Subscription> readersOf(
            PostEvent event, List<Subscription> all, Relations viewer, Set<Long> following) {
        PostRouting placement = PostRouting.of(event);
        return all.stream()
                .filter(reader -> placement.isIn(reader.followed().list(), viewer.userId(), following))
                .filter(reader -> reader.followed().filter().matchesIgnoringDeletion(event.post(), viewer, following))
                .toList();
    }

    private Uni<List<Frame>> frame(
            PostEvent event, List<Subscription> readers, UserViewContext userViews, Viewer viewer) {
        Post post = event.post();

        if (event instanceof PostEvent.Revised) {
            return fetched(
                    new Slot(Frame.MESSAGE, POST, new Frame.Revision(true, post.id())), post.id(), readers, viewer);
        }
        if (event instanceof PostEvent.Deleted) {
            boolean hasTombstone = post.repostOf() == null
                    && readers.stream()
                            .anyMatch(reader -> reader.followed().filter().includeDeleted());
            return hasTombstone
                    ? shown(post, new Frame.Deletion(post.id()), readers, userViews, viewer)
                    : itemRemoved(Frame.MESSAGE, POST, post.id(), readers);
        }
        return post.repostOf() == null
                ? shown(post, new Frame.IdRange(post.id()), notYetShown(post.id(), readers), userViews, viewer)
                : itemAdded(Frame.MESSAGE, POST, post.id(), readers, viewer);
    }

    private Uni<List<Frame>> shown(
            Post post, Frame.Detail detail, List<Subscription> readers, UserViewContext userViews, Viewer viewer) {
        DisplayOptions display = viewer.options().display();
        Supplier<Page.Item<?>> view = () ->
                new Page.Item<>(new PostPresenter(userViews, Reactions.NONE, display, links).show(post), post.id());
        return Unis.just(frameFor(
                readers, Frame.MESSAGE, () -> encodings.of(post, detail, post.userId(), userViews, display, view)));
    }

    private static List<Frame> frameFor(List<Subscription> readers, int slot, Supplier<Payload> payload) {
        return readers.isEmpty() ? List.of() : List.of(new Frame(slot, Frame.idsOf(readers), payload.get()));
    }

    private static Uni<List<Frame>> itemAdded(
            int slot, String type, long position, List<Subscription> readers, Viewer viewer) {
        return fetched(
                new Slot(slot, type, new Frame.IdRange(position)), position, notYetShown(position, readers), viewer);
    }

    private static Uni<List<Frame>> itemRemoved(int slot, String type, long id, List<Subscription> readers) {
        return Unis.just(new Slot(slot, type, new Frame.Deletion(id)).frame(readers, () -> Frame.NO_DATA));
    }

    private static List<Subscription> notYetShown(long position, List<Subscription> readers) {
        return readers.stream()
                .filter(reader -> position > reader.newestOnPage())
                .toList();
    }

    /** One frame, for those of the subscriptions whose timelines show something at this position. */
    private static Uni<List<Frame>> fetched(Slot slot, long position, List<Subscription> readers, Viewer viewer) {
        Map<Subscription, JsonNode> shown = new LinkedHashMap<>();
        return Unis.inOrder(
                        readers,
                        reader -> itemAt(position, reader.followed(), viewer)
                                .invoke(found -> found.ifPresent(item -> shown.put(reader, item))))
                .map(done -> slot.frame(
                        List.copyOf(shown.keySet()),
                        () -> List.of(shown.values().iterator().next())));
    }

    /** A timeline that has closed to the viewer, by a block or a deletion, shows nothing. */
    private static Uni<Optional<JsonNode>> itemAt(long position, Subscription.Followed timeline, Viewer viewer) {
        String window = "%s?since_id=%d&before_id=%d&%s&"
                .formatted(
                        timeline.list().path(),
                        position - 1,
                        position + 1,
                        timeline.filter().asQuery());
        return viewer.fetch(ServiceName.POSTS, window)
                .map(page -> Optional.ofNullable(page.get(0)))
                .onFailure(ApiException.withStatus(403, 404))
                .recoverWithItem(Optional.empty());
    }
}
