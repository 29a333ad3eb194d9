package io.parley.compat.gnusocial.atom;

import io.parley.compat.gnusocial.Enclosure;
import io.parley.compat.gnusocial.Group;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Reply;
import io.parley.views.UserView;
import io.parley.views.dialect.Xml;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;

/** Atom entries with Activity Streams' verbs. */
public record Activities(SiteUrls site) {
    public static final String ATOM = "http://www.w3.org/2005/Atom";
    public static final String ACTIVITY = "http://activitystrea.ms/spec/1.0/";
    public static final String SCHEMA = "http://activitystrea.ms/schema/1.0/";
    public static final String FEED_TYPE = "application/atom+xml";
    public static final String ENTRY_TYPE = FEED_TYPE + ";type=entry";

    private static final String OBJECT = "activity:object";
    private static final String OBJECT_TYPE = "activity:object-type";

    public static Xml rooted(Xml root) {
        return root.with("xmlns", ATOM)
                .with("xmlns:activity", ACTIVITY)
                .with("xmlns:thr", "http://purl.org/syndication/thread/1.0");
    }

    public static Reply reply(Xml entry) {
        return Reply.xml(ENTRY_TYPE, rooted(entry));
    }

    public static Xml link(String rel, String type, String href) {
        return new Xml("link").with("rel", rel).with("type", type).with("href", href);
    }

    public String urlOf(Notice notice) {
        return site.api("statuses/show/" + notice.id() + ".atom");
    }

    public Xml entry(Notice notice) {
        return withAddress(activity("entry", notice), urlOf(notice));
    }

    /** A follow, a favourite or a membership. The native API does not tell when one began, so it has the time of asking. */
    public Xml entry(String url, String verb, UserView actor, String title, Xml object) {
        return withAddress(new Xml("entry"), url)
                .text("id", url)
                .text("title", title)
                .text("content", title)
                .text("updated", timeOf(Instant.now()))
                .add(person("author", actor))
                .text("activity:verb", SCHEMA + verb)
                .add(object);
    }

    public Xml object(UserView user) {
        return new Xml(OBJECT)
                .text(OBJECT_TYPE, SCHEMA + "person")
                .text("id", site.ofUser(user.id()))
                .text("title", user.username())
                .add(link("alternate", "application/json", site.ofUser(user.id())));
    }

    public Xml object(Notice notice) {
        return note(new Xml(OBJECT).text(OBJECT_TYPE, SCHEMA + "note"), notice);
    }

    public Xml object(Group group) {
        return new Xml(OBJECT)
                .text(OBJECT_TYPE, SCHEMA + "group")
                .text("id", site.ofGroup(group.id()))
                .text("title", group.title());
    }

    public Xml person(String element, UserView user) {
        return new Xml(element)
                .text("name", user.username())
                .text("uri", site.ofUser(user.id()))
                .text(OBJECT_TYPE, SCHEMA + "person");
    }

    static String timeOf(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS).toString();
    }

    private Xml activity(String element, Notice notice) {
        Notice original = notice.original();
        boolean isObject = element.equals(OBJECT);
        Xml activity = note(new Xml(element), notice)
                .text("published", timeOf(notice.createdAt()))
                .text("updated", timeOf(notice.createdAt()))
                .add(person("author", notice.user()))
                .text(OBJECT_TYPE, SCHEMA + (original != null || isObject ? "activity" : "note"))
                .text("activity:verb", SCHEMA + (original != null ? "share" : "post"))
                .addAll(notice.entities().hashtags().stream().map(tag -> new Xml("category").with("term", tag.name())))
                .addAll(Enclosure.in(notice).stream().map(file -> link("enclosure", file.mimetype(), file.url())))
                .addAll(Stream.ofNullable(notice.replyTo())
                        .map(parent -> notice.url().replaceFirst("[0-9]+$", parent.toString()))
                        .map(parent ->
                                new Xml("thr:in-reply-to").with("ref", parent).with("href", parent)));
        if (original != null) {
            return activity.add(activity(OBJECT, original));
        }
        return isObject ? activity.add(object(notice)) : activity;
    }

    private static Xml note(Xml element, Notice notice) {
        return element.text("id", notice.url())
                .text("title", notice.text())
                .add(new Xml("content").with("type", "html").holding(notice.html()))
                .add(link("alternate", "application/json", notice.url()));
    }

    private static Xml withAddress(Xml entry, String url) {
        return entry.add(link("self", FEED_TYPE, url)).add(link("edit", FEED_TYPE, url));
    }
}
