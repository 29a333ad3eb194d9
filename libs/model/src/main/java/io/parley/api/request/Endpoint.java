package io.parley.api.request;

/** A route that only other services may call: a POST of {@code Q} that is answered with {@code A}. */
public record Endpoint<Q, A>(String path, Class<Q> question, Class<A> answer) {
    public static final String PREFIX = "/internal/";
    public static final String IDEMPOTENCY_HEADER = "Idempotency-Key";

    public static final String SERVICE_KEY_HEADER = "X-Parley-Service-Key";

    /** On every call that an action makes. The gateway refuses it, so that no action can feed itself. */
    public static final String ACTION_HEADER = "X-Parley-Action";

    /** The answer of a route that has nothing to say. */
    public record Done() {}
}
