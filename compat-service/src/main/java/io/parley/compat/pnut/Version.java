package io.parley.compat.pnut;

import io.parley.compat.http.Request;
import org.jspecify.annotations.Nullable;

/** The two spellings of pnut's objects. A field of the other version is null, and so is left out. */
enum Version {
    V0,
    V1;

    static Version of(Request request) {
        return request.path().get(0).equals("v0") ? V0 : V1;
    }

    <T> @Nullable T ifV0(@Nullable T value) {
        return this == V0 ? value : null;
    }

    <T> @Nullable T ifV1(@Nullable T value) {
        return this == V1 ? value : null;
    }
}
