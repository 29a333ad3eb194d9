package io.parley.compat.gnusocial.twitter;

import io.parley.clients.Peers;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.runtime.Limits;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** The Twitter-compatible API. */
@Singleton
public final class Twitter {
    private final SiteUrls site;
    private final Limits limits;
    private final Peers peers;

    Twitter(SiteUrls site, Limits limits, Peers peers) {
        this.site = site;
        this.limits = limits;
        this.peers = peers;
    }

    public void addTo(Routes routes) {
        new TimelineMethods(site).addTo(routes);
        new StatusMethods(site).addTo(routes);
        new SearchMethods(site).addTo(routes);
        new UserMethods(site).addTo(routes);
        new GroupMethods(site).addTo(routes);
        new DirectMessageMethods().addTo(routes);
        new RelationMethods().addTo(routes);
        new ServerMethods(site, limits).addTo(routes);
        new OAuthMethods(peers.get(Peers.Name.AUTH)).addTo(routes);
    }

    /** Refuses a format that the reply cannot have before anything is changed. */
    static Function<Request, Uni<Reply>> write(Function<Request, Uni<Reply>> method) {
        return request -> {
            request.userId();
            Documents.requirePlainFormat(request);
            return method.apply(request);
        };
    }
}
