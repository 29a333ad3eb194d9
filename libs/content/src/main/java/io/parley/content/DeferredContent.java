package io.parley.content;

import io.parley.errors.ApiException;

/** Content, or a refusal of it that is put off until it would be stored, which a repeat never is. */
@FunctionalInterface
public interface DeferredContent {
    Content orThrow();

    static DeferredContent accepted(Content content) {
        return () -> content;
    }

    static DeferredContent refused(ApiException refusal) {
        return () -> {
            throw refusal;
        };
    }
}
