package io.parley.streaming.user.feed;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.util.RawValue;
import io.parley.api.json.Json;
import io.parley.api.marker.Marker;
import io.parley.api.stream.Subscription;
import io.parley.streaming.user.state.Cursor;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame that lacks only its stream and cursor.
 *
 * @param slot orders the frames of one event, and is the same however often the event is rendered
 */
public record Draft(int slot, String type, List<String> subscriptionIds, Detail detail, RawValue data) {
    static final int MESSAGE = 1;
    static final int CHANNEL = 2;
    static final int MARKER = 3;
    static final int ACK = 4;
    static final int ACCESS = 5;

    /** Each user of an event has a slot, from this one on. */
    static final int FIRST_USER = 6;

    public static final int SLOTS = 1 << 20;

    /** App.net's clients take every frame's data for a list. */
    static final RawValue NO_DATA = encode(List.of());

    private static final String CHANNEL_ACK = "ChannelAck";

    /** The fields of {@code meta} that differ by kind of frame. */
    public sealed interface Detail {}

    record Plain() implements Detail {}

    record Position(long minId, long maxId, boolean more) implements Detail {
        Position(long id) {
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

    record Greeting(boolean resumed, @Nullable String reason) implements Detail {}

    private record Frame(@Nullable String type, Meta meta, RawValue data) {}

    private record Meta(
            String type,
            String connectionId,
            String cursor,
            List<String> subscriptionIds,
            @JsonUnwrapped Detail detail) {}

    public static Draft greeting(boolean resumed, @Nullable String reason) {
        return new Draft(0, "connection", List.of(), new Greeting(resumed, reason), NO_DATA);
    }

    static Draft channelAck(Object data) {
        return new Draft(ACK, CHANNEL_ACK, List.of(), new Plain(), encode(data));
    }

    /** Bytes that any number of frames can share. */
    static RawValue encode(Object data) {
        return new RawValue(new SerializedString(Json.text(data)));
    }

    static List<String> idsOf(Collection<Subscription> subscriptions) {
        return subscriptions.stream().map(Subscription::id).toList();
    }

    public byte[] toJson(String connectionId, Cursor cursor) {
        // Clients that ask for ChannelAck look for its type at the top.
        String topType = type.equals(CHANNEL_ACK) ? type : null;
        return Json.bytes(new Frame(
                topType, new Meta(type, connectionId, cursor.shownOn(connectionId), subscriptionIds, detail), data));
    }
}
