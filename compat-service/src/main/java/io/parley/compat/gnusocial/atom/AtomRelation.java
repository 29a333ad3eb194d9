package io.parley.compat.gnusocial.atom;

import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeApi;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.views.UserView;
import io.parley.views.dialect.Xml;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** One of the three collections whose entries tie a user to something. */
interface AtomRelation<T> {
    /** The name is as the collection's URL has it. */
    record Terms(String name, String verb, List<String> objectTypes) {}

    Terms terms();

    Uni<Page<T>> list(Request request, UserView owner);

    /** The thing of that id or name, whether or not it is in the collection. */
    Uni<T> find(Request request, String name);

    Uni<Boolean> holds(Request request, UserView owner, T thing);

    /** The route whose POST adds the thing to the caller's collection, and whose DELETE removes it. */
    NativeCall route(NativeApi nativeApi, T thing);

    long idOf(T thing);

    Xml objectOf(T thing);
}
