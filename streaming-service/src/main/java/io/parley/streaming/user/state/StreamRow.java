package io.parley.streaming.user.state;

import io.parley.access.Caller;
import io.parley.api.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.hibernate.annotations.DynamicUpdate;

@Entity
@Table(name = "user_stream")
@DynamicUpdate
class StreamRow {

    @Id
    String id;

    long userId;
    String tokenId;
    String options;
    String subscriptions;

    int epoch;
    boolean connected;
    Instant seenAt;
    String received;
    String sent;
    String scanned;

    protected StreamRow() {}

    StreamRow(Caller.User user, Options options, Cursor start) {
        id = UUID.randomUUID().toString();
        userId = user.id();
        subscriptions = Json.text(Subscriptions.NONE);
        connect(user, options, start);
    }

    final void connect(Caller.User user, Options chosen, Cursor start) {
        tokenId = user.tokenId();
        options = Json.text(chosen);
        epoch++;
        connected = true;
        seenAt = Instant.now();
        received = start.toString();
        sent = received;
        scanned = received;
    }

    /** Gives the serial of the change. */
    int change(UnaryOperator<Subscriptions> edit) {
        Subscriptions changed = edit.apply(Json.read(subscriptions, Subscriptions.class));
        subscriptions = Json.text(changed);
        return changed.serial();
    }

    StoredStream toStream() {
        Progress progress = new Progress(cursor(received), cursor(sent), cursor(scanned));
        return new StoredStream(
                id,
                epoch,
                Json.read(options, Options.class),
                Json.read(subscriptions, Subscriptions.class),
                progress,
                seenAt);
    }

    private static Cursor cursor(String stored) {
        return Cursor.parse(stored).orElseThrow();
    }
}
