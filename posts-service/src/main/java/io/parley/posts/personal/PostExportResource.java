package io.parley.posts.personal;

import io.parley.api.request.Display;
import io.parley.persistence.Sql;
import io.parley.persistence.personal.ExportPart;
import io.parley.persistence.personal.Exports;
import io.parley.posts.post.PostRows;
import io.parley.posts.post.PostStore;
import io.parley.runtime.Call;
import io.parley.views.People;
import io.parley.views.PostPresenter;
import io.parley.views.PostView;
import io.parley.views.Reactions;
import io.parley.views.envelope.Envelope;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.time.Instant;
import java.util.List;

@Path("/users/me/export")
public class PostExportResource {
    record Star(long postId, Instant createdAt) {}

    /** Who follows this user is those others' data. */
    record Followed(long userId, Instant createdAt) {}

    private static final String POSTS = PostStore.where("user_id = $1") + " where o.is_deleted is not true";

    private static final String REVISIONS =
            PostRows.atRevisions("""
            select id, revision, pagination_id as position from (
                select post.id, content.revision, %s from post join content on post_id = post.id
                where user_id = $1 and content.revision < post.revision) earlier""".formatted(ExportPart.placeByHashOf("post_id || ':' || content.revision")));

    private static final ExportPart<Star> STARS = new ExportPart<>(
            "select *, position as pagination_id from star where user_id = $1",
            row -> new Star(row.getLong("post_id"), Sql.timeIn(row, "created_at")));

    private static final ExportPart<Followed> FOLLOWING = new ExportPart<>(
            "select *, position as pagination_id from follow where user_id = $1",
            row -> new Followed(row.getLong("target_id"), Sql.timeIn(row, "created_at")));

    private final Exports exports;
    private final PostPresenter presenter;

    PostExportResource(Exports exports, PublicLinks links) {
        this.exports = exports;
        this.presenter = new PostPresenter(People.NOBODY, Reactions.NONE, Display.EVERYTHING, links);
    }

    @GET
    @Path("posts")
    public Uni<Envelope<List<Page.Item<PostView>>>> posts(@Context Call call) {
        return exports.page(call, new ExportPart<>(POSTS, this::view));
    }

    @GET
    @Path("revisions")
    public Uni<Envelope<List<Page.Item<PostView>>>> revisions(@Context Call call) {
        return exports.page(call, new ExportPart<>(REVISIONS, this::view));
    }

    @GET
    @Path("stars")
    public Uni<Envelope<List<Page.Item<Star>>>> stars(@Context Call call) {
        return exports.page(call, STARS);
    }

    @GET
    @Path("following")
    public Uni<Envelope<List<Page.Item<Followed>>>> following(@Context Call call) {
        return exports.page(call, FOLLOWING);
    }

    private PostView view(Row row) {
        return presenter.show(PostRows.read(row));
    }
}
