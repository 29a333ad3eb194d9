package io.parley.journal;

import io.parley.api.post.Post;
import io.parley.api.post.Timeline;
import io.parley.events.PostEvent;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The timelines that contain a post: the shared ones, and what is needed to decide for a home timeline. */
public record PostRouting(Set<Timeline> timelines, long authorId, Set<Long> mentionedIds) {
    public static PostRouting of(PostEvent event) {
        Post post = event.post();
        Set<Long> mentioned = event instanceof PostEvent.Deleted deleted ? deleted.mentionedIds() : post.mentionedIds();
        Set<String> hashtags = event instanceof PostEvent.Deleted deleted ? deleted.hashtags() : post.hashtags();
        Set<Timeline> timelines =
                new HashSet<>(List.of(Timeline.Kind.POSTS.of(post.userId()), Timeline.Kind.THREAD.of(post.threadId())));
        if (post.repostOf() == null) {
            timelines.add(Timeline.GLOBAL);
        }
        mentioned.forEach(user -> timelines.add(Timeline.Kind.MENTIONS.of(user)));
        hashtags.forEach(tag -> timelines.add(Timeline.ofTag(tag).folded()));
        return new PostRouting(timelines, post.userId(), mentioned);
    }

    public boolean isIn(Timeline timeline, long readerId, Set<Long> following) {
        if (!timeline.fromFollows()) {
            return timelines.contains(timeline.folded());
        }
        return readerId == authorId
                || following.contains(authorId)
                || (timeline.equals(Timeline.UNIFIED) && mentionedIds.contains(readerId));
    }
}
