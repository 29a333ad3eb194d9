package io.parley.messages.personal;

import io.parley.api.request.DisplayOptions;
import io.parley.messages.message.MessageRow;
import io.parley.persistence.personal.ExportPart;
import io.parley.persistence.personal.Exports;
import io.parley.runtime.CallContext;
import io.parley.views.MessageView;
import io.parley.views.UserViewContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/users/me/export")
public class MessageExportResource {
    private final Exports exports;
    private final ExportPart<MessageView> messages;

    MessageExportResource(Exports exports, PublicLinks links) {
        this.exports = exports;
        this.messages = new ExportPart<>(
                "select m.id as pagination_id, " + MessageRow.COLUMNS + " from message m where m.user_id = $1",
                row -> MessageView.of(MessageRow.read(row), UserViewContext.NOBODY, DisplayOptions.EVERYTHING, links));
    }

    @GET
    @Path("messages")
    public Uni<Envelope<List<Page.Item<MessageView>>>> messages(@Context CallContext call) {
        return exports.page(call, messages);
    }
}
