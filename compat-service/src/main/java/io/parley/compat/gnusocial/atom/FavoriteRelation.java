package io.parley.compat.gnusocial.atom;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.request.Ids;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.Notices;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.Scan;
import io.parley.runtime.Unis;
import io.parley.views.PostView;
import io.parley.views.UserView;
import io.parley.views.dialect.Xml;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import java.util.List;

record FavoriteRelation(Activities activities) implements AtomRelation<Notice> {
    @Override
    public Terms terms() {
        return new Terms("favorites", "favorite", List.of("note", "comment", "activity"));
    }

    @Override
    public Uni<Page<Notice>> list(Request request, UserView owner) {
        return Paging.of(request.input()).posts(stars(request, owner), any -> true);
    }

    @Override
    public Uni<Notice> find(Request request, String name) {
        return new Notices(request.nativeApi(), activities.site())
                .get(Ids.of("status", name))
                .map(notice -> requireNonNullElse(notice.original(), notice));
    }

    @Override
    public Uni<Boolean> holds(Request request, UserView owner, Notice notice) {
        return request.isBy(owner)
                ? Unis.just(notice.reactions().youStarred())
                : Scan.first(1, stars(request, owner), PostView.class, post -> post.id() == notice.id())
                        .map(found -> !found.items().isEmpty());
    }

    @Override
    public NativeCall route(NativeApi nativeApi, Notice notice) {
        return nativeApi.posts("posts", notice.id(), "star");
    }

    @Override
    public long idOf(Notice notice) {
        return notice.id();
    }

    @Override
    public Xml objectOf(Notice notice) {
        return activities.object(notice);
    }

    private static NativeCall stars(Request request, UserView owner) {
        return request.nativeApi().posts("users", owner.id(), "stars");
    }
}
