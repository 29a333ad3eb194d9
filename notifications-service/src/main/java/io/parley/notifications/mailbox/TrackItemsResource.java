package io.parley.notifications.mailbox;

import io.parley.api.request.Ids;
import io.parley.runtime.Call;
import io.parley.views.MailboxItem;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/tracks/{id}/items")
public class TrackItemsResource {
    private final MailboxHistory history;

    TrackItemsResource(MailboxHistory history) {
        this.history = history;
    }

    @GET
    public Uni<Envelope<List<Page.Item<MailboxItem>>>> items(@Context Call call, @RestPath String id) {
        return history.ofTrack(call, Ids.of("track", id));
    }
}
