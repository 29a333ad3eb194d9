package io.parley.compat.gnusocial.atom;

import io.parley.api.paging.Page;
import io.parley.api.user.UserView;
import io.parley.compat.core.Core;
import io.parley.compat.gnusocial.Group;
import io.parley.compat.gnusocial.Groups;
import io.parley.compat.http.Request;
import io.parley.dialects.Xml;
import io.smallrye.mutiny.Uni;

record Memberships(Activities activities) implements Relation<Group> {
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
        return Groups.page(request, new Groups(request.core()).joinedBy(owner));
    }

    @Override
    public Uni<Group> find(Request request, String name) {
        return new Groups(request.core()).named(name);
    }

    @Override
    public Uni<Boolean> holds(Request request, UserView owner, Group group) {
        return new Groups(request.core()).hasMember(group, owner.id());
    }

    @Override
    public Uni<?> add(Core core, Group group) {
        return new Groups(core).join(group);
    }

    @Override
    public Uni<?> remove(Core core, Group group) {
        return new Groups(core).leave(group);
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
