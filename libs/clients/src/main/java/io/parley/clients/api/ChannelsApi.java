package io.parley.clients.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.ChannelAccess;
import io.parley.access.Membership;
import io.parley.access.MembershipLog;
import io.parley.access.Scope;
import io.parley.api.request.DisplayOptions;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Repeat;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What {@code channels-service} answers for other services. */
public final class ChannelsApi {
    /** Everyone with a subscription to a channel, whether it is running or paused: the newest 200,000 of them. */
    public static final InternalEndpoint<MessagesApi.ChannelId, Subscribers> SUBSCRIBERS = new InternalEndpoint<>(
            "/internal/subscribers", MessagesApi.ChannelId.class, Subscribers.class, Repeat.SAFE);

    /** At most {@link #MAX_VIEWS} channels, with no access check. Those that do not exist are left out. */
    public static final InternalEndpoint<MessagesApi.ChannelIds, Views> VIEWS =
            new InternalEndpoint<>("/internal/channels/views", MessagesApi.ChannelIds.class, Views.class, Repeat.SAFE);

    public static final int MAX_VIEWS = 200;

    /** Channels as each of many users would fetch them, with their recent messages. */
    public static final InternalEndpoint<InboxQuery, InboxViews> INBOX_VIEWS =
            new InternalEndpoint<>("/internal/channels/inbox-views", InboxQuery.class, InboxViews.class, Repeat.SAFE);

    /** The changes to all groups and workspaces since a version. If there are very many, it gives none, after a later version. */
    public static final InternalEndpoint<MembershipCopyApi.Version, MembershipLog> MEMBERSHIP_CHANGES =
            new InternalEndpoint<>(
                    "/internal/memberships/changes", MembershipCopyApi.Version.class, MembershipLog.class, Repeat.SAFE);

    /** A page of the members of a group or a workspace, by id. */
    public static final InternalEndpoint<MemberQuery, MemberPage> GROUP_MEMBERS =
            new InternalEndpoint<>("/internal/memberships/of-group", MemberQuery.class, MemberPage.class, Repeat.SAFE);

    private ChannelsApi() {}

    public record MemberQuery(long groupId, long afterUserId) {}

    public record MemberPage(List<Membership> members, boolean more) {}

    /** Channels as the API shows them, with all annotations, and with nothing that depends on who is looking. */
    public record Views(List<JsonNode> channels) {}

    /**
     * Those with a subscription of their own.
     *
     * @param resumesAfter for each paused subscription, the position past which a message resumes it
     * @param optedOut those in whose inbox no group puts the channel. An older replica sends none.
     */
    public record Subscribers(Set<Long> running, Map<Long, Long> resumesAfter, Set<Long> optedOut) {
        public Subscribers {
            optedOut = requireNonNullElse(optedOut, Set.of());
        }

        public Subscribers(Set<Long> running, Map<Long, Long> resumesAfter) {
            this(running, resumesAfter, Set.of());
        }

        public boolean includesThroughGroup(ChannelAccess channel, long userId) {
            return channel.isInInboxThroughGroup(userId) && !optedOut.contains(userId);
        }

        /** At a cost that grows with the channel's groups. */
        public Subscribers withGroupsOf(ChannelAccess channel) {
            if (!channel.hasGroups()) {
                return this;
            }
            Set<Long> all = new HashSet<>(running);
            channel.memberships()
                    .usersIn(channel.groupIds())
                    .filter(user -> includesThroughGroup(channel, user))
                    .forEach(all::add);
            return new Subscribers(all, resumesAfter);
        }

        public boolean includes(long userId) {
            return running.contains(userId) || resumesAfter.containsKey(userId);
        }

        /** Whether the user is subscribed once the channel has reached this position. */
        public boolean includesAt(long position, long userId) {
            return running.contains(userId) || resumesAfter.getOrDefault(userId, Long.MAX_VALUE) < position;
        }
    }

    /** Users who look at one channel with the same scopes and options. */
    public record ViewerGroup(MessagesApi.ReaderGroup readers, Set<Scope> scopes, DisplayOptions display) {}

    public record InboxQuery(List<ViewerGroup> groups) {}

    /**
     * A channel is mostly the same for all its viewers, so it travels in two parts.
     *
     * @param common JSON objects: channels without their read state
     * @param groups in the order of the query
     */
    public record InboxViews(List<String> common, List<GroupView> groups) {}

    /**
     * The channel is not in the inbox of a user who is named nowhere here.
     *
     * @param postponed those for whom the reply had no room
     */
    public record GroupView(String channelType, List<Variant> variants, List<Long> postponed) {}

    /** {@code common} is an index into {@link InboxViews#common}. */
    public record Variant(int common, MessagesApi.ReadState readState, List<Long> userIds) {}
}
