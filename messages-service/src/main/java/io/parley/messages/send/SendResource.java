package io.parley.messages.send;

import io.parley.access.Caller;
import io.parley.api.json.RequestJson;
import io.parley.api.request.Ids;
import io.parley.api.request.InternalEndpoint;
import io.parley.clients.api.MessagesApi;
import io.parley.content.ContentKind;
import io.parley.content.ContentParser;
import io.parley.runtime.CallContext;
import io.parley.text.RichText;
import io.parley.views.MessageView;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/")
public class SendResource {
    private final Sender sender;
    private final ContentParser parser;

    SendResource(Sender sender, ContentParser parser) {
        this.sender = sender;
        this.parser = parser;
    }

    @POST
    @Path("channels/{channelId}/messages")
    public Uni<Envelope<MessageView>> send(
            @Context CallContext call,
            @RestPath String channelId,
            @RestHeader(InternalEndpoint.IDEMPOTENCY_HEADER) @Nullable String key,
            MessageRequest request) {
        return sender.send(call, Ids.of("channel", channelId), request, key);
    }

    @POST
    @Path("text/process")
    public Uni<Envelope<RichText>> process(@Context CallContext call, MessageRequest request) {
        call.caller().requireToken();
        return parser.preview(call.caller(), call.query().choice("object_type", ContentKind.MESSAGE), request)
                .map(Envelope::ok);
    }

    @POST
    @Path("internal/private-messages/try")
    public Uni<InternalEndpoint.Done> tryPrivateMessage(@Context CallContext call, MessagesApi.TrialSend trial) {
        MessageRequest request = RequestJson.bind(trial.body(), MessageRequest.class);
        Caller.User author = call.caller().requireUser();
        Uni<Void> checks = trial.channelId() == null
                ? sender.dryRunFirst(author, request, trial.idempotencyKey())
                : sender.dryRun(author, trial.channelId(), request, trial.idempotencyKey());
        return checks.replaceWith(new InternalEndpoint.Done());
    }
}
