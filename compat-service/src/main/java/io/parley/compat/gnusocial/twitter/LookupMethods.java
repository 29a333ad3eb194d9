package io.parley.compat.gnusocial.twitter;

import io.parley.api.request.Ids;
import io.parley.compat.gnusocial.Notices;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Statuses by their ids, and the repeats of one. */
record LookupMethods(SiteUrls site) {
    private static final int MAX_REPEATS = 100;

    /** Each id that was asked for, with null for a status that cannot be shown. */
    private record ById(Map<Long, @Nullable Status> id) {}

    void addTo(Routes routes) {
        routes.add("GET,POST statuses/lookup", this::lookUp)
                .add("GET statuses/retweets statuses/retweets/{id}", this::repeats)
                .add("GET statuses/retweeters/ids", this::repeaterIds);
    }

    private Uni<Reply> lookUp(Request request) {
        request.caller().requireToken();
        List<Long> ids = request.input().parameters().ids("id");
        // An id cannot name an XML element.
        boolean asMap = Twitter.flag(request, "map") && !Documents.isXml(request);
        return statuses(request, ids).map(found -> Documents.of(request, "statuses", asMap ? byId(ids, found) : found));
    }

    private static ById byId(List<Long> ids, List<Status> found) {
        Map<Long, @Nullable Status> statuses = new LinkedHashMap<>();
        ids.forEach(id -> statuses.put(id, null));
        found.forEach(status -> statuses.put(status.id(), status));
        return new ById(statuses);
    }

    /** A user's place among the reposters is the id of their repost. */
    private Uni<Reply> repeats(Request request) {
        return repeaters(request, Paging.of(request.input(), "count", PageRequest.DEFAULT_COUNT, MAX_REPEATS))
                .map(page -> page.items().stream().map(Page.Item::paginationId).toList())
                .chain(ids -> statuses(request, ids))
                .map(found -> Documents.of(request, "statuses", found));
    }

    private Uni<Reply> repeaterIds(Request request) {
        return repeaters(request, Paging.byCursor(request.input(), MAX_REPEATS))
                .map(page -> UserLists.after(request, page).ids(UserLists.idsOf(page.values())));
    }

    /** A group's message cannot be repeated. */
    private Uni<Page<UserView>> repeaters(Request request, Paging paging) {
        long id = StatusMethods.idIn(request);
        return new Notices(request.nativeApi(), site)
                .get(id)
                .chain(() -> Ids.isOfMessage(id)
                        ? Unis.just(new Page<UserView>(List.of(), false))
                        : paging.read(
                                request.nativeApi().posts("posts", id, "reposters"), UserView.class, any -> true));
    }

    private Uni<List<Status>> statuses(Request request, List<Long> ids) {
        return new Notices(request.nativeApi(), site)
                .among(ids)
                .chain(found -> new Statuses(request, site).of(found, true));
    }
}
