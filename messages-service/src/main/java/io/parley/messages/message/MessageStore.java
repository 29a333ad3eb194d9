package io.parley.messages.message;

import static java.util.function.Predicate.not;

import io.parley.api.message.Message;
import io.parley.api.request.MessageFilter;
import io.parley.api.user.Relations;
import io.parley.content.search.ContentSearch;
import io.parley.content.search.SearchRequest;
import io.parley.content.search.SearchScope;
import io.parley.persistence.QueryBatcher;
import io.parley.persistence.Sql;
import io.parley.runtime.Unis;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Reads stored messages, with no regard to who is asking. */
@Singleton
public class MessageStore {
    private static final String SELECT = "select " + MessageRow.COLUMNS + " from message m ";
    private static final String BY_IDS = SELECT + "where m.id = " + Sql.anyOf("$1") + " order by m.id desc";

    private static final String IN_WINDOW = """
             and m.id > $2 and m.id < $3
             and ($4 or not m.is_deleted) and ($5 or not m.machine_only)
            """;

    private static final String IN_CHANNEL = "where m.channel_id = $1 and m.user_id <> all($7)";
    private static final String BY_AUTHOR =
            "join channel c on c.id = m.channel_id where m.user_id = $1 and ($7 or c.open_to_all_users)";

    private final Pool pool;
    private final QueryBatcher batcher;
    private final ContentSearch search;

    MessageStore(Pool pool, QueryBatcher batcher, ContentSearch search) {
        this.pool = pool;
        this.batcher = batcher;
        this.search = search;
    }

    public Uni<List<Message>> byIds(Collection<Long> ids) {
        return byIds(pool, ids);
    }

    public Uni<List<Message>> byIds(SqlClient sql, Collection<Long> ids) {
        return ids.isEmpty() ? Unis.just(List.of()) : Sql.list(sql, BY_IDS, MessageRow::read, Sql.ids(ids));
    }

    Uni<Page<Message>> inChannel(long channelId, Window window, MessageFilter filter, Relations viewer) {
        return page(IN_CHANNEL, channelId, window, filter, Sql.ids(filter.hiddenAuthors(viewer)));
    }

    Uni<Page<Message>> byAuthor(long userId, Window window, MessageFilter filter, boolean includePrivate) {
        return page(BY_AUTHOR, userId, window, filter, includePrivate);
    }

    public Uni<Page<Message>> search(Collection<Long> channelIds, SearchRequest request, Relations viewer) {
        return search.page(
                        SearchScope.inChannels("message", channelIds),
                        request,
                        request.filter().hiddenAuthors(viewer),
                        rows -> "select m.position, " + MessageRow.COLUMNS + " from (" + rows + ") m",
                        row -> new Page.Item<>(MessageRow.read(row), row.getLong("position")))
                .map(page -> page.mapPresent(message -> Optional.of(message).filter(not(Message::isDeleted))));
    }

    /** The source is SQL that selects by {@code $1} and narrows by {@code $7}. */
    private Uni<Page<Message>> page(
            String source, long selector, Window window, MessageFilter filter, Object narrowing) {

        String sql = SELECT + source + IN_WINDOW + "order by m.id " + window.direction() + " limit $6";
        return batcher.list(
                        sql,
                        MessageRow::read,
                        selector,
                        window.after(),
                        window.before(),
                        filter.includeDeleted(),
                        filter.includeMachine(),
                        (long) window.fetchLimit(),
                        narrowing)
                .map(fetched -> window.page(fetched, Message::id));
    }
}
