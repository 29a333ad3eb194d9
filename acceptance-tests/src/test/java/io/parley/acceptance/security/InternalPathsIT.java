package io.parley.acceptance.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.acceptance.support.TestStack;
import io.parley.testing.RawHttp;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gateway leads to no internal route, even for a caller who has the service key. */
class InternalPathsIT {
    private static final List<String> LEAD_INS = List.of(
            "/",
            "//",
            "/./",
            "/../",
            "/;/",
            "/%2F",
            "/stream/0/",
            "/stream/0/../../",
            "/users/../",
            "/users/me/../../",
            "/users/%2e%2e/",
            "/users/.%2E/",
            "/users/%252e%252e/",
            "/users/..;/",
            "/users/..%2F",
            "/users/..%5C",
            "/users/..\\",
            "/users/%c0%ae%c0%ae/",
            "/users/%EF%BC%8E%EF%BC%8E/",
            "/channels/1/messages/..%2F..%2F..%2F",
            "/oauth/../",
            "/docs/../",
            "/stream/app/../../",
            "/stream/app/..%2F..%2F");

    private static final List<String> SPELLINGS = List.of(
            "internal/%s",
            "INTERNAL/%s", "%%69nternal/%s", "internal%%2F%s", "internal;a/%s", "internal//%s/", "internal%%00/%s");

    private final User alice = User.create();

    @ParameterizedTest
    @ValueSource(strings = {"passes", "access", "markers", "subscribers"})
    void noSpellingOfThePathGetsThere(String route) throws IOException {
        for (String leadIn : LEAD_INS) {
            for (String spelling : SPELLINGS) {
                String path = leadIn + spelling.formatted(route);
                TestReply reply = RawHttp.once("POST " + path, RawHttp.bearer(alice), serviceKey());

                // Only the gateway's own rejections: a service would have named a missing field or resource.
                assertThat(reply.json().at("/meta/error_slug").asText() + " "
                                + reply.json().at("/meta/error_message").asText())
                        .as(path)
                        .matches("malformed-request .*|not-found .*no such route.");
            }
        }
    }

    @Test
    void noHeaderOrParameterRewritesThePath() throws IOException {
        TestReply reply = RawHttp.once(
                "GET /users/me?a=%20HTTP/1.1%0D%0A%0D%0APOST%20/internal/passes",
                RawHttp.bearer(alice),
                serviceKey(),
                "X-Original-URL: /internal/passes",
                "X-Rewrite-URL: /internal/passes",
                "X-Forwarded-Prefix: /internal",
                "X-HTTP-Method-Override: POST");

        assertThat(reply.id()).isEqualTo(alice.id());
        RawHttp.once("POST " + TestStack.url() + "/internal/passes", serviceKey())
                .refused(404, "not-found", "route");
    }

    private static String serviceKey() {
        return "X-Parley-Service-Key: " + TestStack.secret("service.key");
    }
}
