package io.parley.auth.account;

import io.parley.api.request.UserRef;
import io.parley.persistence.Queries;
import io.parley.search.QueryParser;
import io.parley.search.SearchDocument;
import io.parley.search.SearchQuery;
import io.parley.text.Hashtag;
import io.parley.text.RichText;
import io.parley.text.Usernames;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Finds people by handle, name and description. */
@Singleton
public final class AccountSearch {
    static final int MAX_RESULTS = 1_000;

    private static final String BEST_FIRST = """
            select id from account
            where cast(search_terms as tsvector) @@ cast(cast(?1 as text) as tsquery) and standing = 'ACTIVE'
              and not exists (select from relation where user_id = account.id and target_id = ?2 and blocked)
            order by handle = ?3 desc, starts_with(handle, ?3) desc, id
            limit ?4
            """;

    /** Best first, and without those who block the viewer. */
    public Uni<List<Long>> find(String query, long viewerId) {
        QueryParser parser = new QueryParser("q");
        SearchQuery condition = query.contains("#") ? parser.wordsAndEntities(query) : parser.prefixes(query);
        String handle = Usernames.fold(UserRef.withoutAt(query));
        return Queries.list(Long.class, BEST_FIRST, condition.toTsquery(), viewerId, handle, MAX_RESULTS);
    }

    static String terms(String handle, String name, RichText description) {
        return documentOf(handle, name, description).toTsvector();
    }

    static SearchDocument documentOf(String handle, String name, RichText description) {
        return new SearchDocument()
                .text(handle)
                .text(name)
                .text(description.text())
                .addresses(description.entities().links())
                // So that "@name" means this user, also beside a hashtag.
                .label(SearchDocument.MENTION, handle)
                .tags(
                        SearchDocument.HASHTAG,
                        description.entities().hashtags().stream()
                                .map(Hashtag::name)
                                .toList());
    }
}
