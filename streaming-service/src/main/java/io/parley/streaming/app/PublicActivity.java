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
import org.jspecify.annotations.Nullable;

/** What happens on the public side, which every app may see. */
sealed interface PublicActivity extends Activity {
    long actorId();

    @Override
    default Optional<Long> author() {
        return Optional.of(actorId());
    }

    @Override
    default boolean isVisible(Authorization authorization, Instant time) {
        return true;
    }

    /** Those whom it concerns and who silence its actor, or everybody, should not be notified. */
    default AppFrame.Details notifying(RenderContext context, boolean nobody) {
        Set<Long> suppressed = context.silencersOf(actorId()).stream()
                .filter(mentioned()::contains)
                .collect(toSet());
        return new AppFrame.Notifying(suppressed, nobody);
    }

    /** A post was made, revised or deleted. */
    record OfPost(PostEvent event) implements PublicActivity {
        @Override
        public ObjectType type() {
            return ObjectType.POST;
        }

        @Override
        public long actorId() {
            return event.post().userId();
        }

        @Override
        public Set<Long> usersShown() {
            return event.post().authors();
        }

        @Override
        public Set<Long> mentioned() {
            Post original = event.post().repostOf();
            return original == null ? event.post().mentionedIds() : Set.of(original.userId());
        }

        @Override
        public Shown show(RenderContext context) {
            Post post = event.post();
            boolean isNews = event instanceof PostEvent.Created && !post.machineOnly();
            return new Shown(
                    Long.toString(post.id()), post.isDeleted(), context.post(post), notifying(context, !isNews));
        }
    }

    record OfStar(StarEvent event) implements PublicActivity {
        private record StarData(PostView post, @Nullable UserView user) {}

        @Override
        public ObjectType type() {
            return ObjectType.STAR;
        }

        @Override
        public long actorId() {
            return event.userId();
        }

        @Override
        public Set<Long> usersShown() {
            return Set.copyOf(List.of(event.userId(), event.post().userId()));
        }

        @Override
        public Set<Long> mentioned() {
            return Set.of(event.post().userId());
        }

        @Override
        public Shown show(RenderContext context) {
            boolean undone = event instanceof StarEvent.Removed;
            return new Shown(
                    event.userId() + ":" + event.post().id(),
                    undone,
                    new StarData(context.post(event.post()), context.user(event.userId())),
                    notifying(context, undone));
        }
    }

    record OfFollow(Follow follow) implements PublicActivity {
        private record FollowData(
                @Nullable UserView followsUser, @Nullable UserView user) {}

        @Override
        public ObjectType type() {
            return ObjectType.USER_FOLLOW;
        }

        @Override
        public long actorId() {
            return follow.userId();
        }

        @Override
        public Set<Long> usersShown() {
            return Set.of(follow.userId(), follow.targetId());
        }

        @Override
        public Set<Long> mentioned() {
            return Set.of(follow.targetId());
        }

        @Override
        public Shown show(RenderContext context) {
            return new Shown(
                    follow.userId() + ":" + follow.targetId(),
                    !follow.follows(),
                    new FollowData(context.user(follow.targetId()), context.user(follow.userId())),
                    notifying(context, !follow.follows()));
        }
    }
}
