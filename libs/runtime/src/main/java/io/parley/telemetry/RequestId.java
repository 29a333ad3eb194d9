package io.parley.telemetry;

import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The name of a client's request: in its reply, in its error, and in the log of every service that it reaches. */
public final class RequestId {
    public static final String HEADER = "X-Request-Id";

    private static final Pattern HARMLESS = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{7,63}");

    private RequestId() {}

    /** Outside a request, a new one. */
    public static String current() {
        RequestContext handling = ContextLocals.get(RequestContext.class);
        return handling == null ? fresh() : handling.requestId();
    }

    /** The caller's own, if it can stand as it is in a header, a log or a search box. */
    static String of(@Nullable String offered) {
        return offered != null && HARMLESS.matcher(offered).matches() ? offered : fresh();
    }

    /** It guards nothing, so it need not wait for a secure generator. */
    private static String fresh() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        return new UUID(random.nextLong(), random.nextLong()).toString();
    }
}
