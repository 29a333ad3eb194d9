package io.parley.messages.search;

import io.parley.api.message.Message;
import io.parley.api.paging.Page;
import io.parley.api.paging.Window;
import io.parley.api.user.Relations;
import io.parley.database.Sql;
import io.parley.messages.message.MessageRows;
import io.parley.search.SearchQuery;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;

@Singleton
class SearchStore {
    private static final String MATCHES = """
            select * from message m
            where m.channel_id = any($1) and not m.is_deleted and ($2 or not m.machine_only) and m.user_id <> all($3)
              and ($4::text is null or m.search @@ $4::text::tsquery)
              and ($5::bigint is null or m.user_id = $5)
              and ($6::bigint is null or m.reply_to = $6)
              and ($7::bigint is null or m.thread_id = $7)
              and ($8::text is null or m.client_id = $8)
            """;

    private static final String BY_ID = "select m.*, m.id as position from (" + MATCHES + ") m";

    /** Ranks the newest matches only, so that a common word costs no more than a rare one. */
    private static final String BY_SCORE = """
            select m.*, %1$d + 1 - row_number() over (order by ts_rank(m.search, $4::text::tsquery) desc, m.id desc) as position
            from (%2$s order by m.id desc limit %1$d) m""".formatted(Window.TOP_RANK, MATCHES);

    private record Hit(Message message, long position) {}

    private final Pool pool;

    SearchStore(Pool pool) {
        this.pool = pool;
    }

    Uni<Page<Message>> find(Collection<Long> channelIds, SearchRequest request, Relations viewer) {
        Window window = request.window();
        String sql =
                "select m.position, %s from (%s) m where m.position > $9 and m.position < $10 order by m.position %s limit $11"
                        .formatted(
                                MessageRows.COLUMNS,
                                request.order() == SearchRequest.Order.ID ? BY_ID : BY_SCORE,
                                window.direction());
        return Sql.list(
                        pool,
                        sql,
                        row -> new Hit(MessageRows.read(row), row.getLong("position")),
                        Sql.ids(channelIds),
                        request.filter().includeMachine(),
                        Sql.ids(request.filter().hiddenAuthors(viewer)),
                        request.terms().map(SearchQuery::toTsquery).orElse(null),
                        request.creatorId().orElse(null),
                        request.replyTo().orElse(null),
                        request.threadId().orElse(null),
                        request.clientId().orElse(null),
                        window.after(),
                        window.before(),
                        (long) window.fetchLimit())
                .map(hits -> window.page(hits, Hit::position).map(Hit::message));
    }
}
