package io.parley.streaming.automation.mailbox;

import io.parley.api.envelope.Envelope;
import io.parley.api.mailbox.Letter;
import io.parley.api.mailbox.QueueRequest;
import io.parley.service.identity.Call;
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

    private final History history;
    private final Queues queues;

    MailboxResource(History history, Queues queues) {
        this.history = history;
        this.queues = queues;
    }

    @GET
    @Path("users/me/mailbox")
    public Uni<Envelope<List<Letter>>> mailbox(@Context Call call) {
        return history.ofMailbox(call).map(Envelope::ok);
    }

    @POST
    @Path("queues/{name}")
    public Uni<Envelope<List<Letter>>> poll(
            @Context Call call, @Context HttpServerResponse client, @RestPath String name, QueueRequest request) {
        return queues.poll(call, name, request, client::closed).map(Envelope::ok);
    }
}
