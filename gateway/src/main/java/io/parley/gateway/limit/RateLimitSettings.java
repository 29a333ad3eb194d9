package io.parley.gateway.limit;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "parley.rate-limits")
public interface RateLimitSettings {
    @WithDefault("true")
    boolean enabled();

    @WithDefault("60s")
    Duration window();

    @WithDefault("6000")
    int requestsPerToken();

    @WithDefault("600")
    int writesPerToken();

    @WithDefault("600")
    int requestsPerAddress();

    /** How many proxies in front of the gateway each add an address to {@code X-Forwarded-For}. */
    @WithDefault("0")
    int trustedProxies();
}
