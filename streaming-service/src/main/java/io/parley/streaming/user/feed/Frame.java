package io.parley.streaming.user.feed;

import io.netty.buffer.ByteBuf;
import io.parley.api.marker.Marker;
import io.parley.api.stream.Subscription;
import io.parley.streaming.user.state.Cursor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame that lacks only its stream and cursor.
 *
 * @param ordinal orders the frames of one event, and is the same however often the event is rendered
 */
public record Frame(int ordinal, List<String> subscriptionIds, Payload payload) {
    static final int MESSAGE = 1;

    static final int MARKER = 3;
    static final int ACK = 4;
    static final int ACCESS = 5;

    /** Each user of an event has an ordinal, from this one on. */
    static final int FIRST_USER = 6;

    public static final int MAX_FRAMES_PER_EVENT = 1 << 20;

    /** App.net's clients take every frame's data for a list. */
    static final List<Object> NO_DATA = List.of();

    public static final Frame HEARTBEAT = new Frame(0, "heartbeat", List.of(), new Plain(), NO_DATA);

    /** The fields of {@code meta} that differ by kind of frame. */
    public sealed interface Detail {}

    record Plain() implements Detail {}

    record IdRange(long minId, long maxId, boolean more) implements Detail {
        IdRange(long id) {
            this(id, id, false);
        }
    }

    record Deletion(
            boolean isDeleted, long deletedId, @Nullable String reason) implements Detail {
        Deletion(long id) {
            this(true, id, null);
        }
    }

    record Revision(boolean isRevised, long revisedId) implements Detail {}

    record MarkerMoved(Marker marker) implements Detail {}

    record InChannel(long channelId) implements Detail {}

    record ConnectionInfo(boolean resumed, @Nullable String reason) implements Detail {}

    Frame(int ordinal, String type, List<String> subscriptionIds, Detail detail, Object data) {
        this(ordinal, subscriptionIds, new Payload(type, detail, data));
    }

    public static Frame connectionFrame(boolean resumed, @Nullable String reason) {
        return new Frame(0, "connection", List.of(), new ConnectionInfo(resumed, reason), NO_DATA);
    }

    /** For a frame that no one entry gives, and so has no ordinal. */
    static Frame unordered(List<Subscription> subscriptions, Payload payload) {
        return new Frame(0, idsOf(subscriptions), payload);
    }

    static Frame channelAck(Object data) {
        return new Frame(ACK, Payload.CHANNEL_ACK, List.of(), new Plain(), data);
    }

    static List<String> idsOf(Collection<Subscription> subscriptions) {
        List<String> ids = new ArrayList<>(subscriptions.size());
        for (Subscription subscription : subscriptions) {
            ids.add(subscription.id());
        }
        return ids;
    }

    public ByteBuf toJson(String connectionId, Cursor cursor) {
        return payload.withStreamFields(connectionId, cursor.encodeFor(connectionId), subscriptionIds);
    }
}
