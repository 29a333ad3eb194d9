package io.parley.gateway.body;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "parley.bodies")
public interface BodySettings {
    @WithDefault("262144")
    int maxBytes();

    /** For operations marked {@code x-large-body}: a broadcast channel may name 100,000 readers. */
    @WithDefault("4194304")
    int maxLargeBytes();

    /** How long a client may take to send its body. */
    @WithDefault("60s")
    Duration timeout();
}
