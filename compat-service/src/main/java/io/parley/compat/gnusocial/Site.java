package io.parley.compat.gnusocial;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The addresses that replies show. */
@Singleton
public final class Site {
    public static final String NAME = "Parley";

    private final String publicUrl;

    Site(@ConfigProperty(name = "parley.public-url") String publicUrl) {
        this.publicUrl = publicUrl.replaceFirst("/+$", "");
    }

    public String url(String path) {
        return publicUrl + path;
    }

    public String api(String path) {
        return url("/api/" + path);
    }

    public String ofUser(long id) {
        return url("/users/" + id);
    }

    public String ofGroup(long id) {
        return url("/channels/" + id);
    }

    /** The last segment of one of this site's own URLs, without any format. */
    public Optional<String> nameIn(String url) {
        return Optional.of(url)
                .filter(own -> own.startsWith(publicUrl + "/"))
                .map(own -> own.substring(own.lastIndexOf('/') + 1).replaceFirst("\\.[a-z]+$", ""));
    }
}
