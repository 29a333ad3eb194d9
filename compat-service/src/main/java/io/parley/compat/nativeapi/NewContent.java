package io.parley.compat.nativeapi;

import io.parley.annotations.Annotation;
import io.parley.api.request.UserRef;
import io.parley.markup.EntityHints;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A post or a message, as the native API takes it. */
public record NewContent(
        @Nullable String text,
        @Nullable Long replyTo,
        @Nullable List<Annotation> annotations,
        @Nullable EntityHints entities,
        @Nullable Boolean isNsfw,
        @Nullable List<UserRef> destinations) {
    public static NewContent of(String text, @Nullable Long replyTo, List<Annotation> annotations) {
        return new NewContent(text, replyTo, annotations, null, null, null);
    }
}
