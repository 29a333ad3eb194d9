package io.parley.posts.timeline;

import static java.util.function.Predicate.not;

import io.parley.api.post.Post;
import io.parley.api.post.PostFilter;
import io.parley.api.post.Timeline;
import io.parley.api.user.Relations;
import io.parley.content.search.ContentSearch;
import io.parley.content.search.SearchRequest;
import io.parley.content.search.SearchScope;
import io.parley.persistence.Sql;
import io.parley.posts.post.PostRows;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@Singleton
class TimelineStore {
    private static final SearchScope ORIGINALS = SearchScope.where("post", "m.repost_of is null");

    private final Pool pool;
    private final ContentSearch search;

    TimelineStore(Pool pool, ContentSearch search) {
        this.pool = pool;
        this.search = search;
    }

    Uni<Page<Post>> page(Timeline timeline, Window window, PostFilter filter, Relations viewer) {
        List<Object> parameters = shared(viewer.userId(), window, filter, viewer);
        switch (timeline.kind()) {
            case GLOBAL, PERSONAL, UNIFIED -> {}
            case TAG -> parameters.addAll(List.of(timeline.folded().subject(), timeline.subject()));
            default -> parameters.add(timeline.subjectId());
        }
        return run(TimelineSql.of(timeline.kind(), window), window, parameters);
    }

    /** The owner's personal stream, less what is hidden from the viewer. */
    Uni<Page<Post>> personalOf(long ownerId, Window window, PostFilter filter, Relations viewer) {
        return run(TimelineSql.of(Timeline.Kind.PERSONAL, window), window, shared(ownerId, window, filter, viewer));
    }

    Uni<Page<Post>> all(Window window, PostFilter filter, Relations viewer) {
        return run(TimelineSql.ofAll(window), window, shared(viewer.userId(), window, filter, viewer));
    }

    /** Reposts are not found: their originals are. */
    Uni<Page<Post>> find(SearchRequest request, Set<Long> hiddenAuthors) {
        return search.page(ORIGINALS, request, hiddenAuthors, PostRows::of, PostRows::readItem)
                .map(page -> page.mapPresent(post -> Optional.of(post).filter(not(Post::isDeleted))));
    }

    private Uni<Page<Post>> run(String sql, Window window, List<Object> parameters) {
        return Sql.list(pool, sql, PostRows::readItem, parameters.toArray()).map(window::pageOf);
    }

    private static List<Object> shared(long readerId, Window window, PostFilter filter, Relations viewer) {
        return new ArrayList<>(List.of(
                readerId,
                window.after(),
                window.before(),
                (long) window.fetchLimit(),
                Sql.ids(filter.hiddenAuthors(viewer)),
                filter.includeDeleted(),
                filter.includeMachine(),
                filter.includeDirected()));
    }
}
