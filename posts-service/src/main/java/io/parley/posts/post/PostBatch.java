package io.parley.posts.post;

import io.parley.api.post.Post;
import io.parley.content.Content;
import io.parley.content.ContentKind;
import io.parley.content.Rendered;
import io.parley.errors.ApiException;
import io.parley.events.PostEvent;
import io.parley.persistence.Decision;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.IdempotencyResults;
import io.parley.posts.post.Publisher.Published;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides one transaction's submissions, in order, from what it has read. A rejection affects no other. */
final class PostBatch {

    /** With the database's time, by which reposts are dated too. */
    record FreshId(long id, Instant drawnAt) {}

    record Added(Post post, Optional<Post> parent, Optional<IdempotencyKey> key) {}

    private final Map<Long, Post> repliedTo = new HashMap<>();
    private final IdempotencyResults<Post> earlier;
    private final Iterator<FreshId> ids;
    private final List<Added> added = new ArrayList<>();

    PostBatch(List<Post> repliedTo, IdempotencyResults<Post> earlier, List<FreshId> ids) {
        repliedTo.forEach(post -> this.repliedTo.put(post.id(), post));
        this.earlier = earlier;
        this.ids = ids.iterator();
    }

    /** Throws the rejection, if there is one. */
    Decision<Published> add(Submission submission) {
        return submission
                .key()
                .flatMap(earlier::findResultIfSameRequest)
                .map(first -> Decision.accept(new Published(first, true), List.of()))
                .orElseGet(() -> addNew(submission));
    }

    /** What is to be written, in the order of its ids. */
    List<Added> added() {
        return added;
    }

    private Decision<Published> addNew(Submission submission) {
        Content content = submission.composed().orThrow();
        Optional<Post> parent =
                Optional.ofNullable(submission.request().replyTo()).map(id -> parentFor(id, submission));
        Post post = postOf(submission, content, parent, ids.next());
        added.add(new Added(post, parent, submission.key()));
        submission.key().ifPresent(key -> earlier.add(key, post));
        return Decision.accept(new Published(post, false), List.of(new PostEvent.Created(post)));
    }

    /** A reply to a repost answers its original. */
    private Post parentFor(long replyTo, Submission submission) {
        Post named = repliedTo.get(replyTo);
        if (named == null) {
            throw ApiException.invalid("reply_to", "must be a post");
        }
        PostRules.requireReachable(named.original(), submission.relations());
        return named.original();
    }

    private static Post postOf(Submission submission, Content content, Optional<Post> parent, FreshId fresh) {
        Rendered said = content.render(ContentKind.POST, fresh.id());
        return new Post(
                fresh.id(),
                submission.author().id(),
                fresh.drawnAt(),
                submission.author().source(),
                said.text(),
                said.html(),
                said.entities(),
                said.annotations(),
                parent.map(Post::id).orElse(null),
                parent.map(Post::threadId).orElse(fresh.id()),
                0,
                0,
                0,
                content instanceof Content.MachineOnly,
                Boolean.TRUE.equals(submission.request().isNsfw()),
                0,
                false,
                null);
    }
}
