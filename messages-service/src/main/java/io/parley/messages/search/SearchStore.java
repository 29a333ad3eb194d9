package io.parley.messages.search;

import io.parley.api.message.Message;
import io.parley.api.user.Relations;
import io.parley.content.search.SearchRequest;
import io.parley.content.search.SearchSql;
import io.parley.messages.message.MessageRow;
import io.parley.persistence.Sql;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.Collection;

@Singleton
class SearchStore {
    private final Pool pool;

    SearchStore(Pool pool) {
        this.pool = pool;
    }

    Uni<Page<Message>> find(Collection<Long> channelIds, SearchRequest request, Relations viewer) {
        String page = SearchSql.page("message", "m.channel_id = any($11)", request);
        return Sql.list(
                        pool,
                        "select m.position, " + MessageRow.COLUMNS + " from (" + page + ") m",
                        row -> new Page.Item<>(MessageRow.read(row), row.getLong("position")),
                        SearchSql.parameters(request, request.filter().hiddenAuthors(viewer), Sql.ids(channelIds)))
                .map(request.window()::pageOf);
    }
}
