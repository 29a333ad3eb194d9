package io.parley.posts.post;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.api.post.Post;
import io.parley.content.Content;
import io.parley.content.ContentKind;
import io.parley.content.ContentParser;
import io.parley.content.Rendered;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.events.PostEvent;
import io.parley.persistence.SqlTransaction;
import io.parley.posts.PostTransactions;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Gives a post new content. The earlier revisions stay, since reposts show them. */
@Singleton
class Reviser {
    private final ContentParser parser;
    private final PostTransactions writes;
    private final int maxRevisions;

    Reviser(ContentParser parser, PostTransactions writes, Limits limits) {
        this.parser = parser;
        this.writes = writes;
        this.maxRevisions = limits.revisionsPerPost();
    }

    /** A revision that changes nothing is not one, so a retry is safe. */
    Uni<Post> revise(Caller.User author, long id, PostRequest request) {
        return parser.parse(author, ContentKind.POST, request)
                .chain(content -> writes.underLock(transaction -> PostStore.actedOn(transaction.sql(), id)
                        .invoke(post -> check(post, author, content))
                        .chain(post -> save(transaction, post, revisionOf(post, request, content)))));
    }

    private static void check(Post post, Caller.User author, Content content) {
        PostRules.requireAuthor(post, author, "revise");
        PostRules.requireLiving(post);
        if (post.machineOnly() != content instanceof Content.MachineOnly) {
            throw ApiException.invalid("machine_only", "must stay as it is");
        }
    }

    /** What the request leaves out stays. */
    private static Revision revisionOf(Post post, PostRequest request, Content content) {
        Rendered said = content.render(ContentKind.POST, post.id());
        PostRules.requireSameEntities(post.entities(), said.entities());
        List<Annotation> annotations = request.annotations() == null ? post.annotations() : said.annotations();
        return new Revision(
                new Rendered(said.text(), said.html(), said.entities(), annotations),
                requireNonNullElse(request.isNsfw(), post.isNsfw()));
    }

    private Uni<Post> save(SqlTransaction transaction, Post post, Revision next) {
        if (Json.canonicalText(next).equals(Json.canonicalText(Revision.of(post)))) {
            return Unis.just(post);
        }
        if (post.revision() >= maxRevisions) {
            throw ErrorCode.LIMIT_EXCEEDED.exception("A post may be revised at most " + maxRevisions + " times.");
        }
        return next.save(transaction, post.id(), post.revision() + 1, post.replyTo() != null)
                .chain(() -> PostStore.get(transaction.sql(), post.id()))
                .call(revised -> transaction.publish(List.of(new PostEvent.Revised(revised))));
    }
}
