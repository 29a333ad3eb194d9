package io.parley.content;

import io.parley.errors.ApiException;

/** Content, or a validation error that is thrown only when the content is used. An idempotent retry never uses it. */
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
