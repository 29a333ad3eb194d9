package io.parley.auth.oauth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.api.json.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenRequestTest {
    @Test
    void speaksKeycloaksDialect() {
        assertThat(form("""
                {"grant_type": "password", "client_id": "app", "password_grant_secret": "s", "client_secret": "",
                 "username": "alice", "password": " p ", "scope": "messages, follow  stream,", "code": "ignored"}
                """))
                .isEqualTo(Map.of(
                        "grant_type", "password",
                        "client_id", "app",
                        "client_secret", "s",
                        "username", "alice",
                        "password", " p ",
                        "scope", "messages follow stream"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"client_id": "app"}                                             | invalid_request        | grant_type
            {"grant_type": "password"}                                       | invalid_request        | client_id
            {"grant_type": "password", "client_id": "app", "username": "a"}  | invalid_request        | password
            {"grant_type": "authorization_code", "client_id": "app"}         | invalid_request        | code
            {"grant_type": "refresh_token", "client_id": "app"}              | unsupported_grant_type | grant_type
            {"grant_type": "client_credentials", "client_id": "parley-auth"} | unauthorized_client    | parley-auth
            """)
    void namesWhatIsWrong(String body, String code, String cause) {
        assertThatThrownBy(() -> form(body)).satisfies(failure -> {
            assertThat(OAuthError.of(failure).error()).isEqualTo(code);
            assertThat(OAuthError.of(failure).errorDescription()).contains(cause);
        });
    }

    private static Map<String, String> form(String json) {
        return Json.read(json, TokenRequest.class).toForm();
    }
}
