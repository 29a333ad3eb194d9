package io.parley.posts.post;

import io.parley.access.Caller;
import io.parley.annotations.Annotation;
import io.parley.api.post.Post;
import io.parley.clients.users.UserDirectory;
import io.parley.content.attachment.AttachmentOwners;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/** Finds posts by id for a caller. A mute does not hide one that is asked for, but a block does. */
@Singleton
public class PostLookups implements AttachmentOwners {
    private final Pool pool;
    private final UserDirectory directory;

    PostLookups(Pool pool, UserDirectory directory) {
        this.pool = pool;
        this.directory = directory;
    }

    public Uni<Post> one(Caller caller, long id) {
        return Unis.both(PostStore.get(pool, id), directory.relationsOf(caller), (post, viewer) -> {
            PostRules.requireReachable(post, viewer);
            return post;
        });
    }

    public Uni<List<Post>> many(Caller caller, Collection<Long> ids) {
        return Unis.both(
                PostStore.byIds(pool, ids),
                directory.relationsOf(caller),
                (posts, viewer) -> posts.stream()
                        .filter(post -> PostRules.isReachable(post, viewer))
                        .toList());
    }

    /** The latest first. */
    Uni<List<Post>> revisions(Caller caller, long id) {
        return one(caller, id)
                .chain(post -> PostStore.revisionsOf(pool, post.original().id()));
    }

    /** Of every revision, since reposts show the earlier ones. */
    @Override
    public Uni<List<Annotation>> annotationsOf(Caller caller, long postId) {
        return revisions(caller, postId)
                .map(all -> all.stream()
                        .flatMap(post -> post.annotations().stream())
                        .toList());
    }
}
