package io.parley.content;

import io.parley.annotations.Annotation;
import io.parley.markup.EntityHints;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a request that says what a message or post holds. */
public interface ContentRequest {
    @Nullable
    String text();

    @Nullable
    List<Annotation> annotations();

    @Nullable
    EntityHints entities();

    @Nullable
    Boolean machineOnly();
}
