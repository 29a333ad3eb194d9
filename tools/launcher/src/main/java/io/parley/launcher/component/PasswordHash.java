package io.parley.launcher.component;

import io.parley.launcher.LauncherJson;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A password as Keycloak stores it. Given plain text, Keycloak would spend a slow hash on every new user. */
record PasswordHash(String type, String secretData, String credentialData) {
    /** The generated password is random and long, so stretching adds nothing. Keycloak rehashes it at sign-in. */
    private static final int ITERATIONS = 1000;

    private static final int HASH_BITS = 256;
    private static final int SALT_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    @SuppressWarnings("ArrayRecordComponent") // Only ever written as JSON, where bytes become Base64.
    record SecretData(byte[] value, byte[] salt) {}

    record CredentialData(String algorithm, int hashIterations) {}

    static PasswordHash of(String password) throws IOException {
        byte[] salt = new byte[SALT_BYTES];
        RANDOM.nextBytes(salt);
        return of(password, salt);
    }

    static PasswordHash of(String password, byte[] salt) throws IOException {
        try {
            byte[] hash = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(password.toCharArray(), salt, ITERATIONS, HASH_BITS))
                    .getEncoded();
            return new PasswordHash(
                    "password",
                    LauncherJson.write(new SecretData(hash, salt)),
                    LauncherJson.write(new CredentialData("pbkdf2-sha256", ITERATIONS)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has PBKDF2", e);
        }
    }
}
