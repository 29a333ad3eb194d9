package io.parley.compat.gnusocial.atom;

import io.parley.compat.gnusocial.Group;
import io.parley.compat.gnusocial.Groups;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.views.UserView;
import io.parley.views.dialect.Xml;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import java.util.List;

record MembershipRelation(Activities activities) implements AtomRelation<Group> {
    @Override
    public Terms terms() {
        return new Terms("memberships", "join", List.of("group"));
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
    public NativeCall route(NativeApi nativeApi, Group group) {
        return new Groups(nativeApi).membership(group);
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
