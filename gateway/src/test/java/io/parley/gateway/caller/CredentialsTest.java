package io.parley.gateway.caller;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ApiException;
import io.parley.gateway.url.Field;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class CredentialsTest {
    @ParameterizedTest
    @ValueSource(strings = {"Bearer abc", "bearer abc", "BEARER   abc "})
    void theSchemeMayHaveAnyCase(String header) {
        assertThat(Credentials.bearerToken(header)).contains("abc");
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(strings = {"Bearer", "Bearer  ", "Basic YTpi"})
    void anythingElseIsNoToken(String header) {
        assertThat(Credentials.bearerToken(header)).isEmpty();
    }

    @Test
    void basicCredentialsBecomeFields() {
        assertThat(Credentials.clientFields(basic("my%20app:a:b+c")))
                .containsExactly(new Field("client_id", "my app"), new Field("client_secret", "a:b+c"));
        assertThat(Credentials.clientFields(basic("public:"))).containsExactly(new Field("client_id", "public"));
    }

    @Test
    void malformedBasicCredentialsAreRefused() {
        assertThatThrownBy(() -> Credentials.clientFields("Basic !")).isInstanceOf(ApiException.class);
        assertThatThrownBy(() -> Credentials.clientFields(basic("no colon"))).isInstanceOf(ApiException.class);
    }

    private static String basic(String credentials) {
        return "basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    }
}
