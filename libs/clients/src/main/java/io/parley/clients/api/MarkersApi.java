package io.parley.clients.api;

import io.parley.api.marker.Marker;
import io.parley.api.marker.MarkerMove;
import io.parley.api.marker.SavedMarker;
import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Repeat;
import java.util.List;

/** What {@code markers-service} answers for other services. */
public final class MarkersApi {
    /** Markers that were never set are left out. */
    public static final InternalEndpoint<Lookup, Markers> LOOKUP =
            new InternalEndpoint<>("/internal/markers", Lookup.class, Markers.class, Repeat.SAFE);

    /** How far a user has read in each channel, in order. For a whole inbox, which needs no more of the markers. */
    public static final InternalEndpoint<Channels, Positions> READ_UP_TO =
            new InternalEndpoint<>("/internal/markers/read-up-to", Channels.class, Positions.class, Repeat.SAFE);

    /** For many users' requests at once: a marker for each key, in order, unset where there is none. */
    public static final InternalEndpoint<Keys, Markers> EACH =
            new InternalEndpoint<>("/internal/markers/each", Keys.class, Markers.class, Repeat.SAFE);

    /** All of a user's channel markers, the last moved first. */
    public static final InternalEndpoint<Owner, Markers> OF_CHANNELS =
            new InternalEndpoint<>("/internal/markers/channels", Owner.class, Markers.class, Repeat.SAFE);

    /** Each move raises the marker's version. */
    public static final InternalEndpoint<Moves, Markers> MOVE =
            new InternalEndpoint<>("/internal/markers/move", Moves.class, Markers.class, Repeat.NEVER);

    /** {@link #MOVE} for many users at once. It leaves undone a request that is refused, or would hold up the rest. */
    public static final InternalEndpoint<ManyMoves, Moved> TRY_MOVES =
            new InternalEndpoint<>("/internal/markers/try-moves", ManyMoves.class, Moved.class, Repeat.NEVER);

    /** What {@code GET /markers} would give the user. */
    public static final InternalEndpoint<Owner, Saved> ALL =
            new InternalEndpoint<>("/internal/markers/all", Owner.class, Saved.class, Repeat.SAFE);

    /** Some of the channel markers that have read past the newest message, which older releases allowed. */
    public static final InternalEndpoint<NewestMessage, OwnedMarkers> PAST_NEWEST = new InternalEndpoint<>(
            "/internal/markers/past-newest", NewestMessage.class, OwnedMarkers.class, Repeat.SAFE);

    public static final InternalEndpoint<Rewind, InternalEndpoint.Done> REWIND =
            new InternalEndpoint<>("/internal/markers/rewind", Rewind.class, InternalEndpoint.Done.class, Repeat.SAFE);

    /** The query parameter with which {@code messages} relays a client's moves. No channel is read past this id. */
    public static final String NEWEST_MESSAGE_ID = "newest_message_id";

    private MarkersApi() {}

    public record Saved(List<SavedMarker> markers) {}

    public record Owner(long userId) {}

    public record Lookup(long userId, List<String> names) {}

    public record Channels(long userId, List<Long> channelIds) {}

    public record Positions(List<Long> ids) {}

    public record Key(long userId, String name) {}

    public record Keys(List<Key> keys) {}

    /** The ids of channel markers must be those of messages that exist. */
    public record Moves(long userId, List<MarkerMove> moves) {}

    public record NewestMessage(long id) {}

    public record Owned(long userId, Marker marker) {}

    public record OwnedMarkers(List<Owned> markers) {}

    /** A marker as it was read, and the message that was the newest when it was set. */
    public record Rewind(Owned stored, long newestMessageId) {}

    public record ManyMoves(List<Moves> requests) {}

    /** For each request, in order, whether its moves were made. */
    public record Moved(List<Boolean> done) {}

    public record Markers(List<Marker> markers) {}
}
