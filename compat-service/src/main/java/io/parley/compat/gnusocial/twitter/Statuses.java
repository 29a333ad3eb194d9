package io.parley.compat.gnusocial.twitter;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.api.request.Ids;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.gnusocial.atom.Activities;
import io.parley.compat.gnusocial.atom.FeedPage;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows notices in the format that a request asks for. */
record Statuses(Request request, SiteUrls site) {
    Uni<Reply> one(Notice notice) {
        return request.suffix().equals("atom")
                ? Unis.just(Activities.reply(new Activities(site).entry(notice)))
                : of(List.of(notice), true).map(statuses -> Documents.of(request, "status", statuses.get(0)));
    }

    Uni<Reply> timeline(String title, Page<Notice> page) {
        return Documents.isFeed(request)
                ? Unis.just(new FeedPage(request, site, title).ofNotices(page))
                : of(page.values(), true).map(statuses -> Documents.of(request, "statuses", statuses));
    }

    Uni<List<Status>> of(List<Notice> notices, boolean withUsers) {
        return parentsAuthors(notices)
                .map(authors -> notices.stream()
                        .map(notice -> Status.of(notice, authors, withUsers))
                        .toList());
    }

    /** One look-up for a page. That needs a token, so without one only the parents on the page itself are known. */
    private Uni<Map<Long, UserView>> parentsAuthors(List<Notice> notices) {
        Map<Long, UserView> authors = new HashMap<>();
        notices.forEach(notice -> authors.put(notice.id(), notice.user()));
        List<Long> missing = notices.stream()
                .flatMap(notice -> Stream.ofNullable(
                        requireNonNullElse(notice.original(), notice).replyTo()))
                .filter(parent -> !authors.containsKey(parent))
                .toList();
        if (missing.isEmpty() || request.caller() instanceof Caller.Anonymous) {
            return Unis.just(authors);
        }
        NativeApi nativeApi = request.nativeApi();
        NativeCall lookUp =
                Ids.isOfMessage(missing.get(0)) ? nativeApi.messages("channels", "messages") : nativeApi.posts("posts");
        return lookUp.withIds(missing).get().map(found -> {
            found.list(Authored.class).stream()
                    .filter(parent -> parent.user() != null)
                    .forEach(parent -> authors.put(parent.id(), parent.user()));
            return authors;
        });
    }

    private record Authored(long id, @Nullable UserView user) {}
}
