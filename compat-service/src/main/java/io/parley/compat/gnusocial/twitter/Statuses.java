package io.parley.compat.gnusocial.twitter;

import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.gnusocial.atom.Activities;
import io.parley.compat.gnusocial.atom.FeedPage;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.runtime.Unis;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import java.util.List;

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
        return RelatedUsers.of(notices, request)
                .map(users -> notices.stream()
                        .map(notice -> Status.of(notice, users, withUsers))
                        .toList());
    }
}
