package io.parley.launcher.component;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordHashTest {
    @Test
    void isPbkdf2InKeycloaksShape() throws Exception {
        assertThat(PasswordHash.of("password", "salt".getBytes(UTF_8)))
                .isEqualTo(new PasswordHash(
                        "password",
                        "{\"value\":\"YywoEuRtRgQQK6dhjp1tfS+BKPYma0oDJk0qBGC33LM=\",\"salt\":\"c2FsdA==\"}",
                        "{\"algorithm\":\"pbkdf2-sha256\",\"hashIterations\":1000}"));
    }
}
