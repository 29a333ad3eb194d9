package io.parley.auth.account;

import static java.util.stream.Collectors.toSet;

import io.parley.api.request.UserRef;
import io.parley.auth.workspace.VisibleUsers;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ApiException;
import io.parley.persistence.Queries;
import io.parley.persistence.Sql;
import io.parley.search.QueryParser;
import io.parley.search.SearchDocument;
import io.parley.search.SearchQuery;
import io.parley.text.Hashtag;
import io.parley.text.Normalization;
import io.parley.text.RichText;
import io.parley.text.Usernames;
import io.parley.views.paging.Page;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds people by handle, name and description. */
@Singleton
public final class AccountSearch {
    static final int MAX_RESULTS = 1_000;

    private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}-]+");

    private static final String BEST_FIRST = """
            select id from account
            where cast(search_terms as tsvector) @@ cast(cast(?1 as text) as tsquery) and standing = 'ACTIVE'
              and not exists (select from relation where user_id = account.id and target_id = ?2 and blocked) and %s
            order by handle = ?3 desc, starts_with(handle, ?3) desc, id
            limit ?4
            """;

    private static final int MAX_NAMED_LIKE = 100_000;

    /** The index narrows by any word of a profile, and so by more than the names. */
    private static final String WITH_PREFIX = """
            select id, handle, name from account
            where standing <> 'DELETED' and ($2::bigint[] is null or id = any($2))
              and (cast(search_terms as tsvector) @@ cast(cast($1 as text) as tsquery) or id = any($2))
            limit\s""" + (MAX_NAMED_LIKE + 1);

    private final Pool pool;
    private final VisibleUsers visible;

    AccountSearch(Pool pool, VisibleUsers visible) {
        this.pool = pool;
        this.visible = visible;
    }

    public Uni<Page<Long>> all(AuthApi.Viewer viewer, Window window) {
        String sql =
                "select id from account where standing = 'ACTIVE' and id > ?1 and id < ?2 and %s order by id %s limit ?3"
                        .formatted(visible.condition(4), window.direction());
        return Queries.list(
                        Long.class,
                        sql,
                        window.after(),
                        window.before(),
                        window.fetchLimit(),
                        viewer.userId(),
                        viewer.clientId())
                .map(ids -> window.page(ids, id -> id));
    }

    /** Those whose username or name, or a word of that, starts so. Case, accents and an {@code @} do not count. */
    public Uni<Set<Long>> namedLike(String typed, @Nullable Set<Long> among) {
        String prefix = UserRef.withoutAt(typed);
        String folded = " " + fold(prefix);
        return Sql.list(
                        pool,
                        WITH_PREFIX,
                        row -> row,
                        new QueryParser("q").prefixes(prefix).toTsquery(),
                        among == null ? null : Sql.ids(among))
                .invoke(AccountSearch::checkFewEnough)
                .map(rows -> rows.stream()
                        .filter(row -> fold(" " + row.getString("handle") + " " + row.getString("name"))
                                .contains(folded))
                        .map(row -> row.getLong("id"))
                        .collect(toSet()));
    }

    /** Best first, and without those who block the viewer. */
    public Uni<List<Long>> find(String query, AuthApi.Viewer viewer) {
        QueryParser parser = new QueryParser("q");
        SearchQuery condition = query.contains("#") ? parser.wordsAndEntities(query) : parser.prefixes(query);
        String handle = Usernames.fold(UserRef.withoutAt(query));
        return Queries.list(
                Long.class,
                BEST_FIRST.formatted(visible.condition(5)),
                condition.toTsquery(),
                viewer.userId(),
                handle,
                MAX_RESULTS,
                viewer.userId(),
                viewer.clientId());
    }

    private static String fold(String name) {
        return SPACES.matcher(Normalization.foldCase(
                        ACCENTS.matcher(Normalizer.normalize(Normalization.limitMarks(name), Normalizer.Form.NFD))
                                .replaceAll("")))
                .replaceAll(" ");
    }

    private static void checkFewEnough(List<Row> found) {
        if (found.size() > MAX_NAMED_LIKE) {
            throw ApiException.invalid("q", "matches too many users. Give more of the name");
        }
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
