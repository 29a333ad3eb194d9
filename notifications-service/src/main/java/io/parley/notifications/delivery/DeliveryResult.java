package io.parley.notifications.delivery;

import org.jspecify.annotations.Nullable;

/** How a try at a delivery went. An error is shown to the action's owner, so it quotes nothing that the receiver said. */
record DeliveryResult(@Nullable Integer status, @Nullable String error, boolean isFinal) {

    static final DeliveryResult DONE = new DeliveryResult(null, null, false);

    /** Standard Webhooks lets a receiver end all calls with a 410. */
    static DeliveryResult of(int status) {
        return new DeliveryResult(
                status, status / 100 == 2 ? null : "The receiver answered " + status + ".", status == 410);
    }

    static DeliveryResult failed(String error) {
        return new DeliveryResult(null, error, false);
    }
}
