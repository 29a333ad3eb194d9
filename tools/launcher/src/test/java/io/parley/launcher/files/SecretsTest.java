package io.parley.launcher.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyFactory;
import java.security.interfaces.RSAKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsTest {
    @TempDir
    Path folder;

    @Test
    void writesTheDocumentedKeysForItsOwnerOnly() throws Exception {
        Secrets.complete(file(), List.of("auth"));

        assertThat(Files.readAllLines(file()))
                .map(line -> line.substring(0, line.indexOf('=')))
                .containsExactly(
                        "database.auth.password",
                        "jwt.private.key",
                        "jwt.public.key",
                        "keycloak.admin.password",
                        "keycloak.client.secret",
                        "local.app.secret",
                        "local.user.password",
                        "service.key");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
                .isEqualTo("rw-------");
    }

    @Test
    void keepsWhatItHasAndAddsWhatIsNew() throws Exception {
        Secrets first = Secrets.complete(file(), List.of("auth"));
        Secrets.complete(file(), List.of("auth", "posts"));
        Secrets second = Secrets.read(file());

        assertThat(second.get(Secrets.Name.JWT_PRIVATE_KEY)).isEqualTo(first.get(Secrets.Name.JWT_PRIVATE_KEY));
        assertThat(second.databasePassword("auth")).isEqualTo(first.databasePassword("auth"));
        assertThat(second.databasePassword("posts"))
                .matches("[0-9a-f]{48}")
                .isNotEqualTo(first.databasePassword("auth"));
    }

    @Test
    void signingKeysAreOneRsaPair() throws Exception {
        Secrets secrets = Secrets.complete(file(), List.of());
        var rsa = KeyFactory.getInstance("RSA");
        var base64 = Base64.getDecoder();

        var privateKey = (RSAKey)
                rsa.generatePrivate(new PKCS8EncodedKeySpec(base64.decode(secrets.get(Secrets.Name.JWT_PRIVATE_KEY))));
        var publicKey = (RSAKey)
                rsa.generatePublic(new X509EncodedKeySpec(base64.decode(secrets.get(Secrets.Name.JWT_PUBLIC_KEY))));

        assertThat(publicKey.getModulus()).isEqualTo(privateKey.getModulus());
        assertThat(publicKey.getModulus().bitLength()).isEqualTo(2048);
    }

    private Path file() {
        return folder.resolve("secrets.properties");
    }
}
