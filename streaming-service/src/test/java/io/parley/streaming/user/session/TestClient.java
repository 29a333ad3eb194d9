package io.parley.streaming.user.session;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.request.Query;
import io.parley.api.stream.Subscription;
import io.parley.events.StreamEvent;
import io.parley.streaming.transport.CloseReason;
import io.parley.streaming.user.feed.Frame;
import io.parley.streaming.user.feed.Viewer;
import io.parley.streaming.user.state.Cursor;
import io.parley.streaming.user.state.StoredStream;
import io.parley.streaming.user.state.StoredSubscriptions;
import io.parley.streaming.user.state.StreamCursors;
import io.parley.streaming.user.state.StreamOptions;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A client that streams its inbox, and knows only its first fetch and the frames that it has taken. */
final class TestClient {

    final long userId;
    final List<Long> messages = new ArrayList<>();
    final Map<Long, Integer> inbox = new HashMap<>();
    int channelFrames;

    private final String id;
    private final TestReplica replica;
    private StoredSubscriptions subscriptions = StoredSubscriptions.NONE;
    private StreamCursors stored;
    private Optional<Cursor> cursor = Optional.empty();
    private TestTransport transport;
    private Session session;
    private int epoch;

    TestClient(TestReplica replica, long userId, String id) {
        this.replica = replica;
        this.userId = userId;
        this.id = id;
        this.stored = StreamCursors.at(Cursor.before(replica.kafka.journal().endOffset(), 0));
        connect();
    }

    /** Fetches the page. The subscription is made when the result is run. */
    Runnable fetchInbox() {
        Subscription subscription = new Subscription(
                "inbox",
                1,
                Subscription.Feed.INBOX,
                null,
                null,
                null,
                Subscription.Filter.of(Query.EMPTY),
                replica.kafka.journal().endOffset(),
                0);
        inbox.putAll(replica.services.inboxOf(userId));
        return () -> {
            subscriptions = new StoredSubscriptions(1, List.of(subscription), List.of(), 0);
            replica.services.outbox.add(new StreamEvent.Subscribed(id, subscription));
        };
    }

    /** Frames that it had not taken are lost. A replica that is killed records no checkpoint. */
    void disconnect(boolean recorded) {
        if (replica.dependencies.index().remove(session)) {
            transport.close(CloseReason.SHUTTING_DOWN);
            transport.frames.clear();
            stored = recorded ? session.checkpoint().progress() : stored;
        }
    }

    void connect() {
        if (transport != null && !transport.hasEnded()) {
            return;
        }
        StreamOptions options = StreamOptions.of(Query.EMPTY);
        stored = StreamCursors.at(stored.resumeFrom(cursor));
        transport = new TestTransport();
        Caller.User user = new Caller.User("token", FakeServices.APP, userId, Set.of(Scope.MESSAGES));
        session = new Session(
                new StoredStream(id, ++epoch, options, subscriptions, stored, Instant.EPOCH),
                new Viewer(user, options, replica.access.now(), null, null, Clock.systemUTC()),
                transport,
                replica.dependencies);
        replica.dependencies.index().add(session);
        session.begin(Frame.connectionFrame(true, null));
        take(1);
    }

    int writes() {
        return transport.writes;
    }

    TestClient takeAll() {
        take(Integer.MAX_VALUE);
        return this;
    }

    void take(int atMost) {
        for (int taken = 0; taken < atMost && !transport.frames.isEmpty(); taken++) {
            take(transport.frames.remove());
        }
    }

    private void take(JsonNode frame) {
        JsonNode meta = frame.get("meta");
        JsonNode item = frame.at("/data/0");
        cursor =
                Optional.of(Cursor.decodeFor(id, meta.get("cursor").textValue()).orElseThrow());
        String type = meta.get("type").textValue();
        if (type.equals("message")) {
            messages.add(item.get("id").asLong());
        } else if (type.equals("channel") && meta.has("deleted_id")) {
            inbox.remove(meta.get("deleted_id").asLong());
        } else if (type.equals("channel")) {
            channelFrames++;
            inbox.put(item.get("id").asLong(), item.get("unread_count").intValue());
        }
    }
}
