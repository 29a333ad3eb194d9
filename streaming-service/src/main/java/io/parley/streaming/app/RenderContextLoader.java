package io.parley.streaming.app;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.user.Relations;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MessagesApi;
import io.parley.clients.users.UserDirectory;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.cache.SubscriberCache;
import io.parley.runtime.Unis;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Gathers a batch's {@link RenderContext}, with calls by the batch or the channel and never by the user. For the {@link JournalEventLoop} only. */
@Singleton
final class RenderContextLoader {
    static final int MAX_BATCH = ChannelsApi.MAX_VIEWS;

    private final Authorizer authorizer;
    private final SubscriberCache knownSubscribers;
    private final UserDirectory directory;
    private final ServiceClient auth;
    private final ServiceClient channels;
    private final JournalEventLoop loop;
    private final PublicLinks links;

    RenderContextLoader(
            Authorizer authorizer,
            SubscriberCache knownSubscribers,
            UserDirectory directory,
            ServiceClients serviceClients,
            JournalEventLoop loop,
            PublicLinks links) {
        this.authorizer = authorizer;
        this.knownSubscribers = knownSubscribers;
        this.directory = directory;
        this.auth = serviceClients.get(ServiceName.AUTH);
        this.channels = serviceClients.get(ServiceName.CHANNELS);
        this.loop = loop;
        this.links = links;
    }

    /** Channels are read before their access is, so that none shows what was written after a removal. */
    Uni<RenderContext> of(String clientId, List<ActivityEvent> batch, long connectedAt) {
        List<Activity> activities = activitiesOf(batch);
        return channelsShownBy(activities)
                .chain(views -> authorizer
                        .of(clientId, activities, connectedAt)
                        .chain(authorization -> gather(batch, authorization, views)))
                .emitOn(loop);
    }

    private Uni<RenderContext> gather(
            List<ActivityEvent> batch, Authorization authorization, Map<Long, JsonNode> views) {
        List<ActivityEvent> visible = batch.stream()
                .filter(one -> one.activity().isVisible(authorization, one.time()))
                .toList();
        List<Activity> shown = activitiesOf(visible);
        return subscribersListedBy(shown, authorization)
                .chain(subscribers -> Unis.both(
                        peopleShownBy(shown),
                        silencersOfAuthors(shown, subscribers.values()),
                        (userViews, silencers) -> new RenderContext(
                                visible, authorization, userViews, views, subscribers, silencers, links)));
    }

    private Uni<Map<Long, JsonNode>> channelsShownBy(List<Activity> activities) {
        Set<Long> ids = channelIds(activities, Activity::showsChannel);
        return ids.isEmpty()
                ? Unis.just(Map.of())
                : channels.call(ChannelsApi.VIEWS, new MessagesApi.ChannelIds(ids))
                        .map(found -> found.channels().stream()
                                .collect(toMap(view -> view.path("id").asLong(), view -> view)));
    }

    private Uni<Map<Long, ChannelsApi.Subscribers>> subscribersListedBy(
            List<Activity> activities, Authorization authorization) {
        Map<Long, ChannelsApi.Subscribers> found = new HashMap<>();
        return Unis.inOrder(
                        channelIds(activities, Activity::listsSubscribers),
                        id -> knownSubscribers
                                .of(id)
                                .invoke(users -> found.put(
                                        id,
                                        users.withGroupsOf(requireNonNull(
                                                authorization.channels().get(id))))))
                .replaceWith(found);
    }

    private Uni<UserViewContext> peopleShownBy(List<Activity> activities) {
        return directory
                .profiles(activities.stream()
                        .flatMap(activity -> activity.usersShown().stream())
                        .collect(toSet()))
                .map(profiles -> new UserViewContext(profiles, Relations.NO_USER));
    }

    private Uni<Map<Long, Set<Long>>> silencersOfAuthors(
            List<Activity> activities, Collection<ChannelsApi.Subscribers> channelsShown) {
        Set<Long> authors = activities.stream()
                .flatMap(activity -> activity.author().stream())
                .collect(toSet());
        Set<Long> mentioned = activities.stream()
                .flatMap(activity -> activity.mentioned().stream())
                .collect(toSet());
        Predicate<Long> concerned =
                user -> mentioned.contains(user) || channelsShown.stream().anyMatch(listed -> listed.includes(user));
        return new SilencerSearch(query -> auth.call(AuthApi.SILENCERS, query), authors, concerned).run();
    }

    private static Set<Long> channelIds(List<Activity> activities, Predicate<Activity> which) {
        return activities.stream()
                .filter(which)
                .flatMap(activity -> activity.channel().stream())
                .map(Activity.InChannel::id)
                .collect(toSet());
    }

    private static List<Activity> activitiesOf(List<ActivityEvent> events) {
        return events.stream().map(ActivityEvent::activity).toList();
    }
}
