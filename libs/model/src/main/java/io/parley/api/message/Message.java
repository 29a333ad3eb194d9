package io.parley.api.message;

import io.parley.access.Source;
import io.parley.annotations.Annotation;
import io.parley.text.Entities;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message as it is stored and published: the same for every reader. */
public record Message(
        long id,
        long channelId,
        long userId,
        Instant createdAt,
        Source source,
        @Nullable String text,
        @Nullable String html,
        Entities entities,
        List<Annotation> annotations,
        @Nullable Long replyTo,
        long threadId,
        int numReplies,
        boolean machineOnly,
        boolean isDeleted) {}
