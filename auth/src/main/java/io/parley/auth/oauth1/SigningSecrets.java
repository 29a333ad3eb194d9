package io.parley.auth.oauth1;

import io.parley.api.json.Json;
import io.parley.runtime.Digests;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * A signature can be checked only with the secrets themselves, so they cannot be stored as hashes. They are encrypted
 * under the {@code oauth_token} instead, which comes with each request and is not stored.
 */
record SigningSecrets(String consumer, String token) {
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();

    static SigningSecrets open(String sealed, String oauthToken) {
        String[] parts = sealed.split("\\.", 2);
        Base64.Decoder base64 = Base64.getDecoder();
        return Json.read(
                run(Cipher.DECRYPT_MODE, oauthToken, base64.decode(parts[0]), base64.decode(parts[1])),
                SigningSecrets.class);
    }

    String sealedUnder(String oauthToken) {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        Base64.Encoder base64 = Base64.getEncoder();
        return base64.encodeToString(nonce) + "."
                + base64.encodeToString(run(Cipher.ENCRYPT_MODE, oauthToken, nonce, Json.bytes(this)));
    }

    private static byte[] run(int mode, String oauthToken, byte[] nonce, byte[] input) {
        try {
            byte[] key = HexFormat.of().parseHex(Digests.sha256Hex("seal:" + oauthToken));
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(TAG_BITS, nonce));
            return cipher.doFinal(input);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Cannot seal or open a token's secrets", e);
        }
    }

    @Override
    public String toString() {
        return "SigningSecrets[hidden]";
    }
}
