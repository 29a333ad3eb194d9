package io.parley.posts.post;

import io.parley.annotations.Annotation;
import io.parley.content.ContentRequest;
import io.parley.markup.EntityHints;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A post, or a revision of one, as a client sends it. */
public record PostRequest(
        @Nullable String text,
        @Nullable Long replyTo,
        @Nullable List<Annotation> annotations,
        @Nullable EntityHints entities,
        @Nullable Boolean machineOnly,
        @Nullable Boolean isNsfw)
        implements ContentRequest {}
