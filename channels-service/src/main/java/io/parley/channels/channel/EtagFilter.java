package io.parley.channels.channel;

import io.parley.api.request.IfMatch;
import io.parley.channels.view.ChannelView;
import io.parley.views.envelope.Envelope;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Gives a reply that shows one channel its version as the {@code ETag}. */
class EtagFilter {
    @ServerResponseFilter
    void addEtag(ContainerResponseContext response) {
        if (response.getEntity() instanceof Envelope<?> envelope && envelope.data() instanceof ChannelView channel) {
            response.getHeaders().putSingle("ETag", IfMatch.etagOf(channel.version()));
        }
    }
}
