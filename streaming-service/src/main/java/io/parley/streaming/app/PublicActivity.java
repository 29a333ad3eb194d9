package io.parley.streaming.app;

import static java.util.stream.Collectors.toSet;

import io.parley.api.post.Post;
import io.parley.api.post.PostView;
import io.parley.api.user.Follow;
import io.parley.api.user.UserView;
import io.parley.events.PostEvent;
import io.parley.events.StarEvent;
import io.parley.streaming.filter.ObjectType;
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
    default boolean isVisible(Clearance clearance, Instant time) {
        return true;
    }

    /** Those whom it concerns and who silence its actor, or everybody, should not be notified. */
    default AppFrame.Details notifying(Scene scene, boolean nobody) {
        Set<Long> suppressed = scene.silencersOf(actorId()).stream()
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
        public Shown show(Scene scene) {
            Post post = event.post();
            boolean isNews = event instanceof PostEvent.Created && !post.machineOnly();
            return new Shown(Long.toString(post.id()), post.isDeleted(), scene.post(post), notifying(scene, !isNews));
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
        public Shown show(Scene scene) {
            boolean undone = event instanceof StarEvent.Removed;
            return new Shown(
                    event.userId() + ":" + event.post().id(),
                    undone,
                    new StarData(scene.post(event.post()), scene.user(event.userId())),
                    notifying(scene, undone));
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
        public Shown show(Scene scene) {
            return new Shown(
                    follow.userId() + ":" + follow.targetId(),
                    !follow.follows(),
                    new FollowData(scene.user(follow.targetId()), scene.user(follow.userId())),
                    notifying(scene, !follow.follows()));
        }
    }
}
