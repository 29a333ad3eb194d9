package io.parley.compat.gnusocial.atom;

import io.parley.api.paging.Page;
import io.parley.api.user.UserView;
import io.parley.compat.core.Core;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.http.Request;
import io.parley.compat.http.UserNames;
import io.parley.dialects.Xml;
import io.smallrye.mutiny.Uni;

record Subscriptions(Activities activities) implements Relation<UserView> {
    @Override
    public String name() {
        return "subscriptions";
    }

    @Override
    public String verb() {
        return "follow";
    }

    @Override
    public String[] objectTypes() {
        return new String[] {"person"};
    }

    @Override
    public Uni<Page<UserView>> list(Request request, UserView owner) {
        return Paging.of(request.input())
                .read(request.core().posts("users", owner.id(), "following"), UserView.class, any -> true);
    }

    @Override
    public Uni<UserView> find(Request request, String name) {
        return request.core().user(UserNames.of(name));
    }

    @Override
    public Uni<Boolean> holds(Request request, UserView owner, UserView followed) {
        return request.core().follows(owner.id(), followed.id());
    }

    @Override
    public Uni<?> add(Core core, UserView user) {
        return core.posts("users", user.id(), "follow").post();
    }

    @Override
    public Uni<?> remove(Core core, UserView user) {
        return core.posts("users", user.id(), "follow").delete();
    }

    @Override
    public long idOf(UserView user) {
        return user.id();
    }

    @Override
    public Xml objectOf(UserView user) {
        return activities.object(user);
    }
}
