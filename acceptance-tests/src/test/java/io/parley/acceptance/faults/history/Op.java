package io.parley.acceptance.faults.history;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One thing that a client did or saw. Users are named by their handles. */
public sealed interface Op {
    /** Every text is unique. The ids are those of each attempt that got a 200: none if the send was refused. */
    record Sent(String author, String channel, String text, List<Long> ids, Span span) implements Op {
        public boolean isAcknowledged() {
            return !ids.isEmpty();
        }

        public long id() {
            return ids.get(0);
        }
    }

    record Deleted(String channel, long id, Span span) implements Op {}

    record Marked(String user, String channel, long id, Span span) implements Op {}

    /** A guest was put on a channel's ACL, or taken off it. */
    record AclChanged(String guest, String channel, boolean admitted, Span span, boolean makesVersion) implements Op {
        public AclChanged(String guest, String channel, boolean admitted, Span span) {
            this(guest, channel, admitted, span, true);
        }
    }

    /** A page of what follows {@code sinceId}, oldest first. */
    record Paged(String reader, String channel, long sinceId, List<Item> items, boolean more, Span span)
            implements Op {}

    record Denied(String reader, String channel, Span span) implements Op {}

    record MarkerSeen(String user, String channel, long lastReadId, Span span) implements Op {}

    /** A stream's subscription, whose page ended with the message {@code after}. */
    record Subscribed(String stream, String user, String channel, long after, Span span) implements Op {}

    record Framed(String stream, String user, String channel, Item item, long at) implements Op {}

    /** The page with which a user began to stream their inbox. It replaces all that they held. */
    record InboxPaged(String user, Map<String, InboxRow> rows) implements Op {}

    /** A {@code channel} frame. It has no row if the channel has left the inbox. */
    record InboxFramed(String user, String channel, Optional<InboxRow> row) implements Op {}

    /** A message that a streamed inbox showed, by a frame of its own or as its channel's most recent. */
    record ShownInInbox(String user, String channel, Item item, long at) implements Op {}

    record Resumed(String stream) implements Op {}

    /** The server said that it cannot resume this stream. */
    record ResumeRefused(String stream, String reason) implements Op {}

    /** Every text is unique, and is also what its file holds. */
    record Posted(long id, String text, boolean hasFile) implements Op {}

    /** The next post in a reader's home timeline, with the content of its file if it has one. */
    record PostSeen(String reader, Item item, String file) implements Op {}

    record ReadToTheEnd(String reader) implements Op {}

    /** One attempt at any of the above. */
    record Answered(String route, int status, boolean retryAfter, Span span) implements Op {
        public static final int BROKEN_CONNECTION = 0;
        public static final int HUNG = -1;
    }

    /** All of a channel, oldest first, once the faults and the writes are over. */
    record Fetched(String channel, List<Item> items) implements Op {}

    /** A member's read state, fetched at the end too. */
    record Counted(String user, String channel, long lastReadId, int unread, int mentions) implements Op {}

    /** A user's inbox, fetched at the end too. */
    record InboxFetched(String user, Map<String, InboxRow> rows) implements Op {}

    /** An event that the outside consumer saw. The number is a message's id, a channel's version or a marker's id. */
    record Published(String eventId, Kind kind, String channel, long number, String user) implements Op {
        public enum Kind {
            MESSAGE_CREATED,
            MESSAGE_DELETED,
            CHANNEL_CHANGED,
            MARKER_MOVED
        }
    }
}
