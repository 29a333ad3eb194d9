package io.parley.compat.gnusocial.atom;

import io.parley.compat.gnusocial.Group;
import io.parley.compat.gnusocial.Groups;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.views.UserView;
import io.parley.views.dialect.Xml;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;

record MembershipRelation(Activities activities) implements AtomRelation<Group> {
    @Override
    public String name() {
        return "memberships";
    }

    @Override
    public String verb() {
        return "join";
    }

    @Override
    public String[] objectTypes() {
        return new String[] {"group"};
    }

    @Override
    public Uni<Page<Group>> list(Request request, UserView owner) {
        return Groups.page(request, new Groups(request.nativeApi()).joinedBy(owner));
    }

    @Override
    public Uni<Group> find(Request request, String name) {
        return new Groups(request.nativeApi()).named(name);
    }

    @Override
    public Uni<Boolean> holds(Request request, UserView owner, Group group) {
        return new Groups(request.nativeApi()).hasMember(group, owner.id());
    }

    @Override
    public Uni<?> add(NativeApi nativeApi, Group group) {
        return new Groups(nativeApi).join(group);
    }

    @Override
    public Uni<?> remove(NativeApi nativeApi, Group group) {
        return new Groups(nativeApi).leave(group);
    }

    @Override
    public long idOf(Group group) {
        return group.id();
    }

    @Override
    public Xml objectOf(Group group) {
        return activities.object(group);
    }
}
