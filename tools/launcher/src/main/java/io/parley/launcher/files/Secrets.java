package io.parley.launcher.files;

import io.parley.launcher.LauncherException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Collectors;

/** A stack's passwords and keys. Each is generated once and then kept. */
public final class Secrets {
    public enum Name {
        SERVICE_KEY,
        /** Base64 of the PKCS#8 encoding. */
        JWT_PRIVATE_KEY,
        /** Base64 of the X.509 encoding. */
        JWT_PUBLIC_KEY,
        KEYCLOAK_ADMIN_PASSWORD,
        /** The secret of the client {@code parley-auth}. */
        KEYCLOAK_CLIENT_SECRET,
        LOCAL_USER_PASSWORD,
        LOCAL_APP_SECRET;

        private final String key = name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    private static final int PASSWORD_BYTES = 24;
    private static final int RSA_BITS = 2048;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Properties values = new Properties();

    private Secrets() {}

    public static Secrets read(Path file) throws IOException {
        var secrets = new Secrets();
        if (Files.exists(file)) {
            try (var reader = Files.newBufferedReader(file)) {
                secrets.values.load(reader);
            }
        }
        return secrets;
    }

    /** Reads the file after adding whatever it lacks, such as the password of a new service's database role. */
    public static Secrets complete(Path file, Collection<String> databaseRoles) throws IOException {
        Secrets secrets = read(file);
        if (!secrets.values.containsKey(Name.JWT_PRIVATE_KEY.key)
                || !secrets.values.containsKey(Name.JWT_PUBLIC_KEY.key)) {
            secrets.generateSigningKeys();
        }
        for (Name name : Name.values()) {
            secrets.values.putIfAbsent(name.key, randomPassword());
        }
        databaseRoles.forEach(role -> secrets.values.putIfAbsent(databaseKey(role), randomPassword()));
        AtomicFiles.write(file, secrets.asText());
        return secrets;
    }

    public String get(Name name) {
        return get(name.key);
    }

    public String databasePassword(String role) {
        return get(databaseKey(role));
    }

    private String get(String key) {
        String value = values.getProperty(key);
        if (value == null) {
            throw new LauncherException("secrets.properties has no %s. `./parley up` generates it.".formatted(key));
        }
        return value;
    }

    /** Unlike {@link Properties#store}, this leaves Base64's {@code =} unescaped, for the sake of shell scripts. */
    private String asText() {
        return values.stringPropertyNames().stream()
                .sorted()
                .map(key -> key + "=" + get(key) + "\n")
                .collect(Collectors.joining());
    }

    private void generateSigningKeys() {
        try {
            var generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(RSA_BITS);
            KeyPair pair = generator.generateKeyPair();
            Base64.Encoder base64 = Base64.getEncoder();
            values.setProperty(
                    Name.JWT_PRIVATE_KEY.key,
                    base64.encodeToString(pair.getPrivate().getEncoded()));
            values.setProperty(
                    Name.JWT_PUBLIC_KEY.key,
                    base64.encodeToString(pair.getPublic().getEncoded()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has RSA", e);
        }
    }

    private static String databaseKey(String role) {
        return "database." + role + ".password";
    }

    private static String randomPassword() {
        byte[] bytes = new byte[PASSWORD_BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
