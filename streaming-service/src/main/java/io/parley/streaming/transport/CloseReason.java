package io.parley.streaming.transport;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.views.CloseNotice;

/** Why the server ends a stream. After a code in the 4100s a client should reconnect; after one in the 4400s it should not. */
public enum CloseReason {
    TOO_SLOW(4100, "The client reads too slowly."),
    NO_HEARTBEAT(4101, "The client did not answer a ping."),
    SHUTTING_DOWN(CloseNotice.SHUTTING_DOWN.closeCode(), CloseNotice.SHUTTING_DOWN.reason()),
    TOKEN_EXPIRED(4103, "The token has expired. Reconnect with a new one."),
    FELL_BEHIND(4104, "What the client missed is no longer kept."),
    TOKEN_REVOKED(4401, "The token no longer works."),
    DELETED(4404, "The stream was deleted."),
    REPLACED(4409, "Another connection took the stream over.");

    private final short code;
    private final String text;

    CloseReason(int code, String text) {
        this.code = (short) code;
        this.text = text;
    }

    public short code() {
        return code;
    }

    public String text() {
        return text;
    }

    public boolean invitesReconnect() {
        return code < 4400;
    }

    public static CloseReason forRefusedToken(ApiException rejection) {
        return rejection.code() == ErrorCode.TOKEN_EXPIRED ? TOKEN_EXPIRED : TOKEN_REVOKED;
    }
}
