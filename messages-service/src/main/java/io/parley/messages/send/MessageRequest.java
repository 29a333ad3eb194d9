package io.parley.messages.send;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.annotations.Annotation;
import io.parley.content.ContentRequest;
import io.parley.markup.EntityHints;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message as a client sends it. The destinations were used to find the channel, and count here only for idempotency. */
public record MessageRequest(
        @Nullable String text,
        @Nullable Long replyTo,
        @Nullable List<Annotation> annotations,
        @Nullable EntityHints entities,
        @Nullable Boolean machineOnly,
        @Nullable JsonNode destinations)
        implements ContentRequest {}
