package io.parley.streaming.connection;

/** Why the server ends a stream. After a code in the 4100s a client should reconnect; after one in the 4400s it should not. */
public enum CloseReason {
    TOO_SLOW(4100, "The client reads too slowly."),
    NO_HEARTBEAT(4101, "The client did not answer a ping."),
    TOKEN_REVOKED(4401, "The token was revoked.");

    private final short code;
    private final String text;

    CloseReason(int code, String text) {
        this.code = (short) code;
        this.text = text;
    }

    short code() {
        return code;
    }

    String text() {
        return text;
    }
}
