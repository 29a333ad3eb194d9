package io.parley.service.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.api.envelope.ErrorEnvelope;
import io.parley.api.json.Json;
import io.parley.api.json.RequestJson;
import io.parley.errors.ApiException;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Base64;

/**
 * Loads what every request needs before the service is ready. At the first request, that would hold the event loop for
 * long enough to pass for a freeze.
 */
@Singleton
final class WarmStart {
    private static final int SIGNATURE_BYTES = 256;

    void refuseAnUnsignedPass(@Observes StartupEvent started, PassVerifier verifier) {
        String pass = String.join(
                ".",
                encode("{\"alg\":\"RS256\"}".getBytes(UTF_8)),
                encode("{}".getBytes(UTF_8)),
                encode(new byte[SIGNATURE_BYTES]));
        try {
            verifier.callerOf(pass);
        } catch (ApiException refusal) {
            RequestJson.bind(RequestJson.parse(Json.bytes(ErrorEnvelope.of(refusal))), ErrorEnvelope.class);
        }
    }

    private static String encode(byte[] part) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(part);
    }
}
