package io.parley.streaming;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.clients.api.AuthApi;
import io.parley.http.identity.InternalTokenClaims;
import io.parley.testing.Client;
import io.parley.testing.JsonNodes;
import io.parley.testing.service.StandInServer;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Answers as {@code auth} does when a stream opens. Every token works, and expires only if a test says so. */
final class TokensStandIn {
    private static final Map<String, Instant> EXPIRIES = new ConcurrentHashMap<>();

    private TokensStandIn() {}

    static void expireAt(Client client, Instant time) {
        String claims = new String(Base64.getUrlDecoder().decode(client.token().split("\\.", -1)[1]), UTF_8);
        EXPIRIES.put(JsonNodes.parse(claims).get(InternalTokenClaims.TOKEN_ID).textValue(), time);
    }

    static void addAnswers(StandInServer server) {
        server.answer(
                AuthApi.WORKING,
                asked -> new AuthApi.WorkingTokens(asked.tokenIds().stream()
                        .map(id -> new AuthApi.WorkingToken(id, EXPIRIES.get(id)))
                        .toList()));
    }
}
