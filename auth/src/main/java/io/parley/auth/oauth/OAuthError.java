package io.parley.auth.oauth;

import io.parley.auth.keycloak.OAuthRejection;
import io.parley.runtime.Failures;
import io.parley.views.envelope.ErrorEnvelope;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** A failure in RFC 6749's shape. */
public record OAuthError(String error, String errorDescription) {
    static OAuthError of(Throwable failure) {
        if (failure instanceof OAuthRejection rejection) {
            return new OAuthError(rejection.code(), rejection.description());
        }
        ErrorEnvelope described = Failures.describe(failure);
        String code =
                switch (described.meta().code()) {
                    case 400 -> "invalid_request";
                    case 401 -> "invalid_grant";
                    case 503 -> "temporarily_unavailable";
                    default -> "server_error";
                };
        return new OAuthError(code, described.toException().explanation());
    }

    Response toResponse() {
        Response.ResponseBuilder response =
                switch (error) {
                    case "invalid_client" -> Response.status(401).header("WWW-Authenticate", "Basic realm=\"parley\"");
                    case "temporarily_unavailable" ->
                        Response.status(503).header("Retry-After", ErrorEnvelope.RETRY_AFTER);
                    case "server_error" -> Response.status(500);
                    default -> Response.status(400);
                };
        return response.type(MediaType.APPLICATION_JSON_TYPE)
                .header("Cache-Control", "no-store")
                .entity(this)
                .build();
    }
}
