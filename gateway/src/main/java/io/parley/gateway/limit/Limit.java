package io.parley.gateway.limit;

import java.time.Duration;

/** So many of something in each window, such as 600 "writes for each token". */
public record Limit(int count, String what, Duration window) {
    public Limit {
        if (count < 1 || window.toSeconds() < 1) {
            throw new IllegalArgumentException("The limit of " + what + " must be at least 1, in at least 1 second");
        }
    }

    public String describe() {
        return count + " " + what + " in " + window.toSeconds() + " seconds";
    }
}
