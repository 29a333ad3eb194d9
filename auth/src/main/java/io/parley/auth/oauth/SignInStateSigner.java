package io.parley.auth.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import io.parley.api.json.Json;
import io.parley.errors.ApiException;
import io.parley.runtime.Digests;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Signs a {@link PendingSignIn}, so that it can travel as OAuth's {@code state} and no replica has to remember it. */
@Singleton
final class SignInStateSigner {
    private static final Duration LIFETIME = Duration.ofHours(1);

    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

    private final HashFunction hmac;

    /** Keyed by the one secret that this service alone has. */
    SignInStateSigner(@ConfigProperty(name = "parley.jwt.private-key") String secret) {
        hmac = Hashing.hmacSha256(Digests.sha256Hex("detour:" + secret).getBytes(UTF_8));
    }

    String stateSigner(PendingSignIn pending) {
        return sealed(BASE64.encodeToString(Json.bytes(pending)));
    }

    PendingSignIn open(String sealed, Instant now) {
        String payload = sealed.substring(0, Math.max(0, sealed.indexOf('.')));
        if (!MessageDigest.isEqual(sealed(payload).getBytes(UTF_8), sealed.getBytes(UTF_8))) {
            throw ApiException.invalid("state", "is not one that Parley made");
        }
        PendingSignIn pending = Json.read(Base64.getUrlDecoder().decode(payload), PendingSignIn.class);
        if (pending.startedAt().plus(LIFETIME).isBefore(now)) {
            throw ApiException.invalid("state", "has expired, so the sign-in must start again");
        }
        return pending;
    }

    /** PKCE's secret, which the browser never sees. */
    String verifier(PendingSignIn pending) {
        return sign("verifier:" + pending.nonce());
    }

    String challenge(PendingSignIn pending) {
        return BASE64.encodeToString(HexFormat.of().parseHex(Digests.sha256Hex(verifier(pending))));
    }

    private String sealed(String payload) {
        return payload + "." + sign("state:" + payload);
    }

    private String sign(String text) {
        return BASE64.encodeToString(hmac.hashString(text, UTF_8).asBytes());
    }
}
