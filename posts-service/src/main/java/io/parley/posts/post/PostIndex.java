package io.parley.posts.post;

import io.parley.content.Rendered;
import io.parley.content.search.ContentIndex;
import io.parley.posts.PostTransactions;
import io.parley.runtime.Unis;
import io.parley.search.SearchDocument;
import io.parley.search.index.SearchTable;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;

/** What a post is found by, for new posts and for stored ones. */
@Singleton
final class PostIndex implements SearchTable {
    private final PostTransactions writes;

    PostIndex(PostTransactions writes) {
        this.writes = writes;
    }

    static SearchDocument documentOf(long id, Rendered content, boolean isReply) {
        return ContentIndex.addTo(new SearchDocument().id(id), content, isReply);
    }

    @Override
    public Layout layout() {
        return new Layout(
                "post",
                "search",
                "t.search",
                "t.reply_to, c.text, c.html, c.entities, c.annotations",
                "left join content c on c.post_id = t.id and c.revision = t.revision");
    }

    @Override
    public SearchDocument documentOf(Row row) {
        return documentOf(row.getLong("id"), Rendered.in(row), row.getLong("reply_to") != null);
    }

    /** Few hashtags change when they are folded, so most batches do not take the lock. */
    @Override
    public Uni<Void> beforeReindexing(List<Row> rows) {
        List<HashtagRow> folded = rows.stream()
                .flatMap(row -> HashtagRow.changedByFolding(
                        row.getLong("id"), Rendered.in(row).entities()))
                .toList();
        return folded.isEmpty()
                ? Unis.done()
                : writes.underLock(transaction -> HashtagRow.addToLivingPosts(transaction, folded));
    }
}
