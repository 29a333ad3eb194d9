package io.parley.channels.view;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Caller;
import io.parley.api.json.Json;
import io.parley.api.request.DisplayOptions;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ChannelLists;
import io.parley.channels.client.Heads;
import io.parley.channels.client.MessagesClient;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MessagesApi;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.ApiException;
import io.parley.runtime.Unis;
import io.parley.views.UserViewContext;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Set;

/** Serves {@link ChannelsApi#VIEWS} and {@link ChannelsApi#INBOX_VIEWS}. */
@Path("/internal/channels")
public class InternalViewResource {
    private static final Caller NOBODY = new Caller.Anonymous();

    private final ChannelLists lists;
    private final MessagesClient messages;
    private final UserDirectory directory;
    private final InboxViews inboxViews;

    InternalViewResource(ChannelLists lists, MessagesClient messages, UserDirectory directory, InboxViews inboxViews) {
        this.lists = lists;
        this.messages = messages;
        this.directory = directory;
        this.inboxViews = inboxViews;
    }

    @POST
    @Path("views")
    public Uni<ChannelsApi.Views> get(MessagesApi.ChannelIds asked) {
        Set<Long> ids = asked.channelIds();
        if (ids.size() > ChannelsApi.MAX_VIEWS) {
            throw ApiException.overLimit("channel_ids", ChannelsApi.MAX_VIEWS, "ids");
        }
        return lists.byIds(ids, NOBODY)
                .chain(channels -> Unis.both(
                        ownersOf(channels),
                        messages.impersonalHeads(ids),
                        (owners, heads) -> show(channels, owners, heads)));
    }

    @POST
    @Path("inbox-views")
    public Uni<ChannelsApi.InboxViews> inboxViews(ChannelsApi.InboxQuery query) {
        return inboxViews.of(query.groups());
    }

    private Uni<UserViewContext> ownersOf(List<Channel> channels) {
        return directory.userViews(
                NOBODY,
                channels.stream().map(channel -> channel.access().ownerId()).collect(toSet()));
    }

    private static ChannelsApi.Views show(List<Channel> channels, UserViewContext owners, Heads heads) {
        return new ChannelsApi.Views(channels.stream()
                .map(channel -> ChannelView.impersonal(
                        channel,
                        owners.view(channel.access().ownerId(), DisplayOptions.EVERYTHING)
                                .orElse(null),
                        heads.of(channel.id())))
                .<JsonNode>map(Json.MAPPER::valueToTree)
                .toList());
    }
}
