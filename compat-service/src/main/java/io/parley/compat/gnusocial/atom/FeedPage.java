package io.parley.compat.gnusocial.atom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.parley.api.request.PathTemplate;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.TwitterTime;
import io.parley.views.dialect.Xml;
import io.parley.views.paging.Page;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A page of a list, as Atom or RSS. */
public record FeedPage(Request request, SiteUrls site, String title) {
    private static final List<String> PAGING = List.of("page", "since_id", "max_id");

    public Reply ofNotices(Page<Notice> page) {
        Instant updated = page.values().stream()
                .map(Notice::createdAt)
                .max(Comparator.naturalOrder())
                .orElseGet(Instant::now);
        return request.suffix().equals("rss")
                ? rss(page.values())
                : atom(page.map(new Activities(site)::entry), updated);
    }

    /** The link to older entries has {@code max_id}, and the one to newer entries {@code since_id}. */
    public Reply atom(Page<Xml> page, Instant updated) {
        Xml feed = new Xml("feed")
                .text("id", urlWith(""))
                .text("title", title)
                .text("updated", Activities.timeOf(updated))
                .text("generator", SiteUrls.NAME)
                .add(new Xml("author").text("name", SiteUrls.NAME))
                .add(link(
                        "self",
                        PAGING.stream()
                                .flatMap(name ->
                                        Paging.positive(request.input(), name)
                                                .map(value -> name + "=" + value)
                                                .stream())
                                .collect(joining("&"))))
                .add(link("first", ""));
        Optional.ofNullable(page.minId())
                .filter(any -> page.more())
                .ifPresent(id -> feed.add(link("next", "max_id=" + (id - 1))));
        Optional.ofNullable(page.maxId()).ifPresent(id -> feed.add(link("prev", "since_id=" + id)));
        return Reply.xml(Activities.FEED_TYPE, Activities.rooted(feed.addAll(page.values().stream())));
    }

    private Reply rss(List<Notice> notices) {
        Xml channel = new Xml("channel")
                .text("title", title)
                .text("link", urlWith(""))
                .text("description", title)
                .addAll(notices.stream().map(FeedPage::item));
        return Reply.xml(
                "application/rss+xml", new Xml("rss").with("version", "2.0").add(channel));
    }

    /** Readers take a description for HTML, and so it is. */
    private static Xml item(Notice notice) {
        return new Xml("item")
                .text("title", notice.user().username() + ": " + notice.text())
                .text("description", notice.html())
                .text("pubDate", TwitterTime.asMail(notice.createdAt()))
                .text("guid", notice.url())
                .text("link", notice.url());
    }

    private Xml link(String rel, String paging) {
        return Activities.link(rel, Activities.FEED_TYPE, urlWith(paging));
    }

    /** Without any credential that came in the query. */
    private String urlWith(String paging) {
        Stream<String> kept = Stream.of(
                        "id",
                        "user_id",
                        "screen_name",
                        "user",
                        "tag",
                        "group_id",
                        "group_name",
                        "nickname",
                        "q",
                        "count",
                        "rpp")
                .flatMap(name ->
                        request.input().text(name).map(value -> name + "=" + URLEncoder.encode(value, UTF_8)).stream());
        String query = Stream.concat(kept, Stream.of(paging))
                .filter(part -> !part.isEmpty())
                .collect(joining("&"));
        return site.url(PathTemplate.spell(request.path()).orElseThrow()) + (query.isEmpty() ? "" : "?" + query);
    }
}
