package io.parley.channels.channel;

import io.parley.annotations.Annotation;
import io.parley.annotations.AnnotationFacts;
import io.parley.api.json.Json;
import io.parley.search.SearchDocument;
import io.parley.search.index.SearchTable;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;

/** What a channel is found by, for new channels and for stored ones. */
@Singleton
final class ChannelIndex implements SearchTable {
    static SearchDocument documentOf(List<Annotation> annotations) {
        AnnotationFacts facts = AnnotationFacts.of(annotations);
        SearchDocument document = new SearchDocument().tags(ChannelStore.TAG, facts.tags());
        facts.texts().forEach(document::text);
        facts.tags().forEach(document::text);
        return document;
    }

    @Override
    public Layout layout() {
        return new Layout("channel", "search_document", "t.search", "annotations", "");
    }

    @Override
    public SearchDocument documentOf(Row row) {
        return documentOf(Json.readList(row.getString("annotations"), Annotation[].class));
    }
}
