package io.parley.content;

import io.parley.errors.ApiException;

/** Content, or a refusal of it that is put off until it would be stored, which a repeat never is. */
@FunctionalInterface
public interface Composed {
    Content orThrow();

    static Composed accepted(Content content) {
        return () -> content;
    }

    static Composed refused(ApiException refusal) {
        return () -> {
            throw refusal;
        };
    }
}
