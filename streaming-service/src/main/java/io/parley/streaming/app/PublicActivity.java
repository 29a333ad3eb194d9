package io.parley.streaming.app;

import static java.util.stream.Collectors.toSet;

import io.parley.api.post.Post;
import io.parley.api.user.Follow;
import io.parley.events.PostEvent;
import io.parley.events.StarEvent;
import io.parley.streaming.filter.ObjectType;
import io.parley.views.PostView;
import io.parley.views.UserView;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A post, a star or a follow, which every app may see.
 *
 * @param mentioned those whom it concerns. They should not be notified if they silence its actor
 */
record PublicActivity(
        ObjectType type,
        String id,
        boolean deleted,
        long actorId,
        Set<Long> usersShown,
        Set<Long> mentioned,
        boolean notifiesNobody,
        Function<RenderContext, Object> data)
        implements Activity {
    private record StarData(PostView post, @Nullable UserView user) {}

    private record FollowData(
            @Nullable UserView followsUser, @Nullable UserView user) {}

    static PublicActivity of(PostEvent event) {
        Post post = event.post();
        Post original = post.repostOf();
        boolean isNews = event instanceof PostEvent.Created && !post.machineOnly();
        return new PublicActivity(
                ObjectType.POST,
                Long.toString(post.id()),
                post.isDeleted(),
                post.userId(),
                post.authors(),
                original == null ? post.mentionedIds() : Set.of(original.userId()),
                !isNews,
                context -> context.post(post));
    }

    static PublicActivity of(StarEvent event) {
        Post post = event.post();
        boolean undone = event instanceof StarEvent.Removed;
        return new PublicActivity(
                ObjectType.STAR,
                event.userId() + ":" + post.id(),
                undone,
                event.userId(),
                Set.copyOf(List.of(event.userId(), post.userId())),
                Set.of(post.userId()),
                undone,
                context -> new StarData(context.post(post), context.user(event.userId())));
    }

    static PublicActivity of(Follow follow) {
        return new PublicActivity(
                ObjectType.USER_FOLLOW,
                follow.userId() + ":" + follow.targetId(),
                !follow.follows(),
                follow.userId(),
                Set.copyOf(List.of(follow.userId(), follow.targetId())),
                Set.of(follow.targetId()),
                !follow.follows(),
                context -> new FollowData(context.user(follow.targetId()), context.user(follow.userId())));
    }

    @Override
    public Optional<Long> author() {
        return Optional.of(actorId);
    }

    @Override
    public boolean isVisible(Authorization authorization, Instant time) {
        return true;
    }

    @Override
    public Shown show(RenderContext context) {
        Set<Long> suppressed = context.silencersOf(actorId).stream()
                .filter(mentioned::contains)
                .collect(toSet());
        return new Shown(id, deleted, data.apply(context), new AppFrame.Notifying(suppressed, notifiesNobody));
    }
}
