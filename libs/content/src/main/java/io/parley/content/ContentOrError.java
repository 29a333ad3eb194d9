package io.parley.content;

import io.parley.errors.ApiException;

/** Content, or a validation error that is thrown only when the content is used. An idempotent retry never uses it. */
@FunctionalInterface
public interface ContentOrError {
    Content orThrow();

    static ContentOrError accepted(Content content) {
        return () -> content;
    }

    static ContentOrError refused(ApiException rejection) {
        return () -> {
            throw rejection;
        };
    }
}
