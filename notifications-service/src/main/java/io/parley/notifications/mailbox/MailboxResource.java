package io.parley.notifications.mailbox;

import io.parley.runtime.CallContext;
import io.parley.views.MailboxItem;
import io.parley.views.QueueRequest;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class MailboxResource {

    private final MailboxHistory history;
    private final Queues queues;

    MailboxResource(MailboxHistory history, Queues queues) {
        this.history = history;
        this.queues = queues;
    }

    @GET
    @Path("users/me/mailbox")
    public Uni<Envelope<List<MailboxItem>>> mailbox(@Context CallContext call) {
        return history.ofMailbox(call).map(Envelope::ok);
    }

    @POST
    @Path("queues/{name}")
    public Uni<Envelope<List<MailboxItem>>> poll(
            @Context CallContext call,
            @Context HttpServerResponse client,
            @RestPath String name,
            QueueRequest request) {
        return queues.poll(call, name, request, client::closed).map(Envelope::ok);
    }
}
