package io.parley.views.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;

/** Signs claims that travel in URLs. The first key signs, and all are accepted, so that a key can be changed. */
public final class Signer {
    /** The pattern of a signature. */
    public static final String SIGNATURE = "[0-9a-f]{64}";

    private final String purpose;
    private final List<HashFunction> hmacs;

    /** What is signed for one purpose is worth nothing for another. */
    public Signer(String purpose, List<String> keys) {
        this.purpose = purpose;
        this.hmacs = keys.stream()
                .map(key -> Hashing.hmacSha256(key.getBytes(UTF_8)))
                .toList();
    }

    public String signatureOf(String claim) {
        return hmacs.get(0).hashString(purpose + claim, UTF_8).toString();
    }

    public boolean accepts(String claim, String signature) {
        byte[] given = HexFormat.of().parseHex(signature);
        return hmacs.stream()
                .anyMatch(hmac -> MessageDigest.isEqual(
                        hmac.hashString(purpose + claim, UTF_8).asBytes(), given));
    }
}
