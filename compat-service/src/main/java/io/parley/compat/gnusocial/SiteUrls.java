package io.parley.compat.gnusocial;

import io.parley.views.link.PublicLinks;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The addresses that replies show. */
@Singleton
public final class SiteUrls {
    public static final String NAME = "Parley";

    private final PublicLinks links;

    SiteUrls(PublicLinks links) {
        this.links = links;
    }

    public String url(String path) {
        return links.to(path);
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
                .filter(own -> own.startsWith(url("/")))
                .map(own -> own.substring(own.lastIndexOf('/') + 1).replaceFirst("\\.[a-z]+$", ""));
    }
}
