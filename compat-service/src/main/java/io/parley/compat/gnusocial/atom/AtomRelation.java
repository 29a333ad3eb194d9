package io.parley.compat.gnusocial.atom;

import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.views.UserView;
import io.parley.views.dialect.Xml;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;

/** One of the three collections whose entries tie a user to something. */
interface AtomRelation<T> {
    /** As its URL has it. */
    String name();

    String verb();

    String[] objectTypes();

    Uni<Page<T>> list(Request request, UserView owner);

    /** The thing of that id or name, whether or not it is in the collection. */
    Uni<T> find(Request request, String name);

    Uni<Boolean> holds(Request request, UserView owner, T thing);

    /** For the caller. */
    Uni<?> add(NativeApi nativeApi, T thing);

    Uni<?> remove(NativeApi nativeApi, T thing);

    long idOf(T thing);

    Xml objectOf(T thing);
}
