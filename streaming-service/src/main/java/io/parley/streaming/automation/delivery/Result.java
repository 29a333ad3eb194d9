package io.parley.streaming.automation.delivery;

import org.jspecify.annotations.Nullable;

/** How a try at a delivery went. An error is shown to the action's owner, so it quotes nothing that the receiver said. */
record Result(@Nullable Integer status, @Nullable String error, boolean isFinal) {

    static final Result DONE = new Result(null, null, false);

    /** Standard Webhooks lets a receiver end all calls with a 410. */
    static Result of(int status) {
        return new Result(status, status / 100 == 2 ? null : "The receiver answered " + status + ".", status == 410);
    }

    static Result failed(String error) {
        return new Result(null, error, false);
    }
}
