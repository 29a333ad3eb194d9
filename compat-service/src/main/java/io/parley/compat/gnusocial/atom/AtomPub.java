package io.parley.compat.gnusocial.atom;

import io.parley.api.request.Ids;
import io.parley.compat.gnusocial.Notices;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.http.UserNames;
import io.parley.compat.nativeapi.NewContent;
import io.parley.errors.ErrorCode;
import io.parley.views.UserView;
import io.parley.views.dialect.Xml;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The service document and the writing side of the four collections. A timeline's feed and entries are read as any status is. */
public final class AtomPub {
    static final Reply DELETED = Reply.text("Deleted.\n");

    private final SiteUrls site;
    private final Activities activities;
    private final List<RelationCollection<?>> collections;

    public AtomPub(SiteUrls site) {
        this.site = site;
        this.activities = new Activities(site);
        this.collections = List.of(
                new RelationCollection<>(new SubscriptionRelation(activities), activities),
                new RelationCollection<>(new FavoriteRelation(activities), activities),
                new RelationCollection<>(new MembershipRelation(activities), activities));
    }

    public void addTo(Routes routes) {
        routes.add(
                        "GET statusnet/app/service statusnet/app/service/{user}",
                        request -> ownerOf(request).map(this::serviceDocument))
                .add("POST statuses/user_timeline statuses/user_timeline/{user}", this::post)
                .add(
                        "DELETE statuses/show/{id}",
                        request ->
                                notices(request).delete(request.id("status", 0)).replaceWith(DELETED));
        collections.forEach(collection -> collection.addTo(routes));
    }

    static Uni<UserView> ownerOf(Request request) {
        return request.nativeApi().user(UserNames.inOrSelf(request));
    }

    static Uni<UserView> callerAsOwner(Request request) {
        request.userId();
        return ownerOf(request).invoke(owner -> {
            if (!request.isBy(owner)) {
                throw ErrorCode.FORBIDDEN.exception("This collection is someone else's.");
            }
        });
    }

    static PostedEntry entryIn(Request request) {
        return PostedEntry.read(request.input().bytes(), request.input().charset());
    }

    static Reply created(Xml entry, String url) {
        return Activities.reply(entry).withStatus(201).with("Location", url).with("Content-Location", url);
    }

    private Uni<Reply> post(Request request) {
        return callerAsOwner(request)
                .map(owner -> entryIn(request).require("post", List.of("note", "comment", "article")))
                .chain(entry -> notices(request).publish(NewContent.of(entry.text(), parentOf(entry), List.of())))
                .map(notice -> created(activities.entry(notice), activities.urlOf(notice)));
    }

    private @Nullable Long parentOf(PostedEntry entry) {
        return entry.parentUrls().stream()
                .flatMap(url -> site.nameIn(url).flatMap(Ids::parse).stream())
                .findFirst()
                .orElse(null);
    }

    private Notices notices(Request request) {
        return new Notices(request.nativeApi(), site);
    }

    private Reply serviceDocument(UserView user) {
        Xml workspace = new Xml("workspace")
                .text("atom:title", "Main")
                .add(collection(
                        site.api("statuses/user_timeline/" + user.id() + ".atom"),
                        user.username() + " timeline",
                        "post"))
                .addAll(collections.stream()
                        .map(one -> collection(one.urlOf(user), user.username() + " " + one.name(), one.verb())));
        return Reply.xml(
                "application/atomsvc+xml",
                new Xml("service")
                        .with("xmlns", "http://www.w3.org/2007/app")
                        .with("xmlns:atom", Activities.ATOM)
                        .with("xmlns:activity", Activities.ACTIVITY)
                        .add(workspace));
    }

    private static Xml collection(String url, String title, String verb) {
        return new Xml("collection")
                .with("href", url)
                .text("atom:title", title)
                .text("accept", Activities.ENTRY_TYPE)
                .text("activity:verb", Activities.SCHEMA + verb);
    }
}
