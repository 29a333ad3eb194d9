package io.parley.api.request;

/** A route that only other services may call: a POST of a request {@code Q}, with a response {@code A}. */
public record InternalEndpoint<Q, A>(String path, Class<Q> requestType, Class<A> responseType, Repeat repeat) {
    public static final String PREFIX = "/internal/";
    public static final String IDEMPOTENCY_HEADER = "Idempotency-Key";

    public static final String SERVICE_KEY_HEADER = "X-Parley-Service-Key";

    /** On every call that an action makes. The gateway refuses it, so that no action can trigger itself in a loop. */
    public static final String ACTION_HEADER = "X-Parley-Action";

    /** An empty response. */
    public record Done() {}
}
