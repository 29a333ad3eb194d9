package io.parley.gateway.limit;

/** Where a caller stands against one limit, this request included. */
public record RateLimitStatus(Limit limit, boolean granted, long remaining, long resetSeconds) {}
