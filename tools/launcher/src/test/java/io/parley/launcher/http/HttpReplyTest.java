package io.parley.launcher.http;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HttpReplyTest {
    @Test
    void aFailureQuotesTheEnvelopesMessage() {
        var reply = new HttpReply("GET /a", 400, "{\"meta\":{\"code\":400,\"error_message\":\"No such app.\"}}");

        assertThatThrownBy(reply::orThrow).hasMessage("GET /a answered 400: No such app.");
    }

    @Test
    void aFailureWithoutAnEnvelopeQuotesTheBody() {
        assertThatThrownBy(new HttpReply("GET /a", 502, "Bad Gateway")::orThrow)
                .hasMessage("GET /a answered 502: Bad Gateway");
    }
}
