package io.parley.http.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.access.Caller;
import io.parley.errors.ApiException;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;

/** Internal tokens for a service's requests to itself. They are random, and no other process accepts them. */
@Singleton
public final class WarmUpTokens {
    private static final Duration LIFETIME = Duration.ofMinutes(2);
    private static final int SIGNATURE_BYTES = 256;

    private final InternalTokenVerifier verifier;
    private final SecureRandom random = new SecureRandom();

    WarmUpTokens(InternalTokenVerifier verifier) {
        this.verifier = verifier;
    }

    /** It has the form of a real internal token and is first checked as one, which loads the code that checks signatures. */
    public String issue(Caller caller) {
        byte[] signature = new byte[SIGNATURE_BYTES];
        random.nextBytes(signature);
        String internalToken = String.join(
                ".", encode("{\"alg\":\"RS256\"}".getBytes(UTF_8)), encode("{}".getBytes(UTF_8)), encode(signature));
        try {
            verifier.callerOf(internalToken);
        } catch (ApiException unsigned) {
            verifier.remember(internalToken, caller, Instant.now().plus(LIFETIME));
        }
        return internalToken;
    }

    public void revoke(String internalToken) {
        verifier.forget(internalToken);
    }

    private static String encode(byte[] part) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(part);
    }
}
