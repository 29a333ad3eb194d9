package io.parley.notifications.delivery;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One try at a delivery. It succeeded if it has no error. The status is the receiver's, if one answered by HTTP. */
public record DeliveryAttempt(
        long deliveryId,
        Instant madeAt,
        @Nullable Integer status,
        @Nullable String error) {}
