package io.parley.annotations;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * Typed metadata on a message, channel or user. One read from a request may lack either part; one returned by
 * {@link Annotations} has a type and an object for its value.
 */
public record Annotation(String type, @Nullable JsonNode value) {}
