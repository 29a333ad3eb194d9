package io.parley.http.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The secret that services share. A second one is accepted while it is being changed. */
@Singleton
public final class ServiceKeys {
    private final List<String> accepted;

    public ServiceKeys(
            @ConfigProperty(name = "parley.service-key") String current,
            @ConfigProperty(name = "parley.service-key-also-accepted") Optional<String> other) {
        accepted = Stream.concat(Stream.of(current), other.stream()).toList();
    }

    /** The current one first. */
    public List<String> accepted() {
        return accepted;
    }

    boolean accept(@Nullable String offered) {
        return offered != null
                && accepted.stream()
                        .anyMatch(key -> MessageDigest.isEqual(key.getBytes(UTF_8), offered.getBytes(UTF_8)));
    }
}
