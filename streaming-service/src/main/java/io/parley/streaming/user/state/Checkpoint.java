package io.parley.streaming.user.state;

import java.time.Duration;

/** What the replica that holds a stream's socket records of it. */
public record Checkpoint(String id, int epoch, boolean connected, StreamCursors progress) {

    /** How often an open stream is recorded, which also shows that its replica is alive. */
    public static final String EVERY = "20s";

    static final Duration TRUSTED_FOR = Duration.ofSeconds(45);
}
