package io.parley.compat.gnusocial.twitter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.escape.Escaper;
import com.google.common.html.HtmlEscapers;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.gnusocial.atom.FeedPage;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.nativeapi.TwitterTime;
import io.parley.views.UserView;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import java.net.URLEncoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

record SearchMethods(SiteUrls site) {
    private static final int DEFAULT_COUNT = 15;
    private static final int MAX_COUNT = 100;

    private record Results(
            List<Result> results,
            long sinceId,
            long maxId,
            int resultsPerPage,
            int page,
            String query,
            String refreshUrl,
            @Nullable String nextPage) {}

    private record Result(
            long id,
            String text,
            String fromUser,
            long fromUserId,
            String profileImageUrl,
            String source,
            String createdAt) {
        static Result of(Notice notice) {
            UserView user = notice.user();
            Escaper html = HtmlEscapers.htmlEscaper();
            return new Result(
                    notice.id(),
                    html.escape(notice.text()),
                    user.username(),
                    user.id(),
                    user.avatarImage().url(),
                    html.escape(notice.source().name()),
                    TwitterTime.asMail(notice.createdAt()));
        }
    }

    private record Tweets(List<Status> statuses, Metadata searchMetadata) {}

    private record Metadata(
            String query,
            int count,
            long sinceId,
            long maxId,
            String refreshUrl,
            @Nullable String nextResults) {}

    private record Search(String words, Paging paging, Page<Notice> found) {
        long newest() {
            return requireNonNullElse(found.maxId(), paging.sinceId());
        }

        String queryWith(String more) {
            return "?q=" + URLEncoder.encode(words, UTF_8) + "&" + more;
        }

        @Nullable
        String older(String countName) {
            Long oldest = found.minId();
            return found.more() && oldest != null
                    ? queryWith(countName + "=" + paging.count() + "&max_id=" + (oldest - 1))
                    : null;
        }
    }

    void addTo(Routes routes) {
        routes.add("GET search", request -> search(request, "rpp").map(search -> results(request, search)))
                .add("GET search/tweets", request -> search(request, "count").chain(search -> tweets(request, search)));
    }

    private static Uni<Search> search(Request request, String countName) {
        String words = request.input().required("q");
        Paging paging = Paging.of(request.input(), countName, DEFAULT_COUNT, MAX_COUNT);
        return paging.posts(request.nativeApi().posts("posts", "search").with("query", words), any -> true)
                .map(found -> new Search(words, paging, found));
    }

    private Reply results(Request request, Search search) {
        if (Documents.isFeed(request)) {
            return new FeedPage(request, site, "Search: " + search.words()).ofNotices(search.found());
        }
        Paging paging = search.paging();
        return Documents.of(
                request,
                "search",
                new Results(
                        search.found().map(Result::of).values(),
                        paging.sinceId(),
                        search.newest(),
                        paging.count(),
                        paging.page(),
                        search.words(),
                        search.queryWith("since_id=" + search.newest()),
                        search.older("rpp")));
    }

    private Uni<Reply> tweets(Request request, Search search) {
        Metadata metadata = new Metadata(
                search.words(),
                search.paging().count(),
                search.paging().sinceId(),
                search.newest(),
                search.queryWith("since_id=" + search.newest()),
                search.older("count"));
        return new Statuses(request, site)
                .of(search.found().values(), true)
                .map(statuses -> Documents.of(request, "search", new Tweets(statuses, metadata)));
    }
}
