package io.parley.channels.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.access.Role;
import io.parley.api.message.Message;
import io.parley.channels.channel.Channel;
import io.parley.channels.channel.ChannelLists;
import io.parley.channels.channel.ChannelStore;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.ChannelsApi.ViewerGroup;
import io.parley.clients.api.MessagesApi;
import io.parley.clients.api.MessagesApi.GroupHeads;
import io.parley.clients.api.MessagesApi.ReaderGroup;
import io.parley.clients.users.UserDirectory;
import io.parley.runtime.Unis;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Shows channels to many users, asking each owner of a fact once however many there are. */
@Singleton
class InboxViews {

    private static final Caller NOBODY = new Caller.Anonymous();

    private final ChannelLists lists;
    private final ChannelStore store;
    private final SubscriptionStateStore followings;
    private final ServiceClient messages;
    private final UserDirectory directory;
    private final PublicLinks links;

    InboxViews(
            ChannelLists lists,
            ChannelStore store,
            SubscriptionStateStore followings,
            ServiceClients serviceClients,
            UserDirectory directory,
            PublicLinks links) {
        this.lists = lists;
        this.store = store;
        this.followings = followings;
        this.messages = serviceClients.get(ServiceName.MESSAGES);
        this.directory = directory;
        this.links = links;
    }

    /** Access is read after the messages, so nobody is shown one that was written after their removal. */
    Uni<ChannelsApi.InboxViews> of(List<ViewerGroup> groups) {
        List<ReaderGroup> readers = groups.stream().map(ViewerGroup::readers).toList();
        return messages.call(MessagesApi.GROUP_HEADS, new MessagesApi.ReaderGroups(readers))
                .chain(heads -> channelsOf(readers).chain(channels -> show(groups, heads, channels)));
    }

    private Uni<ChannelsApi.InboxViews> show(List<ViewerGroup> groups, GroupHeads heads, Map<Long, Channel> channels) {
        return Unis.both(
                followingOf(groups, channels),
                userViewsFor(groups, heads, channels),
                (following, userViews) -> new InboxReply(channels, following, userViews, links).to(groups, heads));
    }

    /** A list that is too long abridges its largest channels. One of those is read whole, and the rest are postponed. */
    private Uni<Map<Long, Channel>> channelsOf(List<ReaderGroup> groups) {
        List<Long> ids = groups.stream().map(ReaderGroup::channelId).distinct().toList();
        return lists.byIds(ids, NOBODY)
                .chain(found -> lists.byIds(firstAbridged(ids, found), NOBODY)
                        .map(whole ->
                                Stream.concat(found.stream(), whole.stream()).toList()))
                .chain(all -> store.resolve(
                        all,
                        groups.stream()
                                .flatMap(group -> group.userIds().stream())
                                .collect(toSet())))
                .map(all -> all.stream().collect(toMap(Channel::id, channel -> channel, (abridged, again) -> again)));
    }

    private static List<Long> firstAbridged(List<Long> ids, List<Channel> channels) {
        Set<Long> abridged =
                channels.stream().filter(Channel::isAbridged).map(Channel::id).collect(toSet());
        return ids.stream().filter(abridged::contains).limit(1).toList();
    }

    /** It may leave out a user who is not subscribed. */
    private Uni<Map<SubscriptionStateStore.Key, SubscriptionState>> followingOf(
            List<ViewerGroup> groups, Map<Long, Channel> channels) {
        List<ReaderGroup> readers = groups.stream()
                .map(ViewerGroup::readers)
                .filter(group -> channels.containsKey(group.channelId()))
                .toList();
        Set<Long> whole = readers.stream()
                .filter(group -> isMuchOf(group, requireNonNull(channels.get(group.channelId()))))
                .map(ReaderGroup::channelId)
                .collect(toSet());
        List<ReaderGroup> others = readers.stream()
                .filter(group -> !whole.contains(group.channelId()))
                .toList();
        return Unis.both(followings.ofAllIn(whole), followingOfEach(others, channels), (all, each) -> {
            Map<SubscriptionStateStore.Key, SubscriptionState> both = new HashMap<>(all);
            both.putAll(each);
            return both;
        });
    }

    /** Only a private channel's subscribers are bounded by its members. */
    private static boolean isMuchOf(ReaderGroup group, Channel channel) {
        return !channel.isAbridged()
                && !channel.access().openToAllUsers()
                && !channel.access().hasGroups()
                && 4 * group.userIds().size() >= channel.access().members().size();
    }

    private Uni<Map<SubscriptionStateStore.Key, SubscriptionState>> followingOfEach(
            List<ReaderGroup> groups, Map<Long, Channel> channels) {
        List<SubscriptionStateStore.Key> keys = groups.stream()
                .flatMap(group ->
                        group.userIds().stream().map(user -> new SubscriptionStateStore.Key(user, group.channelId())))
                .toList();
        List<Long> edited = keys.stream()
                .filter(key -> requireNonNull(channels.get(key.channelId()))
                        .access()
                        .roleOf(key.userId())
                        .includes(Role.EDITOR))
                .map(SubscriptionStateStore.Key::channelId)
                .toList();
        return followings.of(keys, edited);
    }

    private Uni<Map<Long, UserViewContext>> userViewsFor(
            List<ViewerGroup> groups, GroupHeads heads, Map<Long, Channel> channels) {
        Set<Long> viewers = groups.stream()
                .flatMap(group -> group.readers().userIds().stream())
                .collect(toSet());
        Set<Long> shown = Stream.concat(
                        channels.values().stream()
                                .map(channel -> channel.access().ownerId()),
                        heads.heads().stream()
                                .flatMap(head -> Stream.ofNullable(head.recentMessage()))
                                .map(Message::userId))
                .collect(toSet());
        return directory.userViewsFor(viewers, shown);
    }
}
