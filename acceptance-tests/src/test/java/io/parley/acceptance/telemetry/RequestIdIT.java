package io.parley.acceptance.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.Client;
import io.parley.testing.RawHttp;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestIdIT {
    private static final String HEADER = "X-Request-Id";
    private static final String GENERATED = "[0-9a-f-]{36}";
    private static final User ALICE = User.create();

    @Test
    void everyReplyHasAnIdOfItsOwn() throws IOException {
        try (RawHttp http = new RawHttp()) {
            List<TestReply> replies = List.of(
                    http.call("GET /users/me", RawHttp.bearer(ALICE)),
                    http.call("GET /users/me", RawHttp.bearer(ALICE)),
                    http.call("GET /health"),
                    http.call("OPTIONS /channels"),
                    http.call("GET /nowhere"));

            assertThat(replies)
                    .map(reply -> reply.header(HEADER))
                    .doesNotHaveDuplicates()
                    .allSatisfy(id -> assertThat(id).matches(GENERATED));
        }
    }

    @Test
    void anErrorsIdIsItsRequestsWhoeverRefusedIt() throws IOException {
        List<TestReply> rejections = List.of(
                new Client("false-token").get("/users/me").expect(401),
                ALICE.get("/channels/999999999999/messages").expect(404),
                ALICE.get("/channels/999999999999").expect(404),
                RawHttp.once("GET /" + "long".repeat(3_000)).expect(414));

        assertThat(rejections)
                .allSatisfy(
                        reply -> assertThat(reply.json().at("/meta/error_id").textValue())
                                .matches(GENERATED)
                                .isEqualTo(reply.header(HEADER)));
    }

    @Test
    void aClientMayNameItsRequestAndAPageMayReadTheName() throws IOException {
        TestReply reply = RawHttp.once(
                "GET /users/me", RawHttp.bearer(ALICE), HEADER + ": my-app.42_a", "Origin: https://a.example");

        assertThat(reply.header(HEADER)).isEqualTo("my-app.42_a");
        assertThat(reply.header("Access-Control-Expose-Headers")).contains(HEADER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "x", "with a space", "\"},{\"level\":\"ERROR", "<script>alert(1)", "%s%s%n%s%s", "请求请求请求请求"})
    void aNameThatCouldDoHarmIsReplaced(String name) throws IOException {
        TestReply reply =
                RawHttp.once("GET /users/me", RawHttp.bearer(ALICE), HEADER + ": " + name, "traceparent: " + name);

        assertThat(reply.expect(200).header(HEADER)).matches(GENERATED);
    }
}
