package io.parley.posts.post;

import io.parley.api.post.Post;
import io.parley.content.Rendered;
import io.parley.content.search.ContentIndex;
import io.parley.persistence.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;

/** One version of what a post says. */
record Revision(Rendered content, boolean isNsfw) {
    private static final String INSERT = """
            with latest as (update post set revision = $2, search = $8::text::tsvector where id = $1)
            insert into content (post_id, revision, text, html, entities, annotations, is_nsfw)
            values ($1, $2, $3, $4, $5, $6, $7)""";

    static Revision of(Post post) {
        return new Revision(new Rendered(post.text(), post.html(), post.entities(), post.annotations()), post.isNsfw());
    }

    /** Stores it as the latest of a post that exists. */
    Uni<Void> save(SqlClient sql, long postId, int number, boolean isReply) {
        return Sql.update(
                sql,
                INSERT,
                postId,
                number,
                content.text(),
                content.html(),
                Rendered.column(content.entities()),
                Rendered.column(content.annotations()),
                isNsfw,
                searchTerms(isReply));
    }

    String searchTerms(boolean isReply) {
        return ContentIndex.documentOf(content, isReply).toTsvector();
    }
}
