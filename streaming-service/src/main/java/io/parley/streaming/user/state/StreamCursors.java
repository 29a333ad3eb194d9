package io.parley.streaming.user.state;

import java.util.Optional;

/**
 * How far a stream has got.
 *
 * @param received the last frame known to have arrived
 * @param sent the last frame sent
 * @param scanned how far the journal has been read since, with nothing in it to send
 */
public record StreamCursors(Cursor received, Cursor sent, Cursor scanned) {
    public static StreamCursors at(Cursor start) {
        return new StreamCursors(start, start, start);
    }

    /** A client that has the last frame skips the later offsets that had no frame for it, however many. */
    public Cursor resumeFrom(Optional<Cursor> clients) {
        Cursor last = clients.orElse(received);
        return last.equals(sent) ? scanned : last;
    }
}
