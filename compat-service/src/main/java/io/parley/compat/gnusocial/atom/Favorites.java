package io.parley.compat.gnusocial.atom;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.paging.Page;
import io.parley.api.post.PostView;
import io.parley.api.request.Ids;
import io.parley.api.user.UserView;
import io.parley.compat.core.Core;
import io.parley.compat.core.NativeCall;
import io.parley.compat.core.Scan;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.Notices;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.http.Request;
import io.parley.dialects.Xml;
import io.parley.service.Unis;
import io.smallrye.mutiny.Uni;

record Favorites(Activities activities) implements Relation<Notice> {
    @Override
    public String name() {
        return "favorites";
    }

    @Override
    public String verb() {
        return "favorite";
    }

    @Override
    public String[] objectTypes() {
        return new String[] {"note", "comment", "activity"};
    }

    @Override
    public Uni<Page<Notice>> list(Request request, UserView owner) {
        return Paging.of(request.input()).posts(stars(request, owner), any -> true);
    }

    @Override
    public Uni<Notice> find(Request request, String name) {
        return new Notices(request.core(), activities.site())
                .get(Ids.of("status", name))
                .map(notice -> requireNonNullElse(notice.original(), notice));
    }

    @Override
    public Uni<Boolean> holds(Request request, UserView owner, Notice notice) {
        return request.isBy(owner)
                ? Unis.just(notice.reactions().youStarred())
                : new Scan<>(stars(request, owner), PostView.class, post -> post.id() == notice.id(), 0, 1)
                        .run()
                        .map(found -> !found.items().isEmpty());
    }

    @Override
    public Uni<?> add(Core core, Notice notice) {
        return core.posts("posts", notice.id(), "star").post();
    }

    @Override
    public Uni<?> remove(Core core, Notice notice) {
        return core.posts("posts", notice.id(), "star").delete();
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
        return request.core().posts("users", owner.id(), "stars");
    }
}
