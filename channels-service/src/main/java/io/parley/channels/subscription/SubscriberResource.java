package io.parley.channels.subscription;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.parley.api.request.Ids;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ReadableChannels;
import io.parley.channels.client.Heads;
import io.parley.channels.client.MessagesClient;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MessagesApi;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.ErrorCode;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.views.UserView;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

@Path("/")
public class SubscriberResource {
    private static final int MAX_IDS = 100_000;
    private static final int MAX_INTERNAL_SUBSCRIBERS = 200_000;

    private final ReadableChannels channels;
    private final SubscriptionQueries subscriptions;
    private final SubscriptionResumer resumptions;
    private final MessagesClient messages;
    private final UserDirectory directory;

    SubscriberResource(
            ReadableChannels channels,
            SubscriptionQueries subscriptions,
            SubscriptionResumer resumptions,
            MessagesClient messages,
            UserDirectory directory) {
        this.channels = channels;
        this.subscriptions = subscriptions;
        this.resumptions = resumptions;
        this.messages = messages;
        this.directory = directory;
    }

    @GET
    @Path("channels/{id}/subscribers")
    public Uni<Envelope<List<Page.Item<UserView>>>> list(@Context CallContext call, @RestPath String id) {
        long channelId = Ids.of("channel", id);
        Window window = PageRequest.of(call.query()).window();
        return channels.one(call.caller(), channelId)
                .chain(channel -> headsOfPausable(call, List.of(channel)))
                .map(heads -> heads.of(channelId).position())
                .call(position -> resumptions.upTo(channelId, position))
                .chain(position -> subscriptions.activeIn(channelId, position, window))
                .chain(page -> users(call, page.map(ChannelSubscription::userId)))
                .map(Envelope::paged);
    }

    @GET
    @Path("channels/{id}/subscribers/ids")
    public Uni<Envelope<List<Long>>> ids(@Context CallContext call, @RestPath String id) {
        long channelId = Ids.of("channel", id);
        return channels.one(call.caller(), channelId)
                .chain(channel -> idsIn(call, List.of(channel)))
                .map(byChannel -> Envelope.ok(requireNonNull(byChannel.get(channelId))));
    }

    @GET
    @Path("channels/subscribers/ids")
    public Uni<Envelope<Map<Long, List<Long>>>> idsOfMany(@Context CallContext call) {
        return channels.among(call.caller(), call.query().ids("ids"))
                .chain(found -> idsIn(call, found))
                .map(Envelope::ok);
    }

    /** Serves {@link ChannelsApi#SUBSCRIBERS}. */
    @POST
    @Path("internal/subscribers")
    public Uni<ChannelsApi.Subscribers> all(MessagesApi.ChannelId channel) {
        return Unis.both(
                subscriptions.of(List.of(channel.id()), MAX_INTERNAL_SUBSCRIBERS),
                subscriptions.optedOutOf(channel.id()),
                SubscriberResource::byState);
    }

    private static ChannelsApi.Subscribers byState(List<ChannelSubscription> all, List<Long> optedOut) {
        Set<Long> running = new HashSet<>();
        Map<Long, Long> paused = new HashMap<>();
        for (ChannelSubscription subscription : all) {
            if (subscription.resumesAfter() == null) {
                running.add(subscription.userId());
            } else {
                paused.put(subscription.userId(), subscription.resumesAfter());
            }
        }
        return new ChannelsApi.Subscribers(running, paused, Set.copyOf(optedOut));
    }

    private Uni<Page<UserView>> users(CallContext call, Page<Long> ids) {
        return directory.userViews(call.caller(), ids.values()).map(people -> people.views(ids, call.display()));
    }

    private Uni<Map<Long, List<Long>>> idsIn(CallContext call, List<Channel> found) {
        List<Long> channelIds = found.stream().map(Channel::id).toList();
        return Unis.both(
                subscriptions.allOf(channelIds, MAX_IDS + 1),
                headsOfPausable(call, found),
                (all, heads) -> byChannel(channelIds, all, heads));
    }

    private static Map<Long, List<Long>> byChannel(List<Long> channelIds, List<ChannelSubscription> all, Heads heads) {
        if (all.size() > MAX_IDS) {
            throw ErrorCode.LIMIT_EXCEEDED.exception(
                    "One reply holds at most " + MAX_IDS + " ids. Page through the subscribers instead.");
        }
        Map<Long, List<Long>> active = all.stream()
                .filter(subscription -> subscription.isActive(heads))
                .collect(groupingBy(
                        ChannelSubscription::channelId,
                        Collectors.mapping(ChannelSubscription::userId, Collectors.toList())));
        return channelIds.stream().collect(toMap(id -> id, id -> active.getOrDefault(id, List.of())));
    }

    private Uni<Heads> headsOfPausable(CallContext call, List<Channel> found) {
        return messages.heads(
                call,
                found.stream()
                        .filter(Channel::isPrivateMessage)
                        .map(Channel::id)
                        .toList());
    }
}
