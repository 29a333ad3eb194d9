package io.parley.posts.post;

import static java.util.stream.Collectors.joining;

import io.parley.access.Source;
import io.parley.api.post.Post;
import io.parley.content.Rendered;
import io.parley.persistence.Sql;
import io.parley.text.Entities;
import io.parley.views.paging.Page;
import io.vertx.mutiny.sqlclient.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a post is read: its row, its original's if it is a repost, and the content at its revision. */
public final class PostRows {
    private static final List<String> COLUMNS = List.of(
            "id",
            "user_id",
            "created_at",
            "client_id",
            "client_name",
            "client_link",
            "reply_to",
            "thread_id",
            "num_replies",
            "num_stars",
            "num_reposts",
            "machine_only",
            "is_deleted");

    private static final String WHOLE = """
            select page.position as pagination_id, %1$s, %2$s,
                   p.marked_nsfw, %3$s as revision, c.text, c.html, c.entities, c.annotations, c.is_nsfw
            from (%4$s) page
            join post p on p.id = page.id
            left join post o on o.id = p.repost_of
            left join content c on c.post_id = coalesce(p.repost_of, p.id) and c.revision = %3$s""";

    private static final String OWN = COLUMNS.stream().map(name -> "p." + name).collect(joining(", "));
    private static final String ORIGINALS =
            COLUMNS.stream().map(name -> "o." + name + " as o_" + name).collect(joining(", "));
    private static final Rendered NO_CONTENT = new Rendered(null, null, Entities.NONE, List.of());

    private PostRows() {}

    /** The posts that a query names by {@code id}, each with a {@code position}. */
    public static String of(String page) {
        return WHOLE.formatted(OWN, ORIGINALS, "p.revision", page);
    }

    /** The same, each at the {@code revision} that the query names too. */
    public static String atRevisions(String page) {
        return WHOLE.formatted(OWN, ORIGINALS, "page.revision", page);
    }

    public static Page.Item<Post> readItem(Row row) {
        return new Page.Item<>(read(row), row.getLong("pagination_id"));
    }

    public static Post read(Row row) {
        Rendered content = Rendered.in(row);
        boolean nsfw = Boolean.TRUE.equals(row.getBoolean("is_nsfw"));
        return row.getLong("o_id") == null
                ? read(row, "", content, nsfw, null)
                : read(row, "", NO_CONTENT, row.getBoolean("marked_nsfw"), read(row, "o_", content, nsfw, null));
    }

    private static Post read(Row row, String prefix, Rendered content, boolean nsfw, @Nullable Post original) {
        return new Post(
                row.getLong(prefix + "id"),
                row.getLong(prefix + "user_id"),
                Sql.timeIn(row, prefix + "created_at"),
                new Source(
                        row.getString(prefix + "client_id"),
                        row.getString(prefix + "client_name"),
                        row.getString(prefix + "client_link")),
                content.text(),
                content.html(),
                content.entities(),
                content.annotations(),
                row.getLong(prefix + "reply_to"),
                row.getLong(prefix + "thread_id"),
                row.getInteger(prefix + "num_replies"),
                row.getInteger(prefix + "num_stars"),
                row.getInteger(prefix + "num_reposts"),
                row.getBoolean(prefix + "machine_only"),
                nsfw,
                original == null ? row.getInteger("revision") : 0,
                row.getBoolean(prefix + "is_deleted"),
                original);
    }
}
