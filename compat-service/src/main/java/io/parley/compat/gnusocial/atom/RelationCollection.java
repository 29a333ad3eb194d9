package io.parley.compat.gnusocial.atom;

import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.views.UserView;
import io.parley.views.dialect.Xml;
import io.smallrye.mutiny.Uni;
import java.time.Instant;

/** Serves a {@link AtomRelation} as a collection: its feed, and the making, reading and deleting of its entries. */
record RelationCollection<T>(AtomRelation<T> relation, Activities activities) {
    private record Tie<T>(UserView owner, T thing) {}

    void addTo(Routes routes) {
        String feed = "statusnet/app/" + name() + "/{user}";
        routes.add("GET " + feed, this::list)
                .add("POST " + feed, this::create)
                .add(
                        "GET " + feed + "/{thing}",
                        request ->
                                existing(request, AtomPub.ownerOf(request)).map(tie -> Activities.reply(entryOf(tie))))
                .add("DELETE " + feed + "/{thing}", this::delete);
    }

    String name() {
        return relation.terms().name();
    }

    String verb() {
        return relation.terms().verb();
    }

    String urlOf(UserView owner) {
        return folderOf(owner) + ".atom";
    }

    private Uni<Reply> list(Request request) {
        return AtomPub.ownerOf(request)
                .chain(owner -> relation.list(request, owner)
                        .map(page -> new FeedPage(
                                        request, activities.site(), "The " + name() + " of " + owner.username())
                                .atom(page.map(thing -> entryOf(new Tie<>(owner, thing))), Instant.now())));
    }

    private Uni<Reply> create(Request request) {
        return AtomPub.callerAsOwner(request)
                .chain(owner -> relation.find(request, nameIn(request)).map(thing -> new Tie<>(owner, thing)))
                .call(tie -> expect(
                        request,
                        tie,
                        false,
                        ErrorCode.ALREADY_DONE.exception("The collection has this entry already.")))
                .call(tie -> relation.route(request.nativeApi(), tie.thing()).post())
                .map(tie -> AtomPub.created(entryOf(tie), urlOf(tie)));
    }

    private Uni<Reply> delete(Request request) {
        return existing(request, AtomPub.callerAsOwner(request))
                .call(tie -> relation.route(request.nativeApi(), tie.thing()).delete())
                .replaceWith(AtomPub.DELETED);
    }

    private Uni<Tie<T>> existing(Request request, Uni<UserView> owner) {
        return owner.chain(user ->
                        relation.find(request, request.arguments().get(1)).map(thing -> new Tie<>(user, thing)))
                .call(tie -> expect(request, tie, true, ApiException.notFound("entry")));
    }

    private Uni<?> expect(Request request, Tie<T> tie, boolean held, ApiException otherwise) {
        return relation.holds(request, tie.owner(), tie.thing()).invoke(isHeld -> {
            if (isHeld != held) {
                throw otherwise;
            }
        });
    }

    private String nameIn(Request request) {
        return AtomPub.entryIn(request).require(verb(), relation.terms().objectTypes()).objectUrls().stream()
                .flatMap(url -> activities.site().nameIn(url).stream())
                .findFirst()
                .orElseThrow(() -> ApiException.invalid("activity:object", "must have an id or a link on this server"));
    }

    private Xml entryOf(Tie<T> tie) {
        String title = "%s: %s %d".formatted(tie.owner().username(), verb(), relation.idOf(tie.thing()));
        return activities.entry(urlOf(tie), verb(), tie.owner(), title, relation.objectOf(tie.thing()));
    }

    private String urlOf(Tie<T> tie) {
        return folderOf(tie.owner()) + "/" + relation.idOf(tie.thing()) + ".atom";
    }

    private String folderOf(UserView owner) {
        return activities.site().api("statusnet/app/" + name() + "/" + owner.id());
    }
}
