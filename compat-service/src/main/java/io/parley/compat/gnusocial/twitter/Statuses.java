package io.parley.compat.gnusocial.twitter;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.api.paging.Page;
import io.parley.api.request.Ids;
import io.parley.api.user.UserView;
import io.parley.compat.core.Core;
import io.parley.compat.core.NativeCall;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.Site;
import io.parley.compat.gnusocial.atom.Activities;
import io.parley.compat.gnusocial.atom.Feed;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows notices in the format that a request asks for. */
record Statuses(Request request, Site site) {
    Uni<Reply> one(Notice notice) {
        return request.suffix().equals("atom")
                ? Unis.just(Activities.reply(new Activities(site).entry(notice)))
                : of(List.of(notice), true).map(statuses -> Documents.of(request, "status", statuses.get(0)));
    }

    Uni<Reply> timeline(String title, Page<Notice> page) {
        return Documents.isFeed(request)
                ? Unis.just(new Feed(request, site, title).ofNotices(page))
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
        Core core = request.core();
        NativeCall lookUp =
                Ids.isOfMessage(missing.get(0)) ? core.messages("channels", "messages") : core.posts("posts");
        return lookUp.withIds(missing).get().map(found -> {
            found.list(Authored.class).stream()
                    .filter(parent -> parent.user() != null)
                    .forEach(parent -> authors.put(parent.id(), parent.user()));
            return authors;
        });
    }

    private record Authored(long id, @Nullable UserView user) {}
}
