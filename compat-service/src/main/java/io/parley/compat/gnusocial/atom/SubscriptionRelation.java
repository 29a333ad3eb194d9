package io.parley.compat.gnusocial.atom;

import io.parley.compat.gnusocial.Paging;
import io.parley.compat.http.Request;
import io.parley.compat.http.UserNames;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.views.UserView;
import io.parley.views.dialect.Xml;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import java.util.List;

record SubscriptionRelation(Activities activities) implements AtomRelation<UserView> {
    @Override
    public Terms terms() {
        return new Terms("subscriptions", "follow", List.of("person"));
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
    public NativeCall route(NativeApi nativeApi, UserView user) {
        return nativeApi.posts("users", user.id(), "follow");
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
