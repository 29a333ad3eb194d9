package io.parley.compat.gnusocial;

import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.compat.gnusocial.atom.AtomPub;
import io.parley.compat.gnusocial.twitter.Twitter;
import io.parley.compat.http.Routes;
import io.parley.runtime.Limits;
import jakarta.inject.Singleton;
import java.util.List;

/** GNU social's two APIs, which share the root {@code /api} and the Atom form of a timeline. */
@Singleton
public final class GnuSocial {
    private final Routes routes = new Routes(List.of("api"), List.of("json", "xml", "atom", "rss"));

    GnuSocial(SiteUrls site, Limits limits, ServiceClients serviceClients) {
        Twitter.addTo(routes, site, limits, serviceClients.get(ServiceName.AUTH));
        new AtomPub(site).addTo(routes);
    }

    public Routes routes() {
        return routes;
    }
}
