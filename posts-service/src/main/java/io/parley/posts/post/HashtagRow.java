package io.parley.posts.post;

import io.parley.api.post.Timeline;
import io.parley.persistence.Columns;
import io.parley.persistence.Sql;
import io.parley.persistence.SqlTransaction;
import io.parley.runtime.Unis;
import io.parley.text.Entities;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.stream.Stream;

/** Lists a post under a hashtag. */
record HashtagRow(String name, long postId) {
    static final Columns<HashtagRow> COLUMNS =
            new Columns<HashtagRow>().text("name", HashtagRow::name).bigint("post_id", HashtagRow::postId);

    private static final String ADD = """
            insert into hashtag (name, post_id)
            select name, post_id from %s join post on post.id = post_id where not is_deleted
            on conflict do nothing""".formatted(COLUMNS.rows());

    /** Under each folded name, and also as it was written, which is how the last release looks for it. */
    static Stream<HashtagRow> of(long postId, Entities entities) {
        return timelinesOf(entities)
                .flatMap(timeline -> Stream.of(timeline, timeline.folded()))
                .map(timeline -> new HashtagRow(timeline.subject(), postId))
                .distinct();
    }

    /** The rows that the last release did not write. */
    static Stream<HashtagRow> changedByFolding(long postId, Entities entities) {
        return timelinesOf(entities)
                .filter(timeline -> !timeline.equals(timeline.folded()))
                .map(timeline -> new HashtagRow(timeline.folded().subject(), postId));
    }

    /** The transaction's lock keeps a deletion from passing between the check and the insert. */
    static Uni<Void> addToLivingPosts(SqlTransaction transaction, List<HashtagRow> rows) {
        return rows.isEmpty() ? Unis.done() : Sql.update(transaction.sql(), ADD, COLUMNS.parametersOf(rows));
    }

    private static Stream<Timeline> timelinesOf(Entities entities) {
        return entities.hashtags().stream().map(tag -> Timeline.ofTag(tag.name()));
    }
}
