package io.parley.messages.search;

import io.parley.content.Rendered;
import io.parley.content.search.ContentIndex;
import io.parley.content.search.SearchScope;
import io.parley.search.SearchDocument;
import io.parley.search.index.SearchTable;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;

/** What a message is found by, for new messages and for stored ones. */
@Singleton
public final class MessageIndex implements SearchTable {
    public static SearchDocument documentOf(long id, long channelId, Rendered content, boolean isReply) {
        return ContentIndex.addTo(SearchScope.inChannel(channelId, id, new SearchDocument().id(id)), content, isReply);
    }

    @Override
    public Layout layout() {
        return new Layout(
                "message", "search", "t.search", "channel_id, reply_to, text, html, entities, annotations", "");
    }

    @Override
    public SearchDocument documentOf(Row row) {
        return documentOf(
                row.getLong("id"), row.getLong("channel_id"), Rendered.in(row), row.getLong("reply_to") != null);
    }
}
