package io.parley.streaming.user.route;

import io.parley.api.request.Query;
import io.parley.streaming.user.state.Cursor;
import io.parley.streaming.user.state.StoredStream;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a connecting client says that it had before. */
record ResumeRequest(Optional<String> connectionId, Optional<String> cursor) {
    /** Why a stream could not be resumed. The names are part of the API. */
    enum Rejection {
        UNKNOWN_CONNECTION,
        EXPIRED,
        INVALID_CURSOR,
        CURSOR_NOT_KEPT;

        String slug() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** An event id is a connection id and a cursor. It wins, since a browser reconnects to the URL that it first used. */
    static ResumeRequest of(Query query, @Nullable String lastEventId) {
        Optional<String> last =
                Optional.ofNullable(lastEventId).filter(id -> !id.isBlank()).or(() -> query.text("cursor"));
        return last.filter(id -> id.contains(":"))
                .map(id -> id.split(":", 2))
                .map(parts -> new ResumeRequest(Optional.of(parts[0]), Optional.of(parts[1])))
                .orElseGet(() -> new ResumeRequest(query.text("connection_id"), last));
    }

    Optional<Rejection> rejectionFor(Optional<StoredStream> found, Instant now) {
        if (found.isEmpty() || found.get().options().autoDelete()) {
            return Optional.of(Rejection.UNKNOWN_CONNECTION);
        }
        StoredStream stream = found.get();
        if (stream.hasExpired(now)) {
            return Optional.of(Rejection.EXPIRED);
        }
        boolean sound = cursor.isEmpty()
                || cursorIn(stream)
                        .filter(at -> at.serial() <= stream.subscriptions().serial())
                        .isPresent();
        return sound ? Optional.empty() : Optional.of(Rejection.INVALID_CURSOR);
    }

    Cursor startIn(StoredStream stream) {
        return stream.progress().resumeFrom(cursorIn(stream));
    }

    private Optional<Cursor> cursorIn(StoredStream stream) {
        return cursor.flatMap(text -> Cursor.decodeFor(stream.id(), text));
    }
}
