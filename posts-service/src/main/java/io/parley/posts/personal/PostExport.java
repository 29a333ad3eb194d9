package io.parley.posts.personal;

import io.parley.persistence.Sql;
import io.parley.persistence.personal.ExportPart;
import io.parley.posts.post.PostRows;
import io.parley.posts.post.PostStore;
import io.parley.views.PostPresenter;
import io.parley.views.PostView;
import java.time.Instant;

/** What this service adds to a user's export. */
final class PostExport {
    record Star(long postId, Instant createdAt) {}

    /** Who follows this user is those others' data. */
    record Followed(long userId, Instant createdAt) {}

    private static final String POSTS = PostStore.where("user_id = $1") + " where o.is_deleted is not true";

    private static final String REVISIONS =
            PostRows.atRevisions("""
            select id, revision, pagination_id as position from (
                select post.id, content.revision, %s from post join content on post_id = post.id
                where user_id = $1 and content.revision < post.revision) earlier""".formatted(ExportPart.placeByHashOf("post_id || ':' || content.revision")));

    static final ExportPart<Star> STARS = new ExportPart<>(
            "select *, position as pagination_id from star where user_id = $1",
            row -> new Star(row.getLong("post_id"), Sql.timeIn(row, "created_at")));

    static final ExportPart<Followed> FOLLOWING = new ExportPart<>(
            "select *, position as pagination_id from follow where user_id = $1",
            row -> new Followed(row.getLong("target_id"), Sql.timeIn(row, "created_at")));

    private PostExport() {}

    static ExportPart<PostView> posts(PostPresenter presenter) {
        return new ExportPart<>(POSTS, row -> presenter.show(PostRows.read(row)));
    }

    static ExportPart<PostView> revisions(PostPresenter presenter) {
        return new ExportPart<>(REVISIONS, row -> presenter.show(PostRows.read(row)));
    }
}
