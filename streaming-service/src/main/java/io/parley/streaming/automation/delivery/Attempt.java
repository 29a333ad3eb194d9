package io.parley.streaming.automation.delivery;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One try at a delivery. It succeeded if it has no error. The status is the receiver's, if one answered by HTTP. */
public record Attempt(
        long deliveryId,
        Instant madeAt,
        @Nullable Integer status,
        @Nullable String error) {}
