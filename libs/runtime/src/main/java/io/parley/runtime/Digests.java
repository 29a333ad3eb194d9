package io.parley.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;

public final class Digests {
    private Digests() {}

    public static String sha256Hex(String text) {
        return Hashing.sha256().hashString(text, UTF_8).toString();
    }
}
