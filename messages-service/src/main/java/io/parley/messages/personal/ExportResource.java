package io.parley.messages.personal;

import io.parley.api.envelope.Envelope;
import io.parley.api.file.PublicLinks;
import io.parley.api.message.MessageView;
import io.parley.api.paging.Page;
import io.parley.database.personal.ExportPart;
import io.parley.database.personal.Exports;
import io.parley.service.identity.Call;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/users/me/export")
public class ExportResource {
    private final Exports exports;
    private final ExportPart<MessageView> messages;

    ExportResource(Exports exports, PublicLinks links) {
        this.exports = exports;
        this.messages = MessageData.messages(links);
    }

    @GET
    @Path("messages")
    public Uni<Envelope<List<Page.Item<MessageView>>>> messages(@Context Call call) {
        return exports.page(call, messages);
    }
}
