package io.parley.clients.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.ChannelAccess;
import io.parley.api.marker.Marker;
import io.parley.api.message.Message;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Repeat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code messages-service} answers for other services. */
public final class MessagesApi {
    /** Replicates a channel's ACL before its Kafka event arrives. An older version changes nothing. */
    public static final InternalEndpoint<ChannelAccess, InternalEndpoint.Done> REPLICATE_ACCESS =
            new InternalEndpoint<>(
                    "/internal/access/learn", ChannelAccess.class, InternalEndpoint.Done.class, Repeat.SAFE);

    /** The same for many channels, in one transaction. */
    public static final InternalEndpoint<Accesses, InternalEndpoint.Done> REPLICATE_ACCESSES = new InternalEndpoint<>(
            "/internal/access/learn-all", Accesses.class, InternalEndpoint.Done.class, Repeat.SAFE);

    /** A channel's access, at least as new as that of any message accepted in it. */
    public static final InternalEndpoint<ChannelId, ChannelAccess> ACCESS =
            new InternalEndpoint<>("/internal/access", ChannelId.class, ChannelAccess.class, Repeat.SAFE);

    /** The same without its readers, of whom there may be very many. */
    public static final InternalEndpoint<ChannelId, ChannelAccess> WRITE_ACCESS =
            new InternalEndpoint<>("/internal/access/writers", ChannelId.class, ChannelAccess.class, Repeat.SAFE);

    /** Called as the user: refuses them unless they may write to the channel now. */
    public static final InternalEndpoint<ChannelId, AccessVersion> CHECK_WRITER =
            new InternalEndpoint<>("/internal/access/check-writer", ChannelId.class, AccessVersion.class, Repeat.SAFE);

    /** Called as the user. Channels that it has not heard of are left out. */
    public static final InternalEndpoint<HeadQuery, Heads> HEADS =
            new InternalEndpoint<>("/internal/heads", HeadQuery.class, Heads.class, Repeat.SAFE);

    /** For many users at once, with no access check: the calling service must make that afterwards. */
    public static final InternalEndpoint<ReaderGroups, GroupHeads> GROUP_HEADS =
            new InternalEndpoint<>("/internal/heads/groups", ReaderGroups.class, GroupHeads.class, Repeat.SAFE);

    /** Called as the user: what orders an inbox, which may hold thousands of channels. */
    public static final InternalEndpoint<InboxQuery, Positions> POSITIONS =
            new InternalEndpoint<>("/internal/heads/positions", InboxQuery.class, Positions.class, Repeat.SAFE);

    /** Called as the user: refuses a private message that a send would refuse, before anything is done for it. */
    public static final InternalEndpoint<TrialSend, InternalEndpoint.Done> TRY_PRIVATE_MESSAGE = new InternalEndpoint<>(
            "/internal/private-messages/try", TrialSend.class, InternalEndpoint.Done.class, Repeat.SAFE);

    /** Called as the user, with their search parameters, of {@link ChannelIds}. It answers as a public route does. */
    public static final String SEARCH_PATH = "/internal/search";

    private MessagesApi() {}

    public record ChannelIds(Set<Long> channelIds) {}

    public record Accesses(List<ChannelAccess> channels) {}

    public record ChannelId(long id) {}

    /** What an access was decided by. It has no version of memberships if it needed none. */
    public record AccessVersion(
            int channelVersion, @Nullable Long membershipVersion) {}

    /** The parts of a head that cost extra. */
    public enum Extra {
        MARKER,
        UNREAD_COUNTS,
        RECENT_MESSAGE
    }

    public record HeadQuery(Set<Long> channelIds, Set<Extra> extras) {}

    /**
     * Where a channel's messages have got to.
     *
     * @param position its place in an inbox: the id of its latest message, or an id from when it was made
     */
    public record Head(
            long channelId,
            long position,
            int messages,
            @Nullable Long recentMessageId,
            boolean hasUnread,
            @Nullable Marker marker,
            @Nullable Integer unreadCount,
            @Nullable Integer mentionCount,
            @Nullable Message recentMessage) {

        public Head with(ReadState read) {
            return new Head(
                    channelId,
                    position,
                    messages,
                    recentMessageId,
                    read.hasUnread(),
                    read.marker(),
                    read.unreadCount(),
                    read.mentionCount(),
                    recentMessage);
        }

        public ReadState readState() {
            return new ReadState(hasUnread, unreadCount, mentionCount, marker);
        }
    }

    public record Heads(List<Head> heads) {}

    /** The fields of a channel that depend on how far its viewer has read. */
    public record ReadState(
            boolean hasUnread,
            @Nullable Integer unreadCount,
            @Nullable Integer mentionCount,
            @Nullable Marker marker) {}

    public record ReaderGroup(long channelId, Set<Extra> extras, List<Long> userIds) {}

    public record ReaderGroups(List<ReaderGroup> groups) {}

    /**
     * Both are in the order of the query.
     *
     * @param heads of each group's channel, with nobody's read state
     * @param readStates of each group's users
     */
    public record GroupHeads(List<Head> heads, List<List<ReadState>> readStates) {}

    /** Unread state is computed only for the channels in {@code judged}. */
    public record InboxQuery(List<Long> channelIds, List<Long> judged) {}

    /**
     * Where the channels stand in an inbox.
     *
     * @param positions for each of the channels, in order
     * @param unread among the channels whose unread state was requested
     */
    public record Positions(List<Long> positions, Set<Long> unread) {
        /** The position of a channel that the service has not heard of. */
        public static final long UNKNOWN = 0;
    }

    /** With no channel, for the first message of one that is still to be made. */
    public record TrialSend(
            @Nullable Long channelId,
            JsonNode body,
            @Nullable String idempotencyKey) {}
}
