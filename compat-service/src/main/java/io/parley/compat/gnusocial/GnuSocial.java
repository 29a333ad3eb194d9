package io.parley.compat.gnusocial;

import io.parley.compat.gnusocial.atom.AtomPub;
import io.parley.compat.gnusocial.twitter.Twitter;
import io.parley.compat.http.Routes;
import jakarta.inject.Singleton;
import java.util.List;

/** GNU social's two APIs, which share the root {@code /api} and the Atom form of a timeline. */
@Singleton
public final class GnuSocial {
    private final Twitter twitter;
    private final AtomPub atomPub;

    GnuSocial(Twitter twitter, AtomPub atomPub) {
        this.twitter = twitter;
        this.atomPub = atomPub;
    }

    public Routes routes() {
        Routes routes = new Routes(List.of("api"), List.of("json", "xml", "atom", "rss"));
        twitter.addTo(routes);
        atomPub.addTo(routes);
        return routes;
    }
}
