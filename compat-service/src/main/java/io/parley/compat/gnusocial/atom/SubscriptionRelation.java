package io.parley.compat.gnusocial.atom;

import io.parley.compat.gnusocial.Paging;
import io.parley.compat.http.Request;
import io.parley.compat.http.UserNames;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.views.UserView;
import io.parley.views.dialect.Xml;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;

record SubscriptionRelation(Activities activities) implements AtomRelation<UserView> {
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
                .read(request.nativeApi().posts("users", owner.id(), "following"), UserView.class, any -> true);
    }

    @Override
    public Uni<UserView> find(Request request, String name) {
        return request.nativeApi().user(UserNames.of(name));
    }

    @Override
    public Uni<Boolean> holds(Request request, UserView owner, UserView followed) {
        return request.nativeApi().follows(owner.id(), followed.id());
    }

    @Override
    public Uni<?> add(NativeApi nativeApi, UserView user) {
        return nativeApi.posts("users", user.id(), "follow").post();
    }

    @Override
    public Uni<?> remove(NativeApi nativeApi, UserView user) {
        return nativeApi.posts("users", user.id(), "follow").delete();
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
