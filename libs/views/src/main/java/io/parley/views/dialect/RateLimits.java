package io.parley.views.dialect;

/** The gateway's limits for each window. While they are on, it tells {@code compat-service} of them, as JSON in a header. */
public record RateLimits(int windowSeconds, int requestsPerToken, int writesPerToken, int requestsPerAddress) {
    public static final String HEADER = "X-Parley-Rate-Limits";
}
