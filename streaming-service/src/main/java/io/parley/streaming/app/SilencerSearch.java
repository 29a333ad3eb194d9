package io.parley.streaming.app;

import io.parley.clients.api.AuthApi;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Pages through all who mute or block some authors, and keeps only those whom the authors' messages concern. */
final class SilencerSearch {
    private final Function<AuthApi.SilencerQuery, Uni<AuthApi.Silencers>> auth;
    private final Set<Long> authors;
    private final Predicate<Long> concerned;
    private final Map<Long, Set<Long>> byAuthor = new HashMap<>();

    SilencerSearch(
            Function<AuthApi.SilencerQuery, Uni<AuthApi.Silencers>> auth,
            Set<Long> authors,
            Predicate<Long> concerned) {
        this.auth = auth;
        this.authors = authors;
        this.concerned = concerned;
    }

    Uni<Map<Long, Set<Long>>> run() {
        return authors.isEmpty() ? Unis.just(byAuthor) : readAfter(null);
    }

    private Uni<Map<Long, Set<Long>>> readAfter(AuthApi.@Nullable Silence after) {
        return auth.apply(new AuthApi.SilencerQuery(authors, after))
                .invoke(page -> page.byTarget().forEach(this::keep))
                .chain(page -> page.last() == null ? Unis.just(byAuthor) : readAfter(page.last()));
    }

    private void keep(long author, Set<Long> silencers) {
        silencers.stream().filter(concerned).forEach(byAuthor.computeIfAbsent(author, absent -> new HashSet<>())::add);
    }
}
