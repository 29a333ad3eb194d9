package io.parley.gateway.reply;

import io.vertx.core.MultiMap;
import java.time.Instant;

/** The rate limit's headers as Twitter spelled them. A client that waits for its limit takes their absence for none left. */
final class TwitterRateHeaders {
    private TwitterRateHeaders() {}

    static void addTo(MultiMap headers) {
        String secondsLeft = headers.get("X-RateLimit-Reset");
        if (secondsLeft != null) {
            headers.set("X-Rate-Limit-Limit", headers.get("X-RateLimit-Limit"))
                    .set("X-Rate-Limit-Remaining", headers.get("X-RateLimit-Remaining"))
                    .set(
                            "X-Rate-Limit-Reset",
                            Long.toString(Instant.now().getEpochSecond() + Long.parseLong(secondsLeft)));
        }
    }
}
