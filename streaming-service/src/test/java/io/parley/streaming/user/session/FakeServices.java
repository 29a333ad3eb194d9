package io.parley.streaming.user.session;

import static java.util.stream.Collectors.toMap;

import com.google.common.collect.Maps;
import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Membership;
import io.parley.access.MembershipLog;
import io.parley.access.Memberships;
import io.parley.access.Source;
import io.parley.api.json.Json;
import io.parley.api.marker.Marker;
import io.parley.api.message.Message;
import io.parley.api.user.Relations;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.MessagesApi;
import io.parley.errors.ErrorCode;
import io.parley.events.Event;
import io.parley.events.InboxEvent;
import io.parley.events.MarkerEvent;
import io.parley.events.MemberEvent;
import io.parley.events.MessageEvent;
import io.parley.events.SubscriptionEvent;
import io.parley.journal.ManualLoop;
import io.parley.journal.cache.ServiceLookups;
import io.parley.runtime.Unis;
import io.parley.text.Entities;
import io.parley.views.UserViewContext;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;

/** The services behind {@link ServiceLookups}. A change holds at once, and its event waits until the test relays it. */
final class FakeServices implements ServiceLookups {

    static final Source APP = new Source("app", "App", "");
    private static final String TYPE = "com.example.chat";

    private static final class Channel {
        final Set<Long> members = new HashSet<>();
        final Set<Long> subscribers = new HashSet<>();
        final Set<Long> groups = new HashSet<>();
        final List<Long> messages = new ArrayList<>();
        final Map<Long, Long> readUpTo = new HashMap<>();
    }

    final Queue<Event> outbox = new ArrayDeque<>();
    final List<ChannelsApi.InboxQuery> inboxQueries = new ArrayList<>();
    int subscriberCalls;
    int membershipCalls;
    long channelsDelay = 5;
    boolean channelsIsDown;
    int groupsPerReply = Integer.MAX_VALUE;

    private final Map<Long, Channel> channels = new HashMap<>();
    private final List<Membership> membershipLog = new ArrayList<>();
    private final ManualLoop loop;
    private long lastId;

    FakeServices(ManualLoop loop) {
        this.loop = loop;
    }

    static MessageEvent.Created messageEvent(long id, long channelId, long authorId) {
        Entities none = new Entities(List.of(), List.of(), List.of());
        return new MessageEvent.Created(
                new Message(
                        id,
                        channelId,
                        authorId,
                        Instant.EPOCH,
                        APP,
                        "hi",
                        null,
                        none,
                        List.of(),
                        null,
                        id,
                        0,
                        false,
                        false),
                TYPE,
                1);
    }

    void open(long channelId, Collection<Long> members) {
        Channel channel = new Channel();
        channel.members.addAll(members);
        channel.subscribers.addAll(members);
        channels.put(channelId, channel);
    }

    long send(long channelId) {
        channels.get(channelId).messages.add(++lastId);
        Long membershipVersion = channels.get(channelId).groups.isEmpty() ? null : (long) membershipLog.size();
        outbox.add(new MessageEvent.Created(messageEvent(lastId, channelId, 0).message(), TYPE, 1, membershipVersion));
        return lastId;
    }

    void openToGroups(long channelId, Long... groupIds) {
        open(channelId, List.of());
        channels.get(channelId).groups.addAll(List.of(groupIds));
    }

    /** Its events come through another outbox than messages do, so the caller says when they arrive. */
    List<Event> setMember(long groupId, long userId, boolean isMember) {
        membershipLog.add(
                new Membership(groupId, userId, isMember ? Membership.State.SUBSCRIBED : Membership.State.REMOVED));
        Set<Long> user = Set.of(userId);
        Set<Long> named = Set.copyOf(Maps.filterValues(channels, channel -> channel.groups.contains(groupId))
                .keySet());
        return List.of(
                new MemberEvent.GroupChanged(
                        groupId, isMember ? user : Set.of(), isMember ? Set.of() : user, membershipLog.size()),
                new InboxEvent.Changed(named, user, Set.of(), !isMember));
    }

    boolean hasInInbox(long channelId, long userId) {
        Channel channel = channels.get(channelId);
        return channel.subscribers.contains(userId)
                || Memberships.of(changesAfter(0)).includesInAny(channel.groups, userId);
    }

    void markRead(long channelId, long userId) {
        channels.get(channelId).readUpTo.put(userId, lastId);
        outbox.add(new MarkerEvent.Moved(
                userId, new Marker(Marker.nameOfChannel(channelId), lastId, lastId, 0, Instant.EPOCH, "1")));
    }

    void subscribe(long channelId, long userId) {
        channels.get(channelId).subscribers.add(userId);
        outbox.add(new SubscriptionEvent.Started(channelId, Set.of(userId)));
    }

    void unsubscribe(long channelId, long userId) {
        channels.get(channelId).subscribers.remove(userId);
        outbox.add(new SubscriptionEvent.Ended(channelId, Set.of(userId)));
    }

    List<Long> messagesIn(long channelId) {
        return channels.get(channelId).messages;
    }

    /** What a fetch of the inbox gives: the unread count of each channel. */
    Map<Long, Integer> inboxOf(long userId) {
        return channels.keySet().stream()
                .filter(id -> hasInInbox(id, userId))
                .collect(toMap(id -> id, id -> unreadIn(channels.get(id), userId)));
    }

    @Override
    public Uni<Optional<ChannelAccess>> access(long channelId) {
        Acl writers = new Acl(Audience.LISTED, false, channels.get(channelId).members, channels.get(channelId).groups);
        return loop.delayed(
                2, () -> Optional.of(new ChannelAccess(channelId, 1, TYPE, 0, false, Acl.NOBODY, writers, Acl.NOBODY)));
    }

    @Override
    public Uni<ChannelsApi.Subscribers> subscribers(long channelId) {
        subscriberCalls++;
        return fromChannels(new ChannelsApi.Subscribers(Set.copyOf(channels.get(channelId).subscribers), Map.of()));
    }

    @Override
    public Uni<MembershipLog> membershipChanges(long afterVersion) {
        membershipCalls++;
        return fromChannels(new MembershipLog(afterVersion, membershipLog.size(), changesAfter((int) afterVersion)));
    }

    @Override
    public Uni<ChannelsApi.MemberPage> groupMembers(ChannelsApi.MemberQuery query) {
        membershipCalls++;
        return fromChannels(new ChannelsApi.MemberPage(
                changesAfter(0).stream()
                        .filter(one -> one.groupId() == query.groupId() && one.holds())
                        .toList(),
                false));
    }

    @Override
    public Uni<Set<Long>> followedBy(long userId) {
        return Unis.just(Set.of());
    }

    @Override
    public Uni<UserViewContext> author(Caller.User reader, long authorId) {
        return Unis.just(new UserViewContext(Map.of(), Relations.none(reader.id())));
    }

    @Override
    public Uni<ChannelsApi.InboxViews> inboxViews(ChannelsApi.InboxQuery query) {
        inboxQueries.add(query);
        List<String> common = new ArrayList<>();
        List<ChannelsApi.GroupView> views = new ArrayList<>();
        for (ChannelsApi.ViewerGroup group : query.groups()) {
            Channel channel = channels.get(group.readers().channelId());
            List<ChannelsApi.Variant> variants = group.readers().userIds().stream()
                    .filter(user -> hasInInbox(group.readers().channelId(), user))
                    .map(user -> new ChannelsApi.Variant(common.size(), stateOf(channel, user), List.of(user)))
                    .toList();
            views.add(
                    views.size() < groupsPerReply
                            ? new ChannelsApi.GroupView(TYPE, variants, List.of())
                            : new ChannelsApi.GroupView(
                                    TYPE, List.of(), group.readers().userIds()));
            common.add(Json.text(Map.of("id", group.readers().channelId())));
        }
        return fromChannels(new ChannelsApi.InboxViews(common, views));
    }

    private List<Membership> changesAfter(int version) {
        return List.copyOf(membershipLog.stream()
                .skip(version)
                .collect(toMap(one -> List.of(one.groupId(), one.userId()), one -> one, (earlier, later) -> later))
                .values());
    }

    /** The answer is as of the question, and so may be old when it comes. */
    private <T> Uni<T> fromChannels(T answer) {
        return loop.delayed(channelsDelay, () -> {
            if (channelsIsDown) {
                throw ErrorCode.UNAVAILABLE.exception("Down.");
            }
            return answer;
        });
    }

    private static MessagesApi.ReadState stateOf(Channel channel, long userId) {
        int unread = unreadIn(channel, userId);
        return new MessagesApi.ReadState(unread > 0, unread, 0, null);
    }

    private static int unreadIn(Channel channel, long userId) {
        return (int) channel.messages.stream()
                .filter(id -> id > channel.readUpTo.getOrDefault(userId, 0L))
                .count();
    }
}
