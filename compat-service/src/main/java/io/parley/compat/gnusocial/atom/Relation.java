package io.parley.compat.gnusocial.atom;

import io.parley.api.paging.Page;
import io.parley.api.user.UserView;
import io.parley.compat.core.Core;
import io.parley.compat.http.Request;
import io.parley.dialects.Xml;
import io.smallrye.mutiny.Uni;

/** One of the three collections whose entries tie a user to something. */
interface Relation<T> {
    /** As its URL has it. */
    String name();

    String verb();

    String[] objectTypes();

    Uni<Page<T>> list(Request request, UserView owner);

    /** The thing of that id or name, whether or not it is in the collection. */
    Uni<T> find(Request request, String name);

    Uni<Boolean> holds(Request request, UserView owner, T thing);

    /** For the caller. */
    Uni<?> add(Core core, T thing);

    Uni<?> remove(Core core, T thing);

    long idOf(T thing);

    Xml objectOf(T thing);
}
