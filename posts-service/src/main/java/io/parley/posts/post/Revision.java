package io.parley.posts.post;

import io.parley.api.post.Post;
import io.parley.content.Rendered;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** One version of what a post says. */
record Revision(Rendered content, boolean isNsfw) {
    private static final String INSERT = """
            with latest as (update post set revision = $2, search = $8::text::tsvector where id = $1)
            insert into content (post_id, revision, text, html, entities, annotations, is_nsfw)
            values ($1, $2, $3, $4, $5, $6, $7)""";

    static Revision of(Post post) {
        return new Revision(new Rendered(post.text(), post.html(), post.entities(), post.annotations()), post.isNsfw());
    }

    /** Stores it as the latest of a post that exists. That reindexes the post, so its hashtags are listed too. */
    Uni<Void> save(SqlTransaction transaction, long postId, int number, boolean isReply) {
        List<HashtagRow> hashtags = HashtagRow.of(postId, content.entities()).toList();
        return Sql.update(
                        transaction.sql(),
                        INSERT,
                        postId,
                        number,
                        content.text(),
                        content.html(),
                        Rendered.column(content.entities()),
                        Rendered.column(content.annotations()),
                        isNsfw,
                        searchTerms(postId, isReply))
                .chain(() -> HashtagRow.addToLivingPosts(transaction, hashtags));
    }

    String searchTerms(long postId, boolean isReply) {
        return PostIndex.documentOf(postId, content, isReply).toTsvector();
    }
}
