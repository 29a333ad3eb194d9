package io.parley.streaming.filter;

import org.jspecify.annotations.Nullable;

/** A stored filter. */
public record StreamFilter(
        long id, FilterOwner owner, @Nullable String name, FilterRules rules) {}
