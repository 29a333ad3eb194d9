package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.request.UserRef;
import io.parley.compat.nativeapi.NewContent;
import io.parley.errors.ApiException;
import io.parley.markup.EntityHints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A post or a message as a pnut client sends it. */
record PnutSubmission(
        @Nullable String text,
        @Nullable Long replyTo,
        @Nullable JsonNode raw,
        @Nullable Parsing entities,
        @Nullable Boolean isNsfw,
        @Nullable JsonNode destinations) {
    record Parsing(@Nullable Boolean parseLinks, @Nullable Boolean parseMarkdownLinks) {}

    /** Unlike the native API, pnut reads Markdown links unless it is told not to. */
    static EntityHints hints(@Nullable Parsing parsing) {
        Parsing asked = requireNonNullElse(parsing, new Parsing(null, null));
        return new EntityHints(
                null,
                null,
                requireNonNullElse(asked.parseLinks(), true),
                requireNonNullElse(asked.parseMarkdownLinks(), true));
    }

    NewContent toNative() {
        return new NewContent(
                ApiException.required("text", text),
                replyTo,
                Raw.read(raw, false),
                hints(entities),
                isNsfw,
                recipients());
    }

    /** A form lists them with commas. */
    private @Nullable List<UserRef> recipients() {
        if (destinations == null) {
            return null;
        }
        Stream<String> named = destinations.isArray()
                ? destinations.valueStream().map(JsonNode::asText)
                : Arrays.stream(destinations.asText().split(",", -1));
        return named.map(user -> UserRef.parse(user.strip())
                        .orElseThrow(() -> ApiException.invalid("destinations", "must list user ids or @names")))
                .toList();
    }
}
