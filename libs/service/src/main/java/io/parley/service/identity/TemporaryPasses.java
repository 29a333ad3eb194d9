package io.parley.service.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.access.Caller;
import io.parley.errors.ApiException;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;

/** Passes for a service's requests to itself. They are random, and no other process accepts them. */
@Singleton
public final class TemporaryPasses {
    private static final Duration LIFETIME = Duration.ofMinutes(2);
    private static final int SIGNATURE_BYTES = 256;

    private final PassVerifier verifier;
    private final SecureRandom random = new SecureRandom();

    TemporaryPasses(PassVerifier verifier) {
        this.verifier = verifier;
    }

    /** It has the form of a real pass and is first checked as one, which loads the code that checks signatures. */
    public String issue(Caller caller) {
        byte[] signature = new byte[SIGNATURE_BYTES];
        random.nextBytes(signature);
        String pass = String.join(
                ".", encode("{\"alg\":\"RS256\"}".getBytes(UTF_8)), encode("{}".getBytes(UTF_8)), encode(signature));
        try {
            verifier.callerOf(pass);
        } catch (ApiException unsigned) {
            verifier.remember(pass, caller, Instant.now().plus(LIFETIME));
        }
        return pass;
    }

    public void revoke(String pass) {
        verifier.forget(pass);
    }

    private static String encode(byte[] part) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(part);
    }
}
